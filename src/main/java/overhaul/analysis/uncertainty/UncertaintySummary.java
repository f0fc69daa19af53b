package overhaul.analysis.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.UnitCounts;
import overhaul.law.LawFamily;
import overhaul.policy.Decision;
import overhaul.policy.Group;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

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
            findings.add(new Finding("Same grouping in", share(uncertainty.sameGrouping()), ""));
        }
        findings.add(ranged("Cost rate", uncertainty.costRate(), solution.costRate(), Unit.MONEY_PER_TIME, units));
        if (uncertainty.isChosen()) {
            findings.add(new Finding("Prevention pays in", share(uncertainty.preventionPays()), ""));
        }
        if (uncertainty.weighsRegret()) {
            Uncertainty.LeastRegret safest = uncertainty.leastRegret();
            findings.add(new Finding(
                    "Least expected regret",
                    policy(solution, safest.policy()),
                    "regret " + units.amount(safest.regret(), Unit.MONEY_PER_TIME)
                            + (safest.policy().equals(solution.policy())
                                    ? ""
                                    : "; fitted optimum " + Numbers.brief(safest.regretOfFitted()))));
        }
        return findings;
    }

    /** Sentences on what was resampled, and how. */
    public static List<String> method(Uncertainty uncertainty) {
        List<String> lines = new ArrayList<>();
        for (Uncertainty.Source source : uncertainty.sources()) {
            lines.add(source.caption() + ": " + records(source)
                    + (source.origin().isBlank() ? "" : " from " + source.origin()) + "; "
                    + source.method().label()
                    + (source.fitted().ageRetained().isPresent()
                            ? ", of the law and the age retained together. "
                            : ". ")
                    + families(source));
        }
        lines.add(Words.counted(uncertainty.resamples(), "resample") + " with seed " + uncertainty.seed() + "; "
                + failures(uncertainty) + ".");
        return lines;
    }

    private static String families(Uncertainty.Source source) {
        List<String> names = source.families().stream().map(LawFamily::label).toList();
        return names.size() == 1
                ? "The law's family is taken as right."
                : "The records leave the family open, so each resample draws one: " + Words.joined(names, "or") + ".";
    }

    /** "all were fitted", "3 could not be fitted". */
    public static String failures(Uncertainty uncertainty) {
        return uncertainty.failed() == 0
                ? "all were fitted"
                : Numbers.brief(uncertainty.failed()) + " could not be fitted";
    }

    /** Records with no suspensions may be bills or amounts of damage rather than failures. */
    static String records(Uncertainty.Source source) {
        UnitCounts tally = source.tally();
        return tally.suspensions() == 0 && tally.systems() == 0
                ? Words.counted(Math.round(tally.failures()), "record")
                : tally.describe();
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
        return Numbers.percent(share) + " of resamples";
    }

    private static String policy(Solution solution, Policy policy) {
        Units units = solution.units();
        Stream<String> numbers = solution.inputs().decisions().stream()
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
