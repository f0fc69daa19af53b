package overhaul.analysis.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Fit;
import overhaul.fit.FitFigures;
import overhaul.fit.GroupComparison;
import overhaul.fit.HazardPlot;
import overhaul.fit.Histories;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Lifetimes;
import overhaul.fit.ProbabilityPlot;
import overhaul.fit.Recommendation;
import overhaul.fit.Records;
import overhaul.fit.Strand;
import overhaul.fit.UnitCounts;
import overhaul.fit.Weibayes;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;

/**
 * The pictures of an analysis, for the window, the commands and the report alike. Draw them off the JavaFX thread.
 *
 * @param law the one to draw as chosen; empty where none could be fitted
 * @param unit of the ages, such as "hours", or empty
 */
public record FitCharts(LifeAnalysis analysis, Optional<Law> law, Optional<GroupComparison> groups, String unit) {
    public static final ChartKind PROBABILITY = ChartKind.of("probability", "Probability");
    public static final ChartKind HAZARD = ChartKind.of("hazard", "Hazard");
    public static final ChartKind SURVIVAL = ChartKind.of("survival", "Survival");
    public static final ChartKind FAILURES = ChartKind.of("failures", "Failures");
    /** It needs a scenario, so {@link #costs} draws it. */
    public static final ChartKind COST = ChartKind.of(ChartKind.COST, "Cost");

    public static final List<ChartKind> ALL = List.of(PROBABILITY, HAZARD, SURVIVAL, FAILURES, COST);
    private static final int MOST_LAWS = 5;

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
        String ageLabel = Words.titled(analysis.options().isOfAges() ? "Age" : "Amount", unit);
        Figure figure;
        if (analysis.imperfectRepair().isPresent()) {
            ImperfectRepairFit repairs = analysis.imperfectRepair().get();
            figure = FitFigures.underImperfectRepair(
                    (Histories) records, repairs.fit().law(), repairs.ageRetained(), ageLabel);
        } else if (kind.equals(PROBABILITY)) {
            figure = ProbabilityPlot.of(
                    (Lifetimes) records, life, law.flatMap(analysis::fitOf), analysis.options(), strands(), ageLabel);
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
        return new Figure(figure.title(), subtitle(figure), figure.panels(), figure.stacked());
    }

    private String subtitle(Figure figure) {
        UnitCounts tally = analysis.tally();
        if (analysis.weibayes()
                .map(Weibayes::law)
                .filter(bound -> law.equals(Optional.of(bound)))
                .isPresent()) {
            return "Nothing has failed, so the line is the worst that the records allow, with "
                    + Numbers.significant(100 * analysis.options().confidence(), 6) + " % confidence";
        }
        return analysis.options().isOfAges() || tally.suspensions() > 0
                ? figure.subtitle()
                : Words.counted(Math.round(tally.failures()), "value");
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
