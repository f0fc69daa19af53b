package overhaul.analysis;

import java.util.List;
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
import overhaul.law.HazardLaw;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Unit;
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
                return FitFigures.against(
                        evidence.records(),
                        law.getValue().law() instanceof HazardLaw life ? List.of(life) : List.of(),
                        solution.units().titled(unit == Unit.TIME ? "Age" : "Amount", unit));
            }
        }
        throw new InputException(
                "the chart " + Words.quoted(RECORDS.id()) + " needs a law that was fitted from records");
    }
}
