package overhaul.io.log;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import overhaul.analysis.log.FailurePattern;
import overhaul.analysis.log.PartAdvice;
import overhaul.analysis.log.PartPlan;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.io.table.ByteOrderMark;
import overhaul.io.table.TableWriter;
import overhaul.policy.Repair;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The columns of the plan, for the window's table, the report's and the exported one. */
public enum PlanColumn {
    PART("Part", Unit.NONE, PartPlan::name),
    SPEND("Spend", Unit.MONEY, part -> part.events().spend().total()),
    FAILURES("Failures", Unit.NONE, part -> (double) part.events().spend().failures()),
    MEAN_LIFE("Mean life", Unit.TIME, part -> part.law().map(law -> law.mean()).orElse(Double.NaN)),
    B10("B10", Unit.TIME, part -> part.law().map(law -> law.quantile(0.1)).orElse(Double.NaN)),
    PATTERN(
            "Pattern",
            Unit.NONE,
            part -> part.pattern().map(FailurePattern::words).orElse("")),
    ACTION("What to do", Unit.NONE, PartPlan::action),
    SAVING("Saving a year", Unit.MONEY, part -> number(part.savingPerYear())),
    CAUTIONS("Cautions", Unit.NONE, part -> String.join(", ", Warning.codes(part.warnings()))),
    FIRM("Saving is firm", Unit.NONE, part -> part.savingPerYear().isEmpty() ? "" : part.isFirm() ? "yes" : "no"),
    AGE("Replacement age", Unit.TIME, part -> number(part.replacementAge())),
    ASSETS("Assets", Unit.NONE, part -> (double) part.events().assets()),
    PLANNED("Planned jobs", Unit.NONE, part -> (double) part.events().spend().planned()),
    FAILURE_COST("Cost of a failure", Unit.MONEY, part -> number(part.costs().failure())),
    PREVENTIVE_COST(
            "Cost of a planned job", Unit.MONEY, part -> number(part.costs().planned())),
    BREAKEVEN("Breakeven cost ratio", Unit.NONE, part -> number(part.breakevenCostRatio())),
    REPAIR("Repair", Unit.NONE, part -> part.repair().kind().key()),
    LAW("Life law", Unit.NONE, part -> part.law().map(law -> law.describe()).orElse("")),
    REASONS("Why", Unit.NONE, part -> String.join(" ", part.explanation())),
    WARNINGS("Warnings", Unit.NONE, part -> String.join(" ", Warning.sentences(part.warnings())));

    /** Those that fit on a screen. */
    public static final List<PlanColumn> CHIEF = List.of(values()).subList(0, CAUTIONS.ordinal() + 1);

    public static final String FOOTNOTE =
            "* Repairs do not renew this part, so its life is the time from a planned job to the first repair.";

    private final String label;
    private final Unit unit;
    private final Function<PartPlan, Object> value;

    PlanColumn(String label, Unit unit, Function<PartPlan, Object> value) {
        this.label = label;
        this.unit = unit;
        this.value = value;
    }

    /** Every column, with numbers at full precision. */
    public static void write(Path file, ByteOrderMark mark, List<PartPlan> parts, Units units) {
        TableWriter.write(
                file,
                mark,
                Stream.of(values()).map(column -> column.heading(units)).toList(),
                table -> parts.forEach(part -> table.row(Stream.of(values())
                        .map(column -> column.value.apply(part))
                        .toList())));
    }

    public static boolean needsFootnote(PartPlan part) {
        return part.repair().kind() != Repair.RENEWS && part.law().isPresent();
    }

    public String heading(Units units) {
        return units.titled(label, unit);
    }

    public boolean isNumeric() {
        return unit != Unit.NONE || this == FAILURES || this == ASSETS || this == PLANNED || this == BREAKEVEN;
    }

    /** NaN where the part has no such number. */
    public double number(PartPlan part) {
        return value.apply(part) instanceof Double number ? number : Double.NaN;
    }

    /** For a person. A saving that is unsure says so, and one that is not worth a change is left out. */
    public String text(PartPlan part) {
        if (this == CAUTIONS && !part.warnings().isEmpty()) {
            List<String> codes = Warning.codes(part.warnings());
            return codes.isEmpty() ? "see its note" : String.join(", ", codes).replace('-', ' ');
        }
        if (!isNumeric()) {
            return value.apply(part).toString();
        }
        if (this == MEAN_LIFE && part.meanLifeBeyond().isPresent()) {
            return "over " + Numbers.brief(part.meanLifeBeyond().getAsDouble());
        }
        double number = number(part);
        if (this == SAVING && !Double.isNaN(number)) {
            if (!part.isJudged() || part.advice().filter(PartAdvice::changes).isEmpty()) {
                return "–";
            }
            String rough = Numbers.brief(Numbers.roughly(number));
            return part.isFirm() ? rough : "perhaps " + rough;
        }
        return (unit == Unit.TIME && needsFootnote(part) ? "* " : "")
                + Numbers.significant(unit == Unit.MONEY ? Math.rint(number) : number, Math.abs(number) < 100 ? 2 : 3);
    }

    private static Double number(OptionalDouble value) {
        return value.orElse(Double.NaN);
    }
}
