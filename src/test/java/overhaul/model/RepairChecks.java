package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.plot.Plot;
import overhaul.policy.ChartKind;
import overhaul.policy.Event;
import overhaul.policy.Explanation;
import overhaul.policy.Measure;
import overhaul.policy.Recorder;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;

/** Random repairable lives, and checks that the models built on minimal repair share. */
public final class RepairChecks {
    /** -Dseeds=N tries more scenarios. */
    public static final int SEEDS = Integer.getInteger("seeds", 40);

    private RepairChecks() {}

    public static Random random(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** From 1/range to range, evenly in the logarithm. */
    public static double factor(Random random, double range) {
        return Math.pow(range, 2 * random.nextDouble() - 1);
    }

    /** A cost within a factor of the size, or now and then 0. */
    public static double cost(Random random, double size, double range) {
        return random.nextInt(10) == 0 ? 0 : size * factor(random, range);
    }

    /** Any of the five laws, with a rising, level, falling or humped hazard. */
    public static HazardLaw life(Random random, double shapeRange, double scaleRange) {
        double shape = random.nextInt(12) == 0 ? 1 : Math.max(0.02, 2 * factor(random, shapeRange));
        double scale = factor(random, scaleRange);
        return switch (random.nextInt(7)) {
            case 0 -> new ExponentialLaw(scale);
            case 1, 2 -> new GammaLaw(shape, scale / shape);
            case 3 -> new LognormalLaw(Math.log(scale), Math.min(15, 1 / shape));
            case 4 -> new LogLogisticLaw(shape, scale);
            default -> new WeibullLaw(shape, scale);
        };
    }

    public static void assertNear(double found, double expected, double share) {
        assertThat(found).isCloseTo(expected, within(Double.isInfinite(expected) ? 0 : share * Math.abs(expected)));
    }

    /** No NaN anywhere, a split that adds up, ranges around the decisions, and charts with usable axes. */
    public static void assertPresentable(Solution solution) {
        Explanation explanation = solution.explanation();
        assertThat(explanation.measures()).noneMatch(measure -> Double.isNaN(measure.value()));
        assertThat(explanation.sentence())
                .endsWith(".")
                .doesNotContain("–", "∞")
                .hasSizeLessThan(400);
        assertThat(explanation.nearOptimal()).allMatch(range -> range.from() <= range.to());
        assertNear(explanation.split().stream().mapToDouble(Measure::value).sum(), solution.costRate(), 1e-7);
        for (ChartKind kind : solution.model().charts()) {
            for (Plot plot :
                    solution.problem().figure(kind.id(), solution, null).panels()) {
                assertThat(List.of(plot.x(), plot.y()))
                        .as(kind.id())
                        .noneMatch(axis -> axis.from() >= axis.to() || Double.isInfinite(axis.to()));
            }
        }
    }

    public static double measure(Solution solution, String key) {
        return solution.explanation().measures().stream()
                .filter(measure -> measure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Plays every process, and holds the cost rate within 4.5 standard errors of the one given. */
    public static void assertSimulationGives(Simulator simulator, double costRate, int cycles) {
        UniformRandomProvider random = new SplittableRandom(7L)::nextLong;
        double rate = 0;
        double variance = 0;
        for (RenewalProcess process : simulator.processes()) {
            double[] costs = new double[cycles];
            double[] lengths = new double[cycles];
            for (int i = 0; i < cycles; i++) {
                Log log = new Log();
                lengths[i] = process.play(random, log);
                costs[i] = log.spent;
            }
            double time = DoubleStream.of(lengths).sum();
            double own = DoubleStream.of(costs).sum() / time;
            rate += own;
            variance += IntStream.range(0, cycles)
                    .mapToDouble(i -> Math.pow((costs[i] - own * lengths[i]) / time, 2))
                    .sum();
        }
        assertThat(rate).isCloseTo(costRate, within(4.5 * Math.sqrt(variance) + 1e-9 * costRate));
    }

    /** What one cycle spent, and where its windows opened. */
    public static final class Log implements Recorder {
        public final List<Double> openings = new ArrayList<>();
        private double spent;

        @Override
        public void spend(double time, double amount) {
            spent += amount;
        }

        @Override
        public void level(int track, double time, double value) {}

        @Override
        public void event(int track, double time, Event kind, String name) {}

        @Override
        public void window(int track, double from, double to, String name) {
            openings.add(from);
        }
    }
}
