package overhaul.law;

import overhaul.base.Bounds;

/**
 * One number in the definition of a law.
 *
 * @param sized whether it is in the unit of the random quantity, as a scale is and a shape is not
 */
public record LawField(String key, String label, String symbol, Bounds bounds, boolean sized) {
    static LawField size(String key, String label, String symbol, Bounds bounds) {
        return new LawField(key, label, symbol, bounds, true);
    }

    /** Shapes are bounded so that no moment overflows. */
    static LawField shape(String symbol, double min, double max) {
        return new LawField("shape", "Shape", symbol, Bounds.between(min, max), false);
    }
}
