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
 */
final class ConsecutiveSearch {
    private ConsecutiveSearch() {}

    static boolean suits(List<Component> components) {
        return components.get(0).life() instanceof WeibullLaw first
                && components.stream()
                        .allMatch(component ->
                                component.life() instanceof WeibullLaw law && law.shape() == first.shape());
    }

    static List<List<Component>> best(double visitCost, List<Component> components) {
        List<Component> order = new ArrayList<>(components);
        order.sort(Comparator.comparingDouble(component -> Math.log(component.ownCost()) - logWeight(component)));
        double power = 1 / ((WeibullLaw) order.get(0).life()).shape();
        double[] logWeights =
                order.stream().mapToDouble(ConsecutiveSearch::logWeight).toArray();
        double[] least = new double[order.size() + 1];
        int[] lastStart = new int[least.length];
        for (int end = 1; end < least.length; end++) {
            Cancellation.check();
            least[end] = POSITIVE_INFINITY;
            double renewalCost = visitCost;
            double logWeight = Double.NEGATIVE_INFINITY;
            for (int start = end - 1; start >= 0; start--) {
                renewalCost += order.get(start).ownCost();
                logWeight = Math.max(logWeight, logWeights[start])
                        + Math.log1p(Math.exp(-Math.abs(logWeight - logWeights[start])));
                double cost = least[start] + Math.exp((1 - power) * Math.log(renewalCost) + power * logWeight);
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

    /** In logarithms, since scale^β overflows. */
    private static double logWeight(Component component) {
        WeibullLaw law = (WeibullLaw) component.life();
        return Math.log(component.repairs().price()) - law.shape() * Math.log(law.scale());
    }
}
