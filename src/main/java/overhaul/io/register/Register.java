package overhaul.io.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.FleetTotals;
import overhaul.analysis.register.RegisterColumns;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Bounds;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Progress;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSource;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.schema.Units;

/** An open asset table, to be solved once, in order, on all cores and in flat memory. */
public final class Register implements AutoCloseable {
    private static final int CHUNK_ROWS = 4_096;
    private static final int CHUNK_CHARACTERS = 2_000_000;
    private static final int SLICES = 64;
    private static final int MOST_DISTINCT_WARNINGS = 10;

    private final Table table;
    private final Inputs inputs;
    private final RegisterColumns columns;
    private final Set<String> warnings = new HashSet<>();
    private final AtomicReference<@Nullable Ambiguity> question = new AtomicReference<>();
    private FleetTotals totals = FleetTotals.NONE;
    private String firstError = "";

    private Register(Table table, Inputs inputs, RegisterColumns columns) {
        this.table = table;
        this.inputs = inputs;
        this.columns = columns;
    }

    public static Register open(TableSource source, Settings settings, Inputs inputs) {
        Table table = Table.open(source, settings, RegisterColumns.known(inputs));
        try {
            if (!table.hasHeader()) {
                throw new InputException("it has no header; the first row must name the columns");
            }
            if (table.firstRows().isEmpty()) {
                throw new InputException("it has a header but no rows");
            }
            return new Register(table, inputs, RegisterColumns.of(inputs, table.header()));
        } catch (InputException refused) {
            table.close();
            throw refused.in(source.name());
        }
    }

    public boolean hasAges() {
        return columns.age().isPresent();
    }

    public RegisterLayout layout(Units units) {
        BitSet decimalPoints = new BitSet();
        IntStream.range(0, table.header().size()).filter(table::hasDecimalPoint).forEach(decimalPoints::set);
        return new RegisterLayout(table.header(), decimalPoints, ResultColumn.of(inputs, units, hasAges()));
    }

    /** Hands the assets to the sink a chunk at a time. While one chunk is solved, the last is delivered and the next read. */
    public void solve(Consumer<List<Asset>> sink, Progress progress) {
        List<Asset> solved = List.of();
        double before = 0;
        for (List<Row> rows = read(); !rows.isEmpty(); ) {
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

    /** What was skipped, assumed or warned of, in whole sentences. */
    public List<String> notes() {
        return Stream.concat(columns.warnings().stream(), table.notes().list().stream())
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
            int ageColumn = columns.age().orElse(-1);
            double age = ageColumn < 0 || row.cell(ageColumn).isEmpty()
                    ? Double.NaN
                    : Bounds.NON_NEGATIVE.check("age", number(row, ageColumn, "age"));
            Optimum optimum = own.optimise();
            return new Asset(row, optimum, Double.isNaN(age) ? null : UnitInService.of(own, optimum, age), "");
        } catch (InputException refused) {
            return new Asset(row, null, null, refused.getMessage());
        }
    }

    private Inputs overridden(Row row) {
        Inputs own = inputs;
        List<String> paths = new ArrayList<>();
        double[] numbers = new double[columns.overrides().size()];
        for (RegisterColumns.PathColumn column : columns.overrides()) {
            String cell = row.cell(column.index());
            if (cell.isEmpty()) {
                continue;
            }
            if (column.kind() == RegisterColumns.Kind.WORD
                    || (column.kind() == RegisterColumns.Kind.DECISION && cell.equalsIgnoreCase("auto"))) {
                own = Overrides.set(own, column.path(), cell.toLowerCase(Locale.ROOT));
            } else {
                numbers[paths.size()] = number(row, column.index(), column.path());
                paths.add(column.path());
            }
        }
        return Overrides.set(own, paths, numbers);
    }

    private double number(Row row, int column, String path) {
        try {
            return table.number(row, column);
        } catch (InputException refused) {
            Ambiguity.behind(refused).ifPresent(doubt -> question.compareAndSet(null, doubt));
            throw refused.under(path);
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
                optimum.warnings().forEach(warning -> note(asset.row(), warning.sentence()));
            }
        }
        if (!assets.isEmpty()) {
            sink.accept(assets);
        }
    }

    private void note(Row row, String warning) {
        if (warnings.size() < MOST_DISTINCT_WARNINGS) {
            warnings.add(warning);
        }
        table.notes()
                .add(
                        row.number(),
                        warnings.contains(warning) ? warning : "other warnings; solve such a row alone to read them.");
    }
}
