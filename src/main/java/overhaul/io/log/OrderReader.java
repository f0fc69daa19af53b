package overhaul.io.log;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import overhaul.analysis.log.WorkOrders;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.io.table.BadRows;
import overhaul.io.table.Cells;
import overhaul.io.table.Row;
import overhaul.io.table.RowFilter;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;

/** One pass over a log, in which each row becomes an order or is counted under a cause. */
final class OrderReader {
    static final String ONE_ASSET = "The asset";

    private static final int MOST_PARTS = 100_000;
    private static final int FATES_KEPT = 1_000;
    private static final int MOST_REMEMBERED = 1_000;

    final WorkOrders orders = new WorkOrders();
    final Map<SetAsideCause, Integer> setAside = new EnumMap<>(SetAsideCause.class);
    final Map<Integer, OrderFate> fates = new HashMap<>();
    final Set<String> currencies = new TreeSet<>();
    final OrderTypes types;
    final TextMatcher matcher;
    final OptionalInt asOf;
    int rows;
    int withoutCost;
    int plannedWithoutPart;

    private final Table table;
    private final LogColumns columns;
    private final OrderCells cells;
    private final RowFilter filter;
    private final BadRows badRows;
    private final double leastCost;
    private final int currencyColumn;
    private final boolean byRules;
    private final boolean searchesText;
    private final Names assets = new Names(orders::addAsset);
    private final Names parts = new Names(orders::addPart);
    private final Map<String, Boolean> notCarriedOut = new HashMap<>();
    private final LongStream.Builder fingerprints = LongStream.builder();

    /** {@code countsWords} gathers the words of the orders that have no part, which takes a little longer. */
    OrderReader(Table table, LogColumns columns, Settings settings, boolean countsWords) {
        this.table = table;
        this.columns = columns;
        List<TextRule> rules =
                settings.all(LogSetting.MATCH).stream().map(TextRule::parse).toList();
        matcher = new TextMatcher(rules, countsWords);
        byRules = !rules.isEmpty();
        searchesText = byRules || countsWords;
        types = new OrderTypes(settings);
        cells = new OrderCells(table, columns, settings);
        asOf = cells.asOf(settings);
        filter = RowFilter.of(table.header(), settings);
        badRows = new BadRows(settings, table.notes());
        leastCost = LogSetting.MIN_COST.number(settings).orElse(Double.NEGATIVE_INFINITY);
        currencyColumn = LogCurrency.column(table.header());
    }

    void read(Progress progress) {
        for (Row row = table.next(); row != null; row = table.next()) {
            if (++rows % 4096 == 0) {
                progress.report(table.fraction());
            }
            take(row);
        }
        if (rows > 0 && setAside.getOrDefault(SetAsideCause.NOT_KEPT, 0) == rows) {
            throw filter.nothingKept(table.firstRows());
        }
    }

    /** How many of the orders used repeat an earlier row in every cell. It can be asked once. */
    long repeats() {
        long[] sorted = fingerprints.build().sorted().toArray();
        long repeats = 0;
        for (int i = 1; i < sorted.length; i++) {
            repeats += sorted[i] == sorted[i - 1] ? 1 : 0;
        }
        return repeats;
    }

    private void take(Row row) {
        if (!filter.keeps(row)) {
            setAside(row, SetAsideCause.NOT_KEPT);
        } else if (isNotCarriedOut(row)) {
            setAside(row, SetAsideCause.NOT_CARRIED_OUT);
        } else {
            int day;
            double cost;
            try {
                day = cells.day(row);
                cost = cells.cost(row);
            } catch (InputException refusal) {
                unreadable(row, refusal);
                return;
            }
            take(row, day, cost);
        }
    }

    private void unreadable(Row row, InputException refusal) {
        // An order that would not count needs no date.
        if (OrderCells.isBlank(columns.cell(row, LogRole.DATE)) && kind(row) == OrderKind.OTHER) {
            setAside(row, SetAsideCause.OTHER_KIND);
        } else {
            badRows.add(row, cells.place(), refusal);
            setAside(row, SetAsideCause.UNREADABLE);
        }
    }

    private void take(Row row, int day, double cost) {
        String assetName = columns.has(LogRole.ASSET) ? columns.cell(row, LogRole.ASSET) : ONE_ASSET;
        int asset = OrderCells.isBlank(assetName) ? -1 : assets.index(assetName);
        orders.watched(asset, day);
        OrderKind kind = kind(row);
        if (kind == OrderKind.OTHER) {
            setAside(row, SetAsideCause.OTHER_KIND);
        } else if (day > asOf.orElse(day)) {
            setAside(row, SetAsideCause.TOO_LATE);
        } else if (asset < 0) {
            setAside(row, SetAsideCause.NO_ASSET);
        } else {
            String part = part(row, assetName);
            if (part.isEmpty()) {
                plannedWithoutPart += kind == OrderKind.PLANNED ? 1 : 0;
                setAside(row, SetAsideCause.NO_PART);
            } else if (cost < leastCost) {
                setAside(row, SetAsideCause.TOO_CHEAP);
            } else {
                orders.add(row.number(), day, asset, partIndex(part), kind == OrderKind.FAILURE, cost);
                noteUse(row, kind, part);
            }
        }
    }

    private OrderKind kind(Row row) {
        return columns.has(LogRole.KIND) ? types.count(columns.cell(row, LogRole.KIND)) : OrderKind.FAILURE;
    }

    /** From its column, else from the rules; in a log with neither, the asset is the part. */
    private String part(Row row, String asset) {
        String named = columns.cell(row, LogRole.PART);
        if (!OrderCells.isBlank(named)) {
            return named;
        }
        String found = searchesText ? matcher.part(columns.cell(row, LogRole.TEXT)) : "";
        return byRules || columns.has(LogRole.PART) ? found : asset;
    }

    private int partIndex(String name) {
        int part = parts.index(name);
        if (part >= MOST_PARTS) {
            throw new InputException("it has more than 100,000 parts, which is the limit for a log");
        }
        return part;
    }

    private boolean isNotCarriedOut(Row row) {
        if (notCarriedOut.size() > MOST_REMEMBERED) {
            notCarriedOut.clear();
        }
        return notCarriedOut.computeIfAbsent(columns.cell(row, LogRole.STATUS), OrderStatus::isNotCarriedOut);
    }

    private void noteUse(Row row, OrderKind kind, String part) {
        long fingerprint = 0;
        for (String cell : row.cells()) {
            fingerprint = (fingerprint + cell.hashCode()) * 0x9E3779B97F4A7C15L;
        }
        fingerprints.add(fingerprint);
        withoutCost += cells.lacksCost(row) ? 1 : 0;
        if (currencyColumn >= 0 && !row.cell(currencyColumn).isEmpty() && currencies.size() < MOST_REMEMBERED) {
            currencies.add(row.cell(currencyColumn));
        }
        if (rows <= FATES_KEPT) {
            fates.put(
                    row.number(), new OrderFate(kind, (kind == OrderKind.FAILURE ? "Failure: " : "Planned: ") + part));
        }
    }

    private void setAside(Row row, SetAsideCause cause) {
        setAside.merge(cause, 1, Integer::sum);
        if (rows <= FATES_KEPT) {
            fates.put(row.number(), new OrderFate(OrderKind.OTHER, "Set aside: " + cause.words()));
        }
    }

    /** Numbers names as they are met. Those that differ only in case, accents or spaces are one. */
    private static final class Names {
        private final Map<String, Integer> bySpelling = new HashMap<>();
        private final Map<String, Integer> byFolded = new HashMap<>();
        private final ToIntFunction<String> add;

        Names(ToIntFunction<String> add) {
            this.add = add;
        }

        int index(String name) {
            Integer known = bySpelling.get(name);
            if (known == null) {
                known = byFolded.computeIfAbsent(
                        Cells.folded(name), folded -> add.applyAsInt(Normalizer.normalize(name, Normalizer.Form.NFC)));
                bySpelling.put(name, known);
            }
            return known;
        }
    }
}
