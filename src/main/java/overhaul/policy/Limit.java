package overhaul.policy;

import java.util.List;
import java.util.Locale;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.schema.Unit;

/** One bound that a measure of the answer must keep. */
public record Limit(MeasureKind measure, Side side, double bound) {
    /** The legend of a region that a limit forbids. */
    public static final String BROKEN = "Ruled out by a limit";

    /** Whether the bound is the least or the most that is allowed. */
    public enum Side {
        MIN,
        MAX;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String words() {
            return this == MIN ? "at least" : "at most";
        }
    }

    public Limit {
        bound = measure.bounds().check(path(measure, side), bound);
    }

    /** The measure of a model that a key names; one that it cannot limit is refused. */
    public static MeasureKind measureOf(Model model, String key) {
        List<String> keys = model.limitable().stream().map(MeasureKind::key).toList();
        if (!keys.contains(key)) {
            throw new InputException(
                    Planning.LIMITS,
                    keys.isEmpty()
                            ? model.id() + " takes no limits, so " + Words.quoted(key) + " cannot be limited"
                            : model.id() + " has no measure " + Words.quoted(key) + " to limit; it takes limits on "
                                    + Words.joined(keys, "and"));
        }
        return model.limitable().get(keys.indexOf(key));
    }

    /** Such as {@code limits.availability.min}. */
    public static String path(MeasureKind measure, Side side) {
        return Planning.LIMITS + "." + measure.key() + "." + side.key();
    }

    public String path() {
        return path(measure, side);
    }

    /** Above 0 by as much as a value breaks the limit. */
    public double excess(double value) {
        return side == Side.MAX ? value - bound : bound - value;
    }

    /** The refusal where no policy meets this limit, given the nearest value that one reaches. */
    public InputException unreachable(double best) {
        return unreachable(best, "");
    }

    InputException unreachable(double best, String circumstances) {
        return new InputException(
                path(),
                "no policy" + circumstances + " gives " + describe() + "; the best that can be reached is "
                        + apart(best));
    }

    /** "at most 2 %". */
    String describe() {
        return side.words() + " "
                + (measure.unit() == Unit.PROBABILITY
                        ? Numbers.significant(100 * bound, 13) + " %"
                        : Numbers.exact(bound));
    }

    /** A value that breaks the limit, with digits enough to show that it does. */
    String apart(double value) {
        int digits = 6;
        while (digits < 15 && Numbers.significant(value, digits).equals(Numbers.significant(bound, digits))) {
            digits++;
        }
        String plain = Numbers.significant(value, digits);
        return measure.unit() == Unit.PROBABILITY
                ? Numbers.significant(100 * value, digits) + " % (" + plain + ")"
                : plain;
    }
}
