package overhaul.io.table;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A single line of numbers, as people type a list, read as one column. */
record ValueList(Row line, char delimiter) implements Grid {
    /** Two cells could as well be an age and a status. */
    static boolean isOne(List<Row> top) {
        return top.size() == 1
                && top.get(0).filled().size() > 2
                && top.get(0).filled().stream().allMatch(Cells::isNumber);
    }

    @Override
    public RowStream rows(Notes notes) {
        notes.add("The one row of numbers was read as a list of values.");
        Iterator<Row> values =
                IntStream.range(0, line.extent()).mapToObj(line::alone).iterator();
        return new RowStream() {
            @Override
            public @Nullable Row next() {
                return values.hasNext() ? values.next() : null;
            }

            @Override
            public double fraction() {
                return 0;
            }

            @Override
            public void close() {}
        };
    }
}
