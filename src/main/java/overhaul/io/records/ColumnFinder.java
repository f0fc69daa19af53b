package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.DURATION;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INSTALLED;
import static overhaul.io.records.Topic.INTERVAL;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.LOWER;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.PLANNED;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.START;
import static overhaul.io.records.Topic.STATUS;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.TIME;
import static overhaul.io.records.Topic.UPPER;

import java.util.List;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Cells;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Settings;

/**
 * Gives columns their roles: as the user says, and then by their headers and values together. A column that is left over, and
 * could change the fit, raises a question.
 */
final class ColumnFinder {
    private ColumnFinder() {}

    /** {@code statusKnown} says that the sheet's name gives its rows' status. */
    static Assignment find(Sample sample, Settings settings, boolean statusKnown) {
        Assignment roles = new Assignment(sample.columns(), settings);
        for (Role role : Role.values()) {
            settings.get(role)
                    .filter(given -> !given.equalsIgnoreCase(Role.NONE))
                    .ifPresent(given -> assignGiven(roles, role, given, statusKnown));
        }
        roles.giveOne(Role.UNITS_IN, roles.free(ColumnFinder::holdsUnits));
        LifeTableColumns lifeTable = new LifeTableColumns(roles);
        lifeTable.find();
        CountColumn.find(roles);
        new AgeColumns(roles, statusKnown).find();
        new StatusColumn(roles, sample, statusKnown).find();
        CountColumn.checkLeftOver(roles);
        lifeTable.checkLeftOver();
        ForeignLayouts.checkCurve(roles);
        SystemSigns.check(roles);
        if (!statusKnown) {
            SurvivorSigns.check(roles, sample);
        }
        TotalRows.checkFoot(roles, sample);
        return roles;
    }

    /** Whether a cell reads like the name of a column of records, which tells the header from titles. */
    static boolean isHeader(Settings settings, String cell) {
        Wording words = Wording.of(ColumnNames.plain(cell));
        boolean known = words.whole()
                && (AgeScale.inHeader(cell).isPresent()
                        || words.has(
                                AGE,
                                TIME,
                                DURATION,
                                METER,
                                STATUS,
                                CENSORING,
                                COUNT,
                                ENTRY,
                                LOWER,
                                UPPER,
                                START,
                                END,
                                INSTALLED,
                                REMOVED,
                                FAILED,
                                SUSPENDED,
                                SYSTEM,
                                IDENTIFIER));
        return known
                || Stream.of(Role.values())
                        .flatMap(role -> settings.get(role).stream())
                        .anyMatch(given -> Cells.folded(given).equals(Cells.folded(cell)));
    }

    private static void assignGiven(Assignment roles, Role role, String given, boolean statusKnown) {
        List<String> header = roles.all().stream().map(Column::name).toList();
        List<Column> found = ColumnNames.matching(header, given).stream()
                .map(roles.all()::get)
                .toList();
        if (found.isEmpty() && !(statusKnown && (role == Role.STATUS || role == Role.MODE))) {
            roles.refuse(ColumnNames.unknown(header, role, given));
        } else if (found.size() > 1) {
            roles.askWhich(role, "several columns are named " + Words.quoted(given), found);
        } else if (found.size() == 1) {
            for (Role other : Role.values()) {
                if (roles.has(other) && roles.of(other).equals(found.get(0)) && !role.isLabel() && !other.isLabel()) {
                    roles.refuse(new InputException(other.flag() + " and " + role.flag() + " name the same column"));
                } else if (roles.has(other) && role.rivals().contains(other)) {
                    roles.refuse(new InputException(other.flag() + " and " + role.flag() + " cannot be used together"));
                }
            }
            roles.give(role, found.get(0));
        }
    }

    /** As a column of "h" and "days" does. Letters such as S or A are more likely statuses and names. */
    private static boolean holdsUnits(Column column) {
        return !column.isEmpty()
                && !column.isNumbers()
                && column.distinct().size() < 8
                && !column.says(NOMINAL, JOB, GROUP, INTERVAL, PLANNED)
                && column.distinct().stream().anyMatch(cell -> cell.length() > 1 || cell.equals("h"))
                && column.distinct().stream()
                        .allMatch(cell -> AgeCells.scaleOf(cell).isPresent());
    }
}
