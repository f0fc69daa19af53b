package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.CompetingLaw;
import overhaul.law.Law;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** A scenario's cost curve under each of several laws, to show whether the choice between them matters. */
final class RivalCostCurves {
    private static final int POINTS = 120;

    private RivalCostCurves() {}

    /** The advice is that of the first law. A law under which the scenario cannot be solved is left out. */
    static Figure of(Solution advice, String lawPath, List<Law> laws) {
        DecisionAxis axis = advice.axis();
        double[] grid = axis.grid(POINTS);
        List<Layer> layers = new ArrayList<>();
        double worst = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        int drawn = 0;
        for (Law law : laws) {
            try {
                Inputs inputs = Overrides.set(advice.inputs(), lawPath, law);
                Problem problem = inputs.problem();
                Optimum best = problem.optimise(inputs.pins());
                double[] costs = axis.costs(problem, grid);
                worst = Math.max(
                        worst,
                        best.costRate() == 0
                                ? 0
                                : (problem.cost(advice.policy()) - best.costRate()) / Math.abs(best.costRate()));
                Ink ink = Ink.series(drawn++);
                layers.add(Layer.Line.of(name(law, laws.get(0)), grid, costs, ink));
                best.policy().find(axis.decision()).stream()
                        .filter(at -> at >= axis.from() && at <= axis.to())
                        .forEach(at -> layers.add(new Layer.Points(
                                "",
                                new double[] {at},
                                new double[] {problem.cost(axis.policyAt().apply(at))},
                                ink,
                                Layer.Points.Glyph.DOT)));
                double least =
                        Arrays.stream(costs).filter(Double::isFinite).min().orElse(0);
                lowest = Math.min(lowest, least - 0.15 * Math.abs(least));
                highest = Math.max(highest, least + 0.6 * Math.abs(least));
            } catch (InputException unsolved) {
                if (drawn == 0) {
                    throw unsolved;
                }
            }
        }
        if (axis.at() >= axis.from() && axis.at() <= axis.to()) {
            layers.add(Layer.Rule.vertical("Advice", axis.at(), Ink.MUTED));
        }
        Axis cost = Axis.of(advice.units().titled("Cost rate", Unit.MONEY_PER_TIME));
        return Figure.of(
                drawn == 1 ? "Cost under this law" : "Cost under the rival laws",
                drawn == 1 ? "It has no rival to compare" : verdict(worst),
                new Plot(
                        "",
                        axis.plotAxis(advice.units()),
                        highest > lowest ? cost.between(lowest, highest) : cost,
                        layers));
    }

    private static String verdict(double excess) {
        return excess <= 9
                ? "If another of these is true, the advice costs "
                        + (excess < 0.001 ? "under 0.1 %" : "up to " + Numbers.percent(excess)) + " more than the best"
                : "If another of these is true, the advice costs many times the best";
    }

    /** A competing law that differs from the first in one mode is named by that. */
    private static String name(Law law, Law first) {
        if (law instanceof CompetingLaw rival
                && first instanceof CompetingLaw own
                && rival.lives().size() == own.lives().size()) {
            for (int i = 0; i < own.lives().size(); i++) {
                if (rival.lives().get(i).family() != own.lives().get(i).family()) {
                    return Words.oneLine(rival.nameOf(i)) + ": "
                            + rival.lives().get(i).family().label();
                }
            }
        }
        return law.family().label();
    }
}
