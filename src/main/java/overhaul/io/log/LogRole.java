package overhaul.io.log;

import overhaul.io.table.Setting;

/** What a column of a log holds. As a setting, its value names the column, or is {@link #NONE}. */
public enum LogRole implements Setting {
    DATE("Date"),
    ASSET("Asset"),
    KIND("Order type"),
    PART("Part"),
    TEXT("Free text"),
    /** Several columns may have this role, and are added up. */
    COST("Cost"),
    DOWNTIME("Downtime"),
    /** It tells the orders that were cancelled or have not begun. */
    STATUS("Status");

    public static final String NONE = "none";

    private final String label;

    LogRole(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
