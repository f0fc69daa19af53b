package overhaul.schema;

import overhaul.base.Bounds;

/**
 * One number of a scenario that a path names.
 *
 * @param caption words that stand alone, such as "Damage: mean μ"
 * @param value its present value; NaN where it is absent, unpinned, or differs between the items under a {@code *}
 */
public record Variable(String path, String caption, Unit unit, Bounds bounds, double value, Kind kind) {
    /** What a path names. */
    public enum Kind {
        /** A number as the study file holds it. */
        STORED,
        /** A number that the file leaves out while it is 0: the location of a Weibull law. */
        OMITTED,
        /** The same number of every item in a list. */
        ALL_ITEMS,
        /** The mean of a law that has no such field; setting it stretches the law. */
        LAW_MEAN,
        /** The step, a limit, or a value of today's practice. */
        PLANNING,
        /** A decision; setting it pins it. */
        DECISION
    }

    public String axisTitle(Units units) {
        return units.titled(caption, unit);
    }
}
