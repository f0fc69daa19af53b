package overhaul.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The cost curve as every model draws it: valley in view, optimum labelled, near-optimal range shaded. */
public final class CostPlot {
    private static final int POINTS = 240;
    private static final int MOST_DOTS = 80;

    private CostPlot() {}

    /** The curve along the solution's {@link DecisionAxis}. */
    public static Plot of(Solution solution, String curveName) {
        return along(solution, solution.axis(), curveName);
    }

    public static Plot along(Solution solution, DecisionAxis axis, String curveName) {
        Units units = solution.units();
        double[] grid = axis.grid(POINTS);
        double[] costs = axis.costs(solution.problem(), grid);
        Axis costAxis = showing(
                solution,
                costAxis(
                        units,
                        solution.costRate(),
                        costs,
                        solution.explanation().baseline()));
        List<Layer> layers = new ArrayList<>(nearOptimal(solution, axis));
        solution.explanation()
                .baseline()
                .filter(baseline -> baseline.costRate() <= costAxis.to())
                .ifPresent(baseline -> layers.add(Layer.Rule.horizontal(
                        Words.capitalised(baseline.label()) + ": " + Numbers.brief(baseline.costRate()),
                        baseline.costRate(),
                        Ink.MUTED)));
        layers.add(Layer.Line.of(curveName, grid, costs, Ink.BLUE)
                .styled(axis.decision().bounds().whole() ? Layer.Line.Style.DOTTED : Layer.Line.Style.CURVE));
        layers.addAll(planned(solution, axis));
        if (Double.isFinite(axis.at()) && Double.isFinite(solution.costRate())) {
            String symbol =
                    axis.decision().term().symbol() + (solution.inputs().pins().has(axis.decision()) ? "" : "*");
            layers.add(new Layer.Marker(
                    symbol + " = " + Numbers.brief(axis.at()) + ", C = " + Numbers.brief(solution.costRate()),
                    axis.at(),
                    solution.costRate()));
        }
        return new Plot("", axis.plotAxis(units), costAxis, layers);
    }

    /** The shaded range. Between two steps the curve may lie far below the answer, so there it claims less. */
    public static List<Layer> nearOptimal(Solution solution, DecisionAxis axis) {
        String name = solution.inputs().planning().hasStep() ? "At most 1 % dearer" : "Within 1 % of the optimum";
        return solution.explanation().nearOptimal().stream()
                .filter(near ->
                        near.key().equals(axis.decision().key()) && near.from() < Math.min(near.to(), axis.to()))
                .<Layer>map(near -> new Layer.Span(name, near.from(), Math.min(near.to(), axis.to()), Ink.GOOD))
                .toList();
    }

    /** The steps as dots, and today's practice: a point where it lies on the curve, and otherwise a level. */
    public static List<Layer> planned(Solution solution, DecisionAxis axis) {
        List<Layer> layers = new ArrayList<>();
        double[] steps = axis.decision().unit() == Unit.TIME ? allowedSteps(solution, axis) : new double[0];
        if (steps.length > 0) {
            layers.add(new Layer.Points(
                    "Allowed steps", steps, axis.costs(solution.problem(), steps), Ink.BLUE, Layer.Points.Glyph.DOT));
        }
        solution.current().filter(today -> Double.isFinite(today.costRate())).ifPresent(today -> {
            double at = today.policy().find(axis.decision()).orElse(Double.NaN);
            if (at >= axis.from()
                    && at <= axis.to()
                    && axis.policyAt().apply(at).equals(today.policy())) {
                layers.add(Layer.Rule.vertical(
                        "Today: " + axis.decision().term().symbol() + " = " + Numbers.brief(at) + ", C = "
                                + Numbers.brief(today.costRate()),
                        at,
                        Ink.ORANGE));
                layers.add(new Layer.Points(
                        "",
                        new double[] {at},
                        new double[] {today.costRate()},
                        Ink.ORANGE,
                        Layer.Points.Glyph.DIAMOND));
            } else {
                layers.add(Layer.Rule.horizontal(
                        "Today: " + Numbers.brief(today.costRate()), today.costRate(), Ink.ORANGE));
            }
        });
        return layers;
    }

    static double[] allowedSteps(Solution solution, DecisionAxis axis) {
        return Arrays.stream(solution.inputs().planning().multiples(axis.from(), axis.to(), MOST_DOTS))
                .filter(at -> solution.allows(axis, at))
                .toArray();
    }

    /** Widens a cost axis to take in today's cost, unless that would flatten the valley. */
    public static Axis showing(Solution solution, Axis costs) {
        double today = solution.current().map(CurrentPractice::costRate).orElse(Double.NaN);
        double span = costs.to() - costs.from();
        return today < costs.to() + 3 * span && today > costs.from() - 3 * span
                ? costs.between(
                        Math.min(costs.from(), today - Math.min(0.1 * span, Math.abs(today))),
                        Math.max(costs.to(), today + 0.1 * span))
                : costs;
    }

    /** A vertical range that shows the valley and its shoulders rather than the pole at zero. */
    public static Axis costAxis(Units units, double answer, double[] costs, Optional<Baseline> baseline) {
        Axis axis = Axis.of(units.titled("Cost rate", Unit.MONEY_PER_TIME));
        double[] sorted = Arrays.stream(costs).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return axis;
        }
        double low = Math.min(sorted[0], answer);
        double high = Math.max(sorted[(int) (0.85 * (sorted.length - 1))], Double.isFinite(answer) ? answer : low);
        high = Math.max(high, Math.min(sorted[sorted.length - 1], low + 0.1 * Math.abs(low)));
        if (baseline.isPresent() && baseline.get().costRate() - low < 3 * (high - low)) {
            high = Math.max(high, baseline.get().costRate());
            low = Math.min(low, baseline.get().costRate());
        }
        double span = Math.max(high - low, low == 0 && high == 0 ? 1 : 0.02 * Math.abs(low));
        return axis.between(low >= 0 ? Math.max(0, low - 0.2 * span) : low - 0.2 * span, low + 1.25 * span);
    }
}
