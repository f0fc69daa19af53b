package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.law.HazardLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.numeric.Roots;
import overhaul.policy.MinimalRepairCost;

/** The line's hazards. Machines whose hazards are in proportion are pooled, so that each pool is evaluated once. */
final class Hazards {
    /** Keeps the pools' shares defined where a hazard overflows. */
    private static final double STEEPEST = 1e180;

    /**
     * The line at one age. The slopes mean nothing at 0 and ∞.
     *
     * @param level Λ(t)
     * @param slope t·h(t), the slope of Λ against ln t
     * @param price the mean price of the overhaul that a failure at this age would bring
     */
    record Age(double time, double level, double slope, double price) {
        boolean isInterior() {
            return time > 0 && time < POSITIVE_INFINITY;
        }
    }

    /** A pool's hazard is {@code weight} times its law's, and {@code price} is its mean overhaul after a failure. */
    record Pool(HazardLaw law, double weight, double price) {}

    final List<Pool> pools = new ArrayList<>();
    /** The ages at which some hazard jumps or bends. */
    final double[] kinks;
    /** The line's survival falls as t to minus this power; infinite where it falls faster. */
    final double tailIndex;

    private final int[] poolOf;
    private final double[] shareOfPool;

    Hazards(Line line) {
        List<Machine> machines = line.machines();
        Map<HazardLaw, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < machines.size(); i++) {
            HazardLaw life = machines.get(i).life();
            alike.computeIfAbsent(
                            life instanceof WeibullLaw weibull ? new WeibullLaw(weibull.shape(), 1) : life,
                            key -> new ArrayList<>())
                    .add(i);
        }
        poolOf = new int[machines.size()];
        shareOfPool = new double[machines.size()];
        for (List<Integer> members : alike.values()) {
            HazardLaw law = members.stream()
                    .map(i -> machines.get(i).life())
                    .min(Comparator.comparingDouble(Hazards::scale))
                    .orElseThrow();
            double weight = 0;
            for (int i : members) {
                shareOfPool[i] = law instanceof WeibullLaw weibull
                        ? machines.get(i).life().cumulativeHazard(weibull.scale())
                        : 1;
                weight += shareOfPool[i];
            }
            double price = 0;
            for (int i : members) {
                poolOf[i] = pools.size();
                shareOfPool[i] /= weight;
                price += shareOfPool[i] * line.failurePrice(machines.get(i));
            }
            pools.add(new Pool(law, weight, price));
        }
        kinks = Grids.sortedDistinct(
                pools.stream().map(pool -> pool.law().kinks()).toArray(double[][]::new));
        tailIndex = machines.stream()
                .mapToDouble(machine -> machine.life().tailIndex())
                .sum();
    }

    /** The first kink after an age, or ∞. */
    double nextKink(double time) {
        int passed = Grids.countUpTo(kinks, time);
        return passed < kinks.length ? kinks[passed] : POSITIVE_INFINITY;
    }

    private static double scale(HazardLaw law) {
        return law instanceof WeibullLaw weibull ? weibull.scale() : 0;
    }

    Age at(double time) {
        return at(time, new double[pools.size()]);
    }

    /** Also writes each pool's slope. */
    Age at(double time, double[] slopes) {
        if (time == 0 || time == POSITIVE_INFINITY) {
            return new Age(time, time, 0, 0);
        }
        double level = 0;
        double slope = 0;
        double priced = 0;
        for (int i = 0; i < slopes.length; i++) {
            Pool pool = pools.get(i);
            double own = pool.law().cumulativeHazard(time);
            slopes[i] = pool.weight()
                    * Math.min(
                            STEEPEST,
                            pool.law() instanceof WeibullLaw weibull
                                    ? weibull.shape() * own
                                    : time * pool.law().hazard(time));
            level += pool.weight() * own;
            slope += slopes[i];
            priced += slopes[i] * pool.price();
        }
        return new Age(
                time, level, slope, slope > 0 ? priced / slope : pools.get(0).price());
    }

    /** Shares out amounts by pool among the machines. */
    double[] byMachine(double[] byPool) {
        return IntStream.range(0, poolOf.length)
                .mapToDouble(i -> byPool[poolOf[i]] * shareOfPool[i])
                .toArray();
    }

    /** The bill where every failure of a pool has the given price. */
    MinimalRepairCost bill(ToDoubleFunction<Pool> price) {
        return new MinimalRepairCost(pools.stream()
                .map(pool -> new MinimalRepairCost.Item(pool.law(), pool.weight() * price.applyAsDouble(pool)))
                .toList());
    }

    /** The age at which the line's cumulative hazard reaches a level, kept to what the other methods can take. */
    double timeAt(double level) {
        return Math.max(
                1e-250,
                Math.min(1e250, Roots.ofRising(time -> Math.log(at(time).level() / Math.min(level, 1e300)), 1)));
    }
}
