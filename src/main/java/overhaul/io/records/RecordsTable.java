package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.fit.MemoryNeed;
import overhaul.fit.Records;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSetting;
import overhaul.io.table.TableSource;

/** A table of failure records, of one sheet or several, open for one reading. Every refusal names the source. */
public final class RecordsTable implements AutoCloseable {
    private final TableSource source;
    private final Settings settings;
    private final List<Table> tables = new ArrayList<>();
    private final List<SheetReader> sheets = new ArrayList<>();
    /** The sheet being read, or the one that stopped the reading. */
    private int current;

    private Optional<AgeScale> tableScale = Optional.empty();

    private RecordsTable(TableSource source, Settings settings) {
        this.source = source;
        this.settings = settings;
    }

    static RecordsTable open(TableSource source, Settings settings) {
        RecordsTable records = new RecordsTable(source, settings);
        try {
            records.openSheets();
            return records;
        } catch (RuntimeException fault) {
            records.close();
            throw fault;
        }
    }

    public static Reading read(TableSource source, Settings settings) {
        try (RecordsTable records = open(source, settings)) {
            return records.read(Progress.NONE, (row, fate) -> false);
        }
    }

    /** The names of the columns, where nothing is said of the table. */
    public static List<String> header(TableSource source) {
        try (Table table = Table.open(source, Settings.NONE, cell -> ColumnFinder.isHeader(Settings.NONE, cell))) {
            return table.header();
        }
    }

    List<SheetReader> sheets() {
        return sheets;
    }

    /** The unit of the ages before any conversion, once they are read. */
    Optional<AgeScale> tableScale() {
        return tableScale;
    }

    SheetReader current() {
        return sheets.get(current);
    }

    Reading read(Progress progress, SheetReader.Listener listener) {
        List<String> warnings = new ArrayList<>();
        List<Optional<AgeScale>> scales = new ArrayList<>();
        for (current = 0; current < sheets.size(); current++) {
            scales.add(inSheet(current()::prepare));
        }
        current = 0;
        SheetReader first = current();
        named(this::requireEverySheet);
        Optional<AgeScale> scale = scales.stream().flatMap(Optional::stream).findFirst();
        Collector collector = named(() -> SystemSigns.areRead(first.roles())
                ? new HistoryCollector(first.roles(), first.table().notes())
                : new LifetimeCollector(first.roles()));
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            current = sheet;
            Optional<AgeScale> own = scales.get(sheet);
            inSheet(() -> {
                if (own.isPresent() && !own.get().isLike(scale.orElseThrow())) {
                    throw new InputException(
                            "its ages are in " + own.get().plural() + ", but those of another sheet are in "
                                    + scale.orElseThrow().plural());
                }
                current()
                        .read(
                                collector,
                                own.map(unit -> unit.in(scale.orElseThrow())).orElse(1.0),
                                warnings,
                                fraction -> progress.report((current + fraction) / sheets.size()),
                                listener);
                return sheets;
            });
        }
        current = 0;
        tableScale = named(this::stated).or(() -> scale);
        return named(() -> finished(collector, tableScale, warnings));
    }

    @Override
    public void close() {
        tables.forEach(Table::close);
    }

    private void openSheets() {
        List<String> names = settings.all(TableSetting.SHEET);
        for (int i = 0; i < Math.max(1, names.size()); i++) {
            Settings own = settings.with(TableSetting.SHEET, names.isEmpty() ? null : names.get(i));
            Table table = Table.open(source, own, cell -> ColumnFinder.isHeader(settings, cell));
            boolean again = tables.stream().anyMatch(other -> other.sheet().equals(table.sheet()));
            tables.add(table);
            sheets.add(named(() -> {
                if (again) {
                    throw new InputException(
                            table.sheet().isEmpty()
                                    ? "--sheet: it is not a workbook"
                                    : "--sheet: " + Words.quoted(table.sheet()) + " is named twice");
                }
                return new SheetReader(table, own, names.size() > 1 ? statusOf(table.sheet()) : Optional.empty());
            }));
        }
    }

    /** What a name such as "Failures" or "Suspension times" says of a sheet's rows. "Running hours" says nothing. */
    private static Optional<Status> statusOf(String sheet) {
        Wording words = Wording.of(sheet);
        boolean survived = words.has(Topic.SUSPENDED, Topic.CENSORING)
                || (words.has(Topic.NOT) && words.has(Topic.FAILED))
                || (words.has(Topic.RUNNING, Topic.PLANNED)
                        && AgeScale.inHeader(sheet).isEmpty()
                        && !words.has(Topic.TIME, Topic.NOT));
        boolean failed = words.has(Topic.FAILED) && !words.has(Topic.NOT);
        return survived == failed ? Optional.empty() : Optional.of(failed ? Status.FAILED : Status.SUSPENDED);
    }

    /** Asks about a sheet that is left over, where its name says that it holds the other half of the records. */
    private List<String> requireEverySheet() {
        Table table = current().table();
        Status own = statusOf(table.sheet()).orElse(Status.FAILED);
        List<String> others = table.sheets().stream()
                .filter(name -> Wording.of(name).has(Topic.SUSPENDED)
                        || (StatusWords.plainly(name).isPresent()
                                && !current().roles().has(Role.STATUS))
                        || !own.isFailure())
                .filter(name -> !name.equals(table.sheet())
                        && statusOf(name).filter(status -> status != own).isPresent())
                .toList();
        if (!others.isEmpty() && settings.get(TableSetting.SHEET).isEmpty()) {
            List<String> all = new ArrayList<>(List.of(table.sheet()));
            all.addAll(others);
            List<Offer> offers = new ArrayList<>(List.of(Offer.ofAll(TableSetting.SHEET, all, "read them together")));
            if (current().roles().has(Role.STATUS) || statusOf(table.sheet()).isEmpty()) {
                offers.add(
                        Offer.of(TableSetting.SHEET, table.sheet(), "read " + Words.quoted(table.sheet()) + " alone"));
            }
            throw Assignment.question(
                    "sheet " + Words.quoted(others.get(0)) + " seems to hold "
                            + (own.isFailure() ? "suspensions" : "failures") + " that belong with sheet "
                            + Words.quoted(table.sheet()),
                    offers);
        }
        return others;
    }

    private Reading finished(Collector collector, Optional<AgeScale> scale, List<String> warnings) {
        int rows = sheets.stream().mapToInt(SheetReader::rows).sum();
        if (current().roles().has(Role.BY)) {
            MemoryNeed.GROUPS.check(rows, 1);
        }
        if (current().roles().has(Role.MODE)) {
            MemoryNeed.MODES.check(rows, 2);
        }
        MemoryNeed.RECORDS.check(rows, 1);
        Records records = collector.finish(warnings);
        if (rows == 0) {
            throw new InputException("every row was set aside, so it is empty of records");
        }
        Account account = new Account(sheets);
        Optional<Ambiguity> suggestion = account.suggestion(warnings);
        Reading reading = new Reading(
                source.shortName(),
                records,
                rows,
                scale,
                account.summary(records, scale),
                account.notes(),
                List.copyOf(warnings),
                suggestion,
                collector.modes(),
                collector.groups(),
                account.isOfDistance(),
                false);
        return settings.get(RecordSetting.CONVERT)
                .map(given -> reading.converted(RecordSetting.CONVERT.positive(given)))
                .orElse(reading);
    }

    private Optional<AgeScale> stated() {
        return settings.get(RecordSetting.AGE_UNIT)
                .map(given -> AgeScale.named(given)
                        .orElseThrow(() -> new InputException("--age-unit: " + Words.quoted(given)
                                + " is not allowed; use a unit such as hours, days, km or cycles")));
    }

    private <T> T inSheet(Supplier<T> step) {
        return named(() -> {
            try {
                return step.get();
            } catch (InputException refusal) {
                throw sheets.size() == 1
                        ? refusal
                        : Ambiguity.placed(
                                refusal,
                                "sheet " + Words.quoted(current().table().sheet()));
            }
        });
    }

    private <T> T named(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            throw refusal.getMessage().startsWith(source.name() + ": ")
                    ? refusal
                    : Ambiguity.placed(refusal, source.name());
        }
    }
}
