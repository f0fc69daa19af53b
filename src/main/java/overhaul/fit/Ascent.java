package overhaul.fit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.law.LawFamily;

/** Newton's method on a log-likelihood, damped wherever a full step would not climb. */
final class Ascent {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 50;
    /** After a Newton step this short, the error left is about its square. */
    private static final double LAST_STEP = 2e-6;

    private static final double LONGEST_STEP = 8;

    /** A maximum, and the log-likelihood's value and curvature there. */
    record Summit(double u, double v, Jet jet) {}

    private final LogSample sample;
    private final Frame frame;
    private final boolean shapeIsFree;

    Ascent(LogSample sample, Frame frame, boolean shapeIsFree) {
        this.sample = sample;
        this.frame = frame;
        this.shapeIsFree = shapeIsFree;
    }

    /** The maximum uphill from a start, or nothing where the steps do not settle on one. */
    Optional<Summit> from(double startU, double startV) {
        Summit here = at(startU, startV);
        for (int step = 0; step < MOST_STEPS && here != null; step++) {
            Jet jet = here.jet();
            boolean concave = jet.uu < 0 && jet.determinant() > 1e-13 * jet.uu * jet.vv;
            double shift = concave ? 0 : shiftToConcave(jet);
            double uu = jet.uu - shift;
            double vv = jet.vv - shift;
            double determinant = uu * vv - jet.uv * jet.uv;
            double du = (jet.uv * jet.v - vv * jet.u) / determinant;
            double dv = (jet.uv * jet.u - uu * jet.v) / determinant;
            double size = frame.family() == LawFamily.GAMMA ? 1 : here.v();
            if (concave
                    && Math.abs(du) < LAST_STEP * Math.max(1, Math.abs(here.u()))
                    && Math.abs(dv) < LAST_STEP * size) {
                jet.value += (jet.u * du + jet.v * dv) / 2;
                return Optional.of(new Summit(here.u() + du, here.v() + dv, jet));
            }
            here = along(here, du, dv);
        }
        return Optional.empty();
    }

    /** Mirrors the largest eigenvalue of the curvature to below zero. */
    private static double shiftToConcave(Jet jet) {
        double largest = (jet.uu + jet.vv) / 2 + Math.hypot((jet.uu - jet.vv) / 2, jet.uv);
        return 2 * Math.abs(largest) + 1e-9 * (Math.abs(jet.uu) + Math.abs(jet.vv));
    }

    private @Nullable Summit along(Summit here, double du, double dv) {
        double reach = LONGEST_STEP + Math.abs(here.u()) + Math.abs(here.v());
        double part = Math.min(1, reach / Math.max(Math.abs(du), Math.abs(dv)));
        double floor = here.jet().value - 1e-11 * (1 + Math.abs(here.jet().value));
        for (int halving = 0; halving < MOST_HALVINGS; halving++, part /= 2) {
            Summit next = at(here.u() + part * du, here.v() + part * dv);
            if (next != null && next.jet().value >= floor) {
                return next;
            }
        }
        return null;
    }

    private @Nullable Summit at(double u, double v) {
        if (!frame.admits(v) || !Double.isFinite(u)) {
            return null;
        }
        Jet jet = sample.logLikelihood(frame.kernel(u, v), frame.centre(), frame.spread());
        if (!shapeIsFree) {
            jet.set(jet.value, jet.u, 0, jet.uu, 0, -1);
        }
        return jet.isFinite() ? new Summit(u, v, jet) : null;
    }
}
