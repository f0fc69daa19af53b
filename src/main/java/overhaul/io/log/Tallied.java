package overhaul.io.log;

/** A word, a rule or a cause, and how many orders have it. */
public record Tallied(String name, int orders) {}
