package overhaul.policy;

/**
 * A chart that can be asked for.
 *
 * @param title a few words for a tab or menu
 * @param varies whether it takes a {@link Vary} for its horizontal axis
 */
public record ChartKind(String id, String title, boolean varies) {
    /** Its first panel runs along the problem's {@link DecisionAxis}. */
    public static final String COST = "cost";

    public static ChartKind of(String id, String title) {
        return new ChartKind(id, title, false);
    }
}
