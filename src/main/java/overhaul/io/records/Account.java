package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.fit.UnitCounts;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.ColumnNames;

/** Puts into words what was understood of a table, and what was left unused. */
final class Account {
    private static final int MOST_NAMED = 12;

    private final List<SheetReader> sheets;

    Account(List<SheetReader> sheets) {
        this.sheets = sheets;
    }

    /** "12 units: 6 failed, 6 still running", or "4 systems: 14 failures". */
    static String counted(UnitCounts counts) {
        if (counts.systems() > 0) {
            return Words.counted(counts.systems(), "system") + ": "
                    + Words.counted(Math.round(counts.failures()), "failure");
        }
        return Words.counted(Math.round(counts.failures() + counts.suspensions()), "unit") + ": "
                + whole(counts.failures()) + " failed"
                + (counts.censoredFailures() == 0
                        ? ""
                        : counts.censoredFailures() == counts.failures()
                                ? " at ages not exactly known"
                                : " (" + whole(counts.censoredFailures()) + " at ages not exactly known)")
                + ", " + whole(counts.suspensions()) + " still running";
    }

    /** "12 units: 6 failed, 6 still running; ages 900 to 7,400 hours, from Meter at removal". */
    String summary(Records records, Optional<AgeScale> scale) {
        Assignment roles = sheets.get(0).roles();

        String range = range(records) + scale.map(unit -> " " + unit.plural()).orElse("");
        UnitCounts counts = UnitCounts.of(records);
        boolean amounts = roles.has(Role.TIME)
                && counts.suspensions() == 0
                && counts.systems() == 0
                && ((roles.of(Role.TIME).says(Topic.COST, Topic.JOB)
                                && AgeEvidence.against(roles.of(Role.TIME)).isPresent())
                        || roles.settings().get(RecordSetting.WANTED).equals(Optional.of("amounts")));
        int aside = sheets.stream().mapToInt(SheetReader::setAside).sum();
        String source = source(roles)
                + (sheets.size() == 1
                        ? ""
                        : " on "
                                + Words.joined(
                                        sheets.stream()
                                                .map(sheet -> Words.oneLine(
                                                        sheet.table().sheet()))
                                                .toList(),
                                        "and"));
        return (amounts ? Words.counted(Math.round(counts.failures()), "value") + ": " : counted(counts) + "; ages ")
                + range
                + (roles.all().size() == 1 && !sheets.get(0).table().hasHeader() ? "" : ", from " + source)
                + (aside == 0 ? "" : "; " + Words.counted(aside, "row") + " set aside");
    }

    boolean isOfDistance() {
        Assignment roles = sheets.get(0).roles();
        return Stream.of(Role.TIME, Role.END, Role.UPPER, Role.FAILURE_TIME)
                .anyMatch(role -> roles.has(role) && roles.of(role).says(Topic.DISTANCE));
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (SheetReader sheet : sheets) {
            Assignment roles = sheet.roles();
            String place = sheets.size() == 1
                    ? ""
                    : "Sheet " + Words.quoted(sheet.table().sheet()) + ": ";
            if (roles.has(Role.TIME)
                    && !roles.isSaid(Role.TIME)
                    && roles.all().size() > 1
                    && !AgeEvidence.isNamed(roles.of(Role.TIME))
                    && !roles.of(Role.TIME).says(Topic.COST, Topic.VALUE)) {
                notes.add(place + "The ages were taken from "
                        + roles.of(Role.TIME).mention() + ", for its values look like ages; --time names another.");
            }
            sheet.table().notes().list().forEach(note -> notes.add(place + note));
            List<String> unused = roles.all().stream()
                    .filter(column -> sheet.columns().rolesOf(column.index()).isEmpty() && !sheet.isFilteredBy(column))
                    .map(column -> column.name().isEmpty() ? column.mention() : Words.quoted(column.name()))
                    .toList();
            if (!unused.isEmpty()) {
                notes.add(place + "Not used: "
                        + (unused.size() > MOST_NAMED ? unused.size() + " other columns" : Words.joined(unused, "and"))
                        + ".");
            }
        }
        return notes;
    }

    /** Another way to read the table that may be better, for the window to offer. A doubt goes into the warnings too. */
    Optional<Ambiguity> suggestion(List<String> warnings) {
        Assignment roles = sheets.get(0).roles();
        Optional<Column> systems = SystemSigns.column(roles);
        systems.ifPresent(column -> warnings.add(
                Words.capitalised(SystemSigns.sign(column)) + ". A lifetime law is then the wrong model; --unit "
                        + column.argument() + " fits a repairable system."));
        modes(roles)
                .ifPresent(column -> warnings.add(Words.capitalised(column.mention())
                        + " names failure modes, which were fitted together. That can hide one that wears out; --mode "
                        + column.argument() + " fits each."));
        return systems.map(column -> Assignment.question(
                        SystemSigns.sign(column),
                        List.of(
                                Offer.of(Role.UNIT, column, "read as repaired systems"),
                                Offer.of(Role.UNIT, Role.NONE, "read as separate lives"))))
                .or(() -> modes(roles)
                        .map(column -> Assignment.question(
                                column.mention() + " names failure modes, which may age in different ways",
                                List.of(
                                        Offer.of(Role.MODE, column, "fit each mode"),
                                        Offer.of(Role.MODE, Role.NONE, "fit them together")))))
                .flatMap(Ambiguity::behind);
    }

    private static Optional<Column> modes(Assignment roles) {
        return roles.all().stream()
                .filter(column -> roles.isOpen(Role.MODE)
                        && !SystemSigns.areRead(roles)
                        && column.says(Topic.MODE)
                        && column.distinct().size() <= MOST_NAMED
                        && column.distinct().stream()
                                        .filter(cell ->
                                                StatusWords.plainly(cell).isEmpty())
                                        .count()
                                > 1)
                .findFirst();
    }

    private static String source(Assignment roles) {
        List<String> header = roles.all().stream().map(Column::name).toList();
        List<String> names = Stream.of(
                        Role.START,
                        Role.LOWER,
                        Role.TIME,
                        Role.UPPER,
                        Role.END,
                        Role.FAILURE_TIME,
                        Role.SUSPENSION_TIME)
                .filter(roles::has)
                .map(role -> ColumnNames.name(header, roles.of(role).index()))
                .toList();
        return roles.has(Role.START) && names.size() > 1
                ? names.get(0) + " to " + Words.joined(names.subList(1, names.size()), "or")
                : Words.joined(names, "and");
    }

    private static String range(Records records) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        if (records instanceof Histories histories) {
            for (History system : histories.systems()) {
                least = Math.min(least, system.start());
                most = Math.max(most, system.end());
            }
        } else {
            Lifetimes lives = (Lifetimes) records;
            for (int row = 0; row < lives.rows(); row++) {
                double age = Double.isFinite(lives.upper()[row]) ? lives.upper()[row] : lives.lower()[row];
                least = Math.min(least, age);
                most = Math.max(most, age);
            }
        }
        return Numbers.significant(least, 6) + " to " + Numbers.significant(most, 6);
    }

    private static String whole(double count) {
        return Numbers.significant(count, 15);
    }
}
