package overhaul.policy;

import java.util.List;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Warning;

/**
 * The best policy that the pins allow.
 *
 * @param preventive whether it takes any preventive action at all
 * @param warnings one says so wherever the stated accuracy is not met
 */
public record Optimum(Policy policy, double costRate, boolean preventive, List<Warning> warnings) {
    /** A finite decision must beat the infinite one by this relative margin. */
    public static final double MARGIN = 1e-9;

    public Optimum {
        if (Double.isNaN(costRate)) {
            throw new InputException(
                    "these values are too extreme together: the cost rate is beyond what double precision can hold");
        }
    }

    public Optimum with(List<Warning> more) {
        return more.isEmpty()
                ? this
                : new Optimum(
                        policy,
                        costRate,
                        preventive,
                        Stream.concat(warnings.stream(), more.stream()).toList());
    }

    /** Whether a finite decision with this cost is preferred to the infinite one. */
    public static boolean beats(double finiteCost, double limitingCost) {
        return Double.isInfinite(limitingCost)
                ? finiteCost < limitingCost
                : finiteCost < limitingCost - MARGIN * Math.abs(limitingCost);
    }
}
