package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.advice.FitCharts;
import overhaul.analysis.advice.LifeTable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.GroupComparison;
import overhaul.fit.LifeAnalysis;
import overhaul.law.Law;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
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
    /** Further groups are left to the command line, which lists them all. */
    private static final int MOST_GROUPS = 40;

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
    }

    static Verdict of(Candidates offered, Optional<Law> law, Destination to) {
        LifeAnalysis analysis = offered.analysis();
        boolean recommended = law.map(offered::isRecommended).orElse(true);
        List<Warning> warnings =
                new ArrayList<>(offered.warnings().stream().map(Warning::of).toList());
        // The cautions of an analysis are those of its recommended law; another law's come with its advice.
        warnings.addAll(recommended ? analysis.warnings() : List.of());
        Optional<Solution> advice = Optional.empty();
        String note = "At the costs of " + (to.isNew() ? "a new scenario, " : "")
                + Words.quoted(to.scenario().name()) + "."
                + (to.isNew() ? " " + to.scenario().note() : "");
        try {
            advice = law.map(chosen -> recommended
                    ? Advice.of(to.scenario(), to.path(), analysis, to.units()).solution()
                    : Advice.solve(to.fitted(analysis, chosen), to.units()));
        } catch (InputException refused) {
            warnings.add(Warning.of("The scenario cannot be solved under this law: " + refused.getMessage()));
        }
        advice.ifPresent(solution -> warnings.addAll(solution.warnings()));
        return new Verdict(
                offered,
                law,
                advice,
                note,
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
        LawSlot slot = Objects.requireNonNull(
                Variables.laws(destination.scenario().inputs()).get(destination.path()));
        String label = offered.reading()
                .scale()
                .filter(unit -> offered.analysis().options().isOfAges()
                        && !offered.reading().inStudyUnits())
                .map(unit -> "Age (" + unit.plural() + ")")
                .orElse(FitCharts.ageLabel(slot, destination.units()));
        return new FitCharts(offered.analysis(), law, offered.groups(), label);
    }

    /** The figures, each table's headings first. */
    List<List<List<String>>> tables(OptionalDouble age) {
        LifeAnalysis analysis = offered.analysis();
        return Stream.of(
                        LifeTable.repairs(analysis),
                        law.map(chosen -> LifeTable.lives(analysis, chosen, age))
                                .orElse(List.of()),
                        offered.groups().map(this::groups).orElse(List.of()),
                        law.filter(offered::isRecommended)
                                .map(best -> LifeTable.modes(analysis))
                                .orElse(List.of()),
                        advice.map(LifeTable::worth).orElse(List.of()))
                .filter(rows -> !rows.isEmpty())
                .toList();
    }

    private List<List<String>> groups(GroupComparison comparison) {
        List<GroupComparison.Member> all = comparison.groups();
        List<List<String>> rows = new ArrayList<>(List.of(plus(LifeTable.partHeader("Group"), "Advice")));
        rows.addAll(Parallel.map(Math.min(MOST_GROUPS, all.size()), i -> group(all.get(i))));
        if (all.size() > MOST_GROUPS) {
            rows.add(List.of("and " + Words.counted(all.size() - MOST_GROUPS, "more group")));
        }
        return rows;
    }

    private List<String> group(GroupComparison.Member group) {
        return group.analysis()
                .map(own -> plus(LifeTable.part(group.name(), own), adviceFor(own)))
                .orElseGet(() -> List.of(
                        Words.oneLine(group.name()),
                        Numbers.brief(group.tally().failures()),
                        Remarks.plain(group.error())));
    }

    private String adviceFor(LifeAnalysis own) {
        try {
            Solution solution = Advice.of(destination.scenario(), destination.path(), own, destination.units())
                    .solution();
            return Stream.concat(
                            Stream.of(solution.explanation().sentence()),
                            Warning.sentences(solution.warnings()).stream())
                    .collect(Collectors.joining(" "));
        } catch (InputException refused) {
            return Remarks.plain(refused.getMessage());
        }
    }

    private static List<String> plus(List<String> cells, String last) {
        return Stream.concat(cells.stream(), Stream.of(last)).toList();
    }
}
