package overhaul.io.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.RecordCautions;
import overhaul.analysis.register.FleetTotals;
import overhaul.analysis.register.RegisterField;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Bounds;
import overhaul.base.Cancellation;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Row;
import overhaul.io.table.RowFilter;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSource;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Planning;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/** An open asset table, to be solved once, in order, on all cores and in flat memory. */
public final class Register implements AutoCloseable {
    private static final int CHUNK_ROWS = 4_096;
    private static final int CHUNK_CHARACTERS = 2_000_000;
    private static final int SLICES = 64;
    private static final int MOST_DISTINCT_WARNINGS = 10;

    private final Table table;
    private final Inputs inputs;
    private final RecordCautions cautions;
    private final Units units;
    private final RowFilter filter;
    private final RegisterColumns columns;
    private final List<MappedColumn> overrides;
    private final @Nullable MappedColumn ages;
    private final Set<String> warnings = new HashSet<>();
    private final Set<Caution> explained = EnumSet.noneOf(Caution.class);
    private final AtomicReference<@Nullable Ambiguity> question = new AtomicReference<>();
    private FleetTotals totals = FleetTotals.NONE;
    private String firstError = "";

    private Register(Table table, FieldNames names, Settings settings, Scenario scenario, Units units) {
        this.table = table;
        inputs = scenario.inputs();
        cautions = RecordCautions.of(scenario);
        this.units = units;
        filter = RowFilter.of(table.header(), settings);
        columns = new RegisterColumns(table, names, settings, units);
        Map<Boolean, List<MappedColumn>> isAge = columns.mapped().stream()
                .collect(Collectors.partitioningBy(column -> column.field().equals(RegisterField.AGE)));
        overrides = isAge.getOrDefault(false, List.of());
        ages = isAge.getOrDefault(true, List.of()).stream().findFirst().orElse(null);
    }

    public static Register open(TableSource source, Settings settings, Scenario scenario, Units units) {
        FieldNames names = new FieldNames(RegisterField.of(scenario.inputs()));
        Table table = Table.open(source, settings, RegisterColumns.known(names, settings));
        try {
            if (!table.hasHeader()) {
                throw new InputException("it has no header; the first row must name the columns");
            }
            if (table.firstRows().isEmpty()) {
                throw new InputException(
                        table.sheets().size() > 1
                                ? "sheet " + Words.quoted(table.sheet())
                                        + " has a header but no rows; --sheet picks another"
                                : "it has a header but no rows");
            }
            return new Register(table, names, settings, scenario, units);
        } catch (InputException refused) {
            table.close();
            throw Ambiguity.placed(refused, source.name());
        }
    }

    /** The headings that {@link #open} would find, whatever they turn out to mean. */
    public static List<String> header(TableSource source, Inputs inputs) {
        FieldNames names = new FieldNames(RegisterField.of(inputs));
        try (Table table = Table.open(source, Settings.NONE, RegisterColumns.known(names, Settings.NONE))) {
            return table.header();
        }
    }

    public boolean hasAges() {
        return ages != null;
    }

    public RegisterLayout layout() {
        boolean hasCurrent = !inputs.planning().current().isEmpty()
                || overrides.stream().anyMatch(column -> column.field().path().startsWith(Planning.CURRENT + "."));
        BitSet decimalPoints = new BitSet();
        IntStream.range(0, table.header().size()).filter(table::hasDecimalPoint).forEach(decimalPoints::set);
        return new RegisterLayout(
                table.header(), decimalPoints, columns.mapped(), ResultColumn.of(inputs, units, hasAges(), hasCurrent));
    }

    /** Hands the assets to the sink a chunk at a time. While one chunk is solved, the last is delivered and the next read. */
    public void solve(Consumer<List<Asset>> sink, Progress progress) {
        List<Asset> solved = List.of();
        double before = 0;
        List<Row> rows = read();
        if (rows.isEmpty() && filter.isActive()) {
            throw filter.nothingKept(table.firstRows());
        }
        while (!rows.isEmpty()) {
            double from = before;
            double to = table.fraction();
            List<Row> next = new ArrayList<>();
            List<Asset> finished = solved;
            solved = solve(
                    rows,
                    List.of(() -> deliver(finished, sink), () -> next.addAll(read())),
                    share -> progress.report(from + share * (to - from)));
            rows = next;
            before = to;
        }
        deliver(solved, sink);
    }

    public FleetTotals totals() {
        return totals;
    }

    /** The first refused row and its reason, or empty. */
    public String firstError() {
        return firstError;
    }

    /** A doubt about the spelling of numbers that cost some row its answer. */
    public Optional<Ambiguity> question() {
        return Optional.ofNullable(question.get());
    }

    /** What was skipped, assumed or warned of, in whole sentences; {@code withOptions} for the command line. */
    public List<String> notes(boolean withOptions) {
        return Stream.concat(columns.warnings(withOptions).stream(), table.notes().list().stream())
                .toList();
    }

    /** A cell of the table as a number, or NaN. */
    public double numberIn(Row row, int column) {
        try {
            return row.cell(column).isEmpty() ? Double.NaN : table.number(row, column);
        } catch (InputException noNumber) {
            return Double.NaN;
        }
    }

    @Override
    public void close() {
        table.close();
    }

    private List<Row> read() {
        List<Row> rows = new ArrayList<>();
        int characters = 0;
        while (rows.size() < CHUNK_ROWS && characters < CHUNK_CHARACTERS) {
            Row row = table.next();
            if (row == null) {
                break;
            }
            if (!filter.keeps(row)) {
                continue;
            }
            rows.add(row);
            for (String cell : row.cells()) {
                characters += cell.length() + 16;
            }
        }
        return rows;
    }

    private List<Asset> solve(List<Row> rows, List<Runnable> meanwhile, Progress progress) {
        Asset[] assets = new Asset[rows.size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(meanwhile.size() + SLICES, step -> {
            int slice = step - meanwhile.size();
            if (slice < 0) {
                meanwhile.get(step).run();
                return;
            }
            for (int i = slice * assets.length / SLICES; i < (slice + 1) * assets.length / SLICES; i++) {
                Cancellation.check();
                assets[i] = solve(rows.get(i));
            }
            progress.report((double) done.incrementAndGet() / SLICES);
        });
        return Arrays.asList(assets);
    }

    private Asset solve(Row row) {
        try {
            table.requireAligned(row);
            Inputs own = overridden(row);
            double age = ages == null || row.cell(ages.index()).isEmpty()
                    ? Double.NaN
                    : Bounds.NON_NEGATIVE.check("age", number(row, ages));
            Optimum answer = own.answer();
            Optimum optimum = answer.with(cautions.about(own, answer));
            return new Asset(
                    row,
                    optimum,
                    Double.isNaN(age) ? null : UnitInService.of(own, optimum, age),
                    CurrentPractice.of(own).orElse(null),
                    "");
        } catch (InputException refused) {
            return new Asset(row, null, null, null, refused.getMessage());
        }
    }

    private Inputs overridden(Row row) {
        Inputs own = inputs;
        List<String> paths = new ArrayList<>();
        double[] numbers = new double[overrides.size()];
        for (MappedColumn column : overrides) {
            String cell = row.cell(column.index());
            if (cell.isEmpty()) {
                continue;
            }
            if (column.field().kind() == RegisterField.Kind.WORD
                    || (column.field().kind() == RegisterField.Kind.DECISION && cell.equalsIgnoreCase("auto"))) {
                own = Overrides.set(own, column.field().path(), cell.toLowerCase(Locale.ROOT));
            } else {
                numbers[paths.size()] = number(row, column);
                paths.add(column.field().path());
            }
        }
        return Overrides.set(own, paths, numbers);
    }

    private double number(Row row, MappedColumn column) {
        try {
            return column.read(table, row, units);
        } catch (InputException refused) {
            Ambiguity.behind(refused).ifPresent(doubt -> question.compareAndSet(null, doubt));
            throw refused.under(column.field().path());
        }
    }

    private void deliver(List<Asset> assets, Consumer<List<Asset>> sink) {
        for (Asset asset : assets) {
            Optimum optimum = asset.optimum();
            if (optimum == null) {
                totals = totals.plusRefused();
                firstError = firstError.isEmpty() ? "row " + asset.row().number() + ": " + asset.error() : firstError;
            } else {
                totals = totals.plus(optimum, asset.outlook());
                optimum.warnings().forEach(warning -> note(asset.row(), warning));
            }
        }
        if (!assets.isEmpty()) {
            sink.accept(assets);
        }
    }

    /** Sentences hold a row's own figures, so only the first of each caution, and a few others, are given in full. */
    private void note(Row row, Warning warning) {
        Caution caution = warning.caution();
        if (caution == null ? warnings.size() < MOST_DISTINCT_WARNINGS : explained.add(caution)) {
            warnings.add(warning.sentence());
        }
        table.notes()
                .add(
                        row.number(),
                        warnings.contains(warning.sentence())
                                ? warning.sentence()
                                : (caution == null ? "other warnings" : "also " + caution.code())
                                        + "; solve such a row alone for the details.");
    }
}
