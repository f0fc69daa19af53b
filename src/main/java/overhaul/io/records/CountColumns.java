package overhaul.io.records;

import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.NUMBER;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds how many units each row stands for: in one column, or in the columns of a life table. */
final class CountColumns {
    private final Assignment roles;

    CountColumns(Assignment roles) {
        this.roles = roles;
    }

    /** A count of failures at each age, perhaps beside a count of suspensions, of units inspected, or of units left. */
    void findLifeTable() {
        List<Column> failures = roles.free(column -> isTally(column)
                && column.says(FAILED, Topic.DAMAGE)
                && !saysSurvived(column)
                && !column.says(Topic.CUMULATIVE));
        List<Column> survivors = roles.free(column -> isTally(column) && saysSurvived(column));
        if (giveTwoLists(failures, survivors)) {
            return;
        }
        boolean beyondFlags = failures.stream()
                        .anyMatch(column -> column.numerals().max() > 1 || column.says(COUNT, NUMBER))
                || survivors.stream().anyMatch(column -> column.numerals().max() > 1);
        boolean besideAges = !roles.free(column -> !failures.contains(column)
                                && !survivors.contains(column)
                                && column.isNumbers()
                                && (AgeEvidence.isNamed(column) || column.says(Topic.LOWER, Topic.FROM, Topic.START))
                                && !(column.says(Topic.SUSPENDED, FAILED) && column.hasBlanks()))
                        .isEmpty()
                || roles.has(Role.TIME, Role.UPPER);
        if (!roles.has(Role.FAILURE_COUNT)) {
            if (failures.isEmpty()
                    || !beyondFlags
                    || !besideAges
                    || !roles.isOpen(Role.FAILURE_COUNT)
                    || hasOtherStatus(failures, survivors)) {
                return;
            }
            if (survivors.isEmpty() && !isTallyOfOneAge(failures.get(0))) {
                return;
            }
            roles.giveOne(Role.FAILURE_COUNT, failures);
        }
        if (roles.has(Role.FAILURE_COUNT)) {
            findRest(roles.of(Role.FAILURE_COUNT), survivors);
        }
    }

    /** A header such as "Quantity" is enough; "Number" and "n" need the values of a count too. */
    void findNamed() {
        List<Column> named = roles.free(column -> isNamed(column) && (column.says(COUNT) || isSurelyCount(column)));
        roles.giveOne(
                Role.COUNT,
                named.stream().anyMatch(column -> column.says(COUNT))
                        ? named.stream().filter(column -> column.says(COUNT)).toList()
                        : named);
    }

    void findLeftOver() {
        Predicate<Column> unknown = column -> column.wording().subjects().isEmpty()
                || (column.says(COUNT, Topic.AT_RISK) && !column.wording().whole());
        List<Column> suspects = roles.free(column -> column.isNumbers()
                && column.numerals().max() > 1
                && column.numerals().areWhole()
                && (isNamed(column)
                        ? !column.numerals().areSerial()
                                && !(isRowNumber(column) && column.numerals().rise(true))
                                && column.numerals().min() < 100
                        : unknown.test(column)
                                && column.numerals().couldBeCounts()
                                && column.distinct().contains("1")));
        if (!suspects.isEmpty() && roles.isOpen(Role.COUNT) && !roles.has(Role.FAILURE_TIME)) {
            roles.askWhich(
                    Role.COUNT,
                    suspects.get(0).mention() + " looks like the number of units that each row stands for",
                    suspects,
                    Offer.of(Role.COUNT, Role.NONE, "each row is one unit"));
        }
        if (roles.has(Role.FAILURE_TIME)
                && !roles.isSaid(Role.COUNT)
                && (roles.has(Role.COUNT) || !suspects.isEmpty())
                && !roles.of(Role.FAILURE_TIME).hasGaps()) {
            roles.refuse(
                    new InputException(
                            "it has counts beside two lists of ages, so it is not clear which list they count; give each age a row of its own, with a status and a count"));
        }
        if (!roles.has(Role.STATUS, Role.FAILURE_COUNT)
                && !roles.isSaid(Role.STATUS)
                && !roles.isSaid(Role.FAILURE_COUNT)) {
            roles
                    .free(column -> isTally(column)
                            && column.says(FAILED, Topic.SUSPENDED, Topic.RUNNING, Topic.AT_RISK)
                            && !column.numerals().areSerial())
                    .stream()
                    .findFirst()
                    .ifPresent(
                            column -> roles.refuse(
                                    new InputException(
                                            column.mention()
                                                    + " looks like a number of failures or survivors over a time, which does not tell the age at each; if it counts failures at the row's age, name it with --failure-count, and if it is of no account, add --failure-count none")));
        }
    }

    /** As in "failures, number of failures, suspensions, number of suspensions". */
    private boolean giveTwoLists(List<Column> failures, List<Column> survivors) {
        List<Column> counts = Stream.of(failures, survivors)
                .flatMap(List::stream)
                .filter(column -> column.says(COUNT, NUMBER))
                .toList();
        List<Column> ages = roles.free(column ->
                column.isNumbers() && !counts.contains(column) && (column.says(FAILED) || saysSurvived(column)));
        boolean paired = Stream.of(counts, ages)
                .allMatch(two -> two.size() == 2 && saysSurvived(two.get(0)) != saysSurvived(two.get(1)));
        if (paired) {
            counts.forEach(column ->
                    roles.giveOne(saysSurvived(column) ? Role.SUSPENSION_COUNT : Role.FAILURE_COUNT, List.of(column)));
            ages.forEach(column ->
                    roles.giveOne(saysSurvived(column) ? Role.SUSPENSION_TIME : Role.FAILURE_TIME, List.of(column)));
        }
        return paired;
    }

    private void findRest(Column failed, List<Column> survivors) {
        List<Column> atRisk = roles.free(column -> isTally(column)
                && (column.says(Topic.AT_RISK) || (survivors.contains(column) && dwindles(column, failed, true))));
        List<Column> suspended =
                survivors.stream().filter(column -> !atRisk.contains(column)).toList();
        if (suspended.size() == 1
                && atRisk.isEmpty()
                && !suspended.get(0).says(Topic.SUSPENDED)
                && dwindles(suspended.get(0), failed, false)
                && roles.isOpen(Role.SUSPENSION_COUNT)
                && !inspects()) {
            roles.ask(
                    suspended.get(0).mention() + " falls from row to row, like a running count of survivors",
                    Offer.of(Role.AT_RISK, suspended.get(0), "the same units, as they dwindle"),
                    Offer.of(Role.SUSPENSION_COUNT, suspended.get(0), "other units in each row"));
        } else if (!atRisk.isEmpty() && !inspects()) {
            roles.giveOne(Role.AT_RISK, preferNamed(atRisk));
        } else {
            roles.giveOne(Role.SUSPENSION_COUNT, survivors);
        }
        List<Column> totals = roles.free(column -> isTally(column)
                && column.says(COUNT, NUMBER, Topic.TOTAL, Topic.INSPECTION, Topic.OPERATING, Topic.AT_RISK)
                && !column.says(FAILED, Topic.CUMULATIVE)
                && column.numerals().minus(failed.numerals()).min() >= 0
                && !column.numerals().areSerial());
        if (totals.size() == 1 && roles.isOpen(Role.COUNT) && dwindles(totals.get(0), failed, false)) {
            roles.ask(
                    totals.get(0).mention() + " falls from row to row, like a running count of survivors",
                    Offer.of(Role.AT_RISK, totals.get(0), "the same units, as they dwindle"),
                    Offer.of(Role.COUNT, totals.get(0), "other units in each row"));
        } else {
            roles.giveOne(Role.COUNT, totals);
        }
    }

    private static List<Column> preferNamed(List<Column> atRisk) {
        List<Column> named =
                atRisk.stream().filter(column -> column.says(Topic.AT_RISK)).toList();
        return named.isEmpty() ? atRisk : named;
    }

    private boolean inspects() {
        return roles.all().stream().anyMatch(column -> column.says(Topic.INSPECTION) && isTally(column));
    }

    /** Whether each row has no more units than the one above had left; or, exactly, just that many. */
    private static boolean dwindles(Column units, Column failed, boolean exactly) {
        Numerals left = units.numerals();
        return left.rows() > 2
                && IntStream.of(0, 1)
                        .anyMatch(lag -> IntStream.range(1, left.rows()).allMatch(row -> {
                            double lost = left.at(row - 1)
                                    - left.at(row)
                                    - failed.numerals().at(row - lag);
                            return exactly ? lost == 0 : lost >= 0;
                        }));
    }

    /** Beside a unit's name, "Failures" is how often that unit failed, and beside "Status 1, 2" it is a code. */
    private boolean isTallyOfOneAge(Column failures) {
        boolean code = failures.says(Topic.STATUS)
                && !failures.says(COUNT, NUMBER)
                && failures.numerals().max() <= 3;
        return !code
                && roles.free(column -> namesUnits(column) || isCalendar(column))
                        .isEmpty();
    }

    private static boolean namesUnits(Column column) {
        return column.says(Topic.SYSTEM, Topic.IDENTIFIER)
                && !AgeEvidence.isNamed(column)
                && (!isTally(column) || column.numerals().areSerial());
    }

    /** Failures month by month are those of a fleet whose ages are not told. */
    private boolean isCalendar(Column column) {
        return roles.all().size() == 2
                && column.isNumbers()
                && AgeEvidence.mayBeCalendar(column)
                && column.numerals().areSerial();
    }

    private boolean hasOtherStatus(List<Column> failures, List<Column> survivors) {
        return !roles.free(column -> !failures.contains(column)
                        && !survivors.contains(column)
                        && column.says(Topic.STATUS, Topic.CENSORING)
                        && column.distinct().size() < 5
                        && !AgeEvidence.isNamed(column))
                .isEmpty();
    }

    private static boolean saysSurvived(Column column) {
        return column.wording().speaksOfSurvival()
                || column.says(Topic.CENSORING)
                || (column.says(Topic.REMOVED) && !column.says(FAILED))
                || (column.says(FAILED, Topic.DAMAGE) && column.says(Topic.NOT) && !column.says(NUMBER))
                || ColumnNames.plain(column.name()).matches("remaining|left|no failure|(.* )?not (failed|cracked)");
    }

    /** Whole numbers under a header that names no age and no other quantity. */
    private static boolean isTally(Column column) {
        return column.isNumbers()
                && !column.namesUnit()
                && !column.says(
                        Topic.AGE,
                        Topic.TIME,
                        Topic.DURATION,
                        Topic.METER,
                        Topic.DATE,
                        Topic.COST,
                        Topic.QUANTITY,
                        Topic.IDENTIFIER,
                        Topic.MODE,
                        Topic.KIND,
                        Topic.REASON,
                        Topic.ORDER,
                        Topic.ENTRY)
                && column.numerals().areWhole()
                && column.numerals().min() >= 0;
    }

    private static boolean isNamed(Column column) {
        boolean ofThings = ColumnNames.plain(column.name()).matches("(number|no|nr|num|n|nb) (of )?\\p{L}+s");
        if (column.isNumbers() && ofThings && column.says(Topic.STATUS)) {
            return true;
        }
        return column.isNumbers()
                && column.says(COUNT, NUMBER)
                && !column.namesUnit()
                && ((column.says(COUNT) || ofThings)
                        ? column.wording()
                                .hasOnly(
                                        COUNT,
                                        NUMBER,
                                        Topic.NOT,
                                        Topic.NO,
                                        Topic.TOTAL,
                                        Topic.SYSTEM,
                                        Topic.GROUP,
                                        Topic.VALUE,
                                        Topic.INSPECTION)
                        : column.wording().hasOnly(NUMBER, Topic.NOT, Topic.NO));
    }

    private static boolean isSurelyCount(Column column) {
        String name = ColumnNames.plain(column.name());
        return name.matches("(number|no|nr|num|n|nb) (of )?\\p{L}+s")
                ? !column.numerals().areSerial() || name.matches(".*(unit|item|part)s")
                : !isRowNumber(column) && column.numerals().couldBeCounts();
    }

    private static boolean isRowNumber(Column column) {
        return ColumnNames.plain(column.name()).matches("no|nr");
    }
}
