package overhaul.papers;

import java.util.function.Supplier;

/** One table or figure of a paper. Computing it takes a moment, so it is done on request. */
public record Replay(String label, Supplier<Exhibit> exhibit) {}
