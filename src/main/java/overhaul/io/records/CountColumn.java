package overhaul.io.records;

import static overhaul.io.records.Topic.AT_RISK;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.NO;
import static overhaul.io.records.Topic.NOT;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.STATUS;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.TOTAL;
import static overhaul.io.records.Topic.VALUE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds the column that says how many units each row stands for. */
final class CountColumn {
    private static final Pattern OF_THINGS = Pattern.compile("(number|no|nr|num|n|nb) (of )?\\p{L}+s");
    private static final Pattern PLURAL = Pattern.compile("\\p{L}+[^s]s");
    private static final Pattern RUN = Pattern.compile("(\\d{1,6}) ?(?:[-–]|to) ?\\d+");
    private static final int FEW = 15;
    private static final Pattern ROW_NUMBER = Pattern.compile("no|nr");
    /** Where every number is past this, a bare "Number" is a name. */
    private static final int LEAST_NAME = 100;

    private CountColumn() {}

    /** A header such as "Quantity" is enough; "Number" and "n" need the values of a count too. */
    static void find(Assignment roles) {
        List<Column> counts = roles.free(column -> column.says(COUNT) && isNamed(column));
        if (counts.size() == 1
                && roles.isOpen(Role.COUNT)
                && !roles.has(Role.FAILURE_COUNT)
                && isOfWholeSample(counts.get(0))) {
            roles.ask(
                    counts.get(0).mention()
                            + " looks like the size of the whole sample, whose survivors need a row and a status of their own",
                    Offer.of(Role.COUNT, Role.NONE, "each row is one unit, and none is missing"),
                    Offer.of(Role.COUNT, counts.get(0), "each row stands for that many units"));
        }
        roles.giveOne(
                Role.COUNT, counts.isEmpty() ? roles.free(column -> isNamed(column) && holdsCounts(column)) : counts);
    }

    static void checkLeftOver(Assignment roles) {
        if (roles.isOpen(Role.COUNT)) {
            roles.free(column -> true)
                    .forEach(column -> runOfUnits(column)
                            .ifPresent(run -> roles.askUnless(
                                    Words.quoted(run) + " in " + column.mention()
                                            + " looks like several units, which need a column of counts",
                                    Offer.of(Role.COUNT, Role.NONE, "each row is one unit"))));
        }
        // A table with several other numbers holds facts about single units.
        int others = roles.free(column -> column.isNumbers()
                        && !column.name().isEmpty()
                        && column.wording().subjects().isEmpty())
                .size();
        boolean grouped = !roles.any(CountColumn::namesEachUnit)
                && !SystemSigns.areRead(roles)
                && others <= (roles.has(Role.STATUS) ? 1 : 2);
        List<Column> suspects = roles.free(column -> isSuspect(column) || (grouped && mayCount(column)));
        if (!roles.has(Role.FAILURE_TIME)) {
            if (suspects.size() == 2
                    && roles.isOpen(Role.COUNT)
                    && roles.isOpen(Role.STATUS)
                    && roles.isOpen(Role.FAILURE_COUNT)) {
                askOfLifeTable(roles, suspects.get(0), suspects.get(1));
            } else if (!suspects.isEmpty() && roles.isOpen(Role.COUNT) && roles.has(Role.FAILURE_COUNT)) {
                roles.ask(
                        suspects.get(0).mention() + " looks like a number of units beside those that failed",
                        Offer.of(Role.SUSPENSION_COUNT, suspects.get(0), "those that did not fail"),
                        Offer.of(Role.COUNT, suspects.get(0), "all the row's units"),
                        Offer.of(Role.AT_RISK, suspects.get(0), "the same units, as they dwindle"),
                        Offer.of(Role.COUNT, Role.NONE, "every unit failed"));
            } else if (!suspects.isEmpty() && roles.isOpen(Role.COUNT)) {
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

    private static void askOfLifeTable(Assignment roles, Column first, Column second) {
        roles.ask(
                first.mention() + " and " + second.mention() + " look like numbers of units",
                Offer.of(Role.FAILURE_COUNT, first, first.mention() + " counts failures, and the other suspensions")
                        .and(Role.SUSPENSION_COUNT, second),
                Offer.of(Role.FAILURE_COUNT, second, second.mention() + " counts failures, and the other suspensions")
                        .and(Role.SUSPENSION_COUNT, first),
                Offer.of(Role.FAILURE_COUNT, second, second.mention() + " counts failures, and the other all units")
                        .and(Role.COUNT, first),
                Offer.of(Role.COUNT, Role.NONE, "each row is one unit"));
    }

    /** The same number in every row, and no less than the rows; or one that is counted down. */
    private static boolean isOfWholeSample(Column column) {
        Numerals values = column.numerals();
        return values.rows() > 2
                && ((values.areConstant() && values.min() >= values.rows())
                        || (values.rows() > 3
                                && IntStream.range(1, values.rows())
                                        .allMatch(row -> values.at(row) == values.at(row - 1) - 1)));
    }

    /** A cell such as 4-15, below a 3. */
    private static Optional<String> runOfUnits(Column column) {
        List<String> cells = column.cells();
        return IntStream.range(1, column.isNumbers() ? cells.size() : 0)
                .filter(row -> {
                    Matcher run = RUN.matcher(cells.get(row));
                    return run.matches()
                            && cells.get(row - 1).equals(Integer.toString(Integer.parseInt(run.group(1)) - 1));
                })
                .mapToObj(cells::get)
                .findFirst();
    }

    private static boolean namesEachUnit(Column column) {
        return column.says(IDENTIFIER, SYSTEM)
                && column.distinct().size() == column.cells().size()
                && (!column.isNumbers()
                        || column.says(IDENTIFIER)
                        || column.numerals().areSerial());
    }

    /** Where no row has a name, small and varied whole numbers may be counts, under a header that is not known or is a plural. */
    private static boolean mayCount(Column column) {
        boolean open = (Set.of(NUMBER, COUNT, NOT, NO, TOTAL)
                                .containsAll(column.wording().subjects())
                        && !is(ROW_NUMBER, column))
                || (column.says(GROUP, SYSTEM, IDENTIFIER)
                        && PLURAL.matcher(ColumnNames.plain(column.name())).matches());
        if (!open || column.hasBlanks() || !column.isNumbers() || column.namesUnit()) {
            return false;
        }
        Numerals values = column.numerals();
        return values.areWhole()
                && values.min() >= 0
                && (values.min() <= FEW || values.max() >= 5 * values.min())
                && values.max() > 2
                && !values.areSerial()
                && !values.areConstant()
                && (values.min() == 0 || 2 * column.distinct().size() > Math.min(column.filled(), FEW));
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
