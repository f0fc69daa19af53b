package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;
import overhaul.schema.Names;

/** The bill for minimally repairing several things, Σ mᵢ Λᵢ(T), and the cost rate (R + bill)/T of renewing them all every T. */
public final class MinimalRepairCost {
    private static final double SHORTEST = 1e-200;
    private static final double LONGEST = 1e200;

    /** A life, and the price of one repair. */
    public record Item(HazardLaw life, double price) {
        /** m (t h − Λ). It rises and falls with the hazard, and the cost rate is level where the items' sum equals R. */
        public double ageing(double t) {
            return price * life.ageing(t);
        }

        /** Whether repairs cost something and come ever faster.  */
        public boolean wears() {
            return price > 0 && life.hazardNeverFalls() && !life.hazardNeverRises();
        }

        /** Whether repairs cost something but die out with age. */
        public boolean fades() {
            return price > 0 && life.hazard(POSITIVE_INFINITY) == 0;
        }
    }

    private final Item[] items;

    public MinimalRepairCost(List<Item> all) {
        List<Item> priced = new ArrayList<>(all);
        priced.removeIf(item -> item.price() == 0);
        items = priced.toArray(new Item[0]);
    }

    /** The mean spend on repairs up to a finite age. */
    public double until(double age) {
        double sum = 0;
        for (Item item : items) {
            sum += item.price() * item.life().cumulativeHazard(age);
        }
        return sum;
    }

    /** The rate of spending at an age, which may be 0 or ∞. */
    public double rateAt(double age) {
        double sum = 0;
        for (Item item : items) {
            sum += item.price() * item.life().hazard(age);
        }
        return sum;
    }

    /** At an interval of 0 or ∞, the limit. */
    public double costRate(double renewalCost, double interval) {
        if (interval == 0 && renewalCost > 0) {
            return POSITIVE_INFINITY;
        }
        return interval == 0 || interval == POSITIVE_INFINITY
                ? rateAt(interval)
                : (renewalCost + until(interval)) / interval;
    }

    /** The global minimum over intervals from 0 to ∞, however narrowly it beats never renewing. */
    public Minimum least(double renewalCost) {
        Minimum best = at(renewalCost, POSITIVE_INFINITY);
        if (best.value() > 0) {
            best = best.orLower(at(renewalCost, renewalCost > 0 ? 0 : firstFailure()));
            for (Minimum valley : valleys(renewalCost)) {
                best = best.orLower(valley);
            }
        }
        if (Double.isInfinite(best.value())) {
            throw new InputException(
                    "these values are too extreme together: the best interval is beyond what double precision can hold");
        }
        return best;
    }

    /** The same over the multiples of the planner's step. The best one is the first, or lies beside a valley. */
    public Minimum least(double renewalCost, Planning planning) {
        if (!planning.hasStep()) {
            return least(renewalCost);
        }
        Minimum best = at(renewalCost, POSITIVE_INFINITY).orLower(at(renewalCost, planning.step()));
        for (Minimum valley : valleys(renewalCost)) {
            double below = Math.max(1, Math.floor(valley.at() / planning.step()));
            best = best.orLower(at(renewalCost, planning.multiple(below)))
                    .orLower(at(renewalCost, planning.multiple(below + 1)));
        }
        return best;
    }

    /** The minimum, or never renewing where it does not beat that by the margin. */
    public Minimum orNever(Minimum minimum) {
        double limit = rateAt(POSITIVE_INFINITY);
        return Optimum.beats(minimum.value(), limit) ? minimum : new Minimum(POSITIVE_INFINITY, limit);
    }

    /** The local minima between 0 and ∞, shortest interval first. */
    public List<Minimum> valleys(double renewalCost) {
        boolean rises = false;
        boolean falls = false;
        for (Item item : items) {
            rises |= !item.life().hazardNeverRises();
            falls |= !item.life().hazardNeverFalls();
        }
        List<Minimum> found = new ArrayList<>();
        if (rises && falls) {
            new AgeingScan(items, renewalCost)
                    .roots(SHORTEST, LONGEST)
                    .forEach(root -> found.add(at(renewalCost, root)));
        } else if (rises && renewalCost > 0) {
            double root = onlyRoot(renewalCost);
            if (root > 0 && root < POSITIVE_INFINITY) {
                found.add(at(renewalCost, root));
            }
        }
        return found;
    }

    /** What to say of never renewing the named things, whose repairs die out with age. */
    public static Warning fadingWarning(List<String> names) {
        return Caution.FADING_HAZARD.saying(
                "The hazard of " + Names.brief(names)
                        + " falls to zero with age, so never replacing costs nothing in the limit. That trusts the law far beyond any data.");
    }

    public static boolean hasConstantHazard(HazardLaw life) {
        return life.hazardNeverRises() && life.hazard(0) == life.hazard(POSITIVE_INFINITY);
    }

    private Minimum at(double renewalCost, double interval) {
        return new Minimum(interval, costRate(renewalCost, interval));
    }

    /** Up to this age nothing fails. */
    private double firstFailure() {
        return Arrays.stream(items)
                .mapToDouble(item -> item.life().quantile(0))
                .min()
                .orElse(0);
    }

    private double ageing(double t) {
        double sum = 0;
        for (Item item : items) {
            sum += item.ageing(t);
        }
        return sum;
    }

    /** Where no hazard ever falls, the first-order condition has one root at most. */
    private double onlyRoot(double renewalCost) {
        double guess = POSITIVE_INFINITY;
        for (Item item : items) {
            if (item.wears()) {
                guess = Math.min(
                        guess,
                        item.life() instanceof WeibullLaw weibull
                                ? weibull.timeAtCumulativeHazard(renewalCost / item.price() / (weibull.shape() - 1))
                                : item.life().mean());
            }
        }
        if (items.length == 1 && items[0].life() instanceof WeibullLaw) {
            return guess;
        }
        return Roots.ofRising(
                t -> Math.log(Math.max(0, ageing(t)) / renewalCost), Math.max(SHORTEST, Math.min(LONGEST, guess)));
    }
}
