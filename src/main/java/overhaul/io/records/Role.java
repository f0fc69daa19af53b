package overhaul.io.records;

import java.util.List;
import overhaul.io.table.Setting;

/** What a column means. As a setting, its value is the column's name, its number, or "none". */
public enum Role implements Setting {
    TIME("Age or amount"),
    STATUS("Status"),
    COUNT("Count"),
    ENTRY("Entry age"),
    LOWER("Last seen working"),
    UPPER("First seen failed"),
    START("Start date"),
    END("End date"),
    UNIT("Repaired system"),
    MODE("Failure mode"),
    BY("Group");

    public static final String NONE = "none";

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The value that picks a column, counted from 0, whatever its name. */
    public static String position(int column) {
        return "#" + (column + 1);
    }

    /** The roles that give a row's age in another way, and so cannot be used with this one. */
    public List<Role> rivals() {
        return switch (this) {
            case TIME -> List.of(LOWER, UPPER, START, END);
            case LOWER, UPPER -> List.of(TIME, START, END, UNIT);
            case START, END -> List.of(TIME, LOWER, UPPER);
            case UNIT -> List.of(LOWER, UPPER, ENTRY);
            case ENTRY -> List.of(UNIT);
            case STATUS, COUNT, MODE, BY -> List.of();
        };
    }
}
