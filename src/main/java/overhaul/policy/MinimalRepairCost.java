package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.base.Cancellation;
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
    /** A dip that lowers the cost rate by less than this share, on a slope that goes on past it, may be overlooked. */
    private static final double SHALLOW = 1e-9;

    /** A life, and the price of one repair. */
    public record Item(HazardLaw life, double price) {
        /** m (t h − Λ). It rises and falls with the hazard, and the cost rate is level where the items' sum equals R. */
        public double ageing(double t) {
            return price * life.ageing(t);
        }

        /** Whether repairs cost something and come ever faster. Nothing else is worth renewing. */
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
            best = best.orLower(at(renewalCost, 0));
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
        double[] peaks = new double[items.length];
        boolean rises = false;
        boolean falls = false;
        for (int i = 0; i < items.length; i++) {
            HazardLaw life = items[i].life();
            peaks[i] = life.endOfLastRise();
            rises |= peaks[i] > 0;
            falls |= !items[i].wears() && !hasConstantHazard(life);
        }
        List<Minimum> found = new ArrayList<>();
        if (rises && falls) {
            Scan scan = new Scan(renewalCost, peaks, found);
            scan.between(scan.probe(SHORTEST), scan.probe(LONGEST));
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

    /** The ageing at a time as gained − lost, both of which only grow. */
    private record Probe(double time, double gained, double lost) {}

    /** Finds every valley by halving, and drops each stretch in which the bounds on the ageing leave no room for a root. */
    private final class Scan {
        private final double renewalCost;
        private final double[] peaks;
        private final double[] atPeak;
        private final List<Minimum> found;

        Scan(double renewalCost, double[] peaks, List<Minimum> found) {
            this.renewalCost = renewalCost;
            this.peaks = peaks;
            this.found = found;
            atPeak = new double[peaks.length];
            Arrays.setAll(atPeak, i -> peaks[i] > 0 && peaks[i] < LONGEST ? items[i].ageing(peaks[i]) : 0);
        }

        Probe probe(double time) {
            Cancellation.check();
            double gained = 0;
            double lost = 0;
            for (int i = 0; i < items.length; i++) {
                double now = items[i].ageing(time);
                gained += time <= peaks[i] ? now : atPeak[i];
                lost += time <= peaks[i] ? 0 : atPeak[i] - now;
            }
            return new Probe(time, gained, lost);
        }

        void between(Probe low, Probe high) {
            if (!(high.gained() - low.lost() >= renewalCost && low.gained() - high.lost() < renewalCost)) {
                return;
            }
            boolean turnsUp = low.gained() - low.lost() < renewalCost && high.gained() - high.lost() >= renewalCost;
            double width = Math.log(high.time()) - Math.log(low.time());
            double wobble = Math.min(high.gained() - low.gained(), high.lost() - low.lost());
            boolean resolved = wobble <= 0
                    || width < 1e-9
                    || (width < 1 && wobble * width <= SHALLOW * (renewalCost + low.gained() + low.lost()));
            if (!resolved || (turnsUp && width > 1)) {
                Probe middle = probe(Math.sqrt(low.time()) * Math.sqrt(high.time()));
                between(low, middle);
                between(middle, high);
            } else if (turnsUp) {
                found.add(at(
                        renewalCost,
                        Roots.between(
                                t -> {
                                    Probe here = probe(t);
                                    return here.gained() - here.lost() - renewalCost;
                                },
                                low.time(),
                                high.time())));
            }
        }
    }
}
