package overhaul.fit.likelihood;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** A function's value, gradient and Hessian at one point. It is changed in place, since a likelihood sums millions. */
public final class Derivatives {
    private static final double STEP = 1e-4;
    /** Parameters further apart belong to different failure modes, and Newton's method does without their cross term. */
    private static final int BAND = 4;

    public double value;
    public final double[] gradient;
    /** Only the lower triangle, {@code [i][j]} with j ≤ i, is kept. */
    public final double[][] hessian;

    public Derivatives(int size) {
        gradient = new double[size];
        hessian = new double[size][];
        Arrays.setAll(hessian, i -> new double[i + 1]);
    }

    /** By finite differences, taken inside the box and carried back to the point along the Hessian. */
    public static Derivatives numerically(ToDoubleFunction<double[]> function, double[] point, Box box) {
        int size = point.length;
        double[] step = new double[size];
        double[] at = point.clone();
        for (int i = 0; i < size; i++) {
            step[i] = box.fixes(i) ? 0 : STEP * Math.max(1, Math.abs(point[i]) / 10);
            at[i] = Math.max(box.lower()[i] + step[i], Math.min(box.upper()[i] - step[i], point[i]));
        }
        Derivatives found = new Derivatives(size);
        double centre = function.applyAsDouble(at);
        double[] above = new double[size];
        for (int i = 0; i < size; i++) {
            if (step[i] == 0) {
                continue;
            }
            double[] up = moved(at, i, step[i]);
            above[i] = function.applyAsDouble(up);
            double below = function.applyAsDouble(moved(at, i, -step[i]));
            found.gradient[i] = (above[i] - below) / (2 * step[i]);
            found.hessian[i][i] = (above[i] - 2 * centre + below) / (step[i] * step[i]);
            found.gradient[i] += found.hessian[i][i] * (point[i] - at[i]);
            for (int j = Math.max(0, i - BAND); j < i; j++) {
                if (step[j] > 0) {
                    double both = function.applyAsDouble(moved(up, j, step[j]));
                    found.hessian[i][j] = (both - above[i] - above[j] + centre) / (step[i] * step[j]);
                    found.gradient[i] += found.hessian[i][j] * (point[j] - at[j]);
                    found.gradient[j] += found.hessian[i][j] * (point[i] - at[i]);
                }
            }
        }
        found.value = Arrays.equals(at, point) ? centre : function.applyAsDouble(point);
        return found;
    }

    private static double[] moved(double[] point, int index, double step) {
        double[] moved = point.clone();
        moved[index] += step;
        return moved;
    }

    /** Adds weight · other, whose parameters are those of this function from an offset on. */
    public void add(double weight, Derivatives other, int offset) {
        value += weight * other.value;
        for (int i = 0; i < other.gradient.length; i++) {
            gradient[offset + i] += weight * other.gradient[i];
            for (int j = 0; j <= i; j++) {
                hessian[offset + i][offset + j] += weight * other.hessian[i][j];
            }
        }
    }

    /** Adds weight · v vᵀ to the Hessian. */
    public void addOuterProduct(double weight, double[] v) {
        for (int i = 0; i < v.length; i++) {
            double scaled = weight * v[i];
            for (int j = 0; j <= i; j++) {
                hessian[i][j] += scaled * v[j];
            }
        }
    }

    public void clear() {
        value = 0;
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] = 0;
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = 0;
            }
        }
    }

    boolean isFinite() {
        double sum = value;
        for (int i = 0; i < gradient.length; i++) {
            sum += gradient[i];
            for (int j = 0; j <= i; j++) {
                sum += hessian[i][j];
            }
        }
        return Double.isFinite(sum);
    }
}
