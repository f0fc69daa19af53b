package overhaul.ui.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.advice.FitCharts;
import overhaul.analysis.advice.LifeSheet;
import overhaul.analysis.advice.LifeTable;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.LifeAnalysis;
import overhaul.io.records.FitWords;
import overhaul.io.table.ByteOrderMark;
import overhaul.io.table.TableWriter;
import overhaul.law.Law;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/**
 * What the chosen law would mean for the scenario. It is worked out in the background.
 *
 * @param advice empty where there is no law, or the scenario cannot be solved under it
 * @param adviceNote whose costs the advice rests on, or why there is none
 * @param warnings whole sentences
 */
record Verdict(
        Candidates offered,
        Optional<Law> law,
        Optional<Solution> advice,
        String adviceNote,
        List<String> warnings,
        Destination destination) {
    /** A scenario and the path of one of its laws. */
    record Destination(Scenario scenario, String path, Units units, boolean isNew) {
        static Destination of(Scenario selected, String path, Units units, LifeAnalysis analysis) {
            Scenario taking = Advice.taking(selected, analysis);
            return taking.equals(selected)
                    ? new Destination(selected, path, units, false)
                    : new Destination(
                            taking,
                            Variables.laws(taking.inputs()).keySet().iterator().next(),
                            units,
                            true);
        }

        Scenario fitted(LifeAnalysis analysis, Law law) {
            return Advice.fitted(scenario, path, analysis, law);
        }

        Advice advice(LifeAnalysis analysis) {
            return Advice.of(scenario, path, analysis, units);
        }

        /** The costs that the advice rests on, or whose they are if they are many. */
        String costs() {
            List<String> costs = Variables.of(scenario.inputs()).stream()
                    .filter(number -> number.unit() == Unit.MONEY && number.value() > 0)
                    .map(cost -> cost.caption() + " " + units.amount(cost.value(), Unit.MONEY))
                    .toList();
            String added = isNew ? "Apply adds a scenario of imperfect repair. " : "";
            return added
                    + (costs.isEmpty() || costs.size() > 3
                            ? "At the costs of " + Words.quoted(scenario.name()) + "."
                            : "Costs: " + String.join(", ", costs) + ". Change them after Apply.");
        }
    }

    static Verdict of(Candidates offered, Optional<Law> law, Destination to) {
        LifeAnalysis analysis = offered.analysis();
        boolean recommended = law.map(offered::isRecommended).orElse(true);
        List<Warning> warnings =
                new ArrayList<>(offered.warnings().stream().map(Warning::of).toList());
        // The cautions of an analysis are those of its recommended law; another law's come with its advice.
        warnings.addAll(recommended ? analysis.warnings() : List.of());
        Optional<Solution> advice = Optional.empty();
        try {
            advice = law.map(chosen -> recommended
                    ? to.advice(analysis).solution()
                    : Advice.solve(to.fitted(analysis, chosen), to.units()));
        } catch (InputException refused) {
            warnings.add(Warning.of("The scenario cannot be solved under this law: " + refused.getMessage()));
        }
        advice.ifPresent(solution -> warnings.addAll(solution.warnings()));
        return new Verdict(
                offered,
                law,
                advice,
                to.costs(),
                Warning.sentences(warnings).stream().distinct().toList(),
                to);
    }

    List<ChartKind> kinds() {
        return Stream.concat(charts().kinds().stream(), advice.map(any -> FitCharts.COST).stream())
                .toList();
    }

    Figure figure(ChartKind kind) {
        return kind.equals(FitCharts.COST)
                ? charts().costs(advice.orElseThrow(), destination.path())
                : charts().figure(kind);
    }

    private FitCharts charts() {
        return new FitCharts(offered.analysis(), law, offered.groups(), unit());
    }

    String unit() {
        LawSlot slot = Objects.requireNonNull(
                Variables.laws(destination.scenario().inputs()).get(destination.path()));
        return FitWords.unit(offered.reading(), slot, destination.units());
    }

    /** The figures, each table's headings first. */
    List<List<List<String>>> tables(OptionalDouble age) {
        LifeAnalysis analysis = offered.analysis();
        return Stream.of(
                        LifeTable.repairs(analysis),
                        law.map(chosen -> LifeTable.lives(analysis, chosen, age, unit()))
                                .orElse(List.of()),
                        offered.groups().map(LifeTable::groups).orElse(List.of()),
                        offered.groups()
                                .map(groups -> LifeTable.groupAdvice(groups, destination::advice))
                                .orElse(List.of()),
                        law.filter(offered::isRecommended)
                                .map(best -> LifeTable.modes(analysis))
                                .orElse(List.of()),
                        advice.map(LifeTable::worth).orElse(List.of()))
                .filter(rows -> !rows.isEmpty())
                .toList();
    }

    void writeFigures(Path file, ByteOrderMark mark, OptionalDouble age) {
        TableWriter.write(
                file,
                mark,
                LifeSheet.header(offered.analysis().options().confidence()),
                table -> LifeSheet.rows(charts(), age, advice).forEach(table::row));
    }
}
