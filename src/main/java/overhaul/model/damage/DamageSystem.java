package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.law.Law;
import overhaul.law.sums.SumSeries;

/** The values of a shock-damage problem. */
record DamageSystem(
        MeanGaps gaps,
        Law damage,
        Law bill,
        double failureLevel,
        double costLimit,
        double preventiveCost,
        double failureCost,
        boolean actualSpend) {
    private static final int MOST_SHOCKS = 100_000;
    private static final int MOST_SHOCKS_ON_A_LATTICE = 1_000;

    DamageSystem withCostLimit(double limit) {
        return new DamageSystem(gaps, damage, bill, failureLevel, limit, preventiveCost, failureCost, actualSpend);
    }

    double shocksToFailure() {
        return failureLevel / damage.mean();
    }

    double shocksToCostLimit() {
        return hasCostLimit() ? costLimit / bill.mean() : POSITIVE_INFINITY;
    }

    /** Whether the bills can ever pass the limit. */
    boolean hasCostLimit() {
        return Double.isFinite(costLimit) && bill.mean() > 0;
    }

    int mostShocks() {
        return SumSeries.needsLattice(damage) || (hasCostLimit() && SumSeries.needsLattice(bill))
                ? MOST_SHOCKS_ON_A_LATTICE
                : MOST_SHOCKS;
    }

    void checkSize() {
        double shocks = Math.min(shocksToFailure(), shocksToCostLimit());
        if (shocks > mostShocks()) {
            throw new InputException(
                    ShockDamage.FAILURE_LEVEL.key(),
                    (Double.isInfinite(shocks)
                                    ? "neither damage nor bills ever reach their limit"
                                    : "it takes about " + Numbers.brief(Math.ceil(shocks))
                                            + " shocks to reach the nearer of failureLevel and costLimit")
                            + "; the limit is " + Numbers.brief(mostShocks()) + " shocks"
                            + (mostShocks() == MOST_SHOCKS
                                    ? ""
                                    : " for laws that need a lattice, and 100,000 for exponential and gamma laws"));
        }
    }
}
