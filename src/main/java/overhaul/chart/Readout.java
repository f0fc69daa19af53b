package overhaul.chart;

import static java.lang.Double.POSITIVE_INFINITY;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import overhaul.base.Numbers;
import overhaul.plot.Axis;
import overhaul.plot.Layer;

/**
 * What lies under the pointer, in words.
 *
 * @param heading the name of the series, which may be empty
 * @param left where on the drawing the point read lies; likewise {@code down}
 */
public record Readout(String heading, List<String> lines, double left, double down) {
    private static final double MARKER_REACH = 9;
    private static final double POINT_REACH = 14;

    /** A marker comes first, then a point close by, a box, a map's cell, a rule, and last the nearest point of a line. */
    public static Optional<Readout> at(Panel panel, double left, double down) {
        Probe probe = new Probe(panel, left, down);
        Optional<Readout> point = probe.point();
        return probe.marker()
                .or(() -> point.filter(near -> probe.distance(near) <= POINT_REACH))
                .or(probe::box)
                .or(probe::cell)
                .or(probe::rule)
                .or(() -> point);
    }

    /** One line, for a screen reader. */
    public String sentence() {
        return (heading.isEmpty() ? "" : heading + ". ") + String.join(", ", lines);
    }

    static String nearestTick(Axis axis, double value) {
        return Collections.min(axis.ticks(), Comparator.comparingDouble(tick -> Math.abs(tick.at() - value)))
                .label();
    }

    /** With enough digits to tell neighbours apart, however far the view is zoomed. */
    private static String spell(Axis axis, Scale scale, double value) {
        if (!axis.ticks().isEmpty()) {
            return (Ticks.namesRows(axis) ? "" : "near ") + nearestTick(axis, value);
        }
        double digits = Math.ceil(Math.log10(Math.abs(value) / (scale.to() - scale.from())) + 2.5);
        return Numbers.significant(value, (int) Math.max(4, Math.min(15, digits)));
    }

    private static String titled(String title, String value) {
        return title.isBlank() ? value : title + ": " + value;
    }

    private record Probe(Panel panel, double left, double down) {
        double distance(Readout found) {
            return Math.hypot(found.left - left, found.down - down);
        }

        Optional<Readout> marker() {
            return panel.layers(Layer.Marker.class).stream()
                    .filter(marker -> panel.shows(marker.x(), marker.y()))
                    .map(marker -> read(marker.label(), marker.x(), marker.y()))
                    .filter(found -> distance(found) <= MARKER_REACH)
                    .findFirst();
        }

        Optional<Readout> point() {
            List<Readout> nearest = new ArrayList<>();
            for (Layer layer : panel.plot().layers()) {
                if (layer instanceof Layer.Line line) {
                    nearest(line.x(), line.y(), 0.15)
                            .ifPresent(i -> nearest.add(read(line.name(), line.x()[i], line.y()[i])));
                } else if (layer instanceof Layer.Points points) {
                    nearest(points.x(), points.y(), 1)
                            .ifPresent(i -> nearest.add(read(points.name(), points.x()[i], points.y()[i])));
                } else if (layer instanceof Layer.Band band) {
                    for (double[] edge : List.of(band.low(), band.high())) {
                        nearest(band.x(), edge, 0.15)
                                .ifPresent(i -> nearest.add(new Readout(
                                        band.name(),
                                        List.of(across(band.x()[i], band.x()[i]), up(band.low()[i], band.high()[i])),
                                        panel.left(band.x()[i]),
                                        panel.down(edge[i]))));
                    }
                }
            }
            return nearest.stream().min(Comparator.comparingDouble(this::distance));
        }

        /** Along a line, height counts for little, so that the read-out follows the pointer across. */
        private OptionalInt nearest(double[] x, double[] y, double heightWeight) {
            int best = -1;
            double least = POSITIVE_INFINITY;
            for (int i = 0; i < x.length; i++) {
                double across = Math.abs(panel.left(x[i]) - left);
                if (across < least) {
                    double distance = Math.hypot(across, heightWeight * (panel.down(y[i]) - down));
                    if (distance < least && panel.shows(x[i], y[i])) {
                        least = distance;
                        best = i;
                    }
                }
            }
            return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
        }

        Optional<Readout> box() {
            Readout found = null;
            for (Layer.Boxes boxes : panel.layers(Layer.Boxes.class)) {
                for (Layer.Box box : boxes.boxes()) {
                    Optional<Rectangle2D> place =
                            panel.place(box).filter(bar -> bar.intersects(left - 2, down - 1, 4, 2));
                    if (place.isPresent() && (found == null || !boxes.tinted())) {
                        String heading = box.label().isEmpty() ? boxes.name() : titled(boxes.name(), box.label());
                        found = new Readout(
                                heading,
                                List.of(across(box.left(), box.right()), up(box.bottom(), box.top())),
                                left,
                                place.get().getCenterY());
                    }
                }
            }
            return Optional.ofNullable(found);
        }

        Optional<Readout> cell() {
            for (Layer layer : panel.plot().layers()) {
                MapCells cells = MapCells.of(layer).orElse(null);
                int cell = cells == null ? -1 : cells.under(panel, left, down);
                if (cells != null && cell >= 0) {
                    Readout centre = read(
                            valueOf(layer, cell),
                            cells.x()[cell % cells.x().length],
                            cells.y()[cell / cells.x().length]);
                    return Optional.of(
                            panel.area().contains(centre.left, centre.down)
                                    ? centre
                                    : new Readout(centre.heading, centre.lines, left, down));
                }
            }
            return Optional.empty();
        }

        Optional<Readout> rule() {
            return panel.layers(Layer.Rule.class).stream()
                    .map(rule -> rule.isVertical()
                            ? new Readout(
                                    rule.label(), List.of(across(rule.at(), rule.at())), panel.left(rule.at()), down)
                            : new Readout(rule.label(), List.of(up(rule.at(), rule.at())), left, panel.down(rule.at())))
                    .filter(found -> distance(found) <= 4)
                    .findFirst();
        }

        private static String valueOf(Layer map, int cell) {
            if (map instanceof Layer.Heat heat && !Double.isNaN(heat.values()[cell])) {
                return titled(heat.name(), Numbers.significant(heat.values()[cell], 6));
            }
            return map instanceof Layer.Regions regions && regions.cells()[cell] >= 0
                    ? regions.names().get(regions.cells()[cell])
                    : "No value here";
        }

        private Readout read(String heading, double x, double y) {
            return new Readout(heading, List.of(across(x, x), up(y, y)), panel.left(x), panel.down(y));
        }

        private String across(double from, double to) {
            return range(panel.plot().x(), panel.view().x(), from, to);
        }

        private String up(double from, double to) {
            return range(panel.plot().y(), panel.view().y(), from, to);
        }

        private static String range(Axis axis, Scale scale, double from, double to) {
            if (from == to || Ticks.namesRows(axis)) {
                return titled(axis.label(), spell(axis, scale, (from + to) / 2));
            }
            return titled(axis.label(), (from == 0 ? "" : spell(axis, scale, from) + " to ") + spell(axis, scale, to));
        }
    }
}
