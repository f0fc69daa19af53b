package overhaul.fit.likelihood;

import java.util.Optional;
import overhaul.base.Cancellation;

/**
 * Newton's method within a box: θ ← θ + I⁻¹∇ℓ in the parameters that no bound holds, halved until it climbs (Bertsekas
 * 1982, projected Newton). Commons Math has no optimiser that takes a Hessian, and this one settles in a few passes over
 * the records where those take hundreds.
 */
public final class NewtonMaximiser {
    private static final int MOST_HALVINGS = 50;
    /** After a Newton step this short, the error left is about its square. */
    private static final double LAST_STEP = 2e-6;

    private static final double LONGEST_STEP = 8;

    private NewtonMaximiser() {}

    /** The peak uphill from a start, or nothing where the steps do not settle on one. */
    public static Optional<Maximum> peak(Objective objective, double... start) {
        return climb(objective, start, 0, 300).filter(top -> top.ending() == Maximum.Ending.PEAK);
    }

    /** Climbs until a step promises less than the least gain; nothing where the start is not allowed. */
    public static Optional<Maximum> climb(Objective objective, double[] start, double leastGain, int mostSteps) {
        Box box = objective.box();
        double[] point = box.nearest(start);
        Derivatives here = objective.at(point);
        if (!here.isFinite()) {
            return Optional.empty();
        }
        for (int steps = 0; ; steps++) {
            Cancellation.check();
            boolean[] free = free(box, point, here.gradient);
            Information information = new Information(here, free);
            double[] step = information.solve(here.gradient);
            // A parameter on its bound may be sent outwards by the others' move; it must then sit that step out.
            for (int i = 0; i < free.length; i++) {
                if (free[i] && isHeld(box, point, step, i)) {
                    free[i] = false;
                    information = new Information(here, free);
                    step = information.solve(here.gradient);
                    i = -1;
                }
            }
            double gain = 0;
            double longest = 0;
            double reach = LONGEST_STEP;
            boolean negligible = information.isDefinite();
            for (int i = 0; i < step.length; i++) {
                gain += here.gradient[i] * step[i] / 2;
                longest = Math.max(longest, Math.abs(step[i]));
                reach += Math.abs(point[i]);
                negligible &= Math.abs(step[i]) < LAST_STEP * Math.max(1, Math.abs(point[i]));
            }
            if (negligible) {
                return Optional.of(
                        new Maximum(box.along(point, 1, step), here.value + gain, information, Maximum.Ending.PEAK));
            }
            if (gain < leastGain || steps == mostSteps) {
                Maximum.Ending ending = gain < leastGain ? Maximum.Ending.LEVEL : Maximum.Ending.UNSETTLED;
                return Optional.of(new Maximum(point, here.value, information, ending));
            }
            double part = Math.min(Math.min(1, reach / longest), partToBound(box, point, step));
            double floor = here.value - 1e-11 * (1 + Math.abs(here.value));
            for (int halving = 0; ; halving++, part /= 2) {
                if (halving == MOST_HALVINGS) {
                    return Optional.of(new Maximum(point, here.value, information, Maximum.Ending.UNSETTLED));
                }
                double[] next = box.along(point, part, step);
                Derivatives there = objective.at(next);
                if (there.isFinite() && there.value >= floor) {
                    point = next;
                    here = there;
                    break;
                }
            }
        }
    }

    private static boolean[] free(Box box, double[] point, double[] gradient) {
        boolean[] free = new boolean[point.length];
        for (int i = 0; i < free.length; i++) {
            free[i] = !box.fixes(i) && !isHeld(box, point, gradient, i);
        }
        return free;
    }

    private static boolean isHeld(Box box, double[] point, double[] direction, int i) {
        return direction[i] < 0 ? point[i] <= box.lower()[i] : direction[i] > 0 && point[i] >= box.upper()[i];
    }

    /** The part of a step that just reaches the first bound in its way. */
    private static double partToBound(Box box, double[] point, double[] step) {
        double part = Double.POSITIVE_INFINITY;
        for (int i = 0; i < step.length; i++) {
            if (step[i] != 0) {
                part = Math.min(part, ((step[i] < 0 ? box.lower()[i] : box.upper()[i]) - point[i]) / step[i]);
            }
        }
        return part * (1 + 1e-9) + 1e-15;
    }
}
