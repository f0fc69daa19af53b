package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Cancellation;
import overhaul.law.sums.PartialSums;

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

        /** C(n, k) at index n − 1. */
        double[] costs(double k) {
            moveTo(k);
            double[] costs = new double[count];
            double spend = plant.preventiveCost();
            double length = 0;
            for (int j = 0; j < count; j++) {
                spend += spendAt(j);
                length += times[j] * intact[j];
                costs[j] = Math.max(0, spend) / length;
            }
            return costs;
        }

        /** The cheapest finite n; the least one on a tie. */
        PricedPolicy bestCount(double k) {
            moveTo(k);
            double spend = plant.preventiveCost();
            double length = 0;
            int best = 0;
            double least = POSITIVE_INFINITY;
            for (int j = 0; j < count; j++) {
                spend += spendAt(j);
                length += times[j] * intact[j];
                double cost = (spend < 0 ? 0 : spend) / length;
                if (cost < least) {
                    best = j;
                    least = cost;
                }
            }
            return new PricedPolicy(best + 1, k, least);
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
