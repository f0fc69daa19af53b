package overhaul.policy;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Numbers;
import overhaul.numeric.Roots;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * The stretch around an optimised decision over which, with the others held, the cost stays within 1 % of the optimum.
 *
 * @param key the decision's key
 * @param label a symbol or a few words, to read as "k from 560 to 700"
 * @param tied the keys of decisions that are not held, but stay equal to this one
 */
public record NearOptimal(String key, String label, Unit unit, double from, double to, List<String> tied) {
    public static final double SHARE = 0.01;

    public NearOptimal(String key, String label, Unit unit, double from, double to) {
        this(key, label, unit, from, to, List.of());
    }

    public static NearOptimal of(Decision decision, double from, double to) {
        return new NearOptimal(decision.key(), decision.term().symbol(), decision.unit(), from, to);
    }

    /** The highest cost rate that counts as near. */
    public static double ceiling(double costRate) {
        return costRate + SHARE * Math.abs(costRate);
    }

    /** Walks outwards from a continuous decision's optimum. The limits may be 0 and ∞; {@code size} is a typical value. */
    public static NearOptimal around(
            Decision decision, DoubleUnaryOperator cost, double at, double min, double max, double size) {
        double ceiling = ceiling(cost.applyAsDouble(at));
        DoubleUnaryOperator excess = x -> cost.applyAsDouble(x) - ceiling;
        double start = Double.isInfinite(at) ? 1e6 * size : at;
        // Beside a cost of 0 at 0, only underflow would make a range.
        if (!(excess.applyAsDouble(start) <= 0) || (at == 0 && ceiling == 0)) {
            return of(decision, at, at);
        }
        return of(
                decision, edge(excess, start, min, size), Double.isInfinite(at) ? at : edge(excess, start, max, size));
    }

    private static double edge(DoubleUnaryOperator excess, double start, double limit, double size) {
        double inside = start;
        for (int step = 1; step <= 400 && inside != limit; step++) {
            // Small steps first, so that a neighbouring valley is not taken for this one.
            double factor = step <= 150 ? 1.15 : 2;
            double next = limit > start
                    ? Math.min(limit, inside == 0 ? 1e-6 * size : inside * factor)
                    : Math.max(limit, inside / factor);
            if (!(excess.applyAsDouble(next) <= 0)) {
                return Roots.between(
                        x -> excess.applyAsDouble(x) <= 0 ? -1 : 1,
                        Math.min(inside, next),
                        Math.max(inside, next),
                        1e-9);
            }
            inside = next;
        }
        return limit;
    }

    /** "k from 560 to 700", "n from 12 up". */
    public String describe(Units units) {
        if (from == to) {
            return label + " = " + units.amount(from, unit) + " only";
        }
        return Double.isInfinite(to)
                ? label + " from " + units.amount(from, unit) + " up"
                : label + " from " + Numbers.brief(from) + " to " + units.amount(to, unit);
    }
}
