package overhaul.io.records;

import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.NOT;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.SYSTEM;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds the ages of failures in one column, and those of suspensions in another. */
final class SideBySideColumns {
    private SideBySideColumns() {}

    static void find(Assignment roles) {
        if (roles.has(Role.TIME)) {
            askOfSuspensions(roles);
        } else if (!roles.has(Role.UPPER, Role.START, Role.END, Role.LOWER)) {
            List<Column> failures = roles.has(Role.FAILURE_TIME)
                    ? List.of(roles.of(Role.FAILURE_TIME))
                    : roles.free(column -> column.says(FAILED) && !column.says(NOT, SUSPENDED) && holdsAges(column));
            List<Column> others = roles.free(column -> failures.size() == 1
                    && !failures.contains(column)
                    && holdsAges(column)
                    && holdsSuspensions(column, failures.get(0)));
            if (!others.isEmpty() || roles.has(Role.SUSPENSION_TIME)) {
                roles.giveOne(Role.FAILURE_TIME, failures);
                roles.giveOne(Role.SUSPENSION_TIME, others);
                refuseThirdList(roles);
            }
        }
    }

    /** Whether a row is one unit, rather than an entry of each of two lists. */
    static boolean haveUnitPerRow(Assignment roles) {
        boolean gaps = Stream.of(Role.FAILURE_TIME, Role.SUSPENSION_TIME)
                .anyMatch(role -> roles.has(role) && roles.of(role).hasGaps());
        boolean soFar = roles.has(Role.SUSPENSION_TIME)
                && !roles.of(Role.SUSPENSION_TIME).hasBlanks()
                && !isStatusWord(roles.of(Role.SUSPENSION_TIME))
                && !roles.of(Role.SUSPENSION_TIME).says(SUSPENDED);
        return gaps
                || soFar
                || roles.has(Role.START, Role.STATUS)
                || roles.all().stream().anyMatch(column -> column.says(IDENTIFIER, SYSTEM) && !column.isNumbers());
    }

    /** Its rows would otherwise pass for slips, and be skipped. */
    private static void refuseThirdList(Assignment roles) {
        if (!roles.has(Role.FAILURE_TIME) || !roles.has(Role.SUSPENSION_TIME) || roles.isSaid(Role.SUSPENSION_TIME)) {
            return;
        }
        roles.free(column -> column.isNumbers()
                        && AgeEvidence.isNamed(column)
                        && IntStream.range(0, column.cells().size())
                                .noneMatch(row -> column.isFilled(row)
                                        && (roles.of(Role.FAILURE_TIME).isFilled(row)
                                                || roles.of(Role.SUSPENSION_TIME)
                                                        .isFilled(row))))
                .forEach(third -> roles.refuse(new InputException(third.mention()
                        + " holds a third list of ages; move them to the failures or to the suspensions")));
    }

    /** Where the user has named only the failures as the ages. */
    private static void askOfSuspensions(Assignment roles) {
        List<Column> left = roles.free(column -> !column.isEmpty() && column.says(SUSPENDED) && holdsAges(column));
        if (!left.isEmpty()
                && roles.of(Role.TIME).says(FAILED)
                && !roles.has(Role.STATUS)
                && !roles.isSaid(Role.SUSPENSION_TIME)) {
            roles.ask(
                    left.get(0).mention() + " looks like the ages of suspensions",
                    Offer.of(Role.FAILURE_TIME, roles.of(Role.TIME), "read both columns")
                            .and(Role.SUSPENSION_TIME, left.get(0)),
                    Offer.of(Role.SUSPENSION_TIME, Role.NONE, "leave it out"));
        }
    }

    private static boolean holdsAges(Column column) {
        return column.isEmpty()
                || (column.isNumbers()
                        && !column.numerals().areFlags()
                        && (isStatusWord(column) || AgeEvidence.against(column).isEmpty()));
    }

    private static boolean holdsSuspensions(Column column, Column failed) {
        if (column.says(Topic.LOWER)) {
            return false;
        }
        if (column.says(SUSPENDED, CENSORING)
                || (column.says(NOT) && column.says(FAILED))
                || (column.wording().speaksOfSurvival()
                        && (isStatusWord(column) || (column.hasBlanks() && !column.isEmpty())))) {
            return true;
        }
        // Otherwise the values must show it: where no failure is given, this column has the age.
        return failed.hasBlanks()
                && (AgeEvidence.isNamed(column) || column.wording().speaksOfSurvival())
                && !AgeEvidence.mayBeJob(column)
                && IntStream.range(0, failed.cells().size())
                        .allMatch(row -> failed.isFilled(row) || column.isFilled(row));
    }

    /** As "Failures" and "Still running (h)" are. */
    private static boolean isStatusWord(Column column) {
        return StatusWords.plainly(ColumnNames.plain(column.name())).isPresent() && !column.says(NUMBER);
    }
}
