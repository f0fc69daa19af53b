package overhaul.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.CostPlot;
import overhaul.policy.Decision;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Optimum;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** An {@link Uncertainty} as charts. */
public final class UncertaintyFigures {
    private static final int CURVE_POINTS = 160;
    private static final int BINS = 40;

    private UncertaintyFigures() {}

    /** The fitted cost curve inside its band, with the interval for the best decision. */
    public static Figure costBand(Uncertainty uncertainty) {
        Solution solution = uncertainty.solution();
        DecisionAxis axis = solution.axis();
        Decision decision = axis.decision();
        String symbol = decision.term().symbol();
        Uncertainty.Band band = uncertainty.band();
        List<Layer> layers = new ArrayList<>();
        layers.add(area(UncertaintySummary.LEVEL + " band", band.at(), band.wide(), Ink.SKY));
        layers.add(area("Middle half", band.at(), band.middle(), Ink.BLUE));
        double[] grid = axis.grid(CURVE_POINTS);
        double[] costs = axis.costs(solution.problem(), grid);
        layers.add(Layer.Line.of(
                (solution.policy().groups().isEmpty() ? "Cost" : "All replaced together,") + " with the fitted "
                        + (uncertainty.sources().size() == 1 ? "law" : "laws"),
                grid,
                costs,
                Ink.BLUE));
        Axis costAxis = costAxis(uncertainty, costs);
        if (uncertainty.freeDecisions().contains(decision)) {
            Interval interval = uncertainty.interval(decision);
            if (interval.lower() <= axis.to()) {
                double height = costAxis.to() - costAxis.from();
                Layer.Box bar = new Layer.Box(
                        interval.lower(),
                        Math.min(interval.upper(), axis.to()),
                        costAxis.from() + 0.015 * height,
                        costAxis.from() + 0.035 * height,
                        "");
                layers.add(new Layer.Boxes(
                        UncertaintySummary.LEVEL + " interval for " + symbol + "*: "
                                + interval.describe(Units.NONE, Unit.NONE),
                        List.of(bar),
                        Ink.GREEN,
                        false));
            }
            double safest = uncertainty.leastRegret().policy().get(decision);
            if (uncertainty.weighsRegret() && safest <= axis.to()) {
                layers.add(Layer.Rule.vertical("Least regret: " + Numbers.brief(safest), safest, Ink.ORANGE));
            }
        }
        if (axis.at() <= axis.to() && Double.isFinite(solution.costRate())) {
            layers.add(new Layer.Marker(
                    symbol + (solution.inputs().pins().has(decision) ? "" : "*") + " = " + Numbers.brief(axis.at()),
                    axis.at(),
                    solution.problem().cost(axis.policyAt().apply(axis.at()))));
        }
        return Figure.of(
                "How sure the cost curve is",
                subtitle(uncertainty),
                new Plot("", axis.plotAxis(solution.units()), costAxis, layers));
    }

    /** Where the resamples put the best value of each free decision, and the least cost rate. */
    public static Figure spread(Uncertainty uncertainty) {
        Solution solution = uncertainty.solution();
        Units units = solution.units();
        List<Plot> panels = new ArrayList<>();
        for (Decision decision : uncertainty.freeDecisions()) {
            panels.add(histogram(
                    units.titled(decision.term().caption(), decision.unit()),
                    uncertainty.values(decision).toArray(),
                    solution.policy().get(decision),
                    decision.bounds().whole()));
        }
        solution.policy().groups().stream()
                .limit(2)
                .forEach(group -> panels.add(histogram(
                        units.titled("Interval of " + UncertaintySummary.name(group), Unit.TIME),
                        uncertainty.values(group).toArray(),
                        group.interval(),
                        false)));
        panels.add(histogram(
                units.titled("Cost rate", Unit.MONEY_PER_TIME),
                uncertainty.optima().stream().mapToDouble(Optimum::costRate).toArray(),
                solution.costRate(),
                false));
        return new Figure("The optimum of each resample", subtitle(uncertainty), panels, false);
    }

    private static String subtitle(Uncertainty uncertainty) {
        List<Uncertainty.Source> sources = uncertainty.sources();
        return Words.counted(uncertainty.optima().size(), "resample") + " of "
                + (sources.size() == 1
                        ? UncertaintySummary.records(sources.get(0))
                        : "the records of " + sources.size() + " laws");
    }

    private static Layer area(String name, double[] at, List<Interval> intervals, Ink ink) {
        return new Layer.Band(
                name,
                at,
                intervals.stream().mapToDouble(Interval::lower).toArray(),
                intervals.stream().mapToDouble(Interval::upper).toArray(),
                ink);
    }

    /** The usual view of the valley, widened to hold the band there. */
    private static Axis costAxis(Uncertainty uncertainty, double[] costs) {
        Solution solution = uncertainty.solution();
        Axis usual = CostPlot.costAxis(solution.units(), solution.costRate(), costs, Optional.empty());
        List<Interval> wide = uncertainty.band().wide();
        double low = wide.stream()
                .mapToDouble(Interval::lower)
                .filter(Double::isFinite)
                .min()
                .orElse(usual.from());
        double high = wide.stream()
                .mapToDouble(Interval::upper)
                .filter(Double::isFinite)
                .min()
                .orElse(usual.to());
        if (Double.isNaN(usual.to())) {
            return usual.between(0, 1);
        }
        double top = Math.max(usual.to(), high + 0.6 * (high - low));
        double bottom = Math.min(usual.from(), low - 0.1 * (top - low));
        return usual.between(low >= 0 ? Math.max(0, bottom) : bottom, top);
    }

    private static Plot histogram(String label, double[] values, double fitted, boolean whole) {
        double[] finite =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double never = 1 - (double) finite.length / values.length;
        String title = never > 0 ? "∞ in " + Numbers.percent(never) + " of resamples" : "";
        Axis share = Axis.of("Share of resamples (%)").fromZero();
        if (finite.length == 0) {
            return new Plot(
                    "",
                    Axis.of(label).between(0, 1),
                    share.between(0, 100),
                    List.of(new Layer.Note("∞ in every resample", Double.NaN, Double.NaN)));
        }
        // A long tail would squeeze the rest into one bar.
        double quartile = finite[finite.length * 3 / 4];
        double from = finite[0] - (whole ? 0.5 : 0);
        double to = Math.min(finite[finite.length - 1], quartile + 2 * (quartile - from));
        double width = whole
                ? Math.ceil((to - from) / BINS)
                : to > from ? Math.nextUp((to - from) / BINS) : Math.max(Math.abs(from), 1e-9) / BINS;
        double[] shares = new double[Math.min(BINS, (int) ((to - from) / width)) + 1];
        for (double value : finite) {
            if (value <= to) {
                shares[Math.min(shares.length - 1, (int) ((value - from) / width))] += 100.0 / values.length;
            }
        }
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Boxes(
                "",
                IntStream.range(0, shares.length)
                        .mapToObj(i -> new Layer.Box(from + i * width, from + (i + 1) * width, 0, shares[i], ""))
                        .toList(),
                Ink.SKY,
                false)));
        if (fitted <= to) {
            layers.add(Layer.Rule.vertical("Fitted: " + Numbers.brief(fitted), fitted, Ink.STRONG));
        }
        return new Plot(title, whole ? Axis.of(label).whole() : Axis.of(label), share, layers);
    }
}
