package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import overhaul.base.Cancellation;
import overhaul.law.WeibullLaw;

/**
 * The exact best partition for Weibull lives of one shape β above 1. A group then costs a constant times R^(1−1/β) W^(1/β),
 * with W = Σ m/scale^β. That is concave in the two sums, so some best partition is consecutive in the order of own cost over weight.
 * On a step the cost is the least of straight lines in R and W, which is concave too.
 */
final class ConsecutiveSearch {
    private ConsecutiveSearch() {}

    static boolean suits(List<Component> components) {
        return components.get(0).life() instanceof WeibullLaw first
                && components.stream()
                        .allMatch(component ->
                                component.life() instanceof WeibullLaw law && law.shape() == first.shape());
    }

    static List<List<Component>> best(ComponentSystem plant, List<Component> components) {
        List<Component> order = new ArrayList<>(components);
        order.sort(Comparator.comparingDouble(component -> Math.log(component.ownCost()) - logWeight(component)));
        double shape = ((WeibullLaw) order.get(0).life()).shape();
        double step = plant.planning().step();
        double[] logWeights =
                order.stream().mapToDouble(ConsecutiveSearch::logWeight).toArray();
        double[] least = new double[order.size() + 1];
        int[] lastStart = new int[least.length];
        for (int end = 1; end < least.length; end++) {
            Cancellation.check();
            least[end] = POSITIVE_INFINITY;
            double renewalCost = plant.visitCost();
            double logWeight = Double.NEGATIVE_INFINITY;
            for (int start = end - 1; start >= 0; start--) {
                renewalCost += order.get(start).ownCost();
                logWeight = Math.max(logWeight, logWeights[start])
                        + Math.log1p(Math.exp(-Math.abs(logWeight - logWeights[start])));
                double cost = least[start]
                        + (step > 0
                                ? onStep(renewalCost, logWeight, shape, step)
                                : Math.exp(Math.log(renewalCost) + (logWeight - Math.log(renewalCost)) / shape));
                if (cost <= least[end]) {
                    least[end] = cost;
                    lastStart[end] = start;
                }
            }
        }
        List<List<Component>> groups = new ArrayList<>();
        for (int end = order.size(); end > 0; end = lastStart[end]) {
            groups.add(order.subList(lastStart[end], end));
        }
        return groups;
    }

    /** R/T + W T^(β−1) at the better of the two multiples around T* = (R / ((β−1) W))^(1/β). */
    private static double onStep(double renewalCost, double logWeight, double shape, double step) {
        double best = Math.exp((Math.log(renewalCost / (shape - 1)) - logWeight) / shape);
        double below = step * Math.max(1, Math.floor(best / step));
        double above = below + step;
        return Math.min(
                renewalCost / below + Math.exp(logWeight + (shape - 1) * Math.log(below)),
                renewalCost / above + Math.exp(logWeight + (shape - 1) * Math.log(above)));
    }

    /** In logarithms, since scale^β overflows. */
    private static double logWeight(Component component) {
        WeibullLaw law = (WeibullLaw) component.life();
        return Math.log(component.repairs().price()) - law.shape() * Math.log(law.scale());
    }
}
