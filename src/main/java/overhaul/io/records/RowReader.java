package overhaul.io.records;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.records.AgeCells.Bounds;
import overhaul.io.table.Notes;
import overhaul.io.table.Row;
import overhaul.io.table.Table;

/** Reads what each row says. A row that cannot be taken at its word is refused, and {@link #faultyColumn} tells where. */
final class RowReader {
    private static final List<Role> AGES = List.of(
            Role.TIME,
            Role.UPPER,
            Role.END,
            Role.FAILURE_TIME,
            Role.SUSPENSION_TIME,
            Role.LOWER,
            Role.START,
            Role.ENTRY);

    private final Table table;
    private final Columns columns;
    private final Notes notes;
    private final AgeCells ages;
    private final @Nullable Moments moments;
    private final @Nullable Statuses statuses;
    private final UnitTally tally;
    private final FailureTiming timing;
    /** The age, or with a start and an end the moment, at which the records were closed. */
    private final double stoppedAt;
    /** Side by side, whether a row is one unit, rather than an entry of each of two lists. */
    private final boolean unitPerRow;

    /** The status of a row that gives none. */
    private Status usual;
    /** The column being read, for refusals. */
    private @Nullable Role at;

    RowReader(Table table, Sample sample, Assignment roles, @Nullable Statuses statuses, Status usual) {
        this.table = table;
        this.statuses = statuses;
        this.usual = usual;
        columns = roles.finish();
        notes = table.notes();
        List<Column> timed = AGES.stream().filter(roles::has).map(roles::of).toList();
        ages = new AgeCells(
                table,
                sample,
                roles,
                timed.stream().filter(column -> !column.isDates()).toList());
        moments = roles.has(Role.START)
                ? new Moments(
                        table,
                        roles,
                        ages,
                        timed.stream()
                                .filter(column -> !roles.has(Role.ENTRY)
                                        || !column.equals(roles.of(Role.ENTRY))
                                        || column.isDates())
                                .toList())
                : null;
        if (roles.isSaid(RecordSetting.STOPPED_AT)
                && (roles.has(Role.FAILURE_TIME, Role.SUSPENSION_TIME, Role.FAILURE_COUNT)
                        || SystemSigns.areRead(roles))) {
            throw new InputException("--stopped-at needs a table with one life in each row");
        }
        Moments clock = moments;
        stoppedAt = roles.settings()
                .get(RecordSetting.STOPPED_AT)
                .map(given -> clock == null ? RecordSetting.STOPPED_AT.positive(given) : clock.stop(given))
                .orElse(POSITIVE_INFINITY);
        tally = new UnitTally(table, roles);
        timing = new FailureTiming(roles, statuses != null && statuses.marksCensoring());
        unitPerRow = SideBySideColumns.haveUnitPerRow(roles);
    }

    /** None for a row that was not yet in service, two for a row with failures and suspensions. */
    List<Observation> read(Row row) {
        at = null;
        table.requireAligned(row);
        double origin = moments == null ? 0 : start(row, moments);
        if (moments != null && origin > moments.cutOff()) {
            return List.of();
        }
        if (columns.has(Role.FAILURE_TIME) || columns.has(Role.SUSPENSION_TIME)) {
            return sideBySide(row, origin);
        }
        if (columns.has(Role.FAILURE_COUNT)) {
            Bounds bounds = timing.applied(life(row, Status.FAILED, origin));
            at = null;
            return tally.lifeTable(row, bounds, entry(row, origin));
        }

        boolean running = moments != null && Moments.isOpen(columns.cell(row, Role.END));
        Status status = running && AgeText.isNothing(columns.cell(row, Role.STATUS)) ? Status.SUSPENDED : status(row);
        Bounds bounds = timing.applied(untilStopped(life(row, status, origin), origin));
        return List.of(observed(row, bounds, status == Status.START ? bounds.lower() : entry(row, origin), origin));
    }

    /** The column of the latest refusal, as a message mentions it; empty where no one column is at fault. */
    String faultyColumn() {
        return at == null || !columns.has(at) ? "" : columns.mention(at);
    }

    Status usual() {
        return usual;
    }

    /** Follows a heading such as "Suspensions" among the rows. */
    void assume(Status status) {
        usual = status;
    }

    Optional<AgeScale> scale() {
        return moments == null ? ages.scale() : moments.scale();
    }

    /** Gives the units that a life table has left at its end. */
    List<Observation> finish(boolean asOfGiven) {
        if (stoppedAt < POSITIVE_INFINITY) {
            notes.add("Rows that reach the end of the test were read as still running then.");
        } else if (statuses == null
                && usual == Status.FAILED
                && !ages.anyMarked()
                && !columns.has(Role.FAILURE_COUNT)) {
            if (columns.has(Role.TIME)) {
                notes.add("There is no status column, so every row was read as a failure or an exact amount.");
            } else if (columns.has(Role.END)) {
                notes.add("There is no status column, so every row with an end was read as a failure.");
            }
        }
        if (asOfGiven && (moments == null || !moments.usesAsOf())) {
            notes.add("The as-of date was not used, since the ages do not come from dates.");
        }
        return tally.finish();
    }

    private Bounds untilStopped(Bounds life, double origin) {
        return life.lower() < stoppedAt - origin
                ? life
                : new Bounds(Math.max(0, stoppedAt - origin), POSITIVE_INFINITY);
    }

    private Status status(Row row) {
        at = Role.STATUS;
        return statuses == null ? usual : statuses.of(columns.cell(row, Role.STATUS));
    }

    /** The bounds on the life, from the row's ages and its status together. */
    private Bounds life(Row row, Status status, double origin) {
        Bounds exit = columns.has(Role.UPPER)
                ? upper(row, status)
                : moments == null ? bounds(row, Role.TIME) : end(row, Role.END, status, moments, origin);
        if (exit.upper() == POSITIVE_INFINITY) {
            if (statuses != null && status.isFailure() && moments == null) {
                throw new InputException(
                        columns.has(Role.UPPER)
                                ? "the status is a failure, but the upper age is missing"
                                : "the status is a failure, but the age is marked as not yet reached");
            }
            return exit;
        }
        if (!status.isFailure()) {
            if (exit.lower() < exit.upper()) {
                throw new InputException("the status is a suspension, but the row has an interval of failure");
            }
            return new Bounds(exit.upper(), POSITIVE_INFINITY);
        }
        if (status == Status.FOUND_FAILED) {
            return new Bounds(0, exit.upper());
        }
        Bounds life = columns.has(Role.LOWER) && !columns.has(Role.UPPER) && isFilled(row, Role.LOWER)
                ? between(elapsed(row, Role.LOWER, origin), exit.upper())
                : exit;
        if (status == Status.INTERVAL && life.lower() == life.upper() && !columns.has(Role.LOWER)) {
            at = Role.STATUS;
            throw new InputException(
                    "the status is an interval, but the row has only one age; --lower names the other");
        }
        return life;
    }

    private Bounds upper(Row row, Status status) {
        at = Role.UPPER;
        String cell = columns.cell(row, Role.UPPER);
        boolean open = !isFilled(row, Role.UPPER)
                || (!Character.isDigit(cell.charAt(0)) && cell.matches("(?i)\\+?(inf|infinity|∞)"))
                || ages.isPlaceholder(row, columns.of(Role.UPPER));
        if (open) {
            double lower = elapsed(row, Role.LOWER, 0);
            at = Role.UPPER;
            return status == Status.FOUND_FAILED ? new Bounds(0, lower) : new Bounds(lower, POSITIVE_INFINITY);
        }
        boolean unbounded =
                !isFilled(row, Role.LOWER) || columns.cell(row, Role.LOWER).equalsIgnoreCase("-inf");
        double lower = unbounded ? 0 : elapsed(row, Role.LOWER, 0);
        double upper = elapsed(row, Role.UPPER, 0);
        return between(unbounded && !status.isFailure() ? upper : lower, upper);
    }

    private Bounds end(Row row, Role role, Status status, Moments clock, double start) {
        at = role;
        boolean running = Moments.isOpen(columns.cell(row, role));
        if (running && status.isFailure() && statuses != null) {
            throw new InputException("the unit failed, but its end is missing");
        }
        double end = running ? clock.lastSeen() : clock.read(row, columns.of(role));
        if (end < start) {
            throw new InputException("the end " + clock.shown(end) + " is before the start " + clock.shown(start)
                    + ", so the time is negative; it must be positive");
        }
        if (end > clock.cutOff()) {
            notes.add(row.number(), "the end is after the as-of date, so the unit was read as running on that date.");
        }
        return running || end > clock.cutOff()
                ? new Bounds(Math.min(end, clock.cutOff()) - start, POSITIVE_INFINITY)
                : new Bounds(end - start, end - start);
    }

    private List<Observation> sideBySide(Row row, double origin) {
        List<Observation> seen = new ArrayList<>(2);
        boolean failed = isFilled(row, Role.FAILURE_TIME);
        boolean suspended = isFilled(row, Role.SUSPENSION_TIME);
        if (failed) {
            Status status = statuses == null ? Status.FAILED : status(row);
            Bounds exit = moments == null
                    ? bounds(row, Role.FAILURE_TIME)
                    : end(row, Role.FAILURE_TIME, status, moments, origin);
            if (unitPerRow && suspended && elapsed(row, Role.SUSPENSION_TIME, origin) < exit.lower()) {
                throw new InputException("the unit is suspended before it fails, so it is not clear which happened");
            }
            seen.add(observed(
                    row,
                    status.isFailure() ? exit : new Bounds(exit.lower(), POSITIVE_INFINITY),
                    entry(row, origin),
                    origin));
        } else if (statuses != null
                && !columns.cell(row, Role.STATUS).isEmpty()
                && status(row).isFailure()) {
            throw new InputException("the unit failed, but its age at failure is missing");
        }
        if ((suspended && !(failed && unitPerRow)) || (!failed && moments != null)) {
            Bounds exit = moments == null
                    ? bounds(row, Role.SUSPENSION_TIME)
                    : end(row, Role.SUSPENSION_TIME, Status.SUSPENDED, moments, origin);
            seen.add(observed(row, new Bounds(exit.lower(), POSITIVE_INFINITY), entry(row, origin), origin));
        }
        if (seen.isEmpty()) {
            at = null;
            throw new InputException("it has the age of neither a failure nor a suspension");
        }
        return seen;
    }

    private Observation observed(Row row, Bounds life, double entry, double origin) {
        if (life.upper() == 0) {
            at = AGES.stream().filter(columns::has).findFirst().orElse(null);
            throw new InputException(
                    (moments == null ? "" : "the end equals the start, so ") + "the time is zero; it must be positive");
        }
        at = Role.ENTRY;
        double exit = life.upper() < POSITIVE_INFINITY ? life.upper() : life.lower();
        if (entry > exit || (entry == exit && life.lower() < exit)) {
            throw new InputException(
                    "entry at " + Numbers.exact(entry) + " is " + (entry == exit ? "not before" : "after") + " exit at "
                            + Numbers.exact(exit) + "; observation must begin before it ends");
        }
        Role own = life.upper() < POSITIVE_INFINITY ? Role.FAILURE_COUNT : Role.SUSPENSION_COUNT;
        at = columns.has(own) ? own : Role.COUNT;
        return new Observation(life.lower(), life.upper(), entry, tally.count(row, at), origin);
    }

    private double start(Row row, Moments clock) {
        at = Role.START;
        String cell = columns.cell(row, Role.START);
        if (Dates.isPlaceholder(cell)) {
            throw new InputException(Words.quoted(cell) + " is a placeholder for a date that is not known");
        }
        return clock.read(row, columns.of(Role.START));
    }

    private double entry(Row row, double origin) {
        if (!columns.has(Role.ENTRY)) {
            return 0;
        }
        String cell = columns.cell(row, Role.ENTRY);
        if (AgeText.isNothing(cell)) {
            notes.add(row.number(), "the entry is empty, and was read as watched from new.");
            return 0;
        }
        at = Role.ENTRY;
        return moments != null && moments.isMoment(cell)
                ? elapsed(row, Role.ENTRY, origin)
                : ages.age(row, columns.of(Role.ENTRY));
    }

    /** An age, or the time from the start to a date or a reading. */
    private double elapsed(Row row, Role role, double origin) {
        at = role;
        return moments == null
                ? ages.age(row, columns.of(role))
                : Math.max(0, moments.read(row, columns.of(role)) - origin);
    }

    private Bounds bounds(Row row, Role role) {
        at = role;
        return ages.bounds(row, columns.of(role));
    }

    private boolean isFilled(Row row, Role role) {
        String cell = columns.cell(row, role);
        return moments == null ? !AgeText.isNothing(cell) : !Moments.isOpen(cell);
    }

    private static Bounds between(double lower, double upper) {
        if (upper < lower) {
            throw new InputException(
                    "the upper age " + Numbers.exact(upper) + " is below the lower age " + Numbers.exact(lower));
        }
        return new Bounds(lower, upper);
    }
}
