package overhaul.numeric;

import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import overhaul.base.Cancellation;

/** Gauss–Legendre quadrature that splits the worst panel first, as QUADPACK does (Piessens and others, 1983); Commons Math only splits all panels at once. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final int MOST_SPLITS = 2_000;

    private Quadrature() {}

    private record Panel(double from, double to, double left, double right, double error) {}

    /** The ten-point rule on one panel, for integrands known to be smooth across it. */
    public static double panel(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * function.applyAsDouble(from + half * (1 + RULE.getPoint(i)));
        }
        return sum * half;
    }

    /**
     * The integral from the first break to the last, to a relative 1e-11. The breaks ascend, are finite, and lie close
     * enough that no peak hides between them.
     */
    public static double integrate(DoubleUnaryOperator function, double... breaks) {
        PriorityQueue<Panel> panels = new PriorityQueue<>((a, b) -> Double.compare(b.error(), a.error()));
        double size = 0;
        double error = 0;
        for (int i = 1; i < breaks.length; i++) {
            if (breaks[i] > breaks[i - 1]) {
                Panel next = halved(function, breaks[i - 1], breaks[i], panel(function, breaks[i - 1], breaks[i]));
                panels.add(next);
                size += Math.abs(next.left() + next.right());
                error += next.error();
            }
        }
        for (int split = 0; split < MOST_SPLITS && error > 1e-11 * size; split++) {
            Cancellation.check();
            Panel worst = panels.remove();
            double middle = (worst.from() + worst.to()) / 2;
            Panel left = halved(function, worst.from(), middle, worst.left());
            Panel right = halved(function, middle, worst.to(), worst.right());
            panels.add(left);
            panels.add(right);
            error += left.error() + right.error() - worst.error();
        }
        double sum = 0;
        for (Panel done : panels) {
            sum += done.left() + done.right();
        }
        return sum;
    }

    private static Panel halved(DoubleUnaryOperator function, double from, double to, double whole) {
        double middle = (from + to) / 2;
        double left = panel(function, from, middle);
        double right = panel(function, middle, to);
        return new Panel(from, to, left, right, Math.abs(left + right - whole));
    }
}
