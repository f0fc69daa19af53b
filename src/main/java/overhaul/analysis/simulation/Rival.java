package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.policy.Decision;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Group;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Solution;

/**
 * A complete policy for the scenario's plant, which the scenario's own can be raced against.
 *
 * @param pins what is fixed in it; the rest is the best for them
 */
public record Rival(String name, Policy pins, Policy policy, double costRate) {
    /** The telling rivals, the usual one first. Each has a finite cost of its own, and can be played out. */
    public static List<Rival> all(Solution solution) {
        List<Rival> found = new ArrayList<>();
        Policy current = solution.inputs().planning().current();
        if (!current.isEmpty()) {
            offer(found, solution, "Today’s practice", current);
        }
        if (!solution.inputs().pins().isEmpty()) {
            offer(found, solution, "The best policy", Policy.NONE);
        }
        List<String> members = solution.policy().groups().stream()
                .flatMap(group -> group.members().stream())
                .toList();
        if (members.size() > 1) {
            offer(found, solution, "All together", grouped(List.of(members)));
            offer(
                    found,
                    solution,
                    "Each on its own",
                    grouped(members.stream().map(List::of).toList()));
        }
        DecisionAxis axis = solution.axis();
        double middle = Double.isFinite(axis.at()) && axis.at() > 0 ? axis.at() : axis.to() / 2;
        for (double wanted : new double[] {Double.POSITIVE_INFINITY, middle / 2, 2 * middle}) {
            double value = axis.decision().bounds().whole() ? Math.ceil(wanted) : wanted;
            if (axis.decision().bounds().contains(value)) {
                offer(found, solution, "", axis.policyAt().apply(value));
            }
        }
        return found;
    }

    /** The best policy with these pins, or with none the usual rival. */
    public static Rival of(Solution solution, Policy pins) {
        List<Rival> all = all(solution);
        if (pins.isEmpty()) {
            return all.stream()
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "no other policy can be raced: each costs the same, or cannot be played out"));
        }
        Rival asked = completed(solution, "", pins);
        return all.stream()
                .filter(known -> known.costsAsMuchAs(asked.costRate))
                .findFirst()
                .orElse(asked);
    }

    /** The scenario's own policy. */
    static Rival own(Solution solution) {
        return new Rival(
                spelt(solution, solution.policy()), solution.inputs().pins(), solution.policy(), solution.costRate());
    }

    private boolean costsAsMuchAs(double other) {
        return !Optimum.beats(costRate, other) && !Optimum.beats(other, costRate);
    }

    private static Policy grouped(List<List<String>> groups) {
        return Policy.NONE.withGroups(
                groups.stream().map(members -> new Group(members, Group.FREE)).toList());
    }

    private static void offer(List<Rival> found, Solution solution, String name, Policy pins) {
        playable(solution, name, pins)
                .filter(rival -> !rival.costsAsMuchAs(solution.costRate())
                        && found.stream().noneMatch(known -> known.costsAsMuchAs(rival.costRate)))
                .ifPresent(found::add);
    }

    private static Optional<Rival> playable(Solution solution, String name, Policy pins) {
        try {
            Rival rival = completed(solution, name, pins);
            solution.problem().simulator(rival.policy);
            return Optional.of(rival).filter(other -> Double.isFinite(other.costRate));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static Rival completed(Solution solution, String name, Policy pins) {
        // Without the planner's step and limits, which a rival is free to break.
        Optimum best = pins.isEmpty()
                ? solution.problem().optimise(pins)
                : solution.inputs().with(Planning.NONE).problem().optimise(pins);
        Rival rival = new Rival(
                name.isEmpty() ? spelt(solution, best.policy()) : name,
                pins.isEmpty() ? best.policy() : pins,
                best.policy(),
                best.costRate());
        return solution.explanation()
                .baseline()
                .filter(baseline -> name.isEmpty() && rival.costsAsMuchAs(baseline.costRate()))
                .map(baseline ->
                        new Rival(Words.capitalised(baseline.label()), rival.pins, rival.policy, rival.costRate))
                .orElse(rival);
    }

    private static String spelt(Solution solution, Policy policy) {
        List<String> parts = new ArrayList<>();
        for (Decision decision : solution.inputs().decisions()) {
            policy.find(decision)
                    .ifPresent(value -> parts.add(decision.term().symbol() + " = "
                            + (Double.isInfinite(value) ? "∞" : solution.units().amount(value, decision.unit()))));
        }
        List<Group> groups = policy.groups();
        if (!parts.isEmpty()) {
            return String.join(", ", parts);
        }
        if (groups.size() == 1) {
            return "All every " + solution.units().duration(groups.get(0).interval());
        }
        boolean apart = groups.stream().allMatch(group -> group.members().size() == 1);
        return apart ? "Each on its own" : "In " + groups.size() + " groups";
    }
}
