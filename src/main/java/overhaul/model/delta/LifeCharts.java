package overhaul.model.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.ConstantLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Unit;
import overhaul.schema.Values;
import overhaul.schema.Variable;

/** The mean time to failure against the recovery time, or any other number, for several laws of equal mean. */
final class LifeCharts {
    private static final int POINTS = 119;
    private static final String OWN = "This scenario's law";

    /** A law of mean 1, to be stretched. */
    private record Shape(String name, Law law) {
        Law withMean(double mean) {
            return mean == 0 ? new ConstantLaw(0) : law.stretched(mean / law.mean());
        }

        boolean describes(Law other) {
            return other.family() == law.family()
                    && switch (law.family()) {
                        case GAMMA, WEIBULL -> other.fieldValues()[0] == law.fieldValues()[0];
                        case UNIFORM -> other.quantile(0) == 0;
                        default -> true;
                    };
        }
    }

    private record Curve(String name, Ink ink, ToDoubleFunction<Shocks> life) {}

    private static final Shape CONSTANT = new Shape("Constant", new ConstantLaw(1));
    private static final Shape EXPONENTIAL = new Shape("Exponential", new ExponentialLaw(1));
    private static final Shape UNIFORM = new Shape("Uniform", new UniformLaw(0, 2));
    private static final List<Shape> RECOVERIES = List.of(CONSTANT, EXPONENTIAL, UNIFORM);
    private static final List<Shape> ARRIVALS = List.of(
            EXPONENTIAL,
            new Shape("Gamma, shape 2", new GammaLaw(2, 0.5)),
            new Shape("Gamma, shape 4", new GammaLaw(4, 0.25)),
            UNIFORM,
            new Shape("Weibull, shape 1.5", new WeibullLaw(1.5, 1)),
            CONSTANT);

    private final Shocks shocks;
    private final Solution solution;
    private final @Nullable Vary vary;
    private final boolean alongDelta;
    private final double here;
    private final double[] grid;
    private final Axis axis;

    LifeCharts(Shocks shocks, Solution solution, @Nullable Vary vary) {
        this.shocks = shocks;
        this.solution = solution;
        this.vary = vary;
        Variable varied = vary == null ? null : vary.checkedAgainst(solution.inputs());
        alongDelta =
                varied == null || Set.of("threshold.mean", "threshold.value").contains(varied.path());
        here = varied == null ? delta(shocks) : varied.value();
        double gap = shocks.gaps().mean();
        double from = vary != null ? Math.min(vary.from(), vary.to()) : here > 0 ? Math.min(here, gap / 20) : gap / 20;
        double to = vary != null ? Math.max(vary.from(), vary.to()) : Math.max(1.2 * here, 3 * gap);
        boolean logarithmic = from > 0 && to > 300 * from;
        // Constant gaps start to be lethal exactly at δ = gap; the geometric points follow the steep start.
        double[] notable = DoubleStream.of(here, alongDelta ? gap : here)
                .filter(x -> x >= from && x <= to)
                .toArray();
        grid = logarithmic
                ? Grids.sortedDistinct(Grids.geometric(from, to, POINTS), notable)
                : Grids.sortedDistinct(
                        Grids.linear(from, to, POINTS),
                        Grids.linear(from, from + (to - from) * 6 / (POINTS - 1), 25),
                        notable);
        String name = Double.isFinite(shocks.recovery().mean()) ? "Mean recovery time δ" : "Median recovery time δ";
        Axis plain = Axis.of(
                varied == null || alongDelta
                        ? solution.units().titled(name, Unit.TIME)
                        : varied.axisTitle(solution.units()));
        axis = logarithmic ? plain.log().between(from / 1.5, to) : plain.between(vary == null ? 0 : from, to);
    }

    /** The mean recovery time, or the median where there is no mean. */
    private static double delta(Shocks shocks) {
        double mean = shocks.recovery().mean();
        return Double.isFinite(mean) ? mean : shocks.recovery().quantile(0.5);
    }

    Figure byRecoveryLaw() {
        List<Curve> curves = new ArrayList<>();
        for (Shape shape : RECOVERIES) {
            curves.add(new Curve(
                    shape.name() + " recovery time",
                    Ink.series(curves.size()),
                    at -> new Shocks(at.gaps(), shape.withMean(delta(at))).meanLife()));
        }
        if (RECOVERIES.stream().noneMatch(shape -> shape.describes(shocks.recovery()))) {
            curves.add(new Curve(OWN, Ink.STRONG, Shocks::meanLife));
        }
        return figure(
                alongDelta
                        ? "A longer recovery time shortens life"
                        : "Mean time to failure, by the law of the recovery time",
                "A shock within the recovery time is lethal. Gaps between shocks: "
                        + shocks.gaps().describe() + ".",
                curves,
                true);
    }

    Figure byArrivalLaw() {
        List<Curve> curves = new ArrayList<>();
        for (Shape shape : ARRIVALS) {
            curves.add(new Curve(
                    shape.name(),
                    Ink.series(curves.size()),
                    at -> new Shocks(shape.withMean(at.gaps().mean()), CONSTANT.withMean(delta(at))).meanLife()));
        }
        if (ARRIVALS.stream().noneMatch(shape -> shape.describes(shocks.gaps()))) {
            curves.add(new Curve(
                    OWN, Ink.STRONG, at -> new Shocks(at.gaps(), CONSTANT.withMean(delta(at))).meanLife()));
        }
        return figure(
                alongDelta
                        ? "Life against recovery time, by the pattern of shocks"
                        : "Mean time to failure, by the pattern of shocks",
                "Laws of the gap between shocks, all of mean "
                        + Numbers.brief(shocks.gaps().mean()) + ", under a constant recovery time.",
                curves,
                CONSTANT.describes(shocks.recovery()));
    }

    private Figure figure(String title, String subtitle, List<Curve> curves, boolean showsScenario) {
        List<Optional<Shocks>> cases =
                Arrays.stream(grid).mapToObj(this::shocksAt).toList();
        List<Layer> layers = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        Map<List<Double>, List<String>> immortal = new LinkedHashMap<>();
        for (Curve curve : curves) {
            double[] lives = new double[grid.length];
            DoubleSummaryStatistics never = new DoubleSummaryStatistics();
            for (int i = 0; i < grid.length; i++) {
                Cancellation.check();
                lives[i] = cases.get(i).map(curve.life()::applyAsDouble).orElse(Double.NaN);
                if (Double.isFinite(lives[i])) {
                    range.accept(lives[i]);
                } else if (lives[i] > 0) {
                    never.accept(grid[Math.min(i + 1, grid.length - 1)]);
                    never.accept(grid[i]);
                }
            }
            layers.add(Layer.Line.of(curve.name(), grid, lives, curve.ink()));
            if (never.getCount() > 0) {
                immortal.computeIfAbsent(List.of(never.getMin(), never.getMax()), stretch -> new ArrayList<>())
                        .add(curve.name());
            }
        }
        double life = shocks.meanLife();
        double low = range.getCount() == 0 ? shocks.gaps().mean() : range.getMin();
        double high = Math.min(Math.max(low, range.getMax()), Math.max(1e6 * low, Double.isFinite(life) ? life : 0));
        double margin = Math.max(1.3, Math.pow(high / low, 0.08));
        int row = 0;
        for (Map.Entry<List<Double>, List<String>> entry : immortal.entrySet()) {
            double from = entry.getKey().get(0);
            double to = entry.getKey().get(1);
            String who = entry.getValue().size() == curves.size() ? "Every law" : Words.joined(entry.getValue(), "and");
            layers.add(row++, new Layer.Span(who + ": never fails", from, to, Ink.MUTED));
        }
        if (showsScenario && Double.isFinite(life) && here >= grid[0] && here <= grid[grid.length - 1]) {
            layers.add(new Layer.Marker(
                    "This scenario: " + (alongDelta ? "δ = " + Numbers.brief(here) + ", " : "") + "life "
                            + solution.units().amount(life, Unit.TIME),
                    here,
                    life));
        }
        Axis lifeAxis = Axis.of(solution.units().titled("Mean time to failure", Unit.TIME))
                .log()
                .between(low / margin, high * margin);
        return Figure.of(title, subtitle, new Plot("", axis, lifeAxis, layers));
    }

    /** Empty where the varied number makes no valid scenario. */
    private Optional<Shocks> shocksAt(double x) {
        if (vary == null) {
            double delta = delta(shocks);
            return Optional.of(new Shocks(
                    shocks.gaps(),
                    delta == 0 ? new ConstantLaw(x) : shocks.recovery().stretched(x / delta)));
        }
        try {
            Values values = Overrides.set(solution.inputs(), vary.path(), x).values();
            return Optional.of(new Shocks(values.get(DeltaShock.ARRIVALS), values.get(DeltaShock.THRESHOLD)));
        } catch (InputException invalid) {
            return Optional.empty();
        }
    }
}
