package overhaul.numeric;

/** A point and the value of a function there. */
public record Minimum(double at, double value) {
    /** The lower of the two; this one on a tie, and never one whose value is NaN. */
    public Minimum orLower(Minimum other) {
        return other.value < value || Double.isNaN(value) ? other : this;
    }
}
