package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.law.GammaLaw;
import overhaul.numeric.Grids;

/** Each wearing component's own cost rate at a ladder of intervals that spans every group's best one. The last rung is ∞. */
final class IntervalTable {
    private static final int EVEN_RUNGS = 160;
    private static final int MOST_OWN_RUNGS = 100;

    final ComponentSystem plant;
    final List<Component> components;
    final double[] intervals;
    /** By component, then rung. */
    final double[][] costRates;

    /** A visit must cost something. */
    IntervalTable(ComponentSystem plant, List<Component> components) {
        this.plant = plant;
        this.components = components;
        // A group's interval lies between those of its members bearing the least and the greatest share of a visit.
        double[] own = Grids.sortedDistinct(components.stream()
                .flatMapToDouble(component -> DoubleStream.of(plant.visitCost() / components.size(), plant.visitCost())
                        .map(share -> intervalBearing(share, component)))
                .toArray());
        int stride = 1 + own.length / MOST_OWN_RUNGS;
        intervals = Grids.sortedDistinct(
                Grids.geometric(own[0], own[own.length - 1], EVEN_RUNGS),
                IntStream.range(0, own.length)
                        .filter(i -> i % stride == 0)
                        .mapToDouble(i -> own[i])
                        .toArray(),
                new double[] {POSITIVE_INFINITY});
        costRates = components.stream()
                .map(component -> Grids.map(intervals, component::costRate))
                .toArray(double[][]::new);
    }

    private static double intervalBearing(double share, Component component) {
        double best = ComponentSystem.bill(List.of(component))
                .least(component.ownCost() + share)
                .at();
        // A gamma hazard has long since levelled off by then.
        return component.life() instanceof GammaLaw
                ? Math.min(best, 1e10 * component.life().mean())
                : best;
    }
}
