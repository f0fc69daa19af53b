package overhaul.policy;

import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * A chart that can be asked for.
 *
 * @param title a few words for a tab or menu
 * @param varies whether it takes a {@link Vary} for its horizontal axis
 */
public record ChartKind(String id, String title, boolean varies) {
    /** Its first panel runs along the problem's {@link DecisionAxis}. */
    public static final String COST = "cost";

    /** Cost against risk or availability, which every {@link IntervalProblem} draws. */
    public static final String TRADE_OFF = "trade-off";

    /** Refuses an id that none of them has. */
    public static ChartKind among(List<ChartKind> kinds, String id) {
        return kinds.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "chart", id, kinds.stream().map(ChartKind::id).toList())));
    }

    public static ChartKind of(String id, String title) {
        return new ChartKind(id, title, false);
    }
}
