package overhaul.fit;
/** What a plant observed. Nobody changes the arrays of a record set. */
public sealed interface Records permits Lifetimes, Histories {
    /** Rows with the same likelihood as these records. */
    Lifetimes asLifetimes();
}
