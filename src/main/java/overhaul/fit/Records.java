package overhaul.fit;
/** What a plant observed. Nobody changes the arrays of a record set. */
public sealed interface Records permits Lifetimes, Histories {}
