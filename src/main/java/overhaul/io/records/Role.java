package overhaul.io.records;

import java.util.List;
import java.util.stream.Stream;
import overhaul.io.table.Setting;

/** What a column means. As a setting, its value is the column's name, its number, or "none". */
public enum Role implements Setting {
    TIME("Age or amount"),
    STATUS("Status"),
    COUNT("Count"),
    MODE("Failure mode"),
    BY("Group"),
    START("Start date or reading"),
    END("End date or reading"),
    UNIT("Repaired system"),
    ENTRY("Entry age"),
    LOWER("Last seen working"),
    UPPER("First seen failed"),
    FAILURE_TIME("Ages of failures"),
    SUSPENSION_TIME("Ages of suspensions"),
    FAILURE_COUNT("Number failed"),
    SUSPENSION_COUNT("Number suspended"),
    AT_RISK("Number still in service"),
    UNITS_IN("Unit of the age");

    public static final String NONE = "none";

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The roles that say the same thing in another way, or belong to another layout, and so cannot be used with this one. */
    public List<Role> rivals() {
        return Stream.of(values())
                .filter(other -> excluded().contains(other) || other.excluded().contains(this))
                .toList();
    }

    /** Whether its column may have another role too, as a failure mode may be the status. */
    public boolean isLabel() {
        return this == MODE || this == BY;
    }

    private List<Role> excluded() {
        return switch (this) {
            case TIME -> List.of(UPPER, START, END, FAILURE_TIME, SUSPENSION_TIME);
            case UPPER -> List.of(START, END, FAILURE_TIME, SUSPENSION_TIME);
            case END, LOWER -> List.of(FAILURE_TIME, SUSPENSION_TIME);
            case UNIT -> List.of(LOWER, UPPER, MODE, SUSPENSION_COUNT, AT_RISK);
            case FAILURE_COUNT -> List.of(STATUS);
            case SUSPENSION_COUNT -> List.of(STATUS, COUNT);
            case AT_RISK -> List.of(STATUS, COUNT, FAILURE_TIME, SUSPENSION_TIME, SUSPENSION_COUNT);
            default -> List.of();
        };
    }
}
