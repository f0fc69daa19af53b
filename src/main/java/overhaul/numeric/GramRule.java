package overhaul.numeric;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian quadrature for a sum: Σ g(j) over j = 0, …, n − 1 from ten values of g, exact up to degree 19. The nodes are
 * the roots of the discrete Chebyshev (Gram) polynomial, which Commons Math lacks. Scaled to [−1, 1], its recurrence is
 *
 * <pre>pₖ₊₁ = x pₖ − βₖ pₖ₋₁      βₖ = k² (1 − k²/n²) / (4k² − 1)</pre>
 */
public record GramRule(double[] points, double[] weights) {
    public static final int POINTS = 10;

    /** From this many terms, Newton's method reaches each root from the Legendre root beside it. */
    public static final int LEAST_TERMS = 2 * POINTS;

    private static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(POINTS);

    /** The rules for short sums, kept once made. Threads may race to make equal ones. */
    private static final @Nullable GramRule[] SHORT = new GramRule[2_048];

    /** For a whole number of terms. */
    public static GramRule of(double terms) {
        if (terms >= SHORT.length) {
            return made(terms);
        }
        GramRule rule = SHORT[(int) terms];
        if (rule == null) {
            rule = made(terms);
            SHORT[(int) terms] = rule;
        }
        return rule;
    }

    private static GramRule made(double terms) {
        double[] beta = new double[POINTS];
        double norm = terms;
        for (int k = 1; k < POINTS; k++) {
            beta[k] = k * k * (1 - k / terms * k / terms) / (4.0 * k * k - 1);
            norm *= beta[k];
        }
        double[] points = new double[POINTS];
        double[] weights = new double[POINTS];
        for (int i = 0; i < POINTS / 2; i++) {
            double x = LEGENDRE.getPoint(i);
            double step;
            do {
                double before = 0;
                double value = 1;
                double slopeBefore = 0;
                double slope = 0;
                for (int k = 0; k < POINTS; k++) {
                    double nextSlope = value + x * slope - beta[k] * slopeBefore;
                    double next = x * value - beta[k] * before;
                    slopeBefore = slope;
                    slope = nextSlope;
                    before = value;
                    value = next;
                }
                step = value / slope;
                x -= step;
                weights[i] = norm / (before * slope);
            } while (Math.abs(step) > 1e-15);
            points[i] = (terms - 1 + x * terms) / 2;
            points[POINTS - 1 - i] = terms - 1 - points[i];
            weights[POINTS - 1 - i] = weights[i];
        }
        return new GramRule(points, weights);
    }
}
