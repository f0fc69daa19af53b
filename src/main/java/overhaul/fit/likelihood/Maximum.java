package overhaul.fit.likelihood;

import org.apache.commons.math3.util.MathArrays;

/** Where a search for a maximum ended. */
public final class Maximum {
    /** Why it ended there. */
    public enum Ending {
        /** The function curves down in every free direction, and the step is negligible. */
        PEAK,
        /** Nothing worth having is left to gain, as on a ridge. */
        LEVEL,
        UNSETTLED
    }

    private final double[] point;
    private final double value;
    private final Information information;
    private final Ending ending;

    Maximum(double[] point, double value, Information information, Ending ending) {
        this.point = point;
        this.value = value;
        this.information = information;
        this.ending = ending;
    }

    public double[] point() {
        return point.clone();
    }

    public double value() {
        return value;
    }

    public Ending ending() {
        return ending;
    }

    /** By the delta method, √(gᵀ I⁻¹ g), for a quantity with the gradient g; infinite where the top is flat. */
    public double standardError(double[] gradient) {
        return information.isDefinite() ? spread(gradient) : Double.POSITIVE_INFINITY;
    }

    /** The standard error, or on a flat top something of its size. */
    double spread(double[] gradient) {
        return Math.sqrt(MathArrays.linearCombination(gradient, information.solve(gradient)));
    }
}
