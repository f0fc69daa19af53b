package overhaul.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Words;
import overhaul.law.CompetingLaw;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Ink;
import overhaul.plot.Layer;

/** One mode or group of an analysis, as it is drawn: its own records, and its law. */
public record Strand(String name, Records records, HazardLaw law) {
    /** As many as the palette tells apart, beside the whole. */
    private static final int MOST = 5;

    public static List<Strand> ofModes(LifeAnalysis analysis) {
        return analysis.modes().size() < 2
                ? List.of()
                : largest(analysis.modes().stream().map(mode -> Map.entry(mode.name(), mode.analysis())));
    }

    public static List<Strand> ofGroups(GroupComparison comparison) {
        return largest(comparison.groups().stream()
                .flatMap(group -> group.analysis().map(own -> Map.entry(group.name(), own)).stream()));
    }

    private static List<Strand> largest(Stream<Map.Entry<String, LifeAnalysis>> parts) {
        return parts.filter(part -> part.getValue().recommended().law() instanceof HazardLaw)
                .sorted(Comparator.comparingDouble(
                        part -> -part.getValue().tally().failures()))
                .limit(MOST)
                .map(part -> new Strand(
                        Words.oneLine(part.getKey()), part.getValue().evidence().records(), (HazardLaw)
                                part.getValue().recommended().law()))
                .toList();
    }

    /** The modes of a competing law whose failures the records do not tell apart, as faint lines. */
    static List<Layer> unnamedModes(HazardLaw law, double[] ages, ToDoubleBiFunction<HazardLaw, Double> height) {
        if (!(law instanceof CompetingLaw competing)) {
            return List.of();
        }
        return IntStream.range(0, Math.min(MOST, competing.lives().size()))
                .<Layer>mapToObj(
                        i -> line(competing.nameOf(i), competing.lives().get(i), ages, height, i + 1)
                                .styled(Layer.Line.Style.FAINT))
                .toList();
    }

    static Layer.Line line(
            String name, HazardLaw law, double[] ages, ToDoubleBiFunction<HazardLaw, Double> height, int series) {
        return Layer.Line.of(name, ages, Grids.map(ages, age -> height.applyAsDouble(law, age)), Ink.series(series));
    }

    /** What the legend calls the law of all the records. */
    static String nameOfWhole(HazardLaw law, List<Strand> strands) {
        return !strands.isEmpty() || law instanceof CompetingLaw
                ? "All together"
                : law.family().label();
    }
}
