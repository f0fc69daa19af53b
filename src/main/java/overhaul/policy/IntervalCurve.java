package overhaul.policy;

import java.util.List;

/** A policy with one interval, as {@link IntervalSearch} sees it. An interval of 0 or ∞ asks for the limit there. */
public interface IntervalCurve {
    double costRate(double interval);

    /** The figures that go with an interval, among them all that the model calls {@link Model#limitable()}. */
    List<Measure> measures(double interval);

    Terrain terrain();

    /** A time on the scale of the problem, above 0 and finite. */
    double typical();

    /** 1 − availability. Override it where it can be had without that subtraction. */
    default double unavailability(double interval) {
        return 1 - Measure.find(measures(interval), MeasureKind.AVAILABILITY).orElse(1);
    }

    /** Both sides of each jump in a range, where the jumps are too many to list in the terrain. */
    default double[] jumps(double from, double to) {
        return new double[0];
    }

    /** A cost rate, or an unavailability, that no allowed interval in a short range goes below. It spares the search their jumps. */
    default double floorWithin(double from, double to, Goal goal) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Points across slight waves in a short range. They are tried only where the cost is already near its least. */
    default double[] ripples(double from, double to) {
        return new double[0];
    }

    /** A cost rate, or an unavailability, that no interval from this one up goes below. It spares a dear search. */
    default double floorBeyond(double interval, Goal goal) {
        return Double.NEGATIVE_INFINITY;
    }

    /** A cost rate that no interval up to this one goes below. It spares the search the shortest intervals. */
    default double floorBelow(double interval) {
        return Double.NEGATIVE_INFINITY;
    }
}
