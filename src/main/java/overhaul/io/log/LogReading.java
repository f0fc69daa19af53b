package overhaul.io.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import overhaul.analysis.log.LogRules;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PlanFindings;
import overhaul.analysis.log.WorkOrders;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Warning;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSource;

/** A log as it was read: its orders, and an account of every row. */
public final class LogReading {
    private final TableSource source;
    private final Settings settings;
    private final LogColumns columns;
    private final OrderReader reader;
    private final LogRules rules;
    private final LogAccount account;

    private LogReading(TableSource source, Settings settings, Table table, boolean countsWords, Progress progress) {
        this.source = source;
        this.settings = settings;
        columns = new LogColumns(table, settings);
        columns.requireEnough();
        reader = new OrderReader(table, columns, settings, countsWords);
        // A bad option is refused before a long table is read.
        LogSettings.rules(settings, reader.asOf, "");
        reader.read(progress);
        rules = LogSettings.rules(settings, reader.asOf, currency(table));
        account = new LogAccount(reader, columns, settings, table.notes().list());
    }

    /** Refusals name the source. {@code countsWords} prepares {@link #commonestWords}. */
    public static LogReading read(TableSource source, Settings settings, boolean countsWords, Progress progress) {
        try (Table table = LogColumns.open(source, settings)) {
            try {
                return new LogReading(source, settings, table, countsWords, progress);
            } catch (InputException refusal) {
                throw refusal.getMessage().startsWith(source.name() + ": ")
                        ? refusal
                        : Ambiguity.placed(refusal, source.name());
            }
        }
    }

    /** Fits and advises on each part. It refuses a log that leaves no order, or whose order types are in doubt. */
    public MaintenancePlan plan(Progress progress) {
        try {
            account.requireUsable();
        } catch (InputException refusal) {
            throw Ambiguity.placed(refusal, source.name());
        }
        return MaintenancePlan.of(source.shortName(), reader.orders, rules, progress);
    }

    /** What may make the whole plan wrong. */
    public List<Warning> warnings(MaintenancePlan plan) {
        return Stream.of(
                        plan.history().silence().stream().toList(),
                        account.warnings(),
                        new PlanFindings(plan).omissions())
                .flatMap(List::stream)
                .map(Warning::of)
                .toList();
    }

    public TableSource source() {
        return source;
    }

    public LogColumns columns() {
        return columns;
    }

    public WorkOrders orders() {
        return reader.orders;
    }

    /** All the rows of data, used or not. */
    public int rows() {
        return reader.rows;
    }

    public Map<SetAsideCause, Integer> setAside() {
        return Collections.unmodifiableMap(reader.setAside);
    }

    public OrderTypes types() {
        return reader.types;
    }

    public LogAccount account() {
        return account;
    }

    public List<TextRule> textRules() {
        return reader.matcher.rules();
    }

    /** For each text rule, the orders that it took. */
    public List<Tallied> matches() {
        return reader.matcher.matches();
    }

    /** Of the orders that neither a column nor a rule gives a part. */
    public List<Tallied> commonestWords(int most) {
        return reader.matcher.commonestWords(most);
    }

    /** Known for the first rows only. */
    public Optional<OrderFate> fate(Row row) {
        return Optional.ofNullable(reader.fates.get(row.number()));
    }

    /** The settings with all that was worked out written in, so that another export is read in the same way. */
    public Settings settled() {
        Settings settled = settings;
        for (LogRole role : LogRole.values()) {
            settled = settled.withAll(role, columns.values(role));
        }
        return reader.types.areGiven()
                ? settled
                : settled.withAll(LogSetting.FAILED, types().names(OrderKind.FAILURE))
                        .withAll(LogSetting.PLANNED, types().names(OrderKind.PLANNED));
    }

    /** Reads rows again by their numbers, since their cells are not kept. */
    public List<Row> rows(Set<Integer> numbers) {
        List<Row> found = new ArrayList<>();
        try (Table table = LogColumns.open(source, settings)) {
            for (Row row = table.next(); row != null && found.size() < numbers.size(); row = table.next()) {
                if (numbers.contains(row.number())) {
                    found.add(row);
                }
            }
        }
        return found;
    }

    private String currency(Table table) {
        return Stream.concat(
                        reader.currencies.stream().filter(name -> reader.currencies.size() == 1),
                        columns.all(LogRole.COST).stream()
                                .flatMap(column ->
                                        LogCurrency.ofCosts(table.header(), table.firstRows(), column).stream()))
                .findFirst()
                .orElse("");
    }
}
