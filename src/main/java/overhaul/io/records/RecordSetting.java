package overhaul.io.records;

import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.io.table.Setting;

/** How rows become records. */
public enum RecordSetting implements Setting {
    /** The statuses that mean a failure, one a line. Alone, it makes every other status a non-failure. */
    FAILED,
    /** The statuses that mean no failure, one a line. Alone, it makes every other status a failure. */
    SUSPENDED,
    /** The statuses that mean a failure at some time before the row's age, one a line. */
    FOUND_FAILED,
    /** With any value, a status that is not named keeps its own meaning or is asked about. The window sets it. */
    NEW_WORDS,
    /** When a row's failures happened: at its age (exact), at any time before it (before), or since the row above (between). */
    FAILURES,
    /** *, - or (): the mark on an age that makes it a suspension, as + always does. */
    SUSPENSION_MARK,
    /** The age or the date at which a test was stopped: the rows that reach it had not failed. */
    STOPPED_AT,
    /** minimal or imperfect: the rows are the events of repaired systems, or of one. */
    REPAIR,
    /** ages or gaps: what the times of a repaired system are. */
    TIMES,
    /** dates or readings: what plain numbers under the start and the end are. */
    NUMBERS_ARE,
    /** The number of a row that is the total of those above it, or none. */
    TOTAL_ROW,
    /** The unit of the ages, where the table does not name it, or names it wrongly. */
    AGE_UNIT,
    /** The study's units for each unit of the records. */
    CONVERT,
    /** The date up to which units with no end date are known to have run. */
    AS_OF,
    /** ages or amounts: what the law is of. A study says it, so no option does. */
    WANTED;

    double positive(String given) {
        try {
            return Bounds.POSITIVE.check("", Numbers.parse(given));
        } catch (InputException refusal) {
            throw refusal.in(flag());
        }
    }
}
