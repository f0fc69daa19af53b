package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Bounds;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.law.ContinuousLaw;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.Rise;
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

    public static final Warning FREE_REPLACEMENT = costsNothing("a planned replacement");

    public static final MeasureKind MEAN_LIFE = new MeasureKind("meanLife", "Mean life", Unit.TIME);

    private Intervals() {}

    static Warning costsNothing(String action) {
        return Warning.of(
                Words.capitalised(action)
                        + " costs nothing, so the cost keeps falling as the interval shrinks. The answer is the limit at 0, which no plant can follow.");
    }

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

    /** The valleys up to {@code latest} of a cost whose slope has the sign of a condition that rises exactly while the hazard does. */
    public static double[] valleys(HazardLaw life, DoubleUnaryOperator condition, double guess, double latest) {
        double[] found = new double[life.hazardRises().size()];
        int count = 0;
        for (Rise rise : life.hazardRises()) {
            double from = Math.max(0, Math.nextDown(rise.from()));
            if (from < latest && (from == 0 || condition.applyAsDouble(from) < 0)) {
                double root = firstRoot(
                        t -> condition.applyAsDouble(Math.max(from, t)),
                        Math.max(from, guess),
                        Math.min(rise.to(), latest));
                for (double kink : life.kinks()) {
                    // Just past a location, the risk may already be large.
                    root = Math.abs(root - kink) < 1e-11 * kink ? kink : root;
                }
                if (root > 0 && root < POSITIVE_INFINITY) {
                    found[count++] = root;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Catches a yearly rate typed into a study in hours. */
    public static List<Warning> discountWarnings(double rate, Law life) {
        return rate > 0 && rate * typical(life) > 20
                ? List.of(
                        Warning.of(
                                "The discount rate is so high that costs within one life hardly count. Check that it is a rate for the study's unit of time."))
                : List.of();
    }

    /** The limit of F(t)/t as t falls to 0. */
    public static double failureRateWhenNew(Law life) {
        return life instanceof ContinuousLaw law ? law.density(0) : life.cdf(0) > 0 ? POSITIVE_INFINITY : 0;
    }

    /** An interval chosen for a list of lives slips in just before one of them, which the next unit will not repeat. */
    public static List<Warning> empiricalOptimism(Law life, double interval) {
        return life instanceof DiscreteLaw && life.quantile(0) < life.quantile(1) && interval < life.quantile(1)
                ? List.of(
                        Caution.EMPIRICAL_OPTIMISM.saying(
                                "This interval is fitted to the gaps between the listed lives, and the next unit may fail in one of those gaps. The cost is optimistic; a fitted law gives safer advice."))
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
