package overhaul.io.records;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.BadRows;
import overhaul.io.table.Notes;
import overhaul.io.table.Row;
import overhaul.io.table.RowFilter;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;

/** Reads one sheet or text into a collector, and decides the fate of each row. */
final class SheetReader {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 14;
    /** After a bad row, so many are looked at, to tell a slip from a layout that was misunderstood. */
    private static final int ROWS_SURVEYED = 1_000;

    private final Table table;
    private final Settings settings;
    private final RowFilter filter;
    private final Sample sample;
    private final Assignment roles;
    private final Columns columns;
    private final Notes notes;
    private final Optional<Status> named;
    private @Nullable Statuses statuses;
    private @Nullable RowReader reader;
    private @Nullable InputException firstFault;
    private int faults;
    private int rows;
    private int setAside;
    private boolean anySuspension;

    /** Is told of rows until it wants no more, and of the first refused row in any case. */
    interface Listener {
        /** Returns whether it wants more. */
        boolean accept(Row row, Fate fate);
    }

    /** {@code named} is the status that the sheet's name gives its rows. */
    SheetReader(Table table, Settings settings, Optional<Status> named) {
        this.table = table;
        this.settings = settings;
        this.named = named;
        notes = table.notes();
        filter = RowFilter.of(table.header(), settings);
        sample = new Sample(table, filter);
        roles = ColumnFinder.find(
                sample,
                settings,
                named.equals(Optional.of(Status.SUSPENDED))
                        || (named.isPresent() && settings.get(Role.MODE).isPresent()));
        columns = roles.finish();
    }

    Table table() {
        return table;
    }

    Columns columns() {
        return columns;
    }

    Assignment roles() {
        return roles;
    }

    List<StatusWord> statusWords() {
        return statuses == null ? List.of() : statuses.words();
    }

    int rows() {
        return rows;
    }

    int setAside() {
        return setAside;
    }

    boolean isFilteredBy(Column column) {
        return sample.isFilteredBy(column);
    }

    /** Raises what stands in the way of reading, and tells the unit of the ages. */
    Optional<AgeScale> prepare() {
        if (table.firstRows().isEmpty()) {
            throw new InputException("it has a header but no rows, so it is empty of records");
        }
        if (sample.rows().isEmpty()) {
            throw filter.nothingKept(table.firstRows());
        }
        columns.doubt().ifPresent(doubt -> {
            throw doubt;
        });
        statuses = roles.has(Role.STATUS) ? new Statuses(sample, roles) : null;
        boolean headed = roles.has(Role.TIME)
                && roles.of(Role.TIME).says(Topic.SUSPENDED, Topic.CENSORING)
                && !roles.of(Role.TIME).says(Topic.FAILED, Topic.NOT);
        reader = new RowReader(table, sample, roles, statuses, named.orElse(headed ? Status.SUSPENDED : Status.FAILED));
        return reader.scale();
    }

    /** The ages are multiplied by the factor, which brings several sheets to one unit. */
    void read(Collector collector, double factor, List<String> warnings, DoubleConsumer progress, Listener listener) {
        RowReader cells = Objects.requireNonNull(reader);
        BadRows bad = new BadRows(settings, notes);
        TotalRows totals = new TotalRows(roles, sample);
        boolean listening = true;
        int met = 0;
        int filtered = 0;
        for (Row row = table.next(); row != null && (firstFault == null || met < ROWS_SURVEYED); row = table.next()) {
            Fate fate;
            if (!filter.keeps(row)) {
                filtered++;
                fate = listening ? Fate.setAside(filter.reason(row)) : Fate.UNREAD;
            } else {
                try {
                    fate = taken(row, cells.read(row), totals, collector, factor, listening);
                } catch (InputException refusal) {
                    fate = notTaken(row, refusal, cells, totals, bad);
                }
                setAside += fate.kind() == Fate.Kind.SET_ASIDE ? 1 : 0;
            }
            if (listening || (fate.kind() == Fate.Kind.REFUSED && faults == 1)) {
                listening = listener.accept(row, fate);
            }
            if (firstFault != null && !isBadRow(firstFault)) {
                throw firstFault;
            }
            if (++met % ROWS_BETWEEN_REPORTS == 0) {
                progress.accept(table.fraction());
            }
        }
        if (firstFault != null) {
            throw offering(firstFault, met - filtered);
        }
        totals.finish();
        cells.finish(settings.get(RecordSetting.AS_OF).isPresent())
                .forEach(seen -> collector.add(columns, sample.rows().get(0), seen.times(factor)));
        if (statuses != null) {
            statuses.finish(notes, warnings);
        }
        if (filtered > 0) {
            notes.add(Words.counted(filtered, "row") + " did not match, and " + (filtered == 1 ? "was" : "were")
                    + " left out.");
        }
        if (5 * bad.count() > rows + bad.count()) {
            warnings.add(bad.count() + " of " + Words.counted(rows + bad.count(), "row")
                    + " could not be read. If they differ from the rest, the fit is biased.");
        }
    }

    private Fate taken(
            Row row, List<Observation> seen, TotalRows totals, Collector collector, double factor, boolean described) {
        if (seen.isEmpty()) {
            return aside(row, "not yet in service on the as-of date");
        }
        double ages = 0;
        for (Observation each : seen) {
            ages += each.exit();
        }
        if (!columns.has(Role.FAILURE_COUNT) && !collector.takesEvents() && totals.isTotal(row, ages)) {
            return aside(row, "a total or an average");
        }
        if (ages == 0 && !collector.takesEvents() && !columns.has(Role.ENTRY) && !columns.has(Role.FAILURE_COUNT)) {
            return aside(row, "it has not run yet");
        }
        for (Observation each : seen) {
            if (!each.failed() && each.entry() == each.lower() && columns.has(Role.ENTRY) && !collector.takesEvents()) {
                notes.add(row.number(), "entry equals exit on a suspension, which carries no information.");
            }
            anySuspension |= !each.failed();
            totals.count(each.count());
            collector.add(columns, row, each.times(factor));
        }
        rows++;
        return described ? Fate.of(seen) : Fate.UNREAD;
    }

    private Fate notTaken(Row row, InputException refusal, RowReader cells, TotalRows totals, BadRows bad) {
        if (totals.isUnreadableTotal(row)) {
            return aside(row, "a total or an average");
        }
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().toList();
        Optional<Status> heading =
                filled.size() == 1 && statuses == null ? StatusWords.plainly(filled.get(0)) : Optional.empty();
        try {
            if (heading.isPresent() && heading.get() != cells.usual() && !columns.has(Role.FAILURE_TIME)) {
                cells.assume(heading.get());
                return aside(
                        row,
                        "a heading, which makes the rows below it "
                                + (heading.get().isFailure() ? "failures" : "suspensions"));
            }
            if (heading.isPresent() && rows > 0) {
                throw new InputException(
                        "row " + row.number() + " is the heading " + Words.quoted(filled.get(0))
                                + ", but nothing says what the rows above it are; put a heading above those too, or give each row a status");
            }
            if (statuses == null
                    && !anySuspension
                    && filled.size() == 1
                    && !roles.isSaid(Role.STATUS)
                    && SurvivorSigns.areToldIn(filled.get(0))) {
                throw new InputException("row " + row.number()
                        + " tells of units that did not fail, and they need rows and a status of their own");
            }
            return Fate.setAside(bad.add(row, cells.faultyColumn(), refusal));
        } catch (InputException fault) {
            faults++;
            firstFault = firstFault == null ? fault : firstFault;
            return Fate.refused(isBadRow(fault) ? refusal.getMessage().replaceFirst("; [^\"]*$", "") : "");
        }
    }

    private Fate aside(Row row, String reason) {
        notes.add(row.number(), "set aside: " + reason + ".");
        return Fate.setAside(reason);
    }

    /** To skip rows is offered only where they look like slips. Where they are many, or all the survivors, it would bias the fit. */
    private InputException offering(InputException fault, int surveyed) {
        String cause = Ambiguity.behind(fault).orElseThrow().question();
        if (roles.has(Role.TIME) && !roles.has(Role.STATUS) && faults > 1 && cause.contains("is negative")) {
            return Assignment.question(
                    cause.replaceFirst("; .*", ", as are others, which may mark suspensions"),
                    List.of(Offer.of(RecordSetting.SUSPENSION_MARK, "-", "a minus marks a suspension")));
        }
        if (!roles.has(Role.STATUS) && !anySuspension && faults > 1 && cause.contains("is zero")) {
            return new InputException(
                    cause.replaceFirst(
                            "; .*",
                            ", as are others. If those units have not failed, give each its age so far and a status; if they never ran, --skip-bad-rows sets them aside"));
        }
        boolean systematic = faults > 2 && (4 * faults > surveyed || (!anySuspension && roles.has(Role.STATUS)));
        return systematic
                ? new InputException(
                        cause + ". " + faults + " of " + Words.counted(surveyed, "row") + " cannot be read")
                : fault;
    }

    private static boolean isBadRow(InputException refusal) {
        return Ambiguity.behind(refusal)
                .filter(question -> question.setting() == RowSetting.SKIP_BAD_ROWS)
                .isPresent();
    }
}
