package overhaul.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.Numbers;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * A simple policy to measure the answer against, such as running to failure, or replacing each component on its own.
 *
 * @param label words that follow "against", such as "running to failure"
 */
public record Baseline(String label, double costRate) {
    /** Present only where the cost is finite. */
    public static Optional<Baseline> of(String label, double costRate) {
        return Double.isFinite(costRate) ? Optional.of(new Baseline(label, costRate)) : Optional.empty();
    }

    /** The size of the saving or loss in words: a percentage, or an amount where a profit would make that meaningless. */
    public String difference(double policyCostRate, Units units) {
        return costRate > 0 && policyCostRate >= 0
                ? Numbers.percent(Math.abs(costRate - policyCostRate) / costRate)
                : units.amount(Math.abs(costRate - policyCostRate), Unit.MONEY_PER_TIME);
    }

    /** The share of this cost that a policy saves; negative where it costs more, and empty where there is no share to take. */
    public OptionalDouble saving(double policyCostRate) {
        double share = (costRate - policyCostRate) / Math.abs(costRate);
        return Double.isFinite(share) ? OptionalDouble.of(share) : OptionalDouble.empty();
    }
}
