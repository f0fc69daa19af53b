package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.policy.Event;

/** Events as points: each name has one look throughout a life, and keeps its place in the legend while out of view. */
final class Marks {
    private record Look(Ink ink, Layer.Points.Glyph glyph) {}

    private final Map<String, Look> looks = new LinkedHashMap<>();

    Marks(List<Happening> all) {
        for (Event kind : Event.values()) {
            List<Look> choices = choices(kind);
            List<String> names = all.stream()
                    .filter(happening -> happening.kind() == kind)
                    .map(Happening::name)
                    .distinct()
                    .toList();
            for (int i = 0; i < names.size(); i++) {
                looks.putIfAbsent(names.get(i), choices.get(i % choices.size()));
            }
        }
    }

    private static List<Look> choices(Event kind) {
        return switch (kind) {
            case HARMLESS ->
                List.of(new Look(Ink.MUTED, Layer.Points.Glyph.TICK), new Look(Ink.MUTED, Layer.Points.Glyph.RING));
            case REPAIR ->
                List.of(new Look(Ink.ORANGE, Layer.Points.Glyph.DOT), new Look(Ink.PURPLE, Layer.Points.Glyph.RING));
            case PREVENTIVE ->
                List.of(new Look(Ink.GOOD, Layer.Points.Glyph.DIAMOND), new Look(Ink.BLUE, Layer.Points.Glyph.SQUARE));
            case FAILURE ->
                List.of(new Look(Ink.BAD, Layer.Points.Glyph.CROSS), new Look(Ink.BAD, Layer.Points.Glyph.SQUARE));
        };
    }

    List<Layer> of(List<Happening> happenings, ToDoubleFunction<Happening> height, boolean inLegend) {
        List<Layer> layers = new ArrayList<>();
        looks.forEach((name, look) -> {
            List<Happening> named = happenings.stream()
                    .filter(happening -> happening.name().equals(name))
                    .toList();
            layers.add(new Layer.Points(
                    inLegend ? name : "",
                    named.stream().mapToDouble(Happening::time).toArray(),
                    named.stream().mapToDouble(height).toArray(),
                    look.ink(),
                    look.glyph()));
        });
        return layers;
    }
}
