package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.fit.Records;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Row;
import overhaul.io.table.RowFilter;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSource;

/** A table of failure records, open for one reading. Every refusal names the source. */
public final class RecordsTable implements AutoCloseable {
    private static final int ROWS_BETWEEN_REPORTS = 1 << 14;

    private final TableSource source;
    private final Settings settings;
    private final Table table;
    private final Columns columns;

    private RecordsTable(TableSource source, Settings settings) {
        this.source = source;
        this.settings = settings;
        table = Table.open(source, settings, cell -> Headers.isKnown(cell) || ColumnFinder.isNamedIn(settings, cell));
        columns = ColumnFinder.find(table, settings);
    }

    public static RecordsTable open(TableSource source, Settings settings) {
        return new RecordsTable(source, settings);
    }

    public static Reading read(TableSource source, Settings settings) {
        try (RecordsTable records = open(source, settings)) {
            return records.read(Progress.NONE, (row, seen) -> {});
        }
    }

    /** The two ways to read a table whose column seems to name repairable systems. */
    public static List<Ambiguity.Answer> systemAnswers(int column) {
        return List.of(
                new Ambiguity.Answer(Role.position(column), "Read as repairable systems"),
                new Ambiguity.Answer(Role.NONE, "Read as separate lives"));
    }

    public Table table() {
        return table;
    }

    public Columns columns() {
        return columns;
    }

    /** Reads every row, telling the listener what each says; null for the row that is refused. */
    public Reading read(Progress progress, BiConsumer<Row, @Nullable Observation> listener) {
        if (table.firstRows().isEmpty()) {
            throw new InputException("it has a header but no rows, so it is empty of records").in(source.name());
        }
        RowReader reader = named(() -> {
            columns.doubt().ifPresent(doubt -> {
                throw doubt;
            });
            return new RowReader(table, columns, settings);
        });
        OptionalInt systems =
                settings.get(Role.UNIT).isPresent() ? OptionalInt.empty() : SystemSigns.column(table, columns);
        Collector collector = columns.has(Role.UNIT)
                        || settings.oneOf(RecordSetting.REPAIR, "minimal", "imperfect")
                                .isPresent()
                ? new HistoryCollector(columns, table.notes())
                : new LifetimeCollector();
        int rows = 0;
        RowFilter filter = RowFilter.of(table.header(), settings);
        LabelCollector modes = new LabelCollector("--mode");
        LabelCollector groups = new LabelCollector("--by");
        for (Row row = table.next(); row != null; row = table.next()) {
            if (!filter.keeps(row)) {
                continue;
            }
            try {
                Observation seen = reader.read(row);
                collector.add(row, seen);
                if (columns.has(Role.MODE)) {
                    if (seen.failed()) {
                        modes.add(columns.cell(row, Role.MODE));
                    } else {
                        modes.addNone();
                    }
                }
                if (columns.has(Role.BY)) {
                    groups.add(columns.cell(row, Role.BY));
                }
                listener.accept(row, seen);
            } catch (InputException refusal) {
                listener.accept(row, null);
                throw Ambiguity.placed(
                        systems.isPresent() ? offeringSystems(refusal, systems.getAsInt()) : refusal, source.name());
            }
            if (++rows % ROWS_BETWEEN_REPORTS == 0) {
                progress.report(table.fraction());
            }
        }
        List<String> warnings = new ArrayList<>();
        systems.ifPresent(column -> warnings.add(Words.capitalised(repairHistory(column))
                + ". A lifetime law is then the wrong model; " + unitOption(column) + " fits a repairable system."));
        Records records = named(() -> {
            reader.finish();
            return collector.finish(warnings);
        });
        noteUnusedColumns();
        return new Reading(
                source.shortName(),
                records,
                rows,
                reader.ageUnit(),
                table.notes().list(),
                List.copyOf(warnings),
                systems,
                columns.has(Role.MODE) ? Optional.of(modes.finish()) : Optional.empty(),
                columns.has(Role.BY) ? Optional.of(groups.finish()) : Optional.empty());
    }

    @Override
    public void close() {
        table.close();
    }

    private InputException offeringSystems(InputException refusal, int column) {
        return Ambiguity.refusal(
                repairHistory(column),
                "if so, add " + unitOption(column) + ". Read as separate lives, it stops at " + refusal.getMessage(),
                Role.UNIT,
                systemAnswers(column));
    }

    private String repairHistory(int column) {
        return Columns.mention(columns.header(), column)
                + " repeats at rising ages, so this looks like a repair history";
    }

    private String unitOption(int column) {
        return "--unit " + Columns.argument(columns.header(), column);
    }

    private void noteUnusedColumns() {
        List<String> unused = IntStream.range(0, columns.header().size())
                .filter(column -> columns.roleOf(column).isEmpty())
                .mapToObj(column -> columns.header().get(column).isEmpty()
                        ? columns.name(column)
                        : Words.quoted(columns.name(column)))
                .toList();
        if (!unused.isEmpty()) {
            table.notes()
                    .add("Not used: "
                            + (unused.size() > 12 ? unused.size() + " other columns" : Words.joined(unused, "and"))
                            + ".");
        }
    }

    private <T> T named(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            throw Ambiguity.placed(refusal, source.name());
        }
    }
}
