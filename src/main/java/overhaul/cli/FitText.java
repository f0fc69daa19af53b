package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.advice.LifeTable;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.base.Words;
import overhaul.fit.Fit;
import overhaul.fit.GroupComparison;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.ParameterEstimate;
import overhaul.fit.Recommendation;
import overhaul.io.records.FitWords;
import overhaul.law.Law;
import overhaul.law.WeibullLaw;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** What {@code fit} prints for a person: what was read, the law, its figures, the advice, its warnings, and then the details. */
final class FitText {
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
        paragraphs.add(Stream.concat(
                        Stream.of(output.reading().source() + ": "
                                + withStop(output.reading().summary())),
                        output.reading().notes().stream().map(note -> "Note: " + note))
                .toList());
        paragraphs.add(recommendation());
        analysis.imperfectRepair().ifPresent(repairs -> paragraphs.add(table(LifeTable.repairs(analysis))));
        paragraphs.add(table(LifeTable.lives(analysis, analysis.recommended().law(), output.age(), output.unit())));
        output.whole().advice().ifPresent(advice -> paragraphs.add(advice(advice)));
        paragraphs.add(output.whole().warnings().stream()
                .map(warning -> "Warning: " + warning)
                .toList());
        analysis.modes().forEach(mode -> paragraphs.add(part("Mode", mode.name(), mode.analysis())));
        output.comparison().ifPresent(compared -> {
            paragraphs.addAll(Parallel.map(
                    compared.groups().size(),
                    i -> group(compared.groups().get(i), output.groupResults().get(i))));
            compared.sameLaw().ifPresent(test -> paragraphs.add(List.of(test.sentence())));
        });
        paragraphs.add(fits());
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
        lines.add("Recommended law" + (output.comparison().isPresent() ? " for all groups together: " : ": ")
                + (powerLaw ? "Power law, as " : "") + describe(chosen.law()) + ".");
        lines.add(chosen.why());
        analysis.ranking().trend().ifPresent(trend -> lines.add(trend.sentence()));
        return lines;
    }

    private static String describe(Law law) {
        return Words.oneLine(law.describe());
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
                    .ifPresent(at -> lines.add(LifeTable.reliability(at) + ": "
                            + fit.reliability(at, level).describe() + "."));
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
        String title = analysis.imperfectRepair().isPresent()
                ? "If repairs were minimal"
                : pooled ? "Law for all together" : "Law";
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of(title, "AICc", "Parameter", "Estimate", "Std error", "95 % interval")));
        for (List<Fit> some : List.of(analysis.ranking().fits(), analysis.compoundFits())) {
            for (Fit fit : some) {
                for (ParameterEstimate estimate : fit.estimates()) {
                    boolean first = estimate.equals(fit.estimates().get(0));
                    rows.add(List.of(
                            first ? fit.family().label() : "",
                            first ? FitWords.aicc(fit.aicc()) : "",
                            FitWords.name(estimate),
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
