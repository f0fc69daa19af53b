package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import overhaul.base.Cancellation;
import overhaul.model.hybrid.Hazards.Age;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;

/** Ages close enough together that the hazards follow a power of t from each to the next. */
final class AgeGrid {
    /** The steps in ln Λ where most first failures fall, and elsewhere. */
    private static final double FINE = 0.6;

    private static final double COARSE = 3;
    /** How far the logarithm of a hazard may bend from a straight line within one step. */
    private static final double BEND = 0.02;

    private final Hazards hazards;
    private final double cheapestPrice;
    /** No decision outside this range of Λ can matter. */
    private final double lowest;

    private final double highest;
    private final List<Age> ages = new ArrayList<>();

    private AgeGrid(HybridCost cost) {
        hazards = cost.hazards;
        double repair = cost.line.repairPrice();
        double planned = cost.line.plannedPrice();
        double dearest = Math.max(
                Math.max(repair, planned),
                hazards.pools.stream().mapToDouble(Hazards.Pool::price).max().orElseThrow());
        cheapestPrice = Math.min(repair, planned);
        lowest = 1e-12 * (planned > 0 ? planned / dearest : 1);
        highest = 1e12 * (repair > 0 ? dearest / repair : 1);
    }

    /** From one age to a later one, both included; they may be 0 and ∞. */
    static List<Age> spanning(HybridCost cost, double from, double to) {
        AgeGrid grid = new AgeGrid(cost);
        double first = from > 0 ? from : Math.min(to, cost.windows.earliest);
        double last = Math.max(first, to < POSITIVE_INFINITY ? to : cost.windows.latest);
        grid.ages.add(cost.hazards.at(from));
        Age left = cost.hazards.at(first);
        for (double seed : Grids.sortedDistinct(grid.seeds(first, last), new double[] {last})) {
            Age right = cost.hazards.at(seed);
            grid.fill(left, right);
            if (cost.hazards.nextKink(Math.nextDown(seed)) <= Math.nextUp(seed)) {
                grid.add(right);
            }
            left = right;
        }
        grid.add(cost.hazards.at(to));
        if (cost.hazards.pools.size() > 1) {
            grid.addTurns(age -> age.slope() / age.time());
            grid.addTurns(age -> (age.price() - cost.line.plannedPrice()) * age.slope() / age.time());
        }
        return grid.ages;
    }

    /** A sum of hazards turns where none of them does, and near its turn it can cross a level twice within one step. */
    private void addTurns(ToDoubleFunction<Age> rate) {
        for (int i = ages.size() - 3; i > 1; i--) {
            double time = ages.get(i).time();
            double here = rate.applyAsDouble(ages.get(i));
            double before = rate.applyAsDouble(ages.get(i - 1)) - here;
            double after = rate.applyAsDouble(ages.get(i + 1)) - here;
            boolean smooth = hazards.nextKink(Math.nextDown(ages.get(i - 1).time()))
                    > ages.get(i + 1).time();
            if (smooth && before * after > 0 && Math.abs(before + after) > 1e-9 * Math.abs(here)) {
                double shift = GlobalSearch.refine(
                                u -> Math.signum(before) * rate.applyAsDouble(hazards.at(time * Math.exp(u))),
                                Math.log(ages.get(i - 1).time() / time),
                                0,
                                Math.log(ages.get(i + 1).time() / time))
                        .at();
                if (Math.abs(shift) > 1e-6) {
                    ages.add(shift < 0 ? i : i + 1, hazards.at(time * Math.exp(shift)));
                }
            }
        }
    }

    /** What could hide inside a step: the turns of each hazard, both sides of each kink, and the parts of a compound. */
    private double[] seeds(double first, double last) {
        double[] turns = hazards.pools.stream()
                .flatMap(pool -> pool.law().hazardRises().stream())
                .flatMapToDouble(rise -> DoubleStream.of(rise.from(), rise.to()))
                .toArray();
        double[] parts = Grids.finest(hazards.pools.stream()
                .filter(pool -> pool.law().family().isCompound())
                .map(pool -> pool.law().landmarks())
                .toArray(double[][]::new));
        return Stream.of(turns, parts, hazards.kinks, Grids.map(hazards.kinks, Math::nextDown))
                .flatMapToDouble(DoubleStream::of)
                .filter(age -> age > first && age < last)
                .toArray();
    }

    private void add(Age age) {
        if (age.time() > ages.get(ages.size() - 1).time()) {
            ages.add(age);
        }
    }

    private void fill(Age left, Age right) {
        if (right.level() <= lowest || left.level() >= highest) {
            return;
        }
        Cancellation.check();
        Age middle = hazards.at(Math.sqrt(left.time()) * Math.sqrt(right.time()));
        if (right.time() > left.time() * (1 + 1e-7) && isTooWide(left, middle, right)) {
            fill(left, middle);
            fill(middle, right);
        } else {
            add(left);
            add(right);
        }
    }

    private boolean isTooWide(Age left, Age middle, Age right) {
        boolean central = right.level() > 1e-4 && left.level() < 100;
        return !(Math.log(right.level() / left.level()) <= (central ? FINE : COARSE))
                || bend(left.slope(), middle.slope(), right.slope()) > BEND
                || bend(left.price() + cheapestPrice, middle.price() + cheapestPrice, right.price() + cheapestPrice)
                        > BEND
                || Math.abs(Math.log((right.price() + cheapestPrice) / (left.price() + cheapestPrice))) > FINE;
    }

    private static double bend(double left, double middle, double right) {
        return Math.abs(Math.log(left / middle * (right / middle))) / 2;
    }
}
