package overhaul.fit;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** The families in which z = v·x − u has a standard law. Without truncation their log-likelihood is concave in (u, v). */
abstract class LocationScaleKernel implements Kernel {
    private final double u;
    private final double v;
    private final double logV;
    private final double inverseV;

    private LocationScaleKernel(double u, double v) {
        this.u = u;
        this.v = v;
        logV = Math.log(v);
        inverseV = 1 / v;
    }

    final double score(double x) {
        return v * x - u;
    }

    /** Carries a function of z and its two derivatives over to (u, v). */
    static void survival(double x, double value, double slope, double curvature, KernelTerm out) {
        out.set(value, -slope, slope * x, curvature, -curvature * x, curvature * x * x);
    }

    /** Likewise, with the Jacobian dz/dx. */
    final void density(double x, double value, double slope, double curvature, KernelTerm out) {
        survival(x, value + logV, slope, curvature, out);
        out.v += inverseV;
        out.vv -= inverseV * inverseV;
    }

    /** The log of a Weibull life. */
    static final class Extreme extends LocationScaleKernel {
        Extreme(double u, double v) {
            super(u, v);
        }

        @Override
        public void logDensity(double x, KernelTerm out) {
            double z = score(x);
            double e = Math.exp(z);
            density(x, z - e, 1 - e, -e, out);
        }

        @Override
        public void logSurvival(double x, KernelTerm out) {
            double e = Math.exp(score(x));
            survival(x, -e, -e, -e, out);
        }
    }

    static final class Normal extends LocationScaleKernel {
        private static final double LOG_PEAK = -Math.log(2 * Math.PI) / 2;
        private static final double ROOT_HALF = Math.sqrt(0.5);
        private static final double ROOT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);

        Normal(double u, double v) {
            super(u, v);
        }

        @Override
        public void logDensity(double x, KernelTerm out) {
            double z = score(x);
            density(x, LOG_PEAK - z * z / 2, -z, -1, out);
        }

        @Override
        public void logSurvival(double x, KernelTerm out) {
            double z = score(x);
            double value;
            double hazard;
            if (z < 0) {
                double cdf = Erfc.value(-z * ROOT_HALF) / 2;
                value = Math.log1p(-cdf);
                hazard = Math.exp(LOG_PEAK - z * z / 2) / (1 - cdf);
            } else {
                double scaled = Erfcx.value(z * ROOT_HALF);
                value = Math.log(scaled / 2) - z * z / 2;
                hazard = ROOT_TWO_OVER_PI / scaled;
            }
            survival(x, value, -hazard, hazard * (z - hazard), out);
        }
    }

    static final class Logistic extends LocationScaleKernel {
        Logistic(double u, double v) {
            super(u, v);
        }

        @Override
        public void logDensity(double x, KernelTerm out) {
            logSurvival(x, out);
            density(x, score(x) + 2 * out.value, 1 - 2 * out.u, 2 * out.uu, out);
        }

        @Override
        public void logSurvival(double x, KernelTerm out) {
            double z = score(x);
            double e = Math.exp(-Math.abs(z));
            double larger = 1 / (1 + e);
            survival(x, -Math.max(z, 0) - Math.log1p(e), z > 0 ? -larger : -e * larger, -e * larger * larger, out);
        }
    }
}
