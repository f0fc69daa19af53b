package overhaul.io.records;

/** What a row says became of its unit. */
public enum Status {
    FAILED,
    /** It failed at some time before the row's age: left-censored. */
    FOUND_FAILED,
    /** It failed between the row's two ages. */
    INTERVAL,
    SUSPENDED,
    /** A repaired system came under observation. */
    START;

    public boolean isFailure() {
        return this != SUSPENDED && this != START;
    }
}
