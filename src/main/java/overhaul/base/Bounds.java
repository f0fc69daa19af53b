package overhaul.base;

import static java.lang.Double.POSITIVE_INFINITY;

/** The numbers that a value may take. NaN is never among them. */
public record Bounds(double min, boolean includesMin, double max, boolean whole, boolean allowsInfinity) {
    /** Sizes outside this range would overflow or vanish when squared or multiplied. */
    private static final double LARGEST = 1e100;

    private static final double SMALLEST = 1e-100;

    public static final Bounds POSITIVE = new Bounds(0, false, LARGEST, false, false);
    public static final Bounds NON_NEGATIVE = new Bounds(0, true, LARGEST, false, false);
    public static final Bounds ANY = new Bounds(-LARGEST, true, LARGEST, false, false);
    public static final Bounds COUNT = new Bounds(1, true, 1e9, true, false);

    public static Bounds between(double min, double max) {
        return new Bounds(min, true, max, false, false);
    }

    public Bounds orInfinite() {
        return new Bounds(min, includesMin, max, whole, true);
    }

    public boolean contains(double value) {
        if (value == POSITIVE_INFINITY) {
            return allowsInfinity;
        }
        return (includesMin ? value >= min : value > min)
                && value <= max
                && !vanishes(value)
                && (!whole || value == Math.rint(value));
    }

    /** Returns the value, or refuses it under the given path. */
    public double check(String path, double value) {
        if (contains(value)) {
            return value + 0.0; // turns −0 into 0
        }
        boolean extreme = (Double.isFinite(value) && value > LARGEST) || (value > 0 && vanishes(value));
        String allowed = extreme && max == LARGEST ? "between 1e-100 and 1e100 in size" : describe();
        throw new InputException(path, Numbers.exact(value) + " is not allowed; it must be " + allowed);
    }

    /** "a number above 0, or inf". */
    public String describe() {
        // Not equals: a record's first comparison costs a command's start about 10 ms.
        if (min == ANY.min && max == ANY.max) {
            return "a finite number";
        }
        String range = max < LARGEST
                ? "from " + Numbers.exact(min) + " to " + Numbers.exact(max)
                : includesMin ? "of at least " + Numbers.exact(min) : "above " + Numbers.exact(min);
        return (whole ? "a whole number " : "a number ") + range + (allowsInfinity ? ", or inf" : "");
    }

    private boolean vanishes(double value) {
        return min >= 0 && value != 0 && value < SMALLEST;
    }
}
