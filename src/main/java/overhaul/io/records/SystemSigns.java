package overhaul.io.records;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.io.table.Row;
import overhaul.io.table.Table;

/** Notices a column that names the same few machines again and again, at rising ages. */
final class SystemSigns {
    private SystemSigns() {}

    /** The column, from the first rows of a table that is being read as separate lives. */
    static OptionalInt column(Table table, Columns columns) {
        if (!columns.has(Role.TIME) || columns.has(Role.UNIT) || columns.has(Role.ENTRY) || columns.has(Role.COUNT)) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, columns.header().size())
                .filter(column -> columns.roleOf(column).isEmpty()
                        && Headers.match(Role.UNIT, columns.header().get(column)) > 0
                        && repeatsAtRisingAges(table, column, columns.of(Role.TIME)))
                .findFirst();
    }

    private static boolean repeatsAtRisingAges(Table table, int nameColumn, int ageColumn) {
        Map<String, Double> lastAge = new HashMap<>();
        int repeats = 0;
        for (Row row : table.firstRows()) {
            if (row.cell(nameColumn).isEmpty()) {
                continue;
            }
            try {
                double age = table.number(row, ageColumn);
                Double before = lastAge.put(row.cell(nameColumn), age);
                if (before != null && age < before) {
                    return false;
                }
                repeats += before == null ? 0 : 1;
            } catch (InputException leftToTheReader) {
                return false;
            }
        }
        return repeats >= 3 && 4 * repeats >= lastAge.size();
    }
}
