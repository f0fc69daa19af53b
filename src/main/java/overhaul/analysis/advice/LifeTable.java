package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.Bounded;
import overhaul.fit.Fit;
import overhaul.fit.GroupComparison;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.LifeFigures;
import overhaul.fit.Recommendation;
import overhaul.law.Law;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** The figures of a fitted law as rows of words, each table's headings first. Finding the bounds is too slow for the JavaFX thread. */
public final class LifeTable {
    private static final Map<String, String> LIVES =
            Map.of("B1", "B1 (1 % failed)", "B10", "B10 (10 % failed)", "B50", "Median", "mean", "Mean");

    /** Further groups are left to the exported figures and the command line, which list them all. */
    private static final int MOST_GROUPS = 40;

    private LifeTable() {}

    /** B-lives, the mean, and the reliability at an age. */
    public static List<List<String>> lives(LifeAnalysis analysis, Law law, OptionalDouble age, String unit) {
        double level = analysis.options().confidence();
        String title = Words.titled(
                analysis.tally().systems() > 0
                        ? "Time to first failure"
                        : analysis.options().isOfAges() ? "Life" : "Amount",
                unit);
        UnaryOperator<String> label = key -> analysis.options().isOfAges() || !key.startsWith("B1")
                ? LIVES.getOrDefault(key, key)
                : key.substring(1) + " % lie below";
        List<List<String>> rows = new ArrayList<>();
        Optional<Fit> fit = analysis.fitOf(law);
        if (fit.isPresent()) {
            LifeFigures figures = fit.get().life(level, age);
            rows.add(boundsHeader(title, level));
            figures.lives().forEach((key, life) -> rows.add(row(label.apply(key), life)));
            figures.reliability().ifPresent(at -> rows.add(row(reliability(at.age()), at.share())));
        } else {
            boolean isBound = analysis.weibayes()
                    .filter(bound -> LifeAnalysis.isSame(law, bound.law()))
                    .isPresent();
            rows.add(List.of(title, isBound ? "At least" : "Under this law"));
            LifeFigures.livesOf(law).forEach((key, life) -> rows.add(List.of(label.apply(key), Numbers.brief(life))));
            age.ifPresent(at -> rows.add(List.of(reliability(at), Numbers.brief(law.survival(at)))));
        }
        return rows;
    }

    /** The shape, the scale and q; no rows unless imperfect repair was fitted. */
    public static List<List<String>> repairs(LifeAnalysis analysis) {
        double level = analysis.options().confidence();
        List<List<String>> rows = new ArrayList<>();
        analysis.imperfectRepair().ifPresent(repairs -> {
            rows.add(boundsHeader("Imperfect repair", level));
            repairs.bounds(level)
                    .forEach((key, bounds) -> rows.add(row(
                            key.equals(ImperfectRepairFit.AGE_RETAINED) ? "Age retained, q" : Words.capitalised(key),
                            bounds)));
        });
        return rows;
    }

    /** No rows unless the records name modes. */
    public static List<List<String>> modes(LifeAnalysis analysis) {
        return analysis.modes().isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(partHeader("Mode")),
                                analysis.modes().stream().map(mode -> part(mode.name(), mode.analysis())))
                        .toList();
    }

    public static List<List<String>> groups(GroupComparison comparison) {
        return ofGroups(
                comparison,
                partHeader("Group"),
                group -> group.analysis()
                        .map(own -> part(group.name(), own))
                        .orElseGet(() -> List.of(
                                Words.oneLine(group.name()),
                                Numbers.brief(group.tally().failures()),
                                "–",
                                "–")));
    }

    /** What a scenario would advise for each group, or why there is no advice. */
    public static List<List<String>> groupAdvice(GroupComparison comparison, Function<LifeAnalysis, Advice> adviser) {
        return ofGroups(
                comparison,
                List.of("Group", "Advice"),
                group -> List.of(
                        Words.oneLine(group.name()),
                        group.analysis().map(own -> advice(own, adviser)).orElse(Words.capitalised(group.error()))));
    }

    private static List<List<String>> ofGroups(
            GroupComparison comparison, List<String> header, Function<GroupComparison.Member, List<String>> row) {
        List<GroupComparison.Member> all = comparison.groups();
        List<List<String>> rows = new ArrayList<>(List.of(header));
        rows.addAll(Parallel.map(Math.min(MOST_GROUPS, all.size()), i -> row.apply(all.get(i))));
        if (all.size() > MOST_GROUPS) {
            List<String> rest = new ArrayList<>(Collections.nCopies(header.size(), ""));
            rest.set(0, "and " + Numbers.brief(all.size() - MOST_GROUPS) + " more");
            rows.add(rest);
        }
        return rows;
    }

    private static String advice(LifeAnalysis own, Function<LifeAnalysis, Advice> adviser) {
        try {
            Solution solution = adviser.apply(own).solution();
            return Stream.concat(
                            Stream.of(solution.explanation().sentence()),
                            Warning.sentences(solution.warnings()).stream())
                    .collect(Collectors.joining(" "));
        } catch (InputException refused) {
            return Words.capitalised(refused.getMessage());
        }
    }

    private static List<String> partHeader(String kind) {
        return List.of(kind, "Failures", "Law", "B10 (bounds)");
    }

    /** One mode or group. */
    private static List<String> part(String name, LifeAnalysis own) {
        Recommendation best = own.recommended();
        return List.of(
                Words.oneLine(name),
                Numbers.brief(own.tally().failures()),
                Words.oneLine(best.law().describe()),
                best.fit()
                        .map(fit ->
                                fit.quantile(0.1, own.options().confidence()).describe())
                        .orElseGet(() -> (own.weibayes().isPresent() ? "at least " : "")
                                + Numbers.brief(best.law().quantile(0.1))));
    }

    /** What designing out each mode would save; no rows unless a law has competing modes. */
    public static List<List<String>> worth(Solution solution) {
        List<List<String>> rows = new ArrayList<>();
        for (ModeWorth mode : ModeWorth.of(solution)) {
            rows.add(List.of(
                    Words.oneLine(mode.name() + (mode.owner().isEmpty() ? "" : " (" + mode.owner() + ")")),
                    solution.units().amount(mode.without().costRate(), Unit.MONEY_PER_TIME),
                    Numbers.percent(mode.saving())));
        }
        if (!rows.isEmpty()) {
            rows.add(0, List.of("Mode designed out", "Cost rate", "Saving"));
        }
        return rows;
    }

    public static String reliability(double age) {
        return "Reliability at " + Numbers.brief(age);
    }

    private static List<String> boundsHeader(String title, double level) {
        return List.of(title, "Estimate", Numbers.significant(100 * level, 6) + " % bounds");
    }

    private static List<String> row(String label, Bounded value) {
        return List.of(
                label,
                Numbers.brief(value.estimate()),
                Numbers.brief(value.lower()) + " to " + Numbers.brief(value.upper()));
    }
}
