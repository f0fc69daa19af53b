package overhaul.fit;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import overhaul.law.GammaLaw;

/** The gamma family, with u the standardised log of the mean and v the log of the shape. */
final class GammaKernel implements Kernel {
    /** The survival function has no closed derivative in the shape, so five points this far apart in v supply it. */
    private static final double STEP = 2e-3;

    private final double u;
    private final double v;
    private final double spread;
    private final double logSpread;
    private final double shape;
    private final double logGamma;
    private final double digamma;
    private final double trigamma;
    private final GammaLaw[] neighbours = new GammaLaw[5];

    /** One unit of x is {@code spread} units of log age. */
    GammaKernel(double u, double v, double spread) {
        this.u = u;
        this.v = v;
        this.spread = spread;
        logSpread = Math.log(spread);
        shape = Math.exp(v);
        logGamma = LogGamma.value(shape);
        digamma = Digamma.value(shape);
        trigamma = Trigamma.value(shape);
        for (int i = 0; i < neighbours.length; i++) {
            double near = Math.exp(v + (i - 2) * STEP);
            neighbours[i] = new GammaLaw(near, 1 / near);
        }
    }

    @Override
    public void logDensity(double x, KernelTerm out) {
        double logY = v + spread * (x - u);
        double y = Math.exp(logY);
        double byU = spread * (y - shape);
        double byV = shape * (logY + 1 - digamma) - y;
        out.set(
                shape * logY - y - logGamma + logSpread,
                byU,
                byV,
                -spread * spread * y,
                byU,
                byV + shape * (1 - shape * trigamma));
    }

    @Override
    public void logSurvival(double x, KernelTerm out) {
        double age = Math.exp(spread * (x - u));
        double value = -neighbours[2].cumulativeHazard(age);
        double farBelow = -neighbours[0].cumulativeHazard(age) - value;
        double below = -neighbours[1].cumulativeHazard(age) - value;
        double above = -neighbours[3].cumulativeHazard(age) - value;
        double farAbove = -neighbours[4].cumulativeHazard(age) - value;
        double byV = (8 * (above - below) - (farAbove - farBelow)) / (12 * STEP);
        double byVv = (16 * (above + below) - (farAbove + farBelow)) / (12 * STEP * STEP);
        logDensity(x, out);
        double hazard = Math.exp(out.value - value);
        out.set(value, hazard, byV, hazard * (out.u - hazard), hazard * (out.v - byV), byVv);
    }
}
