package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.analysis.Pace;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;

/**
 * Estimates a policy's cost rate from many cycles. They are played in batches whose sizes and random streams follow from the
 * seed alone, and added up in order, so that threads change nothing.
 */
public final class Simulation {
    private static final int LARGEST_BATCH = 4096;
    private static final int KEPT_CYCLES = 50_000;
    private static final double CHECKPOINT_RATIO = 1.05;
    /** Work is counted in events, of which a core plays some tens of millions a second. */
    private static final double STEPS_IN_A_ROUND = 1e7;

    private static final double STEPS_WHEN_AUTOMATIC = 2e8;
    private static final double MOST_STEPS = 1e11;
    private static final double STEPS_IN_A_LONG_CYCLE = 1e4;
    private static final int FEWEST_WHEN_AUTOMATIC = 30;

    private final Solution solution;
    private final Simulator simulator;
    private final SimulationPlan plan;
    private final int threads;
    private final SplittableRandom streams;
    private final List<CycleMoments> totals;
    private final List<Batch> kept = new ArrayList<>();
    private final List<CostEstimate> history = new ArrayList<>();
    private long cycles;
    private double steps;

    Simulation(Solution solution, Simulator simulator, SimulationPlan plan, int threads) {
        this.solution = solution;
        this.simulator = simulator;
        this.plan = plan;
        this.threads = threads;
        this.streams = new SplittableRandom(plan.seed());
        this.totals = simulator.processes().stream()
                .map(process -> new CycleMoments())
                .toList();
    }

    public static SimulationResult run(Solution solution, SimulationPlan plan) {
        return run(solution, plan, Progress.NONE, soFar -> {});
    }

    /** The same, handing over the result so far a few times a second, on the calling thread. */
    public static SimulationResult run(
            Solution solution, SimulationPlan plan, Progress progress, Consumer<SimulationResult> soFar) {
        return new Simulation(
                        solution,
                        solution.problem().simulator(solution.policy()),
                        plan,
                        Runtime.getRuntime().availableProcessors())
                .run(progress, soFar);
    }

    SimulationResult run(Progress progress, Consumer<SimulationResult> soFar) {
        Pace pace = new Pace();
        while (!finished()) {
            playRound();
            refuseHopelessRun();
            progress.report(Math.min(
                    1,
                    Math.max((double) cycles / plan.cycles(), plan.mayStopEarly() ? steps / STEPS_WHEN_AUTOMATIC : 0)));
            if (!finished() && pace.isDue()) {
                result().ifPresent(soFar);
            }
        }
        return result().orElseThrow(
                        () -> new InputException(
                                "the " + Words.counted(cycles, "simulated cycle")
                                        + " give no cost rate: no time passed in them, or their sums are beyond what double precision can hold"));
    }

    private boolean finished() {
        return cycles == plan.cycles()
                || (plan.mayStopEarly() && steps >= STEPS_WHEN_AUTOMATIC && cycles >= FEWEST_WHEN_AUTOMATIC);
    }

    private void playRound() {
        double wanted = Math.min(2.0 * cycles, STEPS_IN_A_ROUND * cycles / Math.max(1, steps));
        List<Integer> sizes = new ArrayList<>();
        List<Supplier<Batch>> jobs = new ArrayList<>();
        long start = cycles;
        while (start < plan.cycles() && (start - cycles < wanted || jobs.size() < threads)) {
            int size = (int) Math.min(plan.cycles() - start, Math.max(1, Math.min(LARGEST_BATCH, start / 16)));
            int keep = (int) Math.max(0, Math.min(size, KEPT_CYCLES / totals.size() - start));
            for (RenewalProcess process : simulator.processes()) {
                SplittableRandom stream = streams.split();
                jobs.add(() -> Batch.play(process, simulator.discountRate(), stream, size, keep));
            }
            sizes.add(size);
            start += size;
        }
        Batch[] played = new Batch[jobs.size()];
        Parallel.forEach(played.length, threads, i -> played[i] = jobs.get(i).get());
        for (int i = 0; i < sizes.size() && !finished(); i++) {
            for (int process = 0; process < totals.size(); process++) {
                Batch batch = played[i * totals.size() + process];
                totals.get(process).add(batch.tally());
                steps += (double) batch.steps();
                if (batch.costs().length > 0) {
                    kept.add(batch);
                }
            }
            cycles += sizes.get(i);
            if (history.isEmpty()
                    || cycles
                            >= CHECKPOINT_RATIO
                                    * history.get(history.size() - 1).cycles()) {
                estimate().ifPresent(history::add);
            }
        }
    }

    private void refuseHopelessRun() {
        double each = steps / cycles;
        if (!plan.mayStopEarly() && each > STEPS_IN_A_LONG_CYCLE * totals.size() && each * plan.cycles() > MOST_STEPS) {
            throw new InputException("a cycle holds about " + Numbers.brief(Math.rint(each)) + " events, so "
                    + Words.counted(plan.cycles(), "cycle") + " would pass the limit of " + Numbers.brief(MOST_STEPS)
                    + " events; ask for fewer cycles, or leave their number to Overhaul");
        }
    }

    /** Stories are independent, so their rates and their variances add up. */
    private Optional<CostEstimate> estimate() {
        double rate = 0;
        double error = 0;
        for (CycleMoments total : totals) {
            rate += total.rate();
            error = Math.hypot(error, total.standardError());
        }
        return Double.isFinite(rate) && Double.isFinite(error)
                ? Optional.of(new CostEstimate(cycles, rate, error))
                : Optional.empty();
    }

    private Optional<SimulationResult> result() {
        return estimate()
                .map(latest -> new SimulationResult(
                        solution,
                        simulator,
                        plan,
                        Stream.concat(history.stream().filter(earlier -> earlier.cycles() < cycles), Stream.of(latest))
                                .toList(),
                        joined(Batch::lengths),
                        joined(Batch::costs)));
    }

    private double[] joined(Function<Batch, double[]> part) {
        return kept.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }
}
