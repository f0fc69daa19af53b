package overhaul.analysis.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.Fit;
import overhaul.fit.FitFigures;
import overhaul.fit.GroupComparison;
import overhaul.fit.HazardPlot;
import overhaul.fit.Histories;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Lifetimes;
import overhaul.fit.ProbabilityPlot;
import overhaul.fit.Recommendation;
import overhaul.fit.Records;
import overhaul.fit.Strand;
import overhaul.fit.UnitCounts;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * The pictures of an analysis, for the window, the commands and the report alike. Draw them off the JavaFX thread.
 *
 * @param law the one to draw as chosen; empty where none could be fitted
 * @param ageLabel the title of the horizontal axis, such as "Age (hours)"
 */
public record FitCharts(LifeAnalysis analysis, Optional<Law> law, Optional<GroupComparison> groups, String ageLabel) {
    public static final ChartKind PROBABILITY = ChartKind.of("probability", "Probability");
    public static final ChartKind HAZARD = ChartKind.of("hazard", "Hazard");
    public static final ChartKind SURVIVAL = ChartKind.of("survival", "Survival");
    public static final ChartKind FAILURES = ChartKind.of("failures", "Failures");
    /** It needs a scenario, so {@link #costs} draws it. */
    public static final ChartKind COST = ChartKind.of(ChartKind.COST, "Cost");

    public static final List<ChartKind> ALL = List.of(PROBABILITY, HAZARD, SURVIVAL, FAILURES, COST);
    private static final int MOST_LAWS = 5;

    public static String ageLabel(LawSlot slot, Units units) {
        Unit unit = slot.parameter().unit();
        return units.titled(unit == Unit.TIME ? "Age" : "Amount", unit);
    }

    /** Those that suit the records, the most telling first. */
    public List<ChartKind> kinds() {
        if (analysis.evidence().records() instanceof Histories) {
            // Under imperfect repair the rate of failures is no hazard of the running time.
            return analysis.imperfectRepair().isPresent() ? List.of(FAILURES) : List.of(FAILURES, HAZARD);
        }
        return analysis.options().isOfAges() ? List.of(PROBABILITY, HAZARD, SURVIVAL) : List.of(PROBABILITY, SURVIVAL);
    }

    public Figure figure(ChartKind kind) {
        if (!kinds().contains(kind)) {
            throw new InputException("the chart " + Words.quoted(kind.id()) + " does not suit these records; they have "
                    + Words.joined(kinds().stream().map(ChartKind::id).toList(), "and"));
        }
        Records records = analysis.evidence().records();
        Optional<HazardLaw> life = law.filter(HazardLaw.class::isInstance).map(HazardLaw.class::cast);
        Figure figure;
        if (analysis.imperfectRepair().isPresent()) {
            figure = FitFigures.underImperfectRepair(
                    (Histories) records, analysis.imperfectRepair().get(), ageLabel);
        } else if (kind.equals(PROBABILITY)) {
            figure = ProbabilityPlot.of(
                    (Lifetimes) records,
                    life,
                    law.flatMap(analysis::fitOf),
                    analysis.options().confidence(),
                    strands(),
                    ageLabel);
        } else if (kind.equals(HAZARD)) {
            figure = HazardPlot.of(records, life, strands(), ageLabel);
        } else {
            Stream<HazardLaw> others = analysis.offered().stream().map(Fit::law);
            figure = FitFigures.against(
                    records,
                    life.isEmpty()
                            ? List.of()
                            : Stream.concat(life.stream(), others)
                                    .distinct()
                                    .limit(MOST_LAWS)
                                    .toList(),
                    ageLabel);
        }
        UnitCounts tally = analysis.tally();
        return analysis.options().isOfAges() || tally.suspensions() > 0
                ? figure
                : new Figure(
                        figure.title(),
                        Words.counted(Math.round(tally.failures()), "value"),
                        figure.panels(),
                        figure.stacked());
    }

    private List<Strand> strands() {
        return groups.map(Strand::ofGroups)
                .orElseGet(() -> law.equals(analysis.recommendation().map(Recommendation::law))
                        ? Strand.ofModes(analysis)
                        : List.of());
    }

    /** The cost curve of the advice, which has the chosen law at a path, with those of the laws that fit about as well. */
    public Figure costs(Solution advice, String lawPath) {
        Stream<Law> rivals = analysis.recommendation().stream()
                .flatMap(best -> Stream.concat(Stream.of(best.law()), best.rivals().stream()));
        return RivalCostCurves.of(
                advice,
                lawPath,
                Stream.concat(law.stream(), rivals).distinct().limit(MOST_LAWS).toList());
    }
}
