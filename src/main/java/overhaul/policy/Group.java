package overhaul.policy;

import java.util.List;

/**
 * Items that are replaced together.
 *
 * @param members their names
 * @param interval the time between replacements; in a pin, {@link #FREE} leaves it to the optimiser
 */
public record Group(List<String> members, double interval) {
    public static final double FREE = Double.NaN;

    public boolean isFree() {
        return Double.isNaN(interval);
    }
}
