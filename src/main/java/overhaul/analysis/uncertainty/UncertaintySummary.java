package overhaul.analysis.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Resampler;
import overhaul.model.Decision;
import overhaul.model.Group;
import overhaul.model.Policy;
import overhaul.model.Solution;
import overhaul.model.Unit;
import overhaul.model.Units;

/** An {@link Uncertainty} in words. */
public final class UncertaintySummary {
    static final String LEVEL = Numbers.percent(Uncertainty.LEVEL);
    private static final int MOST_GROUPS = 4;

    /** One finding: what it is, its figure, and a few words more, which may be empty. */
    public record Finding(String label, String value, String detail) {
        public String line() {
            return label + ": " + value + (detail.isEmpty() ? "" : " (" + detail + ")");
        }
    }

    private UncertaintySummary() {}

    /** The findings and then the method, a line each. Warnings are not among them. */
    public static List<String> lines(Uncertainty uncertainty) {
        return Stream.concat(findings(uncertainty).stream().map(Finding::line), method(uncertainty).stream())
                .toList();
    }

    public static List<Finding> findings(Uncertainty uncertainty) {
        Solution solution = uncertainty.solution();
        Units units = solution.units();
        List<Finding> findings = new ArrayList<>();
        for (Decision decision : uncertainty.freeDecisions()) {
            findings.add(ranged(
                    decision.term().caption(),
                    uncertainty.interval(decision),
                    solution.policy().get(decision),
                    decision.unit(),
                    units));
        }
        List<Group> groups = solution.policy().groups();
        groups.stream()
                .limit(MOST_GROUPS)
                .forEach(group -> findings.add(ranged(
                        "Interval of " + name(group),
                        uncertainty.interval(group),
                        group.interval(),
                        Unit.TIME,
                        units)));
        if (!groups.isEmpty()) {
            findings.add(new Finding("The same grouping is best", share(uncertainty.sameGrouping()), ""));
        }
        findings.add(ranged("Cost rate", uncertainty.costRate(), solution.costRate(), Unit.MONEY_PER_TIME, units));
        if (solution.inputs().pins().isEmpty() || !uncertainty.freeDecisions().isEmpty() || groups.size() > 0) {
            Uncertainty.LeastRegret safest = uncertainty.leastRegret();
            findings.add(new Finding("Prevention pays", share(uncertainty.preventionPays()), ""));
            findings.add(new Finding(
                    "Least expected regret",
                    policy(solution, safest.policy()),
                    units.amount(safest.regret(), Unit.MONEY_PER_TIME) + " above the best on average"
                            + (safest.policy().equals(solution.policy())
                                    ? ""
                                    : ", against " + Numbers.brief(safest.regretOfFitted())
                                            + " for the fitted optimum")));
        }
        return findings;
    }

    /** Sentences on what was resampled, and how. */
    public static List<String> method(Uncertainty uncertainty) {
        List<String> lines = new ArrayList<>();
        for (Uncertainty.Source source : uncertainty.sources()) {
            String records = source.method() == Resampler.Method.EMPIRICAL
                    ? Words.counted(Math.round(source.tally().failures()), "value")
                    : source.tally().describe();
            lines.add(source.caption() + ": " + records + (source.origin().isBlank() ? "" : " from " + source.origin())
                    + "; " + source.method().label() + ".");
        }
        lines.add(Words.counted(uncertainty.resamples(), "resample") + " with seed " + uncertainty.seed() + "; "
                + (uncertainty.failed() == 0
                        ? "all were fitted."
                        : Numbers.brief(uncertainty.failed()) + " could not be fitted.")
                + " The family of each law is taken as right.");
        return lines;
    }

    static String name(Group group) {
        List<String> members = group.members();
        return members.size() <= 2
                ? Words.joined(members, "and")
                : members.get(0) + " and " + Words.counted(members.size() - 1, "other");
    }

    private static Finding ranged(String label, Interval interval, double fitted, Unit unit, Units units) {
        return new Finding(label, interval.describe(units, unit), LEVEL + " interval; fitted " + Numbers.brief(fitted));
    }

    private static String share(double share) {
        return "in " + Numbers.percent(share) + " of resamples";
    }

    private static String policy(Solution solution, Policy policy) {
        Units units = solution.units();
        Stream<String> numbers = solution.model().decisions().stream()
                .filter(policy::has)
                .map(decision ->
                        decision.term().symbol() + " = " + units.amount(policy.get(decision), decision.unit()));
        Stream<String> groups = policy.groups().stream()
                .limit(MOST_GROUPS)
                .map(group -> name(group)
                        + (Double.isFinite(group.interval())
                                ? " every " + units.duration(group.interval())
                                : " never"));
        int more = policy.groups().size() - MOST_GROUPS;
        return Stream.concat(numbers, groups).collect(Collectors.joining(", "))
                + (more > 0 ? ", and " + Words.counted(more, "more group") : "");
    }
}
