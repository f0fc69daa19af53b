package overhaul.io.records;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import overhaul.io.table.Row;
import overhaul.io.table.RowFilter;
import overhaul.io.table.Table;

/** The first rows that are to be read, as evidence on each column. */
final class Sample {
    private static final int ROWS = 1_000;
    private static final int ENOUGH = 20;
    private static final int MOST_WORDS = 200;

    private final Table table;
    private final RowFilter filter;
    private final List<Row> rows;
    private final List<Column> columns;
    private final boolean partial;

    Sample(Table table, RowFilter filter) {
        this.table = table;
        this.filter = filter;
        partial = table.hasMoreThanFirstRows();
        List<Row> kept =
                new ArrayList<>(table.firstRows().stream().filter(filter::keeps).toList());
        if (partial && filter.isActive() && kept.size() < ENOUGH) {
            kept.clear();
            table.scan(row -> {
                if (kept.size() < ROWS && filter.keeps(row)) {
                    kept.add(row);
                }
            });
        }
        while (kept.size() > 1 && TotalRows.isLabelled(kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
        }
        rows = kept;
        List<String> units = table.units();
        columns = IntStream.range(0, table.header().size())
                .mapToObj(index -> new Column(table.header(), index, units.get(index), kept))
                .toList();
    }

    List<Row> rows() {
        return rows;
    }

    List<Column> columns() {
        return columns;
    }

    List<String> remarks() {
        return table.remarks();
    }

    /** Whether the table may have more rows than these. */
    boolean isPartial() {
        return partial;
    }

    boolean isFiltered() {
        return filter.isActive();
    }

    boolean isFilteredBy(Column column) {
        return filter.tests(column.index());
    }

    /** The first different cells of each of some columns, the empty one among them, from the whole table. */
    List<Set<String>> words(List<Column> of) {
        List<Set<String>> words = of.stream()
                .<Set<String>>map(column -> new LinkedHashSet<>(column.cells()))
                .toList();
        if (partial && !of.isEmpty()) {
            table.scan(row -> {
                for (int i = 0; i < of.size(); i++) {
                    if (words.get(i).size() < MOST_WORDS && filter.keeps(row)) {
                        words.get(i).add(row.cell(of.get(i).index()));
                    }
                }
            });
        }
        return words;
    }
}
