package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.numeric.GlobalSearch;
import overhaul.numeric.Grids;

/** Finds where a compound hazard turns: a scan as fine as each inner law needs, then Brent's method at each turn. */
final class HazardScan {
    /** A relative change in a hazard that may be no more than rounding. */
    private static final double NOISE = 1e-11;

    private static final double[] LEVELS = Grids.sortedDistinct(
            Grids.geometric(1e-290, 1e-16, 12),
            Grids.geometric(1e-16, 1e-4, 19),
            Grids.geometric(1e-4, 1e3, 58),
            Grids.geometric(1e3, 1e9, 10));

    private HazardScan() {}

    /** Ages that follow the shape of every inner law, with both sides of each kink, out to the ends of arithmetic. */
    static double[] ages(CompoundLaw law) {
        double[] body = Arrays.stream(Grids.finest(law.lives().stream()
                        .map(life -> life instanceof CompoundLaw inner
                                ? inner.scanAges()
                                : Grids.sortedDistinct(Grids.map(LEVELS, life::timeAtCumulativeHazard)))
                        .toArray(double[][]::new)))
                .filter(t -> t > 1e-290 && t < 1e290)
                .toArray();
        double[] factors = Grids.map(Grids.geometric(0.05, 700, 26), Math::exp);
        return Arrays.stream(Grids.sortedDistinct(
                        body,
                        law.kinks(),
                        Grids.map(law.kinks(), Math::nextDown),
                        Grids.map(factors, factor -> body[0] / factor),
                        Grids.map(factors, factor -> body[body.length - 1] * factor)))
                .filter(t -> t > 1e-290 && t < 1e290 && law.cumulativeHazard(t) < 1e290)
                .toArray();
    }

    /** A shallow turn and its return can both hide in one step, but only where the slope comes near to 0. */
    private static double[] closerWhereLevel(HazardLaw law, double[] ages) {
        double[] hazards = Grids.map(ages, law::hazard);
        double[] slopes = new double[ages.length - 1];
        Arrays.setAll(slopes, i -> Math.abs(Math.log(hazards[i + 1] / hazards[i]) / Math.log(ages[i + 1] / ages[i])));
        List<double[]> grids = new ArrayList<>();
        grids.add(ages);
        for (int i = 1; i < slopes.length - 1; i++) {
            double less = Math.min(slopes[i - 1], slopes[i + 1]);
            if (slopes[i] <= less && slopes[i] < Math.max(slopes[i - 1], slopes[i + 1]) / 1.5 && less > 1e-6) {
                grids.add(Arrays.copyOfRange(Grids.geometric(ages[i - 1], ages[i + 2], 14), 1, 13));
            }
        }
        return Grids.sortedDistinct(grids.toArray(double[][]::new));
    }

    static List<Rise> rises(HazardLaw law, double[] coarse) {
        double[] ages = closerWhereLevel(law, closerWhereLevel(law, coarse));
        double[] hazards = Grids.map(ages, law::hazard);
        List<Rise> found = new ArrayList<>();
        int direction = 0;
        int extreme = 0;
        double start = 0;
        for (int i = 1; i < ages.length; i++) {
            int move = hazards[i] * (1 - NOISE) > hazards[extreme] + 1e-300
                    ? 1
                    : hazards[i] + 1e-300 < hazards[extreme] * (1 - NOISE) ? -1 : 0;
            if (move > 0 && direction < 0) {
                start = turn(law, ages, hazards, extreme, 1);
            } else if (move < 0 && direction > 0) {
                found.add(new Rise(start, Math.max(start, turn(law, ages, hazards, extreme, -1))));
            }
            if (move != 0 || direction * (hazards[i] - hazards[extreme]) > 0) {
                direction = move == 0 ? direction : move;
                extreme = i;
            }
        }
        if (direction > 0) {
            found.add(new Rise(start, POSITIVE_INFINITY));
        }
        return List.copyOf(found);
    }

    /** The least of sign · h around a node. */
    private static double turn(HazardLaw law, double[] ages, double[] hazards, int node, int sign) {
        double age = ages[node];
        boolean jumps = Math.nextUp(age) == ages[node + 1] && sign > 0;
        if (jumps || Double.isInfinite(hazards[node])) {
            return age;
        }
        double low = Math.nextDown(age) == ages[node - 1] ? age : ages[node - 1];
        double shift = GlobalSearch.refine(
                        u -> sign * Math.min(1e150, law.hazard(age * Math.exp(u))),
                        Math.log(low / age),
                        0,
                        Math.log(ages[node + 1] / age))
                .at();
        return age * Math.exp(shift);
    }
}
