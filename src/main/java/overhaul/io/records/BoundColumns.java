package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.DURATION;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.INTERVAL;
import static overhaul.io.records.Topic.LOWER;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.QUANTITY;
import static overhaul.io.records.Topic.SINCE;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.TIME;
import static overhaul.io.records.Topic.UPPER;

import java.util.List;
import overhaul.io.records.Assignment.Offer;

/** Finds the two ages between which a failure lies: a lower and an upper bound, or the last inspection beside the age. */
final class BoundColumns {
    private BoundColumns() {}

    /** {@code ages} are the columns that are named as ages. */
    static void findPair(Assignment roles, List<Column> ages) {
        List<Column> lowers = roles.free(column -> isBound(column, LOWER));
        List<Column> uppers = roles.free(column -> isBound(column, UPPER));
        boolean said = roles.has(Role.LOWER, Role.UPPER);
        if ((roles.hasAges() && !said)
                || (lowers.isEmpty() && !roles.has(Role.LOWER))
                || (uppers.isEmpty() && !roles.has(Role.UPPER))) {
            return;
        }
        List<Column> others = ages.stream()
                .filter(age -> !lowers.contains(age) && !uppers.contains(age) && !AgeEvidence.mayBeJob(age))
                .toList();
        if (said || others.isEmpty()) {
            roles.giveOne(Role.LOWER, lowers);
            roles.giveOne(Role.UPPER, uppers);
        } else {
            roles.ask(
                    others.get(0).mention() + " looks like an age, and "
                            + lowers.get(0).mention() + " and " + uppers.get(0).mention() + " like the bounds of one",
                    Offer.of(Role.LOWER, lowers.get(0), "each failure lies between the two")
                            .and(Role.UPPER, uppers.get(0)),
                    Offer.use(Role.TIME, others.get(0)));
        }
    }

    /** "Last seen working" makes each failure an interval. "Last inspection" may not, unless the age is an end too. */
    static void findLastInspection(Assignment roles) {
        if (!roles.has(Role.TIME, Role.END) || !roles.isOpen(Role.LOWER)) {
            return;
        }
        Column exit = roles.of(roles.has(Role.TIME) ? Role.TIME : Role.END);
        roles.free(column -> mayPrecede(column, exit)).stream().findFirst().ifPresent(column -> {
            if (column.says(LOWER) && (!column.says(INSPECTION) || exit.says(END, UPPER, INSPECTION))) {
                roles.give(Role.LOWER, column);
            } else {
                roles.ask(
                        column.mention() + " looks like the last inspection before each failure",
                        Offer.of(Role.LOWER, column, "failures happened unseen after it"),
                        Offer.of(Role.LOWER, Role.NONE, "their ages are exact"));
            }
        });
    }

    private static boolean mayPrecede(Column column, Column exit) {
        boolean named = isBound(column, LOWER) || column.says(INSPECTION) || (column.isDates() && column.says(LOWER));
        boolean alike = exit.isDates()
                ? column.isDates()
                : column.isNumbers()
                        && !column.numerals().areFlags()
                        && exit.numerals().minus(column.numerals()).min() >= 0;
        return named && alike && !column.says(NOMINAL, INTERVAL, COST, NUMBER, COUNT, DURATION, SINCE, QUANTITY);
    }

    private static boolean isBound(Column column, Topic side) {
        return column.says(side)
                && !column.says(QUANTITY, NOMINAL, GROUP, COST, ENTRY, CENSORING, SUSPENDED)
                && (column.wording().whole() || column.namesUnit() || column.says(AGE, TIME))
                && (column.isNumbers()
                        || column.isEmpty()
                        || column.distinct().stream().anyMatch(cell -> cell.matches("(?i)-?inf.*")));
    }
}
