package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.analysis.advice.Advice;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.base.Words;
import overhaul.fit.Bounded;
import overhaul.fit.Fit;
import overhaul.fit.GroupComparison;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.LifeFigures;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Recommendation;
import overhaul.io.records.FitWords;
import overhaul.law.Law;
import overhaul.law.WeibullLaw;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** What {@code fit} prints for a person: what was read, the law, its figures, the advice, and then the details. */
final class FitText {
    private static final Map<String, String> LIVES =
            Map.of("B1", "B1 (1 % failed)", "B10", "B10 (10 % failed)", "B50", "Median", "mean", "Mean");

    private final FitOutput output;
    private final LifeAnalysis analysis;
    private final double level;

    FitText(FitOutput output) {
        this.output = output;
        analysis = output.whole().analysis();
        level = analysis.options().confidence();
    }

    String text() {
        List<List<String>> paragraphs = new ArrayList<>();
        paragraphs.add(List.of(
                output.reading().source() + ": " + withStop(output.reading().summary())));
        paragraphs.add(recommendation());
        analysis.imperfectRepair().ifPresent(repairs -> paragraphs.add(repairs(repairs)));
        paragraphs.add(figures());
        output.whole().advice().ifPresent(advice -> paragraphs.add(advice(advice)));
        analysis.modes().forEach(mode -> paragraphs.add(part("Mode", mode.name(), mode.analysis())));
        output.comparison().ifPresent(compared -> {
            paragraphs.addAll(Parallel.map(
                    compared.groups().size(),
                    i -> group(compared.groups().get(i), output.groupResults().get(i))));
            compared.sameLaw().ifPresent(test -> paragraphs.add(List.of(test.sentence())));
        });
        paragraphs.add(fits());
        paragraphs.add(Stream.concat(
                        output.reading().notes().stream().map(note -> "Note: " + note),
                        output.whole().warnings().stream().map(warning -> "Warning: " + warning))
                .toList());
        return paragraphs.stream()
                .filter(lines -> !lines.isEmpty())
                .map(lines -> lines.stream().map(line -> line + "\n").collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    private static String withStop(String sentence) {
        return sentence.endsWith(".") ? sentence : sentence + ".";
    }

    private List<String> recommendation() {
        Recommendation chosen = analysis.recommended();
        boolean powerLaw = analysis.tally().systems() > 0
                && analysis.imperfectRepair().isEmpty()
                && chosen.law() instanceof WeibullLaw;
        List<String> lines = new ArrayList<>();
        lines.add("Recommended law: " + (powerLaw ? "Power law, as " : "") + describe(chosen.law()) + ".");
        lines.add(chosen.why());
        analysis.ranking().trend().ifPresent(trend -> lines.add(trend.sentence()));
        return lines;
    }

    private static String describe(Law law) {
        return Words.oneLine(law.describe());
    }

    private List<String> repairs(ImperfectRepairFit repairs) {
        List<List<String>> rows = new ArrayList<>(List.of(boundsHeader("Imperfect repair")));
        repairs.bounds(level)
                .forEach((key, bounds) -> rows.add(row(
                        key.equals(ImperfectRepairFit.AGE_RETAINED) ? "Age retained, q" : Words.capitalised(key),
                        bounds)));
        return table(rows);
    }

    private List<String> figures() {
        Recommendation chosen = analysis.recommended();
        String title = analysis.tally().systems() > 0 ? "Time to first failure" : "Life";
        List<List<String>> rows = new ArrayList<>();
        if (chosen.fit().isPresent()) {
            LifeFigures figures = chosen.fit().get().life(level, output.age());
            rows.add(boundsHeader(title));
            figures.lives().forEach((key, life) -> rows.add(row(LIVES.getOrDefault(key, key), life)));
            figures.reliability().ifPresent(at -> rows.add(row(reliability(at.age()), at.share())));
        } else {
            rows.add(List.of(title, analysis.weibayes().isPresent() ? "At least" : "Estimate"));
            LifeFigures.livesOf(chosen.law())
                    .forEach((key, life) -> rows.add(List.of(LIVES.getOrDefault(key, key), Numbers.brief(life))));
            output.age()
                    .ifPresent(at -> rows.add(
                            List.of(reliability(at), Numbers.brief(chosen.law().survival(at)))));
        }
        return table(rows);
    }

    private static String reliability(double age) {
        return "Reliability at " + Numbers.brief(age);
    }

    private List<String> boundsHeader(String title) {
        return List.of(title, "Estimate", Numbers.significant(100 * level, 6) + " % bounds");
    }

    private static List<String> row(String label, Bounded value) {
        return List.of(
                label,
                Numbers.brief(value.estimate()),
                Numbers.brief(value.lower()) + " to " + Numbers.brief(value.upper()));
    }

    private static List<String> advice(Advice advice) {
        return block("Advice for " + Words.quoted(advice.scenario().name()), SolutionOutput.lines(advice.solution()));
    }

    private static List<String> answer(Solution solution) {
        return List.of(
                solution.explanation().sentence(),
                "Cost rate: " + solution.units().amount(solution.costRate(), Unit.MONEY_PER_TIME)
                        + solution.savingPhrase()
                                .map(phrase -> "; it " + phrase)
                                .orElse("") + ".");
    }

    private List<String> part(String kind, String name, LifeAnalysis own) {
        return block(kind + " " + Words.quoted(name) + ": " + own.tally().describe(), brief(own));
    }

    private List<String> brief(LifeAnalysis own) {
        List<String> lines = new ArrayList<>(List.of(describe(own.recommended().law()) + "."));
        own.imperfectRepair()
                .ifPresent(repairs -> lines.add("Age retained, q: " + Numbers.brief(repairs.ageRetained()) + "."));
        own.recommended().fit().ifPresent(fit -> {
            lines.add("B10 " + fit.quantile(0.1, level).describe() + "; median "
                    + fit.quantile(0.5, level).describe() + ".");
            output.age()
                    .ifPresent(at -> lines.add(
                            reliability(at) + ": " + fit.reliability(at, level).describe() + "."));
        });
        return lines;
    }

    private List<String> group(GroupComparison.Member group, Optional<FitResult> result) {
        List<String> lines = new ArrayList<>();
        result.ifPresentOrElse(
                found -> {
                    lines.addAll(brief(found.analysis()));
                    found.advice().ifPresent(advice -> lines.addAll(answer(advice.solution())));
                    found.warnings().forEach(warning -> lines.add("Warning: " + warning));
                },
                () -> lines.add(Words.capitalised(withStop(group.error()))));
        return block(
                "Group " + Words.quoted(group.name()) + ": " + group.tally().describe(), lines);
    }

    private static List<String> block(String heading, List<String> lines) {
        return SolutionOutput.block(heading, lines).lines().toList();
    }

    private List<String> fits() {
        boolean pooled = !analysis.modes().isEmpty() || output.comparison().isPresent();
        String title = analysis.imperfectRepair().isPresent() ? "Minimal repair" : pooled ? "All together" : "Law";
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(title, "AICc", "Parameter", "Estimate", "Std error", "95 % interval")));
        for (List<Fit> some : List.of(analysis.ranking().fits(), analysis.compoundFits())) {
            for (Fit fit : some) {
                for (ParameterEstimate estimate : fit.estimates()) {
                    boolean first = estimate.equals(fit.estimates().get(0));
                    rows.add(List.of(
                            first ? fit.family().label() : "",
                            first ? FitWords.aicc(fit.aicc()) : "",
                            fit.family().isCompound()
                                    ? estimate.field().label()
                                    : estimate.field().key(),
                            Numbers.brief(estimate.value()),
                            FitWords.standardError(estimate),
                            FitWords.interval(estimate)));
                }
            }
        }
        return rows.size() == 1 ? List.of() : table(rows);
    }

    private static List<String> table(List<List<String>> rows) {
        String format = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> "%-"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(1) + "s")
                .collect(Collectors.joining("   "));
        return rows.stream()
                .map(row -> format.formatted(row.toArray()).stripTrailing())
                .toList();
    }
}
