package overhaul.fit.likelihood;

import java.util.Arrays;

/** The range of each parameter. Equal ends fix it. */
public record Box(double[] lower, double[] upper) {
    public static Box open(int size) {
        Box box = new Box(new double[size], new double[size]);
        Arrays.fill(box.lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(box.upper, Double.POSITIVE_INFINITY);
        return box;
    }

    public Box with(int index, double from, double to) {
        Box box = new Box(lower.clone(), upper.clone());
        box.lower[index] = from;
        box.upper[index] = to;
        return box;
    }

    public int size() {
        return lower.length;
    }

    boolean fixes(int index) {
        return lower[index] == upper[index];
    }

    public double[] nearest(double[] point) {
        return along(point, 0, point);
    }

    /** The nearest point of the box to point + part · step. */
    double[] along(double[] point, double part, double[] step) {
        double[] next = new double[point.length];
        for (int i = 0; i < next.length; i++) {
            next[i] = Math.max(lower[i], Math.min(upper[i], point[i] + part * step[i]));
        }
        return next;
    }
}
