package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The ages at which the log shows a part replaced on plan. Their law is the Kaplan–Meier estimate with the roles
 * reversed: a planned renewal is the event, and a spell that ended otherwise is censored.
 */
final class PastPractice {
    /** Neighbouring ages are pooled up to this share, since pricing an age may take a renewal equation. */
    private static final double POOLED = 0.02;

    private record Share(double age, double weight) {}

    private final List<Share> planned = new ArrayList<>();
    private final double unplanned;

    PastPractice(ServiceSpells spells) {
        double atRisk = spells.byLength().values().stream()
                .mapToInt(ServiceSpells.Endings::all)
                .sum();
        double left = 1;
        double weight = 0;
        double moment = 0;
        for (Map.Entry<Integer, ServiceSpells.Endings> length :
                spells.byLength().entrySet()) {
            double share = left * length.getValue().planned / atRisk;
            left -= share;
            atRisk -= length.getValue().all();
            weight += share;
            moment += share * length.getKey();
            if (weight >= POOLED || (atRisk == 0 && weight > 0)) {
                planned.add(new Share(moment / weight, weight));
                weight = 0;
                moment = 0;
            }
        }
        unplanned = left;
    }

    /** Whether any planned renewal ended a spell. */
    boolean replacesOnPlan() {
        return !planned.isEmpty();
    }

    /** The age by which half the parts that last so long are replaced on plan; infinite if fewer ever are. */
    double usualAge() {
        double share = 0;
        for (Share each : planned) {
            share += each.weight();
            if (share >= 0.5) {
                return each.age();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /**
     * By the renewal-reward theorem, drawing the age Tⱼ with the probability wⱼ for each cycle costs
     * Σ wⱼ C(Tⱼ) L(Tⱼ) / Σ wⱼ L(Tⱼ) in the long run.
     *
     * @param cost C, the cost rate of always replacing at an age
     * @param cycle L, the mean length of a cycle under that policy
     * @param otherwise the age to take for the parts that are never seen replaced on plan
     */
    double costRate(DoubleUnaryOperator cost, DoubleUnaryOperator cycle, double otherwise) {
        List<Share> shares = new ArrayList<>(planned);
        if (unplanned > 0) {
            shares.add(new Share(otherwise, unplanned));
        }
        double money = 0;
        double time = 0;
        for (Share share : shares) {
            double length = share.weight() * cycle.applyAsDouble(share.age());
            if (Double.isInfinite(length)) {
                return cost.applyAsDouble(share.age());
            }
            money += length * cost.applyAsDouble(share.age());
            time += length;
        }
        return money / time;
    }
}
