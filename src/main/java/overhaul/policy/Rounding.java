package overhaul.policy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoublePredicate;
import overhaul.base.Numbers;
import overhaul.schema.Units;

/** Rounds a decision for a sentence, as far as the flat optimum allows. */
public final class Rounding {
    /** However flat the cost, a rounded figure stays this near the exact one, relatively. */
    private static final double FARTHEST = 0.075;

    private static final int MOST_DIGITS = 4;

    private Rounding() {}

    /** The roundest number near {@code exact} that is good enough, the nearer of two; {@code exact} where none is. */
    public static double roundest(double exact, DoublePredicate goodEnough) {
        if (!(exact > 0 && Double.isFinite(exact))) {
            return exact;
        }
        for (int digits = 1; digits <= MOST_DIGITS; digits++) {
            for (RoundingMode way : List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
                double round = BigDecimal.valueOf(exact)
                        .round(new MathContext(digits, way))
                        .doubleValue();
                if (Math.abs(round - exact) <= FARTHEST * exact && goodEnough.test(round)) {
                    return round;
                }
            }
        }
        return exact;
    }

    /** The same within the range where the cost is near its least. */
    public static double roundest(double exact, NearOptimal near) {
        return roundest(exact, round -> round >= near.from() && round <= near.to());
    }

    /** "about 7,000 hours"; without "about" where nothing that would show was rounded away. */
    public static String duration(double exact, double round, Units units) {
        return (Numbers.brief(round).equals(Numbers.brief(exact)) ? "" : "about ") + units.duration(round);
    }
}
