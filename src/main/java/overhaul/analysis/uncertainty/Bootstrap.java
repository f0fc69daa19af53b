package overhaul.analysis.uncertainty;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.Resampler;
import overhaul.numeric.Grids;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Goal;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/** Resamples a scenario's records, and solves the scenario for each resample. One seed gives one result on any number of threads. */
public final class Bootstrap {
    public static final int DEFAULT_RESAMPLES = 1_000;
    public static final int FEWEST_RESAMPLES = 40;
    public static final int MOST_RESAMPLES = 100_000;
    public static final long DEFAULT_SEED = 1;
    public static final String NO_RECORDS =
            "This scenario has no records behind its laws, so there is no uncertainty to measure. Fit a law from records first.";

    private static final int BAND_POINTS = 40;
    /** The optima of this many resamples are candidates for the least regret: they crowd just where it lies. */
    private static final int PILOT = 24;
    /** As a share of the width of the cost's interval. */
    private static final double NOTABLE_OPTIMISM = 0.04;

    /** One resample: its optimum, and its cost rate under each probed policy, NaN where that was refused. */
    private record Outcome(Optimum optimum, double[] costs) {}

    private final FittedLaws laws;
    private final long[] seeds;
    private final int threads;
    private final Map<String, Integer> refusals = new ConcurrentSkipListMap<>();

    private Bootstrap(FittedLaws laws, int resamples, long seed, int threads) {
        this.laws = laws;
        this.seeds = new SplittableRandom(seed).longs(resamples).toArray();
        this.threads = threads;
    }

    /** Whether the scenario keeps any records. */
    public static boolean appliesTo(Scenario scenario) {
        return !scenario.evidence().isEmpty();
    }

    /** With the default number of resamples and seed. */
    public static Uncertainty run(Scenario scenario, Units units, Progress progress) {
        return run(scenario, units, DEFAULT_RESAMPLES, DEFAULT_SEED, progress);
    }

    /** Refuses, in whole sentences, a scenario with no records that can be used. */
    public static Uncertainty run(Scenario scenario, Units units, int resamples, long seed, Progress progress) {
        return run(
                scenario, units, resamples, seed, progress, Runtime.getRuntime().availableProcessors());
    }

    static Uncertainty run(Scenario scenario, Units units, int resamples, long seed, Progress progress, int threads) {
        checkResamples("resamples", resamples);
        FittedLaws laws = new FittedLaws(scenario);
        if (laws.sources.isEmpty()) {
            throw new InputException(laws.warnings.isEmpty() ? NO_RECORDS : String.join(" ", laws.warnings));
        }
        return new Bootstrap(laws, resamples, seed, threads).around(Solution.of(laws.inputs(), units), seed, progress);
    }

    public static void checkResamples(String name, double resamples) {
        new Bounds(FEWEST_RESAMPLES, true, MOST_RESAMPLES, true, false).check(name, resamples);
    }

    private Uncertainty around(Solution solution, long seed, Progress progress) {
        DecisionAxis axis = solution.axis();
        double[] grid = bandPoints(axis, solution.inputs().planning());
        List<Policy> probes =
                new ArrayList<>(Arrays.stream(grid).mapToObj(axis.policyAt()).toList());
        Stream.concat(
                        Stream.of(solution.policy()),
                        outcomes(PILOT, List.of(), Progress.NONE).stream()
                                .map(outcome -> outcome.optimum().policy()))
                .distinct()
                .forEach(probes::add);
        refusals.clear();
        List<Outcome> outcomes = outcomes(seeds.length, probes, progress);
        int failed = seeds.length - outcomes.size();
        if (outcomes.size() < FEWEST_RESAMPLES / 2) {
            throw new InputException(failures(failed) + " The records are too few to measure the uncertainty.");
        }
        List<String> warnings = new ArrayList<>(laws.warnings);
        if (failed > (1 - Uncertainty.LEVEL) / 2 * seeds.length) {
            warnings.add(failures(failed) + " They tend to be the extreme ones, so the intervals are too narrow.");
        }
        warnings.addAll(newWarning(solution, outcomes).stream().toList());
        Interval costRate = costRate(solution, outcomes, grid.length);
        if (optimism(solution, outcomes) > NOTABLE_OPTIMISM * (costRate.upper() - costRate.lower())) {
            warnings.add(
                    "The decision is tuned to the very values of an empirical law, so its cost looks lower than it is and the interval may fall short. A fitted law gives a safer figure.");
        }
        IntPredicate allowed = probe -> probe < grid.length
                ? isCandidate(solution, axis, grid[probe])
                : isCandidate(solution, probes.get(probe));
        return new Uncertainty(
                solution,
                List.copyOf(laws.sources),
                seeds.length,
                seed,
                failed,
                outcomes.stream().map(Outcome::optimum).toList(),
                costRate,
                band(outcomes, grid),
                leastRegret(outcomes, probes, allowed, grid.length),
                List.copyOf(warnings));
    }

    /** Regret is in cost, so it cannot improve on an answer whose goal is another. */
    private static boolean isCandidate(Solution solution, DecisionAxis axis, double at) {
        Inputs inputs = solution.inputs();
        return inputs.planning().goal() == Goal.COST
                && !inputs.pins().has(axis.decision())
                && inputs.pins().structure().isEmpty()
                && solution.allows(axis, at);
    }

    /** A resample's optimum keeps the pins and the step, but the limits only under its own laws. */
    private static boolean isCandidate(Solution solution, Policy ofResample) {
        Planning planning = solution.inputs().planning();
        return planning.goal() == Goal.COST
                && (planning.limits().isEmpty() || solution.problem().allows(ofResample));
    }

    /** Closer together near the start of the axis, where cost curves bend most. */
    private static double[] bandPoints(DecisionAxis axis, Planning planning) {
        double[] points = Grids.map(
                Grids.linear(0, 1, BAND_POINTS),
                share -> Math.min(axis.to(), axis.from() + (axis.to() - axis.from()) * share * (1 + share) / 2));
        return Grids.sortedDistinct(
                axis.decision().bounds().whole() ? Grids.map(points, Math::rint) : points,
                axis.grid(2),
                planning.hasStep() && axis.decision().unit() == Unit.TIME
                        ? Arrays.stream(points)
                                .map(at -> planning.multiple(Math.ceil(at / planning.step())))
                                .filter(at -> at > 0 && at <= axis.to())
                                .toArray()
                        : new double[0]);
    }

    private List<Outcome> outcomes(int count, List<Policy> probes, Progress progress) {
        AtomicReferenceArray<@Nullable Outcome> outcomes = new AtomicReferenceArray<>(count);
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(count, threads, index -> {
            try {
                Inputs inputs = laws.draw(new SplittableRandom(seeds[index])::nextLong);
                Problem problem = inputs.problem();
                outcomes.set(
                        index,
                        new Outcome(
                                problem.optimise(inputs.pins()),
                                probes.stream()
                                        .mapToDouble(policy -> cost(problem, policy))
                                        .toArray()));
            } catch (InputException refused) {
                refusals.merge(refused.getMessage(), 1, Integer::sum);
            }
            progress.report((double) done.incrementAndGet() / count);
        });
        return IntStream.range(0, count)
                .mapToObj(outcomes::get)
                .filter(Objects::nonNull)
                .toList();
    }

    private static double cost(Problem problem, Policy policy) {
        try {
            return problem.cost(policy);
        } catch (InputException beyondTheModel) {
            return Double.NaN;
        }
    }

    private String failures(int failed) {
        String commonest = Collections.max(refusals.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return Numbers.brief(failed) + " of " + Words.counted(seeds.length, "resample")
                + " could not be fitted or solved (for instance: " + commonest + ").";
    }

    private static Optional<String> newWarning(Solution solution, List<Outcome> outcomes) {
        List<String> warned = outcomes.stream()
                .flatMap(outcome -> outcome.optimum().warnings().stream().limit(1))
                .map(Warning::sentence)
                .toList();
        return solution.optimum().warnings().isEmpty() && warned.size() > (1 - Uncertainty.LEVEL) / 2 * outcomes.size()
                ? Optional.of(Words.counted(warned.size(), "resample") + " came with a warning, such as this. "
                        + warned.get(0))
                : Optional.empty();
    }

    /**
     * A minimum over uncertain curves tends to be too low, so the upper end is that of following the fitted decision,
     * which the true optimum cannot exceed. Optimism counts twice: from the truth to the records, and on to the resamples.
     */
    private Interval costRate(Solution solution, List<Outcome> outcomes, int fitted) {
        Interval best = Interval.of(
                outcomes.stream().mapToDouble(outcome -> outcome.optimum().costRate()), Uncertainty.LEVEL);
        double following = Interval.of(
                        outcomes.stream().mapToDouble(outcome -> outcome.costs()[fitted]), Uncertainty.LEVEL)
                .upper();
        return new Interval(
                best.lower(), (following > best.upper() ? following : best.upper()) + 2 * optimism(solution, outcomes));
    }

    /** How much cheaper the resamples look than the records, where the optimiser can exploit an empirical law's gaps. */
    private double optimism(Solution solution, List<Outcome> outcomes) {
        double gain = solution.costRate()
                - outcomes.stream()
                        .mapToDouble(outcome -> outcome.optimum().costRate())
                        .average()
                        .orElseThrow();
        return gain > 0 && laws.sources.stream().anyMatch(source -> source.method() == Resampler.Method.EMPIRICAL)
                ? gain
                : 0;
    }

    private static Uncertainty.Band band(List<Outcome> outcomes, double[] grid) {
        List<Interval> wide = new ArrayList<>();
        List<Interval> middle = new ArrayList<>();
        for (int point : IntStream.range(0, grid.length).toArray()) {
            double[] costs = Interval.sorted(outcomes.stream().mapToDouble(outcome -> outcome.costs()[point]));
            wide.add(Interval.ofSorted(costs, Uncertainty.LEVEL));
            middle.add(Interval.ofSorted(costs, 0.5));
        }
        return new Uncertainty.Band(grid, List.copyOf(wide), List.copyOf(middle));
    }

    private static Uncertainty.LeastRegret leastRegret(
            List<Outcome> outcomes, List<Policy> probes, IntPredicate allowed, int fitted) {
        double regretOfFitted = regret(outcomes, fitted);
        int best = fitted;
        double least = regretOfFitted;
        for (int probe = 0; probe < probes.size(); probe++) {
            double regret = regret(outcomes, probe);
            if (regret < least && allowed.test(probe)) {
                least = regret;
                best = probe;
            }
        }
        return new Uncertainty.LeastRegret(probes.get(best), least, regretOfFitted);
    }

    private static double regret(List<Outcome> outcomes, int probe) {
        double sum = 0;
        for (Outcome outcome : outcomes) {
            double cost = outcome.costs()[probe];
            double least = outcome.optimum().costRate();
            sum += Double.isNaN(cost) ? POSITIVE_INFINITY : cost > least ? cost - least : 0;
        }
        return sum / outcomes.size();
    }
}
