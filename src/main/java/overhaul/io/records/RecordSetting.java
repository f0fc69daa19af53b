package overhaul.io.records;

import overhaul.io.table.Setting;

/** How rows become records. */
public enum RecordSetting implements Setting {
    /** The statuses that mean a failure, one a line. Every other status is then a non-failure. */
    FAILED,
    /** The date up to which units with no end date are known to have run. */
    AS_OF
}
