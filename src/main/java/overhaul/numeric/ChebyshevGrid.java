package overhaul.numeric;

import java.util.Arrays;

/**
 * Polynomials on [0, 1] held by their values at the Chebyshev points (1 − cos(πi/n))/2, ends included. After Trefethen,
 * Approximation Theory and Approximation Practice.
 */
public final class ChebyshevGrid {
    private final int degree;
    private final double[] points;
    private final double[][] toSeries;
    private final double[] weights;

    public ChebyshevGrid(int degree) {
        this.degree = degree;
        points = new double[degree + 1];
        Arrays.setAll(points, i -> (1 - Math.cos(Math.PI * i / degree)) / 2);
        toSeries = new double[degree + 1][degree + 1];
        weights = new double[degree + 1];
        for (int k = 0; k <= degree; k++) {
            for (int i = 0; i <= degree; i++) {
                toSeries[k][i] = Math.cos(Math.PI * k * (degree - i) / degree) * 2 / degree * halved(i) * halved(k);
                weights[i] += k % 2 == 0 ? toSeries[k][i] / (1 - k * k) : 0;
            }
        }
    }

    private double halved(int index) {
        return index == 0 || index == degree ? 0.5 : 1;
    }

    /** Callers must not change the array. */
    public double[] points() {
        return points;
    }

    /** Those of Clenshaw and Curtis's rule. Callers must not change the array. */
    public double[] weights() {
        return weights;
    }

    /** The cₖ of Σ cₖ Tₖ(2u − 1). */
    public double[] series(double[] values) {
        double[] series = new double[degree + 1];
        for (int k = 0; k <= degree; k++) {
            for (int i = 0; i <= degree; i++) {
                series[k] += toSeries[k][i] * values[i];
            }
        }
        return series;
    }

    /** By Clenshaw's recurrence. */
    public static double value(double[] series, double u) {
        double x = 2 * u - 1;
        double next = 0;
        double afterNext = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double here = series[k] + 2 * x * next - afterNext;
            afterNext = next;
            next = here;
        }
        return series[0] + x * next - afterNext;
    }

    /** The series of the integral from 0. */
    public static double[] integral(double[] series) {
        double[] padded = Arrays.copyOf(series, series.length + 2);
        padded[0] *= 2;
        double[] integral = new double[series.length + 1];
        for (int k = 1; k <= series.length; k++) {
            integral[k] = (padded[k - 1] - padded[k + 1]) / (4 * k);
        }
        integral[0] = -value(integral, 0);
        return integral;
    }

    /** The matrix that takes values to those of the derivative. */
    public double[][] differentiation() {
        double[][] matrix = new double[degree + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= degree; j++) {
                if (j != i) {
                    matrix[i][j] = ((i + j) % 2 == 0 ? 1 : -1) * halved(j) / halved(i) / (points[i] - points[j]);
                    matrix[i][i] -= matrix[i][j];
                }
            }
        }
        return matrix;
    }
}
