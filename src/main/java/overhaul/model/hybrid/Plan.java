package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import overhaul.base.Numbers;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/** Both decisions with their cost rate. */
record Plan(double z, double u, double costRate) {
    static Plan of(Optimum optimum) {
        return new Plan(
                optimum.policy().get(HybridRepair.REPAIR_AGE),
                optimum.policy().get(HybridRepair.OVERHAUL_AGE),
                optimum.costRate());
    }

    static Policy policy(double z, double u) {
        return Policy.of(HybridRepair.REPAIR_AGE, z).with(HybridRepair.OVERHAUL_AGE, u);
    }

    /** Whether every failure is minimally repaired, for ever. */
    boolean isEndless() {
        return z == POSITIVE_INFINITY;
    }

    String label() {
        return "Z = " + Numbers.brief(z) + ", U = " + Numbers.brief(u) + ", C = " + Numbers.brief(costRate);
    }

    boolean runsToFailure() {
        return z == 0 && u == POSITIVE_INFINITY;
    }
}
