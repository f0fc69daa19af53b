package overhaul.law.sums;

import java.util.function.IntToDoubleFunction;
import overhaul.base.InputException;
import overhaul.base.Numbers;

/**
 * Where a series of sums may stop.
 *
 * @param most the count that is enough whatever the probabilities
 * @param growth how much the caller magnifies the probability of sum j, at least 1
 */
public record Cutoff(int most, IntToDoubleFunction growth) {
    static final double NEGLIGIBLE = 1e-13;

    /** Whether the series is complete once it holds sum j, which lies within the span with this probability. */
    boolean isReached(int j, double probability, double negligible, int limit) {
        if (j + 1 >= most
                || probability == 0
                || (Math.abs(probability) < negligible
                        && Math.abs(probability) * growth.applyAsDouble(j) < negligible)) {
            return true;
        }
        if (j >= limit) {
            throw new InputException("so many draws of this law are tiny that a cycle can hold more than "
                    + Numbers.brief(limit) + " shocks, which is the limit");
        }
        return false;
    }
}
