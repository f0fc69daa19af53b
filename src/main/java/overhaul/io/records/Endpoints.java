package overhaul.io.records;

import static overhaul.io.records.Topic.AT;
import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.CURRENT;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.FROM;
import static overhaul.io.records.Topic.INSTALLED;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.KIND;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.NOTES;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.PLANNED;
import static overhaul.io.records.Topic.REASON;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.SINCE;
import static overhaul.io.records.Topic.START;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.TO;
import static overhaul.io.records.Topic.UPPER;

import java.util.List;
import java.util.function.Predicate;

/** The free columns whose headers make them the start or the end of a life. */
final class Endpoints {
    private final Assignment roles;

    Endpoints(Assignment roles) {
        this.roles = roles;
    }

    List<Column> starts(Predicate<Column> holds) {
        return roles.free(column ->
                (column.says(SINCE) ? column.isDates() : column.says(START, INSTALLED) || isPaired(column, FROM, TO))
                        && !column.says(END, REMOVED, FAILED, JOB, ORDER, NOMINAL, PLANNED, ENTRY)
                        && !column.isEmpty()
                        && holds.test(column));
    }

    List<Column> ends(Predicate<Column> holds) {
        return roles.free(column ->
                (column.says(END, REMOVED, FAILED, SUSPENDED, CENSORING, UPPER, CURRENT) || isPaired(column, TO, FROM))
                        && !column.says(START, INSTALLED, ORDER, NOMINAL, SINCE, REASON, MODE, KIND, NOTES)
                        && (!column.says(JOB) || column.says(FAILED, AT))
                        && holds.test(column));
    }

    /** One end; or a failure's beside that of any other removal, or a removal's beside the latest reading. */
    void give(List<Column> starts, List<Column> ends) {
        roles.giveOne(Role.START, preferring(starts, column -> column.says(INSTALLED)));
        List<Column> filled = preferring(ends, column -> !column.isEmpty());
        boolean latest = filled.stream().anyMatch(column -> column.says(CURRENT));
        List<Column> failures = filled.stream()
                .filter(column -> column.hasBlanks() && (latest ? !column.says(CURRENT) : column.says(FAILED)))
                .toList();
        if (filled.size() == 2 && failures.size() == 1 && roles.isOpen(Role.END) && roles.isOpen(Role.FAILURE_TIME)) {
            roles.give(Role.FAILURE_TIME, failures.get(0));
            roles.give(Role.SUSPENSION_TIME, filled.get(1 - filled.indexOf(failures.get(0))));
        } else {
            roles.giveOne(Role.END, filled);
        }
    }

    /** As "Date in" is with "Date out": the two headers differ only in that word. */
    private boolean isPaired(Column column, Topic own, Topic opposite) {
        return column.says(own)
                && column.wording().whole()
                && roles.any(other -> !other.equals(column)
                        && other.says(opposite)
                        && other.wording().whole()
                        && other.wording().subjects().equals(column.wording().subjects()));
    }

    private static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
        return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
    }
}
