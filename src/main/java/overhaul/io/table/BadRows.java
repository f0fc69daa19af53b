package overhaul.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import overhaul.base.InputException;

/** A row that cannot be read stops the reading; under {@code --skip-bad-rows} it is set aside, and noted with its cause. */
public final class BadRows {
    private static final int MOST_CAUSES = 20;

    private final boolean skipping;
    private final Notes notes;
    private final Set<String> causes = new HashSet<>();
    private int count;

    public BadRows(Settings settings, Notes notes) {
        skipping = settings.get(RowSetting.SKIP_BAD_ROWS).isPresent();
        this.notes = notes;
    }

    /**
     * Sets a row aside, or throws its refusal. A question about the whole table, such as the order of its dates, is always
     * thrown.
     *
     * @param column as {@link ColumnNames#mention} gives it; empty where no one column is at fault
     * @return the cause, in a few words
     */
    public String add(Row row, String column, InputException refusal) {
        String place = "row " + row.number() + (column.isEmpty() ? "" : ", " + column);
        if (Ambiguity.behind(refusal).isPresent()) {
            throw Ambiguity.placed(refusal, place);
        }
        if (!skipping) {
            throw Ambiguity.refusal(
                    place + ": " + refusal.getMessage(),
                    "--skip-bad-rows sets such rows aside",
                    RowSetting.SKIP_BAD_ROWS,
                    List.of(new Ambiguity.Answer("yes", "Set such rows aside")));
        }
        count++;
        String brief = refusal.getMessage().replaceFirst("; [^\"]*$", "");
        String cause = column.isEmpty() ? brief : "in " + column + ", " + brief;
        if (causes.size() < MOST_CAUSES) {
            causes.add(cause);
        }
        notes.add(
                row.number(),
                causes.contains(cause) ? "set aside, since " + cause + "." : "set aside for other faults.");
        return brief;
    }

    public int count() {
        return count;
    }
}
