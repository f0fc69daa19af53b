package overhaul.io.records;

import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.SYSTEM;

import java.util.List;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;

/** Notices tables whose rows are not units, so that no column of theirs would give the right fit. Naming the ages overrules it. */
final class ForeignLayouts {
    private ForeignLayouts() {}

    /** Of a table in which no column is named as the age. */
    static void checkUnnamed(Assignment roles) {
        List<Column> numbers = roles.free(Column::isNumbers);
        if (isOnItsSide(roles)) {
            refuse(roles, "it seems to have a column for each unit; turn it round, so that each unit has a row");
        } else if (isStaircase(numbers)) {
            refuse(
                    roles,
                    "it looks like a chart of returns by period of sale; give a row to each age, with the numbers that failed and that still run");
        } else if (roles.all().size() > 2 && roles.all().stream().allMatch(column -> isPartOfList(column, numbers))) {
            refuse(roles, "it looks like one list of values, laid out as a block; put them in one column");
        }
    }

    /** Ages at even steps, or beside a share, are where something was counted or measured. */
    static void checkCurve(Assignment roles) {
        if (!roles.has(Role.TIME)
                || roles.has(Role.COUNT, Role.FAILURE_COUNT, Role.STATUS, Role.UNIT)
                || roles.isSaid(Role.TIME)
                || roles.isSaid(Role.COUNT)) {
            return;
        }
        boolean even = roles.of(Role.TIME).numerals().areEvenSteps(1e-6);
        List<Column> measured = roles.free(column -> column.isNumbers()
                && (even || isShareFailed(column))
                && !column.says(IDENTIFIER, SYSTEM, GROUP, COST)
                && !column.numerals().areSerial()
                && !column.numerals().areConstant());
        if (!measured.isEmpty()) {
            roles.askUnless(
                    "the rows look like a curve of " + measured.get(0).mention() + " against "
                            + roles.of(Role.TIME).mention() + ", which does not tell when each unit failed",
                    Offer.of(Role.TIME, roles.of(Role.TIME), "each row is one failure"));
        }
    }

    /** The ranks of a complete sample rise in even steps. Other shares failed or surviving belong to units that have no row. */
    private static boolean isShareFailed(Column column) {
        return column.says(Topic.QUANTITY)
                && (column.says(Topic.FAILED, Topic.CUMULATIVE)
                        || column.wording().speaksOfSurvival())
                && column.numerals().areWithin(0, 100)
                && (column.numerals().rise(false) || column.numerals().negated().rise(false))
                && !column.numerals().areEvenSteps(0.3)
                && !column.numerals().negated().areEvenSteps(0.3);
    }

    private static void refuse(Assignment roles, String why) {
        roles.refuse(new InputException(why + ", or name the ages with --time"));
    }

    private static boolean isOnItsSide(Assignment roles) {
        Column first = roles.all().get(0);
        return roles.all().size() > Math.max(3, first.cells().size())
                && !first.isNumbers()
                && first.distinct().stream()
                        .map(Wording::of)
                        .anyMatch(words -> words.has(Topic.AGE, Topic.TIME, Topic.STATUS)
                                || words.has(Topic.HOUR, Topic.DAY, Topic.CYCLE, Topic.KILOMETRE, Topic.MILE));
    }

    /** Three columns in a row, each with one cell more than the last, or each with one fewer. */
    private static boolean isStaircase(List<Column> columns) {
        return IntStream.range(2, columns.size()).anyMatch(i -> {
            int step = columns.get(i).filled() - columns.get(i - 1).filled();
            return Math.abs(step) == 1
                    && columns.get(i - 1).filled() - columns.get(i - 2).filled() == step
                    && !columns.get(i - 1).hasGaps();
        });
    }

    private static boolean isPartOfList(Column column, List<Column> numbers) {
        return column.name().isEmpty()
                && numbers.contains(column)
                && column.numerals().couldBeAges()
                && Math.abs(Math.log10(column.numerals().median()
                                / numbers.get(0).numerals().median()))
                        < 1;
    }
}
