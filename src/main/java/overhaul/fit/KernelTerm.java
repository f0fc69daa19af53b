package overhaul.fit;

import overhaul.fit.likelihood.Derivatives;

/**
 * A term of a log-likelihood with its derivatives in a family's two working parameters, u (position) and v (shape).
 * It is {@link Derivatives} in plain fields, which the fit of a million rows needs for its speed.
 */
final class KernelTerm {
    double value;
    double u;
    double v;
    double uu;
    double uv;
    double vv;

    void set(double value, double u, double v, double uu, double uv, double vv) {
        this.value = value;
        this.u = u;
        this.v = v;
        this.uu = uu;
        this.uv = uv;
        this.vv = vv;
    }

    void add(double weight, KernelTerm other) {
        value += weight * other.value;
        u += weight * other.u;
        v += weight * other.v;
        uu += weight * other.uu;
        uv += weight * other.uv;
        vv += weight * other.vv;
    }

    /** Adds weight · ln(exp(high) − exp(low)). */
    void addLogDifference(double weight, KernelTerm high, KernelTerm low) {
        double gap = high.value - low.value;
        double q = 1 / Math.expm1(gap);
        add(weight, high);
        if (q != 0) {
            double du = high.u - low.u;
            double dv = high.v - low.v;
            double p = 1 + q;
            value += weight * Math.log(-Math.expm1(-gap));
            u += weight * q * du;
            v += weight * q * dv;
            uu += weight * (q * (high.uu - low.uu) - (p * du) * (q * du));
            uv += weight * (q * (high.uv - low.uv) - (p * du) * (q * dv));
            vv += weight * (q * (high.vv - low.vv) - (p * dv) * (q * dv));
        }
    }

    /** Adds weight · this to a function in which u and v stand at an offset. */
    void addTo(Derivatives sum, double weight, int offset) {
        sum.value += weight * value;
        sum.gradient[offset] += weight * u;
        sum.gradient[offset + 1] += weight * v;
        sum.hessian[offset][offset] += weight * uu;
        sum.hessian[offset + 1][offset] += weight * uv;
        sum.hessian[offset + 1][offset + 1] += weight * vv;
    }
}
