package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.law.Law;
import overhaul.numeric.Roots;
import overhaul.schema.NumberParameter;
import overhaul.schema.Unit;

/** What the policies with one replacement interval share. */
public final class Intervals {
    public static final NumberParameter DISCOUNT_RATE = NumberParameter.of(
                    "discountRate",
                    "Discount rate",
                    "ρ",
                    Unit.PER_TIME,
                    Bounds.NON_NEGATIVE,
                    "Continuous rate at which later costs count for less, in the study's unit of time: 5 % interest is about 0.05 per year, or 5.6e-6 per hour. 0 means no discounting.")
            .orElse(0);

    public static final Warning FREE_REPLACEMENT = Warning.of(
            "A planned replacement costs nothing, so the cost keeps falling as the interval shrinks. The answer is the limit at 0, which no plant can follow.");

    private Intervals() {}

    public static Decision decision(String label, String help) {
        return Decision.of("T", label, Unit.TIME, Bounds.POSITIVE.orInfinite(), help);
    }

    /** The root of a first-order condition that rises from below 0 up to {@code latest}; ∞ where it has none by then. */
    public static double firstRoot(DoubleUnaryOperator condition, double guess, double latest) {
        if (!(latest > 0 && condition.applyAsDouble(latest) > 0)) {
            return POSITIVE_INFINITY;
        }
        return Math.min(
                latest, Roots.ofRising(t -> condition.applyAsDouble(Math.min(t, latest)), Math.min(guess, latest)));
    }

    /** Catches a yearly rate typed into a study in hours. */
    public static List<Warning> discountWarnings(double rate, Law life) {
        return rate > 0 && rate * typical(life) > 20
                ? List.of(
                        Warning.of(
                                "The discount rate is so high that costs within one life hardly count. Check that it is a rate for the study's unit of time."))
                : List.of();
    }

    /** A time on the scale of a life, above 0 and finite. */
    public static double typical(Law life) {
        double most = life.quantile(0.8);
        return most > 0 ? most : life.mean();
    }

    /** An axis that reaches past the optimum, or past {@code typical} where that is infinite. */
    public static DecisionAxis axis(Decision interval, double at, double typical) {
        double to = at > 0 && Double.isFinite(at) ? Math.max(2.5 * at, Math.min(1.5 * typical, 5 * at)) : 2.5 * typical;
        return new DecisionAxis(interval, to / 100, to, at, t -> Policy.of(interval, t));
    }

    public static List<NearOptimal> nearOptimal(
            Decision interval, DoubleUnaryOperator cost, Optimum optimum, Policy pins, double typical) {
        return pins.has(interval) || Double.isInfinite(optimum.costRate())
                ? List.of()
                : List.of(NearOptimal.around(
                        interval, cost, optimum.policy().get(interval), 0, POSITIVE_INFINITY, typical));
    }

    /** The limit at 0 has no cycles to play. */
    public static double playable(double interval) {
        if (interval == 0) {
            throw new InputException(
                    "an interval of 0 cannot be simulated, since no time passes; pin an interval above 0");
        }
        return interval;
    }

    /** A price times an amount, where a free thing costs nothing however often it happens. */
    public static double priced(double price, double amount) {
        return price == 0 ? 0 : price * amount;
    }
}
