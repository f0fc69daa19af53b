package overhaul.io.records;

import static overhaul.io.records.Topic.AT_RISK;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.NO;
import static overhaul.io.records.Topic.NOT;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.STATUS;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.TOTAL;
import static overhaul.io.records.Topic.VALUE;

import java.util.List;
import java.util.regex.Pattern;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds the column that says how many units each row stands for. */
final class CountColumn {
    private static final Pattern OF_THINGS = Pattern.compile("(number|no|nr|num|n|nb) (of )?\\p{L}+s");
    private static final Pattern ROW_NUMBER = Pattern.compile("no|nr");
    /** Where every number is past this, a bare "Number" is a name. */
    private static final int LEAST_NAME = 100;

    private CountColumn() {}

    /** A header such as "Quantity" is enough; "Number" and "n" need the values of a count too. */
    static void find(Assignment roles) {
        List<Column> counts = roles.free(column -> column.says(COUNT) && isNamed(column));
        roles.giveOne(
                Role.COUNT, counts.isEmpty() ? roles.free(column -> isNamed(column) && holdsCounts(column)) : counts);
    }

    static void checkLeftOver(Assignment roles) {
        List<Column> suspects = roles.free(CountColumn::isSuspect);
        if (!roles.has(Role.FAILURE_TIME)) {
            if (!suspects.isEmpty() && roles.isOpen(Role.COUNT)) {
                roles.askWhich(
                        Role.COUNT,
                        suspects.get(0).mention() + " looks like the number of units that each row stands for",
                        suspects,
                        Offer.of(Role.COUNT, Role.NONE, "each row is one unit"));
            }
        } else if (!roles.isSaid(Role.COUNT)
                && (roles.has(Role.COUNT) || !suspects.isEmpty())
                && !SideBySideColumns.haveUnitPerRow(roles)) {
            roles.refuse(
                    new InputException(
                            "it has counts beside two lists of ages, so it is not clear which list they count; name them with --failure-count and --suspension-count"));
        }
    }

    private static boolean isNamed(Column column) {
        if (!column.isNumbers() || !column.says(COUNT, NUMBER) || column.namesUnit()) {
            return false;
        }
        return (column.says(COUNT) || is(OF_THINGS, column))
                ? column.wording().hasOnly(COUNT, NUMBER, NOT, NO, TOTAL, SYSTEM, GROUP, VALUE, INSPECTION)
                        || (column.says(STATUS) && is(OF_THINGS, column))
                : column.wording().hasOnly(NUMBER, NOT, NO);
    }

    private static boolean holdsCounts(Column column) {
        return is(OF_THINGS, column)
                ? !column.numerals().areSerial()
                : !is(ROW_NUMBER, column) && column.numerals().couldBeCounts();
    }

    private static boolean isSuspect(Column column) {
        if (!column.isNumbers()
                || column.numerals().max() <= 1
                || !column.numerals().areWhole()) {
            return false;
        }
        Numerals values = column.numerals();
        if (isNamed(column)) {
            return !values.areSerial() && values.min() < LEAST_NAME && !(is(ROW_NUMBER, column) && values.rise(true));
        }
        boolean untold = column.wording().subjects().isEmpty()
                || (column.says(COUNT, AT_RISK) && !column.wording().whole());
        return untold && values.couldBeCounts() && column.distinct().contains("1");
    }

    private static boolean is(Pattern name, Column column) {
        return name.matcher(ColumnNames.plain(column.name())).matches();
    }
}
