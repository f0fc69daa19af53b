package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.base.Numbers;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;

/** Both decisions with their cost rate. */
record Plan(double z, double u, double costRate) {
    /** An edge is preferred unless another policy is cheaper by this share. */
    static final double TIE = 1e-12;

    /** The first, unless a later one is cheaper by more than rounding. */
    static Plan cheapest(List<Plan> plans) {
        Plan best = plans.get(0);
        for (Plan plan : plans) {
            best = plan.costRate() < best.costRate() * (1 - TIE) || Double.isNaN(best.costRate()) ? plan : best;
        }
        return best;
    }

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
