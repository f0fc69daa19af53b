package overhaul.analysis.register;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.numeric.Grids;
import overhaul.policy.AgePolicy;

/**
 * The expected failures and planned replacements of units that share one plan, as running totals at the end of each period.
 *
 * <p>With replacement age T and p = S(T), failures form a renewal process whose gaps survive to t = kT + r with
 * probability pᵏ S(r). Its mean N is found on a lattice that keeps the mean gap exact. A planned replacement is the k-th
 * in a row either since now or since a failure, so their mean is a sum of exact atoms plus Σ pᵏ N(t − kT).
 */
final class Renewals {
    private static final int STEPS_ACROSS_LIFE = 24;
    private static final int FEWEST_STEPS_A_PERIOD = 4;
    private static final int MOST_STEPS = 2_000;
    /** With more cycles than this in the horizon, the present ages no longer matter. */
    private static final double MOST_CYCLES = 1e4;

    final double[] failures;
    final double[] planned;

    private final Law life;
    private final double limit;
    private final double reaching;
    private final double meanCycle;
    private final double period;
    private final int stepsAPeriod;
    private final double step;

    Renewals(AgePolicy plan, double[] ages, double period, int periods) {
        this.period = period;
        life = plan.life();
        limit = plan.replacementAge();
        reaching = life.survival(limit);
        meanCycle = life.limitedMean(limit);
        // The failures of a discrete law come at sharp times, which only the finest lattice keeps in their periods.
        double detail = life instanceof DiscreteLaw
                ? 0
                : life.simpleLaws().stream()
                                .mapToDouble(simple -> simple.quantile(0.75) - simple.quantile(0.25))
                                .reduce(limit, Math::min)
                        / STEPS_ACROSS_LIFE;
        stepsAPeriod = (int)
                Math.max(FEWEST_STEPS_A_PERIOD, Math.min((double) MOST_STEPS / periods, Math.ceil(period / detail)));
        step = period / stepsAPeriod;
        failures = new double[periods + 1];
        planned = new double[periods + 1];
        if (period * periods > MOST_CYCLES * meanCycle) {
            Arrays.setAll(failures, end -> ages.length * end * period * life.cdf(limit) / meanCycle);
            Arrays.setAll(planned, end -> ages.length * end * period * reaching / meanCycle);
            return;
        }
        double[] renewed = new double[stepsAPeriod * periods + 1];
        for (double age : ages) {
            addFirstFailure(age, renewed);
        }
        renew(renewed);
        for (int end = 1; end <= periods; end++) {
            failures[end] += renewed[end * stepsAPeriod];
            double inARow = reaching;
            for (double start = end * period - limit; start > 0 && inARow > 1e-12; start -= limit, inARow *= reaching) {
                planned[end] += inARow * interpolated(renewed, start / step);
            }
        }
    }

    /** Adds the law of one unit's next failure to the lattice, and its planned replacements before that to the totals. */
    private void addFirstFailure(double age, double[] firstFailures) {
        Cancellation.check();
        boolean beyondItsLife = age < limit && !(life instanceof HazardLaw) && life.survival(age) == 0;
        double start = beyondItsLife ? 0 : age;
        DoubleUnaryOperator lasting = lastingFrom(start);
        double due = Math.max(0, limit - start);
        double reachesDue = due == 0 ? 1 : Double.isFinite(due) ? lasting.applyAsDouble(due) : 0;
        for (int i = 1; i < firstFailures.length; i++) {
            double t = i * step;
            firstFailures[i] += 1 - (t < due ? lasting.applyAsDouble(t) : reachesDue * gapSurvival(t - due));
        }
        for (int end = 1; end < planned.length; end++) {
            failures[end] += beyondItsLife ? 1 : 0;
            planned[end] += end * period < due ? 0 : reachesDue * inARow(Math.floor((end * period - due) / limit) + 1);
        }
    }

    /** The chance of lasting a further time, given an age. */
    private DoubleUnaryOperator lastingFrom(double age) {
        if (life instanceof HazardLaw law) {
            double spent = law.cumulativeHazard(age);
            return t -> Double.isFinite(spent) ? Math.exp(spent - law.cumulativeHazard(age + t)) : 0;
        }
        double alive = life.survival(age);
        return t -> life.survival(Math.min(age + t, limit)) / alive;
    }

    /** 1 + p + … to the given number of terms. */
    private double inARow(double terms) {
        if (reaching == 1 || terms == 0) {
            return terms;
        }
        return -Math.expm1(terms * Math.log(reaching)) / (1 - reaching);
    }

    private double gapSurvival(double t) {
        double cycles = Math.floor(t / limit);
        return cycles == 0
                ? life.survival(t)
                : Math.pow(reaching, cycles) * life.survival(Math.max(0, t - cycles * limit));
    }

    private double gapSurvivalIntegral(double t) {
        double cycles = Math.floor(t / limit);
        return cycles == 0
                ? life.limitedMean(t)
                : meanCycle * inARow(cycles)
                        + Math.pow(reaching, cycles) * life.limitedMean(Math.max(0, t - cycles * limit));
    }

    /** Turns the law of the first failure into the mean count of all: N = G₁ + N ∗ G, with N linear between points. */
    private void renew(double[] counts) {
        double[] integral =
                Grids.map(Grids.linear(0, step * (counts.length - 1), counts.length), this::gapSurvivalIntegral);
        double[] masses = new double[counts.length - 1];
        for (int j = 1; j < masses.length; j++) {
            masses[j] = (2 * integral[j] - integral[j - 1] - integral[j + 1]) / step;
        }
        for (int i = 1; i < counts.length; i++) {
            double sum = counts[i];
            for (int j = 1; j < i; j++) {
                sum += masses[j] * counts[i - j];
            }
            counts[i] = sum * step / integral[1];
        }
    }

    private static double interpolated(double[] values, double at) {
        int below = Math.min((int) at, values.length - 2);
        return values[below] + (at - below) * (values[below + 1] - values[below]);
    }
}
