package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;

/**
 * What the advice of one law costs if another is true, over that other's best. The yardstick is age replacement,
 * C(T) = (S(T) + r F(T)) / ∫₀ᵀ S, at two usual ratios r of a failure's cost to a planned one's. So the choice of law does
 * not change when a scenario's costs do.
 */
final class Regrets {
    private static final double[] COST_RATIOS = {4, 12};
    /** Cumulative hazards; each law's ages at them are tried under every law. */
    private static final double[] LEVELS = Grids.geometric(1e-3, 12, 40);
    /** One law with an absurd tail must not outvote the others. */
    private static final double GREATEST_REGRET = 1;

    private Regrets() {}

    /** By the law that advises, and then the law that is true; as fractions. */
    static double[][] among(List<HazardLaw> laws) {
        double[] ages = Grids.sortedDistinct(laws.stream()
                .map(law -> Grids.map(
                        LEVELS, level -> Math.max(1e-300, Math.min(1e300, law.timeAtCumulativeHazard(level)))))
                .toArray(double[][]::new));
        List<double[]> survivals =
                laws.stream().map(law -> Grids.map(ages, law::survival)).toList();
        double[][] regrets = new double[laws.size()][laws.size()];
        for (double ratio : COST_RATIOS) {
            List<double[]> costs = survivals.stream()
                    .map(survival -> costs(ages, survival, ratio))
                    .toList();
            int[] best = costs.stream().mapToInt(Regrets::cheapest).toArray();
            for (int adviser = 0; adviser < best.length; adviser++) {
                for (int truth = 0; truth < best.length; truth++) {
                    double excess = costs.get(truth)[best[adviser]] / costs.get(truth)[best[truth]] - 1;
                    regrets[adviser][truth] += Math.min(GREATEST_REGRET, excess) / COST_RATIOS.length;
                }
            }
        }
        return regrets;
    }

    /** By the trapezoid rule. The last age stands for never. */
    private static double[] costs(double[] ages, double[] survival, double ratio) {
        double[] uptime = new double[ages.length];
        Arrays.setAll(
                uptime,
                i -> i == 0 ? ages[0] : uptime[i - 1] + (ages[i] - ages[i - 1]) * (survival[i] + survival[i - 1]) / 2);
        double[] costs = new double[ages.length];
        Arrays.setAll(costs, i -> (survival[i] + ratio * (1 - survival[i])) / uptime[i]);
        return costs;
    }

    private static int cheapest(double[] costs) {
        int cheapest = costs.length - 1;
        double least = costs[cheapest] * (1 - 1e-4);
        for (int i = 0; i < costs.length; i++) {
            if (costs[i] < least) {
                cheapest = i;
                least = costs[i];
            }
        }
        return cheapest;
    }
}
