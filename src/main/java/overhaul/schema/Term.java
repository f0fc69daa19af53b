package overhaul.schema;

/**
 * How a parameter or decision is named.
 *
 * @param key its name in study files and paths
 * @param label plain words
 * @param symbol the paper's symbol, or empty
 * @param help one sentence
 */
public record Term(String key, String label, String symbol, String help) {
    /** "Failure level K". */
    public String caption() {
        return symbol.isEmpty() ? label : label + " " + symbol;
    }
}
