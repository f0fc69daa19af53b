package overhaul.io.records;

import static overhaul.io.records.Topic.AT_RISK;
import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.CUMULATIVE;
import static overhaul.io.records.Topic.DAMAGE;
import static overhaul.io.records.Topic.DATE;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.FROM;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.KIND;
import static overhaul.io.records.Topic.LOWER;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.NOT;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.OPERATING;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.QUANTITY;
import static overhaul.io.records.Topic.REASON;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.RUNNING;
import static overhaul.io.records.Topic.START;
import static overhaul.io.records.Topic.STATUS;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.TOTAL;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds a count of failures at each age, and beside it a count of suspensions, of units inspected, or of units left. */
final class LifeTableColumns {
    private static final Pattern NOT_FAILED = Pattern.compile("remaining|left|no failure|(.* )?not (failed|cracked)");

    private final Assignment roles;
    private final List<Column> failures;
    private final List<Column> survivors;

    LifeTableColumns(Assignment roles) {
        this.roles = roles;
        failures = roles.free(column -> column.says(FAILED, DAMAGE)
                && isTally(column)
                && !saysSurvived(column)
                && !column.says(CUMULATIVE)
                && !numbersRows(column));
        survivors = roles.free(column -> isTally(column) && saysSurvived(column));
    }

    void find() {
        if (giveTwoLists()) {
            return;
        }
        if (isLifeTable()) {
            roles.giveOne(Role.FAILURE_COUNT, failures);
        }
        if (roles.has(Role.FAILURE_COUNT)) {
            findSurvivors(roles.of(Role.FAILURE_COUNT));
            findTotal(roles.of(Role.FAILURE_COUNT));
        }
    }

    /** Refuses to take each row for one failure beside a column that counts failures or survivors. */
    void checkLeftOver() {
        if (!roles.has(Role.STATUS, Role.FAILURE_COUNT)
                && !roles.isSaid(Role.STATUS)
                && !roles.isSaid(Role.FAILURE_COUNT)) {
            roles
                    .free(column -> (column.says(FAILED, SUSPENDED, RUNNING, AT_RISK)
                                    || (column.says(CUMULATIVE) && column.says(COUNT, NUMBER)))
                            && isTally(column)
                            && !column.numerals().areSerial())
                    .stream()
                    .findFirst()
                    .ifPresent(
                            column -> roles.refuse(
                                    new InputException(
                                            column.mention()
                                                    + " looks like a number of failures or survivors over a time, which does not tell the age at each;"
                                                    + " if it counts failures at the row's age, name it with --failure-count, and if it is of no account, add --failure-count none")));
        }
    }

    /** Counts that go beyond 0 and 1, beside a column of ages and no status. */
    private boolean isLifeTable() {
        List<Column> counts =
                Stream.concat(failures.stream(), survivors.stream()).toList();
        List<Column> rest = roles.free(column -> !counts.contains(column));
        boolean beyondFlags =
                counts.stream().anyMatch(column -> column.numerals().max() > 1 || column.says(COUNT, NUMBER));
        boolean ages = roles.has(Role.TIME, Role.UPPER) || rest.stream().anyMatch(LifeTableColumns::mayHoldAges);
        boolean status = rest.stream()
                .anyMatch(column ->
                        column.says(STATUS, CENSORING) && column.distinct().size() < 5 && !AgeEvidence.isNamed(column));
        return !failures.isEmpty()
                && beyondFlags
                && ages
                && !status
                && (!survivors.isEmpty() || isTallyOfOneAge(failures.get(0)));
    }

    /** As in "failures, number of failures, suspensions, number of suspensions". */
    private boolean giveTwoLists() {
        List<Column> counts = Stream.concat(failures.stream(), survivors.stream())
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

    private void findSurvivors(Column failed) {
        List<Column> atRisk = roles.free(column -> column.says(AT_RISK) && isTally(column));
        List<Column> left = roles.free(survivors::contains);
        List<Column> sameUnits = atRisk.isEmpty()
                ? left.stream().filter(column -> dwindles(column, failed, true)).toList()
                : atRisk;
        boolean inspected = roles.any(column -> column.says(INSPECTION) && isTally(column));
        if (!inspected && !sameUnits.isEmpty()) {
            roles.giveOne(Role.AT_RISK, sameUnits);
        } else if (!inspected && left.size() == 1 && !left.get(0).says(SUSPENDED)) {
            giveUnlessDwindling(Role.SUSPENSION_COUNT, left, failed);
        } else {
            roles.giveOne(Role.SUSPENSION_COUNT, left);
        }
    }

    private void findTotal(Column failed) {
        List<Column> totals = roles.free(column -> column.says(COUNT, NUMBER, TOTAL, INSPECTION, OPERATING, AT_RISK)
                && !column.says(FAILED, CUMULATIVE)
                && isTally(column)
                && !column.numerals().areSerial()
                && column.numerals().minus(failed.numerals()).min() >= 0);
        giveUnlessDwindling(Role.COUNT, totals, failed);
    }

    private void giveUnlessDwindling(Role role, List<Column> columns, Column failed) {
        if (columns.size() == 1 && roles.isOpen(role) && dwindles(columns.get(0), failed, false)) {
            roles.ask(
                    columns.get(0).mention() + " falls from row to row, like a running count of survivors",
                    Offer.of(Role.AT_RISK, columns.get(0), "the same units, as they dwindle"),
                    Offer.of(role, columns.get(0), "other units in each row"));
        } else {
            roles.giveOne(role, columns);
        }
    }

    /** Whether each row has no more units than the one above had left; or, exactly, just that many. */
    private static boolean dwindles(Column units, Column failed, boolean exactly) {
        Numerals left = units.numerals();
        return left.rows() > 2
                && IntStream.of(0, 1)
                        .anyMatch(lag -> IntStream.range(1, left.rows())
                                .mapToDouble(row -> left.at(row - 1)
                                        - left.at(row)
                                        - failed.numerals().at(row - lag))
                                .allMatch(lost -> exactly ? lost == 0 : lost >= 0));
    }

    /** Beside a unit's name, "Failures" is how often that unit failed; month by month, it is a fleet's; "Event 1, 2" is a code. */
    private boolean isTallyOfOneAge(Column failed) {
        boolean code = failed.says(STATUS)
                && !failed.says(COUNT, NUMBER)
                && failed.numerals().max() <= 3;
        boolean perUnit = roles.any(column -> (column.says(SYSTEM, IDENTIFIER)
                        || (column.says(Topic.GROUP)
                                && !column.isNumbers()
                                && column.distinct().size() == column.cells().size()))
                && !AgeEvidence.isNamed(column)
                && (!isTally(column) || column.numerals().areSerial()));
        boolean calendar = (roles.all().size() == 2
                        || roles.free(LifeTableColumns::mayHoldAges).size() > 1)
                && roles.any(column ->
                        AgeEvidence.mayBeCalendar(column) && column.numerals().areSerial());
        return !code && !perUnit && !calendar;
    }

    /** "Failure no." over 1, 2, 3 and so on. */
    private static boolean numbersRows(Column column) {
        Numerals values = column.numerals();
        return values.areEvenSteps(0) && values.min() == 1 && values.max() == values.rows();
    }

    private static boolean mayHoldAges(Column column) {
        return column.isNumbers()
                && (AgeEvidence.isNamed(column) || column.says(LOWER, FROM, START))
                && !(column.says(SUSPENDED, FAILED) && column.hasBlanks());
    }

    private static boolean saysSurvived(Column column) {
        return column.wording().speaksOfSurvival()
                || column.says(CENSORING)
                || (column.says(FAILED, DAMAGE) ? column.says(NOT) && !column.says(NUMBER) : column.says(REMOVED))
                || NOT_FAILED.matcher(ColumnNames.plain(column.name())).matches();
    }

    /** Whole numbers under a header that names no age and no other quantity. */
    private static boolean isTally(Column column) {
        return column.isNumbers()
                && !AgeEvidence.isMeasure(column)
                && !column.says(DATE, COST, QUANTITY, IDENTIFIER, MODE, KIND, REASON, ORDER, ENTRY)
                && column.numerals().areWhole()
                && column.numerals().min() >= 0;
    }
}
