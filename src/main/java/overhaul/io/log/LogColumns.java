package overhaul.io.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSource;

/** Which column of a log holds what: as the user says, or else as its header and its values both suggest. */
public final class LogColumns {

    /** A column that is filled this often, against the fullest of its rivals, loses nothing for its gaps. */
    private static final double NEARLY_FULL = 0.9;

    private final List<String> header;
    private final Settings settings;
    private final Map<LogRole, List<Integer>> columns = new EnumMap<>(LogRole.class);
    private final List<Row> firstRows;
    private final List<String> sheets;
    private SampledCells sample;

    LogColumns(Table table, Settings settings) {
        this.settings = settings;
        header = table.header();
        firstRows = table.firstRows();
        sheets = table.sheets();
        sample = new SampledCells(firstRows);
        for (LogRole role : LogRole.values()) {
            if (settings.get(role).isPresent()) {
                columns.put(role, given(role));
            }
        }
        propose(LogRole.STATUS, column -> true);
        // An order that was never carried out has no actual date or cost, which is no fault of those columns.
        sample = new SampledCells(firstRows.stream()
                .filter(row -> !OrderStatus.isNotCarriedOut(cell(row, LogRole.STATUS)))
                .toList());
        proposeDate();
        proposeKind();
        propose(LogRole.ASSET, column -> true);
        proposeCost();
        propose(LogRole.DOWNTIME, sample::areDurations);
        propose(LogRole.TEXT, sample::areWords);
        if (settings.get(LogSetting.MATCH).isEmpty()) {
            propose(
                    LogRole.PART,
                    column -> !LogHeaders.matches(LogHeaders.FAILURE_CODE, header.get(column))
                            || sample.filled(column) > NEARLY_FULL);
        }
    }

    /** Reads the first rows. */
    public static LogColumns of(TableSource source, Settings settings) {
        try (Table table = open(source, settings)) {
            return new LogColumns(table, settings);
        }
    }

    /** Whether a file is a table of work orders rather than one of lives or of assets. It reads the first rows. */
    public static boolean isLog(TableSource source) {
        try {
            return of(source, Settings.NONE).areOfLog();
        } catch (InputException unreadable) {
            return false;
        }
    }

    /** A log has dated jobs on assets, and at least two more of an order's number, type, text and cost. */
    private boolean areOfLog() {
        boolean numbered = header.stream().anyMatch(LogHeaders::isOrderNumber);
        long marks = Stream.of(LogRole.KIND, LogRole.TEXT, LogRole.COST)
                .filter(this::has)
                .count();
        return has(LogRole.DATE) && has(LogRole.ASSET) && marks + (numbered ? 1 : 0) >= 2;
    }

    static Table open(TableSource source, Settings settings) {
        return Table.open(source, settings, LogHeaders::isKnown);
    }

    public List<String> header() {
        return header;
    }

    public List<Row> firstRows() {
        return firstRows;
    }

    /** Those of a workbook; none for text. */
    public List<String> sheets() {
        return sheets;
    }

    /** The settings with a column given another role, or none, and every other column kept as it is. */
    public Settings assigning(Settings given, int column, @Nullable LogRole role) {
        Settings changed = given;
        for (LogRole each : LogRole.values()) {
            List<String> kept = new ArrayList<>(all(each).stream()
                    .filter(other -> other != column && (each != role || each == LogRole.COST))
                    .map(this::value)
                    .toList());
            if (each == role) {
                kept.add(value(column));
            }
            if (!kept.isEmpty() || has(each)) {
                changed = changed.withAll(each, kept.isEmpty() ? List.of(LogRole.NONE) : kept);
            }
        }
        boolean otherTypes = !changed.all(LogRole.KIND).equals(values(LogRole.KIND));
        return otherTypes ? changed.with(LogSetting.FAILED, null).with(LogSetting.PLANNED, null) : changed;
    }

    public boolean has(LogRole role) {
        return !all(role).isEmpty();
    }

    public List<Integer> all(LogRole role) {
        return columns.getOrDefault(role, List.of());
    }

    public Optional<LogRole> role(int column) {
        return Stream.of(LogRole.values())
                .filter(role -> all(role).contains(column))
                .findFirst();
    }

    /** The columns of a role as the values of its setting, by name where that is enough. */
    public List<String> values(LogRole role) {
        return has(role) ? all(role).stream().map(this::value).toList() : List.of(LogRole.NONE);
    }

    public String value(int column) {
        String name = header.get(column);
        return !name.isEmpty()
                        && !name.contains("\n")
                        && ColumnNames.matching(header, name).equals(List.of(column))
                ? name
                : ColumnNames.position(column);
    }

    /** Empty where no column has the role. */
    String cell(Row row, LogRole role) {
        List<Integer> found = all(role);
        return found.isEmpty() ? "" : row.cell(found.get(0));
    }

    /** The names of a role's columns, for a sentence. */
    String names(LogRole role) {
        return String.join(
                " + ",
                all(role).stream()
                        .map(column -> ColumnNames.name(header, column))
                        .toList());
    }

    /** Asks for a column that the log cannot be read without. */
    void requireEnough() {
        if (firstRows.isEmpty()) {
            throw new InputException("it has a header but no orders");
        }
        if (!has(LogRole.DATE)) {
            throw question(LogRole.DATE, "it is not clear which column has the date of each order", sample::mayBeDates);
        }
        if (!has(LogRole.ASSET) && settings.get(LogRole.ASSET).isEmpty()) {
            throw question(
                    LogRole.ASSET,
                    "it is not clear which column names the asset",
                    column -> !sample.mayBeDates(column));
        }
        if (!has(LogRole.TEXT) && settings.get(LogSetting.MATCH).isPresent()) {
            throw question(LogRole.TEXT, "it is not clear which column has the text to search", sample::areWords);
        }
        if (!has(LogRole.KIND) && settings.get(LogRole.KIND).isEmpty()) {
            throw question(
                    LogRole.KIND, "it is not clear which column tells failures from planned orders", sample::areWords);
        }
        if (!has(LogRole.DOWNTIME) && settings.get(LogSetting.DOWNTIME_COST).isPresent()) {
            throw question(
                    LogRole.DOWNTIME,
                    "downtime has a cost, but it is not clear which column has its hours",
                    sample::areNumbers);
        }
    }

    private InputException question(LogRole role, String doubt, IntPredicate suits) {
        List<Integer> fitting = free().filter(suits).boxed().toList();
        List<Ambiguity.Answer> answers = new ArrayList<>();
        fitting.forEach(column -> answers.add(new Ambiguity.Answer(value(column), ColumnNames.name(header, column))));
        String without = role == LogRole.ASSET
                ? "the log is of one asset"
                : role == LogRole.KIND ? "every order is a failure" : "";
        if (!without.isEmpty()) {
            answers.add(new Ambiguity.Answer(LogRole.NONE, "None: " + without));
        }
        List<String> examples = fitting.stream()
                .limit(8)
                .map(column -> ColumnNames.argument(header, column))
                .toList();
        return Ambiguity.refusal(
                doubt,
                "name it with " + role.flag() + (examples.isEmpty() ? "" : " (" + String.join(", ", examples) + ")")
                        + (without.isEmpty() ? "" : ", or give " + role.flag() + " none if " + without),
                role,
                answers);
    }

    private List<Integer> given(LogRole role) {
        return settings.all(role).stream()
                .filter(name -> !name.equalsIgnoreCase(LogRole.NONE) || header.contains(name))
                .map(name -> ColumnNames.find(header, role, name))
                .distinct()
                .toList();
    }

    /** Takes the best-named free column whose values suit, passing over one with many more gaps than a rival. */
    private void propose(LogRole role, IntPredicate suits) {
        if (columns.containsKey(role)) {
            return;
        }
        List<Integer> rivals = free().filter(
                        column -> rank(role, column) > 0 && sample.filled(column) > 0 && suits.test(column))
                .boxed()
                .sorted(Comparator.comparingInt(column -> -rank(role, column)))
                .toList();
        boolean needed = role == LogRole.DATE || role == LogRole.ASSET;
        double least = needed
                ? NEARLY_FULL
                        * rivals.stream().mapToDouble(sample::filled).max().orElse(0)
                : 0;
        rivals.stream()
                .filter(column -> sample.filled(column) >= least)
                .findFirst()
                .ifPresent(column -> columns.put(role, List.of(column)));
    }

    private void proposeDate() {
        propose(LogRole.DATE, sample::mayBeDates);
        takeTheOnly(LogRole.DATE, sample::areWrittenDates);
    }

    private void proposeKind() {
        propose(LogRole.KIND, column -> sample.knownTypes(column) > 0.5);
        propose(LogRole.KIND, column -> rank(LogRole.KIND, column) > 1);
        takeTheOnly(
                LogRole.KIND,
                column -> sample.knownTypes(column) > 0.8
                        && sample.distinct(column) <= 12
                        && rank(LogRole.TEXT, column) == 0);
    }

    private void proposeCost() {
        IntPredicate numbers = sample::areNumbers;
        propose(LogRole.COST, numbers);
        IntPredicate isShare = column -> LogHeaders.matches(LogHeaders.COST_SHARE, header.get(column));
        if (settings.get(LogRole.COST).isEmpty() && all(LogRole.COST).stream().anyMatch(isShare::test)) {
            columns.put(
                    LogRole.COST,
                    IntStream.range(0, header.size())
                            .filter(isShare.and(numbers))
                            .boxed()
                            .toList());
        }
    }

    /** Values alone are evidence enough where just one column has them. */
    private void takeTheOnly(LogRole role, IntPredicate suits) {
        if (!columns.containsKey(role)) {
            List<Integer> found = free().filter(suits).boxed().toList();
            if (found.size() == 1) {
                columns.put(role, found);
            }
        }
    }

    private IntStream free() {
        return IntStream.range(0, header.size()).filter(column -> role(column).isEmpty());
    }

    private int rank(LogRole role, int column) {
        return LogHeaders.rank(role, header.get(column));
    }
}
