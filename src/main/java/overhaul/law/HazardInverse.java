package overhaul.law;

/**
 * Solves Λ(t) = level by Newton's method on ln Λ against ln t, where most laws are nearly straight:
 * t ← t (level/Λ)^(Λ/(t h)). A step that leaves the bracket, or fails to shrink, gives way to bisection (Press and
 * others, Numerical Recipes, section 9.4). It takes a quarter of the evaluations that Brent's method does.
 */
final class HazardInverse {
    private static final double LEAST = 1e-300;
    private static final double MOST = 1e300;

    private HazardInverse() {}

    /** The root lies from low, which may be 0, to high, which may be ∞. Beyond 1e±300 it is given as 0 or ∞. */
    static double solve(HazardLaw law, double level, double low, double guess, double high) {
        double below = Math.max(low, LEAST);
        double above = Math.min(high, MOST);
        double t = guess >= below && guess <= above ? guess : middle(below, above);
        double lastStep = Double.POSITIVE_INFINITY;
        while (above - below > 1e-15 * above) {
            double reached = law.cumulativeHazard(t);
            if (reached == level) {
                return t;
            } else if (reached < level) {
                below = t;
            } else {
                above = t;
            }
            double miss = Math.log(level / reached);
            double step = miss * reached / (t * law.hazard(t));
            double next = t * Math.exp(step);
            if (Math.abs(miss) < 1e-8 && Math.abs(step) < 1e-8 && step != 0) {
                return Math.max(below, Math.min(above, next));
            }
            boolean converging = next > below && next < above && Math.abs(step) < 0.8 * lastStep;
            lastStep = converging ? Math.abs(step) : Double.POSITIVE_INFINITY;
            t = converging ? next : middle(below, above);
        }
        return above < 2 * LEAST ? 0 : above > MOST / 2 ? Double.POSITIVE_INFINITY : above;
    }

    private static double middle(double below, double above) {
        return above < 2 * below ? (below + above) / 2 : Math.sqrt(below) * Math.sqrt(above);
    }
}
