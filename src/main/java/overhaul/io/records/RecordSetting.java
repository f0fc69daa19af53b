package overhaul.io.records;

import overhaul.io.table.Setting;

/** How rows become records. */
public enum RecordSetting implements Setting {
    /** The statuses that mean a failure, one a line. Every other status is then a non-failure. */
    FAILED,
    /** The statuses that mean no failure, one a line. Every other status is then a failure. */
    SUSPENDED,
    /** minimal or imperfect: the rows are the events of repaired systems, or of one. */
    REPAIR,
    /** The study's units for each unit of the records. */
    CONVERT,
    /** The date up to which units with no end date are known to have run. */
    AS_OF
}
