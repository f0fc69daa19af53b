package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.records.AgeCells.Bounds;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Row;
import overhaul.io.table.Table;

/** Reads how many units a row stands for, and in a life table how many of them failed. */
final class UnitTally {
    private final Table table;
    private final Columns columns;
    /** Whether the units in service are counted after the row's failures, rather than before them. */
    private final boolean countedAfter;

    private double left = Double.NaN;
    private double leftAt;

    UnitTally(Table table, Assignment roles) {
        this.table = table;
        columns = roles.finish();
        if (!roles.has(Role.FAILURE_COUNT) && roles.has(Role.SUSPENSION_COUNT, Role.AT_RISK)) {
            throw new InputException(
                    "the column \"" + Role.FAILURE_COUNT.label() + "\" is missing; --failure-count names it");
        }
        countedAfter = roles.has(Role.AT_RISK)
                && !roles.of(Role.AT_RISK).says(Topic.AT_RISK, Topic.START)
                && fitsAfter(
                        roles.of(Role.AT_RISK), roles.of(Role.FAILURE_COUNT).numerals());
    }

    double count(Row row, Role role) {
        double count = columns.has(role) ? number(row, role) : 1;
        if (count == 0) {
            table.notes().add(row.number(), "the count is 0, which adds nothing.");
        }
        return count;
    }

    /** The failures within the bounds, and the suspensions at their end. */
    List<Observation> lifeTable(Row row, Bounds bounds, double entry) {
        double failed = numberOrNone(row, Role.FAILURE_COUNT);
        double age = bounds.upper() < POSITIVE_INFINITY ? bounds.upper() : bounds.lower();
        double suspended =
                columns.has(Role.COUNT) ? number(row, Role.COUNT) - failed : numberOrNone(row, Role.SUSPENSION_COUNT);
        if (suspended < 0) {
            throw new InputException("more units failed than the row stands for");
        }
        if (failed > 0 && age == 0) {
            throw new InputException("the time is zero; it must be positive");
        }
        List<Observation> seen = new ArrayList<>(2);
        if (columns.has(Role.AT_RISK)) {
            double atRisk = number(row, Role.AT_RISK) + (countedAfter ? failed : 0);
            if (atRisk > left || atRisk < failed || age < leftAt) {
                throw new InputException(
                        "the units in service must fall from row to row by at least the failures, as the age rises");
            }
            seen.addAll(survivors(left - atRisk));
            left = atRisk - failed;
            leftAt = age;
        }
        if (failed > 0) {
            seen.add(new Observation(bounds.lower(), bounds.upper(), entry, failed, 0));
        }
        if (suspended > 0 || seen.isEmpty()) {
            seen.add(new Observation(age, POSITIVE_INFINITY, entry, suspended, 0));
        }
        if (suspended > 0 && bounds.lower() < age && bounds.lower() > 0) {
            table.notes().add("The suspensions of an interval were placed at its end.");
        }
        return seen;
    }

    List<Observation> finish() {
        return survivors(left);
    }

    private List<Observation> survivors(double count) {
        return count > 0 && leftAt > 0 ? List.of(new Observation(leftAt, POSITIVE_INFINITY, 0, count, 0)) : List.of();
    }

    /** Where both ways fit, a header such as "Surviving" counts after the failures, and one such as "Units" before. */
    private static boolean fitsAfter(Column units, Numerals failed) {
        Numerals left = units.numerals();
        boolean after =
                IntStream.range(1, left.rows()).allMatch(row -> left.at(row - 1) - left.at(row) >= failed.at(row));
        boolean before =
                IntStream.range(1, left.rows()).allMatch(row -> left.at(row - 1) - left.at(row) >= failed.at(row - 1));
        return after && (!before || units.wording().speaksOfSurvival() || units.says(Topic.NOMINAL));
    }

    private double numberOrNone(Row row, Role role) {
        String cell = columns.cell(row, role);
        return cell.isEmpty() || cell.equals("-") ? 0 : number(row, role);
    }

    private double number(Row row, Role role) {
        if (row.isRepeated(columns.of(role))) {
            // A question, so that the row cannot be skipped as a slip.
            throw Ambiguity.refusal(
                    "the count is a merged cell, so it is not clear how many units each row has",
                    "unmerge it, and give each row its own count",
                    role,
                    List.of());
        }
        double count = table.number(row, columns.of(role));
        if (count < 0 || count != Math.rint(count) || count > 1e12) {
            throw new InputException(Words.quoted(columns.cell(row, role))
                    + " is not allowed; a count is a whole number from 0 to 10¹²");
        }
        return count;
    }
}
