package overhaul.analysis.uncertainty;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import overhaul.fit.Resampler;
import overhaul.fit.UnitCounts;
import overhaul.law.LawFamily;
import overhaul.policy.Decision;
import overhaul.policy.Goal;
import overhaul.policy.Group;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Solution;

/**
 * What a bootstrap of a scenario's records says about its answer. Intervals and shares are over the resamples that could
 * be fitted and solved.
 *
 * @param solution the answer with every law as its records fit it
 * @param sources the laws that were resampled
 * @param failed how many of the resamples could not be fitted or solved
 * @param optima the best policy of each of the others
 * @param costRate the interval for the least cost rate
 * @param warnings whole sentences
 */
public record Uncertainty(
        Solution solution,
        List<Source> sources,
        int resamples,
        long seed,
        int failed,
        List<Optimum> optima,
        Interval costRate,
        Band band,
        LeastRegret leastRegret,
        List<String> warnings) {
    /** The confidence level of every interval. */
    public static final double LEVEL = 0.95;

    /**
     * A law and its records.
     *
     * @param families those that the resamples were spread over
     * @param fitted what the records give
     * @param matches whether the scenario still has that law
     */
    public record Source(
            String path,
            String caption,
            String origin,
            UnitCounts tally,
            Resampler.Method method,
            List<LawFamily> families,
            Resampler.Draw fitted,
            boolean matches) {
        /** Puts back what the records give. */
        public Inputs restoredIn(Inputs inputs) {
            return FittedLaws.with(inputs, path, fitted);
        }
    }

    /** The cost rate at points of the decision axis: its interval at {@link #LEVEL}, and its middle half. */
    public record Band(double[] at, List<Interval> wide, List<Interval> middle) {}

    /**
     * The policy that costs least on average over the resamples, among those that keep the step, and the limits under the
     * fitted laws. Regret is the cost rate above each resample's own optimum.
     *
     * @param regretOfFitted the expected regret of the answer that takes the fitted laws for true
     */
    public record LeastRegret(Policy policy, double regret, double regretOfFitted) {}

    /** The decisions that are optimised rather than pinned. */
    public List<Decision> freeDecisions() {
        return solution.inputs().decisions().stream()
                .filter(decision -> solution.policy().has(decision)
                        && !solution.inputs().pins().has(decision))
                .toList();
    }

    /** Whether a cheaper decision on average was sought: some choice is left, and the goal is cost. */
    boolean weighsRegret() {
        return isChosen() && solution.inputs().planning().goal() == Goal.COST;
    }

    boolean isChosen() {
        return solution.inputs().pins().isEmpty()
                || !freeDecisions().isEmpty()
                || !solution.policy().groups().isEmpty();
    }

    public Interval interval(Decision decision) {
        return Interval.of(values(decision), LEVEL);
    }

    /** The interval for the time between replacements of a group's members, wherever each resample puts them. */
    public Interval interval(Group group) {
        return Interval.of(values(group), LEVEL);
    }

    /** The share of resamples whose best policy takes any preventive action. */
    public double preventionPays() {
        return share(Optimum::preventive);
    }

    /** The share of resamples that group the items as the answer does. */
    public double sameGrouping() {
        Set<Set<String>> partition = partition(solution.policy());
        return share(optimum -> partition(optimum.policy()).equals(partition));
    }

    DoubleStream values(Decision decision) {
        return optima.stream().flatMapToDouble(optimum -> optimum.policy().find(decision).stream());
    }

    DoubleStream values(Group group) {
        Set<String> members = Set.copyOf(group.members());
        return optima.stream()
                .flatMap(optimum -> optimum.policy().groups().stream())
                .flatMapToDouble(other ->
                        other.members().stream().filter(members::contains).mapToDouble(member -> other.interval()));
    }

    private double share(Predicate<Optimum> test) {
        return (double) optima.stream().filter(test).count() / optima.size();
    }

    private static Set<Set<String>> partition(Policy policy) {
        return policy.groups().stream()
                .map(group -> Set.copyOf(group.members()))
                .collect(Collectors.toSet());
    }
}
