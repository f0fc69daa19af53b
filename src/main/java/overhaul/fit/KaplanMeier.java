package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.base.Cancellation;
import overhaul.numeric.Grids;

/**
 * The law that records suggest with no family assumed: a hazard at each failure age. It is the Kaplan–Meier estimate
 * where all failures are exact. Otherwise it is Turnbull's, found by sharing each censored failure among the ages of its
 * interval until the shares settle. For repairable systems the hazards sum to the mean cumulative failures.
 *
 * @param ages ascending
 * @param failures how many fell at each age
 * @param atRisk how many were under observation there
 */
record KaplanMeier(double[] ages, double[] failures, double[] atRisk) {
    private static final int MOST_INTERVAL_AGES = 300;
    private static final int MOST_ROUNDS = 3_000;
    private static final double SETTLED = 1e-9;

    /** The ages, by index, at which a censored failure may have come. */
    private record Stretch(int first, int last) {}

    static KaplanMeier of(Lifetimes lives) {
        double[] ages = failureAges(lives);
        double[] exact = new double[ages.length];
        double[] riskChange = new double[ages.length + 1];
        Map<Stretch, Double> censored = new LinkedHashMap<>();
        for (int row = 0; row < lives.rows(); row++) {
            Cancellation.check();
            if (!lives.isInformative(row)) {
                continue;
            }
            double count = lives.count()[row];
            int survived = countUpTo(ages, Math.max(lives.lower()[row], lives.entry()[row]));
            int entered = lives.entry()[row] == 0 ? 0 : countUpTo(ages, lives.entry()[row]);
            if (lives.upper()[row] == POSITIVE_INFINITY) {
                riskChange[survived] -= count;
            } else {
                int last = countUpTo(ages, Math.nextDown(lives.upper()[row]));
                entered = Math.min(entered, last);
                if (survived >= last) {
                    exact[last] += count;
                } else {
                    censored.merge(new Stretch(survived, last), count, Double::sum);
                }
            }
            riskChange[entered] += count;
        }
        KaplanMeier estimate = from(ages, shared(exact, censored, Grids.map(ages, age -> 1)), riskChange);
        for (int round = 0; round < MOST_ROUNDS && !censored.isEmpty(); round++) {
            Cancellation.check();
            KaplanMeier before = estimate;
            KaplanMeier after = from(ages, shared(exact, censored, before.masses()), riskChange);
            estimate = after;
            if (IntStream.range(0, ages.length).allMatch(i -> Math.abs(after.hazard(i) - before.hazard(i)) < SETTLED)) {
                break;
            }
        }
        return estimate;
    }

    double hazard(int index) {
        return failures[index] > 0 ? Math.min(1, failures[index] / Math.max(atRisk[index], 0)) : 0;
    }

    /** The share still working just after each age. */
    double[] survival() {
        double[] survival = new double[ages.length];
        Arrays.setAll(survival, i -> (i == 0 ? 1 : survival[i - 1]) * (1 - hazard(i)));
        return survival;
    }

    private double[] masses() {
        double[] survival = survival();
        // The floor keeps an interval shareable after truncation has taken the estimate to zero.
        return IntStream.range(0, ages.length)
                .mapToDouble(i -> Math.max(1e-14, (i == 0 ? 1 : survival[i - 1]) - survival[i]))
                .toArray();
    }

    private static KaplanMeier from(double[] ages, double[] failures, double[] riskChange) {
        double[] atRisk = new double[ages.length];
        Arrays.setAll(atRisk, i -> riskChange[i] + (i == 0 ? 0 : atRisk[i - 1] - failures[i - 1]));
        return new KaplanMeier(ages, failures, atRisk);
    }

    private static double[] shared(double[] exact, Map<Stretch, Double> censored, double[] masses) {
        double[] before = new double[masses.length + 1];
        Arrays.setAll(before, i -> i == 0 ? 0 : before[i - 1] + masses[i - 1]);
        double[] shareChange = new double[masses.length + 1];
        censored.forEach((stretch, count) -> {
            double share = count / (before[stretch.last() + 1] - before[stretch.first()]);
            shareChange[stretch.first()] += share;
            shareChange[stretch.last() + 1] -= share;
        });
        double[] failures = exact.clone();
        double share = 0;
        for (int i = 0; i < failures.length; i++) {
            share += shareChange[i];
            failures[i] += Math.max(0, share) * masses[i];
        }
        return failures;
    }

    private static double[] failureAges(Lifetimes lives) {
        double[] ages = Grids.sortedDistinct(IntStream.range(0, lives.rows())
                .filter(lives::isInformative)
                .mapToDouble(row -> lives.upper()[row])
                .filter(Double::isFinite)
                .toArray());
        return ages.length > MOST_INTERVAL_AGES && UnitCounts.of(lives).censoredFailures() > 0
                ? Grids.map(Grids.whole(0, ages.length - 1, MOST_INTERVAL_AGES), index -> ages[(int) index])
                : ages;
    }

    static int countUpTo(double[] ascending, double age) {
        int found = Arrays.binarySearch(ascending, age);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
