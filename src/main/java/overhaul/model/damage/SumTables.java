package overhaul.model.damage;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.sums.Cutoff;
import overhaul.law.sums.SumSeries;
import overhaul.law.sums.Weight;
import overhaul.schema.LawParameter;

/** The sums of damages and of bills behind a plant's costs, for damage limits and cost limits up to given spans. */
final class SumTables {
    /** The difference between two step sizes that is accepted; the finer one is several times closer still. */
    private static final double AGREEMENT = 4e-6;

    private static final double PROMISED = 1e-5;

    private final DamageSystem plant;
    private final SumSeries damage;
    private final @Nullable SumSeries bills;

    /**
     * A choice, the surface it was made on, and its relative error.
     *
     * @param level the resolution that was needed
     */
    record Settled(CostSurface surface, PricedPolicy choice, int level, double error) {
        boolean isCoarse() {
            return error > PROMISED;
        }

        Warning caution(String subject) {
            return Caution.APPROXIMATE.saying(
                    subject + " is good only to about " + Numbers.significant(error, 1)
                            + " of its value, not the usual 1×10⁻⁵: these laws are too narrow, spiky or uneven for the finest lattice.");
        }
    }

    /** The plant's own cost limit is the span of the bills. {@code allDamage} gives every sum of damages within its span. */
    SumTables(DamageSystem plant, double damageSpan, Supplier<SumSeries> allDamage) {
        plant.checkSize();
        this.plant = plant;
        // The nearer limit settles how many terms the other needs.
        if (plant.shocksToCostLimit() < damageSpan / plant.damage().mean()
                || (plant.hasCostLimit() && plant.damage().mean() == 0)) {
            bills = new SumSeries(plant.bill(), plant.costLimit(), new Weight.Size(), open(plant));
            damage = damageSums(plant, damageSpan, after(bills, ShockDamage.REPAIR_COST));
        } else {
            damage = allDamage.get();
            Cutoff enough = after(damage, ShockDamage.DAMAGE);
            bills = plant.hasCostLimit()
                    ? new SumSeries(plant.bill(), plant.costLimit(), new Weight.Size(), enough)
                    : null;
        }
    }

    /** The sums of damages that no budget cuts short. Every budget can share them. */
    static SumSeries allDamage(DamageSystem plant, double span) {
        return damageSums(plant, span, open(plant));
    }

    private static SumSeries damageSums(DamageSystem plant, double span, Cutoff cutoff) {
        return new SumSeries(plant.damage(), span, new Weight.Overshoot(plant.damage(), plant.failureLevel()), cutoff);
    }

    private static Cutoff open(DamageSystem plant) {
        return new Cutoff(Integer.MAX_VALUE, plant.gaps()::growth);
    }

    private Cutoff after(SumSeries nearer, LawParameter slot) {
        try {
            return new Cutoff(nearer.at(1).count(), plant.gaps()::growth);
        } catch (InputException refused) {
            throw refused.path().isEmpty() ? refused.under(slot.key()) : refused;
        }
    }

    /** Refines any lattice until two step sizes agree on the cost of the choice made. */
    Settled settle(Function<CostSurface, PricedPolicy> choose) {
        int finest = Math.max(damage.finestLevel(), bills == null ? 0 : bills.finestLevel());
        for (int level = 1; ; level++) {
            CostSurface surface = surface(level, plant.costLimit());
            PricedPolicy choice = choose.apply(surface);
            if (finest == 0) {
                return new Settled(surface, choice, level, 0);
            }
            CostSurface coarser =
                    new CostSurface(plant, damage.coarserThan(level), bills == null ? null : bills.coarserThan(level));
            double difference = Math.abs(coarser.probe().cost(choice.n(), choice.k()) - choice.cost());
            if (difference <= AGREEMENT * choice.cost() || level >= finest) {
                return new Settled(surface, choice, level, difference == 0 ? 0 : difference / choice.cost());
            }
        }
    }

    /** The costs under a limit no higher than the plant's own. */
    CostSurface surface(int level, double costLimit) {
        return new CostSurface(
                plant.withCostLimit(costLimit), damage.at(level), bills == null ? null : bills.at(level));
    }
}
