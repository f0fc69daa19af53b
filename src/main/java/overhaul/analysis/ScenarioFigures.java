package overhaul.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.analysis.simulation.Race;
import overhaul.analysis.simulation.RaceFigure;
import overhaul.analysis.simulation.SamplePathFigure;
import overhaul.analysis.uncertainty.Bootstrap;
import overhaul.analysis.uncertainty.UncertaintyFigures;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.FitFigures;
import overhaul.fit.Histories;
import overhaul.fit.ImperfectRepairFit;
import overhaul.law.HazardLaw;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Unit;
import overhaul.schema.Variable;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;

/** The chart of a {@link ChartChoice}: one of the {@link Figures}, or one that needs more than the solution. */
public final class ScenarioFigures {
    public static final ChartKind RACE = ChartKind.of("race", "Race");
    public static final ChartKind RECORDS = ChartKind.of("records", "Records");
    public static final ChartKind UNCERTAINTY = ChartKind.of("uncertainty", "Uncertainty");

    private ScenarioFigures() {}

    /** The charts that are quick enough to follow a slider. */
    public static List<ChartKind> quick(Scenario scenario) {
        return Stream.concat(
                        Figures.kinds(scenario.model()).stream(),
                        scenario.evidence().isEmpty() ? Stream.empty() : Stream.of(RECORDS))
                .toList();
    }

    public static List<ChartKind> all(Model model) {
        return Stream.concat(Figures.all(model).stream(), Stream.of(RACE, RECORDS, UNCERTAINTY))
                .toList();
    }

    public static ChartKind kind(Model model, String id) {
        return ChartKind.among(all(model), id);
    }

    public static boolean needsRecords(ChartKind kind) {
        return kind.equals(RECORDS) || kind.equals(UNCERTAINTY);
    }

    public static boolean takesRange(Model model, String id) {
        return id.equals(ChartKind.COST) || kind(model, id).varies();
    }

    public static Figure of(Scenario scenario, Solution solution, ChartChoice view) {
        ChartKind kind = kind(scenario.model(), view.chart());
        if (kind.equals(RACE)) {
            return new RaceFigure(Race.of(solution, view.against(), view.seed())).finish();
        } else if (kind.equals(Figures.LIFE)) {
            return SamplePathFigure.of(solution, view.seed());
        } else if (kind.equals(RECORDS)) {
            return records(scenario, solution);
        } else if (kind.equals(UNCERTAINTY)) {
            return UncertaintyFigures.costBand(Bootstrap.run(scenario, solution.units(), Progress.NONE));
        }
        return Figures.of(solution, kind.id(), view.vary().orElse(null));
    }

    /** The first law that has records, laid over them. */
    private static Figure records(Scenario scenario, Solution solution) {
        for (var law : Variables.laws(solution.inputs()).entrySet()) {
            Evidence evidence = scenario.evidence().get(law.getKey());
            if (evidence != null) {
                Unit unit = law.getValue().parameter().unit();
                String label = solution.units().titled(unit == Unit.TIME ? "Age" : "Amount", unit);
                List<HazardLaw> lives = law.getValue().law() instanceof HazardLaw life ? List.of(life) : List.of();
                Optional<Variable> retained = Variables.of(solution.inputs()).stream()
                        .filter(number -> number.path().equals(ImperfectRepairFit.AGE_RETAINED))
                        .findFirst();
                return evidence.records() instanceof Histories histories && retained.isPresent() && !lives.isEmpty()
                        ? FitFigures.underImperfectRepair(
                                histories, lives.get(0), retained.get().value(), label)
                        : FitFigures.against(evidence.records(), lives, label);
            }
        }
        throw new InputException(
                "the chart " + Words.quoted(RECORDS.id()) + " needs a law that was fitted from records");
    }
}
