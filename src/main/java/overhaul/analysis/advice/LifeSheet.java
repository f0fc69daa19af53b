package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Bounded;
import overhaul.fit.Fit;
import overhaul.fit.GroupComparison;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.LifeFigures;
import overhaul.law.Law;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/** The figures of {@link LifeTable} for a spreadsheet: one to a row, as numbers. NaN stands for an empty cell. */
public final class LifeSheet {
    private final List<List<Object>> rows = new ArrayList<>();
    private final OptionalDouble age;
    private final String unit;

    private LifeSheet(OptionalDouble age, String unit) {
        this.age = age;
        this.unit = unit;
    }

    public static List<String> header(double level) {
        String sure = Numbers.significant(100 * level, 6) + " %";
        return List.of("Records", "Law", "Figure", "Estimate", "Lower " + sure, "Upper " + sure);
    }

    /** Of all the records, of each mode and of each group, and then what each mode is worth. */
    public static List<List<Object>> rows(FitCharts shown, OptionalDouble age, Optional<Solution> advice) {
        LifeSheet sheet = new LifeSheet(age, shown.unit());
        LifeAnalysis whole = shown.analysis();
        shown.law().ifPresent(law -> sheet.add("All", whole, law));
        whole.modes()
                .forEach(mode -> sheet.add(
                        "Mode " + mode.name(),
                        mode.analysis(),
                        mode.analysis().recommended().law()));
        for (GroupComparison.Member group :
                shown.groups().map(GroupComparison::groups).orElse(List.of())) {
            group.analysis()
                    .ifPresent(own -> sheet.add(
                            "Group " + group.name(), own, own.recommended().law()));
        }
        advice.ifPresent(solution -> {
            String rate = solution.units().titled("Cost rate", Unit.MONEY_PER_TIME);
            sheet.add("All", "", rate, alone(solution.costRate()));
            ModeWorth.of(solution)
                    .forEach(mode -> sheet.add(
                            "Without " + mode.name(),
                            "",
                            rate,
                            alone(mode.without().costRate())));
        });
        return sheet.rows;
    }

    private void add(String records, LifeAnalysis analysis, Law law) {
        double level = analysis.options().confidence();
        Map<String, Bounded> figures = new LinkedHashMap<>();
        analysis.imperfectRepair().ifPresent(repairs -> figures.putAll(repairs.bounds(level)));
        Optional<Fit> fit = analysis.fitOf(law);
        if (fit.isPresent()) {
            LifeFigures found = fit.get().life(level, age);
            found.lives().forEach((key, life) -> figures.put(Words.titled(key, unit), life));
            found.reliability().ifPresent(at -> figures.put(LifeTable.reliability(at.age()), at.share()));
        } else {
            boolean isBound = analysis.weibayes().isPresent();
            LifeFigures.livesOf(law)
                    .forEach(
                            (key, life) -> figures.put(Words.titled(key, unit), isBound ? atLeast(life) : alone(life)));
            age.ifPresent(at -> figures.put(
                    LifeTable.reliability(at), isBound ? atLeast(law.survival(at)) : alone(law.survival(at))));
        }
        figures.forEach((name, value) -> add(records, law.describe(), name, value));
    }

    private void add(String records, String law, String figure, Bounded value) {
        rows.add(List.of(
                Words.oneLine(records), Words.oneLine(law), figure, value.estimate(), value.lower(), value.upper()));
    }

    private static Bounded alone(double estimate) {
        return new Bounded(estimate, Double.NaN, Double.NaN);
    }

    private static Bounded atLeast(double bound) {
        return new Bounded(Double.NaN, bound, Double.NaN);
    }
}
