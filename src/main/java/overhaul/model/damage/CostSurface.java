package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.law.sums.PartialSums;
import overhaul.law.sums.Weight;
import overhaul.numeric.Grids;

/** C(n, k) for one cost limit. For one k, running sums give every n at once. */
final class CostSurface {
    private final DamageSystem plant;
    private final PartialSums damage;
    private final int count;
    /** Gⱼ, the chance that j bills fit the limit. */
    private final double[] affordable;
    /** sⱼ, the charge for repair j. */
    private final double[] charges;
    /** Gⱼ gⱼ. */
    private final double[] times;

    /** How cycles end, and what one holds on average. */
    record Cycle(
            double length,
            double repairs,
            double repairSpend,
            double byCount,
            double byDamageLimit,
            double byCostLimit,
            double byBreakdown) {
        /** The four endings add up to 1 within the error of the sums; this is their total. */
        double endings() {
            return DoubleStream.of(byCount, byDamageLimit, byCostLimit, byBreakdown)
                    .map(chance -> Math.max(0, chance))
                    .sum();
        }
    }

    /**
     * The counts that a search may choose from: sums of {@code fewest} to {@code most} terms, whose risk is within the limits.
     *
     * @param pinned the n to report, or 0 where it is the number of terms
     */
    record Counts(int fewest, int most, double pinned, RiskLimits limits) {}

    CostSurface(DamageSystem plant, PartialSums damage, @Nullable PartialSums bills) {
        this.plant = plant;
        this.damage = damage;
        count = bills == null ? damage.count() : Math.min(damage.count(), bills.count());
        affordable = new double[count];
        charges = new double[count];
        times = new double[count];
        if (bills == null) {
            Arrays.fill(affordable, 1);
        } else {
            bills.at(plant.costLimit(), affordable, charges);
        }
        double[] gaps = plant.gaps().first(count);
        double meanBill = plant.bill().mean();
        for (int j = 0; j < count; j++) {
            charges[j] = j == 0 ? 0 : plant.actualSpend() && bills != null ? charges[j] / j : meanBill * affordable[j];
            times[j] = affordable[j] * gaps[j];
        }
    }

    DamageSystem plant() {
        return plant;
    }

    /** Every n from this one up costs the same as no limit on the count. */
    int count() {
        return count;
    }

    double[] jumps() {
        return damage.jumps();
    }

    /** Values of k to search among: the jumps of a discrete law, or else an even grid. */
    double[] candidates() {
        return jumps().length > 0 ? jumps() : Grids.linear(0, plant.failureLevel(), 2049);
    }

    Counts anyCount(RiskLimits limits) {
        return new Counts(1, count, 0, limits);
    }

    Counts only(double n, RiskLimits limits) {
        int terms = (int) Math.min(n, count);
        return new Counts(terms, terms, n, limits);
    }

    Probe probe() {
        return new Probe();
    }

    /** Evaluates the surface in arrays of its own, so each thread needs one. */
    final class Probe {
        private final double[] intact = new double[count];
        private final double[] breaking = new double[count];
        private final double extraCost = plant.failureCost() - plant.preventiveCost();
        private double limit = Double.NaN;

        private void moveTo(double k) {
            if (k != limit) {
                Cancellation.check();
                damage.at(Math.min(k, plant.failureLevel()), intact, breaking);
                limit = k;
            }
        }

        private int terms(double n) {
            return (int) Math.min(n, count);
        }

        private double spendAt(int j) {
            return extraCost * affordable[j] * breaking[j] + charges[j] * intact[j];
        }

        double cost(double n, double k) {
            moveTo(k);
            double spend = plant.preventiveCost();
            double length = 0;
            for (int j = 0, end = terms(n); j < end; j++) {
                spend += spendAt(j);
                length += times[j] * intact[j];
            }
            return Math.max(0, spend) / length;
        }

        /** C(n, k) at index n − 1; infinite where the risk is outside the limits. */
        double[] costs(double k, RiskLimits limits) {
            moveTo(k);
            double[] costs = new double[count];
            double spend = plant.preventiveCost();
            double length = 0;
            double risk = 0;
            for (int j = 0; j < count; j++) {
                spend += spendAt(j);
                length += times[j] * intact[j];
                risk += affordable[j] * breaking[j];
                costs[j] = limits.allow(risk) ? Math.max(0, spend) / length : POSITIVE_INFINITY;
            }
            return costs;
        }

        /** The cheapest finite n; the least one on a tie. */
        PricedPolicy bestCount(double k) {
            return bestAmong(anyCount(RiskLimits.NONE), k);
        }

        /** The cost is infinite where no count is allowed. */
        PricedPolicy bestAmong(Counts counts, double k) {
            moveTo(k);
            double spend = plant.preventiveCost();
            double length = 0;
            double risk = 0;
            int best = 0;
            double least = POSITIVE_INFINITY;
            for (int j = 0; j < counts.most(); j++) {
                spend += spendAt(j);
                length += times[j] * intact[j];
                risk += affordable[j] * breaking[j];
                double cost = (spend < 0 ? 0 : spend) / length;
                if (cost < least && j + 1 >= counts.fewest() && counts.limits().allow(risk)) {
                    best = j;
                    least = cost;
                }
            }
            return new PricedPolicy(counts.pinned() > 0 ? counts.pinned() : best + 1, k, least);
        }

        /** The chance that a cycle ends in a breakdown. */
        double risk(double n, double k) {
            moveTo(k);
            double risk = 0;
            for (int j = 0, end = terms(n); j < end; j++) {
                risk += affordable[j] * breaking[j];
            }
            return risk;
        }

        /**
         * Whether some k between this probe's and a higher one's might cost less than c, that is, make spend − c·length negative.
         * Raising k adds at most ΔHⱼ to Hⱼ, and each unit of that adds sⱼ − c Gⱼgⱼ + (C₁−C₀) Gⱼ P(X > K − k). The bound takes
         * the whole of ΔHⱼ where that can be negative, and none of it elsewhere.
         */
        boolean mayBeat(Probe higher, Counts counts, double c) {
            double breakdown = extraCost
                    * new Weight.Overshoot(plant.damage(), plant.failureLevel())
                            .at(extraCost < 0 ? higher.limit : limit);
            double bound = plant.preventiveCost();
            double lowRisk = 0;
            double highRisk = 0;
            for (int j = 0; j < counts.most(); j++) {
                double slope = charges[j] - c * times[j] + breakdown * affordable[j];
                bound += spendAt(j)
                        - c * times[j] * intact[j]
                        + (slope < 0 ? slope * (higher.intact[j] - intact[j]) : 0);
                lowRisk += affordable[j] * breaking[j];
                highRisk += affordable[j] * higher.breaking[j];
                // An infinite c makes the bound NaN, which rules nothing out.
                if (j + 1 >= counts.fewest() && !(bound >= 0) && counts.limits().overlap(lowRisk, highRisk)) {
                    return true;
                }
            }
            return false;
        }

        /** A number with the sign of ∂C/∂k, or NaN where the sums have no closed form. */
        double slope(double n, double k) {
            double[] densities = new double[terms(n)];
            if (!damage.densities(k, densities)) {
                return Double.NaN;
            }
            double cost = cost(n, k);
            double risk = extraCost * plant.damage().survival(plant.failureLevel() - k);
            double slope = 0;
            for (int j = 1; j < densities.length; j++) {
                slope += densities[j] * (risk * affordable[j] + charges[j] - cost * times[j]);
            }
            return slope;
        }

        /** The chance that a cycle goes on after failure j, for j below n. */
        double[] continuing(double n, double k) {
            moveTo(k);
            double[] chances = new double[terms(n)];
            Arrays.setAll(chances, j -> affordable[j] * intact[j]);
            return chances;
        }

        Cycle cycle(double n, double k) {
            moveTo(k);
            double length = 0;
            double repairs = -1;
            double repairSpend = 0;
            double byDamageLimit = 0;
            double byCostLimit = 0;
            double byBreakdown = 0;
            for (int j = 0; j < terms(n); j++) {
                double nextIntact = j + 1 < count ? intact[j + 1] : 0;
                length += times[j] * intact[j];
                repairs += affordable[j] * intact[j];
                repairSpend += charges[j] * intact[j];
                byBreakdown += affordable[j] * breaking[j];
                byDamageLimit += affordable[j] * (intact[j] - nextIntact - breaking[j]);
                byCostLimit += j + 1 < count ? nextIntact * (affordable[j] - affordable[j + 1]) : 0;
            }
            double byCount = n < count ? affordable[terms(n)] * intact[terms(n)] : 0;
            return new Cycle(
                    length,
                    repairs,
                    repairSpend,
                    byCount,
                    k < plant.failureLevel() ? byDamageLimit : 0,
                    byCostLimit,
                    byBreakdown);
        }
    }
}
