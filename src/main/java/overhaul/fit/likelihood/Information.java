package overhaul.fit.likelihood;

/**
 * The negated Hessian in the parameters that are free to move, factored by Cholesky's method. Where it is not positive
 * definite, its diagonal is raised until it is (Marquardt 1963). Commons Math's decomposition reports that case by an
 * exception, which costs more than a whole step of a fit.
 */
final class Information {
    private static final double SINGULAR = 1e-13;

    private final boolean[] free;
    private final double[][] factor;
    private final boolean definite;

    Information(Derivatives at, boolean[] free) {
        this.free = free;
        factor = new double[free.length][free.length];
        definite = factorise(at, 0);
        if (!definite) {
            double shift = 1e-3;
            while (!factorise(at, shift) && shift < 1e30) {
                shift *= 4;
            }
            factorise(at, 2 * shift);
        }
    }

    boolean isDefinite() {
        return definite;
    }

    private boolean factorise(Derivatives at, double shift) {
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i < free.length; i++) {
            largest = Math.max(largest, free[i] ? Math.abs(at.hessian[i][i]) : 0);
        }
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = free[i] && free[j] ? -at.hessian[i][j] : i == j ? 1 : 0;
                double rest = entry;
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                if (j < i) {
                    factor[i][j] = rest / factor[j][j];
                } else {
                    rest += shift * (Math.abs(entry) + 1e-6 * largest);
                    if (!(rest > SINGULAR * Math.abs(entry))) {
                        return false;
                    }
                    factor[i][i] = Math.sqrt(rest);
                }
            }
        }
        return true;
    }

    /** I⁻¹ v, which is 0 in a parameter that is not free. */
    double[] solve(double[] v) {
        double[] x = new double[v.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = free[i] ? v[i] : 0;
            for (int k = 0; k < i; k++) {
                x[i] -= factor[i][k] * x[k];
            }
            x[i] /= factor[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= factor[k][i] * x[k];
            }
            x[i] /= factor[i][i];
        }
        return x;
    }
}
