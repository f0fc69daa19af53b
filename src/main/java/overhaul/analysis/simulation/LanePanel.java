package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import overhaul.analysis.simulation.EventLog.Stretch;
import overhaul.plot.Axis;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** Events and windows on a lane for each part of the plant. */
final class LanePanel {
    static final int MOST_LANES = 8;
    private static final int LONGEST_LABEL = 20;
    private static final double HALF_HEIGHT = 0.3;
    /** A window thinner than this share of the view would vanish between pixels. */
    private static final double THINNEST = 0.003;
    /** Windows that average less than this share of the view are too thin to be seen as a tint. */
    private static final double THIN = 0.008;
    /** Strong enough for a projector. */
    private static final double TINT = 0.39;

    private static final List<Ink> WINDOW_INKS = List.of(Ink.BLUE, Ink.YELLOW, Ink.PURPLE);

    private final SamplePath life;
    private final Marks marks;
    /** Tracks, from the bottom up. */
    private final List<Integer> lanes;

    /** By name, in order of first appearance. */
    private final Map<String, Double> meanWindows;

    private final double longestWindow;

    LanePanel(SamplePath life, Marks marks, List<Integer> tracks) {
        this.life = life;
        this.marks = marks;
        this.lanes = new ArrayList<>(tracks.subList(0, Math.min(MOST_LANES, tracks.size())));
        Collections.reverse(lanes);
        this.meanWindows = life.stretches.all().stream()
                .collect(Collectors.groupingBy(
                        Stretch::name,
                        LinkedHashMap::new,
                        Collectors.averagingDouble(stretch -> stretch.to() - stretch.from())));
        this.longestWindow = life.stretches.all().stream()
                .mapToDouble(stretch -> stretch.to() - stretch.from())
                .max()
                .orElse(0);
    }

    Plot plot(FrameSpan shot) {
        List<Layer> layers = new ArrayList<>();
        List<Stretch> open = life.stretches.between(Math.nextDown(shot.from() - longestWindow), shot.now()).stream()
                .filter(stretch -> stretch.to() > shot.from() && lanes.contains(stretch.track()))
                .toList();
        int kind = 0;
        for (Map.Entry<String, Double> window : meanWindows.entrySet()) {
            List<Layer.Box> boxes = open.stream()
                    .filter(stretch -> stretch.name().equals(window.getKey()))
                    .map(stretch -> box(stretch, shot))
                    .toList();
            layers.add(new Layer.Boxes(
                    window.getKey(),
                    boxes,
                    WINDOW_INKS.get(kind++ % WINDOW_INKS.size()),
                    window.getValue() > THIN * life.span() ? TINT : 1));
        }
        for (int row = 0; row < lanes.size(); row++) {
            layers.add(new Layer.Line(
                    "",
                    new double[] {shot.from(), shot.now()},
                    new double[] {row, row},
                    Ink.STRONG,
                    Layer.Line.Style.FAINT));
        }
        layers.addAll(marks.of(
                life.happenings.between(shot.from(), shot.now()).stream()
                        .filter(happening -> lanes.contains(happening.track()))
                        .toList(),
                happening -> lanes.indexOf(happening.track()),
                true));
        return new Plot(
                "",
                shot.time(),
                Axis.categories("", lanes.stream().map(this::label).toList()),
                layers);
    }

    private Layer.Box box(Stretch stretch, FrameSpan shot) {
        double left = Math.max(shot.from(), stretch.from());
        int row = lanes.indexOf(stretch.track());
        return new Layer.Box(
                left,
                Math.max(left + THINNEST * (shot.to() - shot.from()), Math.min(shot.now(), stretch.to())),
                row - HALF_HEIGHT,
                row + HALF_HEIGHT,
                "");
    }

    private String label(int track) {
        String label = life.simulator.tracks().get(track).label();
        return label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL - 1) + "…" : label;
    }
}
