package overhaul.analysis.sensitivity;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Progress;
import overhaul.policy.Optimum;
import overhaul.policy.Problem;
import overhaul.policy.Solution;

/**
 * How far the cost moves when each input in turn is a share lower and higher.
 *
 * @param bars the inputs that move it most, the strongest first
 * @param riskiest those about which it costs most to be wrong, the costliest first
 * @param inputs how many were tried
 */
public record Tornado(Solution solution, double share, List<Bar> bars, List<Bar> riskiest, int inputs) {
    public static final double DEFAULT_SHARE = 0.2;
    public static final int MOST_BARS = 10;
    private static final int MOST_REOPTIMISED = 16;

    /**
     * The costs with one input changed.
     *
     * @param bestCostRate with the free decisions optimised again
     * @param keptCostRate with today's decisions kept
     */
    public record Outcome(double bestCostRate, double keptCostRate) {
        /** What keeping today's decisions costs over the best ones. */
        public double regret() {
            return Optimum.beats(bestCostRate, keptCostRate) ? keptCostRate - bestCostRate : 0;
        }
    }

    /** One input; a side is empty where the model refuses that value. */
    public record Bar(String path, String caption, Optional<Outcome> lower, Optional<Outcome> higher) {
        Stream<Outcome> outcomes() {
            return Stream.concat(lower.stream(), higher.stream());
        }
    }

    public static Tornado of(Solution solution) {
        return of(solution, DEFAULT_SHARE, Progress.NONE);
    }

    public static Tornado of(Solution solution, double share, Progress progress) {
        List<Factor> all = Factor.of(solution.inputs());
        List<Factor> factors = all.size() > MOST_REOPTIMISED ? strongest(solution, all, share) : all;
        AtomicInteger done = new AtomicInteger();
        List<Bar> bars = Parallel.map(factors.size(), i -> {
            Factor factor = factors.get(i);
            Bar bar = new Bar(
                    factor.path(),
                    factor.caption(),
                    outcome(solution, factor, 1 - share, true),
                    outcome(solution, factor, 1 + share, true));
            progress.report((double) done.incrementAndGet() / factors.size());
            return bar;
        });
        double today = solution.costRate();
        double noise = Double.isFinite(today) ? Optimum.MARGIN * Math.abs(today) : 0;
        return new Tornado(
                solution,
                share,
                top(bars, bar -> swing(today, bar.outcomes()), noise),
                top(
                        bars,
                        bar -> bar.outcomes().mapToDouble(Outcome::regret).max().orElse(0),
                        0),
                all.size());
    }

    private static List<Bar> top(List<Bar> bars, ToDoubleFunction<Bar> strength, double least) {
        return bars.stream()
                .filter(bar -> strength.applyAsDouble(bar) > least)
                .sorted(Comparator.comparingDouble(strength).reversed())
                .limit(MOST_BARS)
                .toList();
    }

    /** Near an optimum the best cost moves as the cost of the kept policy does, which is far cheaper to find. */
    private static List<Factor> strongest(Solution solution, List<Factor> factors, double share) {
        List<Double> swings = Parallel.map(
                factors.size(),
                i -> swing(
                        solution.costRate(),
                        Stream.of(1 - share, 1 + share)
                                .flatMap(ratio -> outcome(solution, factors.get(i), ratio, false).stream())));
        return IntStream.range(0, factors.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -swings.get(i)))
                .limit(MOST_REOPTIMISED)
                .map(factors::get)
                .toList();
    }

    private static double swing(double today, Stream<Outcome> outcomes) {
        DoubleSummaryStatistics costs = DoubleStream.concat(
                        DoubleStream.of(today), outcomes.mapToDouble(Outcome::bestCostRate))
                .summaryStatistics();
        return costs.getMax() == costs.getMin() ? 0 : costs.getMax() - costs.getMin();
    }

    private static Optional<Outcome> outcome(Solution solution, Factor factor, double ratio, boolean optimising) {
        try {
            Problem problem = factor.scaled(solution.inputs(), ratio).problem();
            double kept = problem.cost(solution.policy());
            double best =
                    optimising ? problem.optimise(solution.inputs().pins()).costRate() : kept;
            return Double.isNaN(kept) ? Optional.empty() : Optional.of(new Outcome(best, kept));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }
}
