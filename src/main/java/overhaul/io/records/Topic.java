package overhaul.io.records;

/** What a word of a header or a status speaks of. {@code vocabulary.txt} lists the words. */
enum Topic {
    AGE,
    TIME,
    DURATION,
    METER,
    OPERATING,
    CUMULATIVE,
    /** The time between two events. */
    GAP,
    AT,
    SINCE,
    CURRENT,
    /** What came before the row's own life. */
    PRIOR,
    /** Whether a row is to count. */
    RELEVANCE,
    /** A piece of work, or the stop that it causes. */
    JOB,
    /** A figure that is set, forecast or derived, rather than observed. */
    NOMINAL,
    INTERVAL,
    DATE,
    COST,
    VALUE,
    /** Something measured that is no age, such as a temperature. */
    QUANTITY,
    IDENTIFIER,
    /** Either an identifier or a count. */
    NUMBER,
    COUNT,
    AT_RISK,
    SYSTEM,
    ORDER,
    GROUP,
    NOTES,
    STATUS,
    REASON,
    MODE,
    KIND,
    /** A status on whose 0 and 1 programs disagree. */
    CENSORING,
    FAILED,
    /** A symptom. It suggests a failure, but a worn part may also have been taken out in good time. */
    DAMAGE,
    SUSPENDED,
    RUNNING,
    PLANNED,
    NOT,
    YES,
    NO,
    INSTALLED,
    REMOVED,
    START,
    END,
    /** Small words that mark a start and an end only as a pair: from and to, in and out. */
    FROM,
    TO,
    ENTRY,
    LOWER,
    UPPER,
    INSPECTION,
    TOTAL,
    NEUTRAL,
    THOUSAND,
    MILLION,
    SECOND,
    MINUTE,
    HOUR,
    DAY,
    WEEK,
    MONTH,
    QUARTER,
    YEAR,
    KILOMETRE,
    MILE,
    /** A distance that does not say whether it is in kilometres or miles. */
    DISTANCE,
    CYCLE
}
