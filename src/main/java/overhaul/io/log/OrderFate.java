package overhaul.io.log;

/**
 * What became of a row, in a few words.
 *
 * @param kind {@link OrderKind#OTHER} for any row that was set aside
 */
public record OrderFate(OrderKind kind, String words) {}
