package overhaul.analysis.sweep;

import java.util.Optional;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Optimum;

/**
 * One solved or refused point of a sweep.
 *
 * @param values one for each axis
 * @param error why there is no optimum, or empty
 */
public record SweepPoint(double[] values, Optional<Optimum> optimum, Optional<CurrentPractice> current, String error) {
    /** NaN where the point was refused. */
    public double costRate() {
        return optimum.isPresent() ? optimum.get().costRate() : Double.NaN;
    }
}
