package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.numeric.Grids;
import overhaul.numeric.Minimum;
import overhaul.policy.Intervals;
import overhaul.policy.Planning;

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
                        .flatMap(share -> intervalsBearing(share, component)))
                .toArray());
        int stride = 1 + own.length / MOST_OWN_RUNGS;
        double[] rungs = Grids.sortedDistinct(
                Grids.geometric(own[0], own[own.length - 1], EVEN_RUNGS),
                IntStream.range(0, own.length)
                        .filter(i -> i % stride == 0)
                        .mapToDouble(i -> own[i])
                        .toArray(),
                new double[] {POSITIVE_INFINITY});
        Planning planning = plant.planning();
        intervals = !planning.hasStep()
                ? rungs
                : Grids.sortedDistinct(
                        Grids.map(rungs, t -> planning.multiple(Math.max(1, Math.floor(t / planning.step())))),
                        Grids.map(own, t -> planning.multiple(Math.ceil(t / planning.step()))));
        costRates = components.stream()
                .map(component -> Grids.map(intervals, component::costRate))
                .toArray(double[][]::new);
    }

    /** A hazard that levels off has no valley under a large share, or one absurdly far out. */
    private static DoubleStream intervalsBearing(double share, Component component) {
        double typical = Intervals.typical(component.life());
        List<Minimum> valleys = component.valleys(share);
        return valleys.isEmpty()
                ? DoubleStream.of(typical, 100 * typical)
                : valleys.stream().mapToDouble(valley -> Math.min(valley.at(), 1e10 * typical));
    }
}
