package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import overhaul.base.Cancellation;
import overhaul.model.hybrid.Hazards.Age;
import overhaul.policy.Intervals;

/**
 * Integrates windows by Gauss–Legendre panels in ln t. The chance of a failure in a panel is known exactly from Λ, and a panel is
 * halved until the rule reproduces it; so no narrow feature of a hazard can slip between the nodes. No panel spans a kink.
 */
final class WindowIntegrals {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
    private static final double WIDEST = 4;
    private static final double NARROWEST = 1e-9;
    private static final double MOST_HAZARD = 8;
    private static final double TOLERANCE = 1e-10;
    /** A cumulative hazard that leaves the running time as it is. */
    private static final double SLIGHT = 1e-12;
    /** With t·h above this, a failure comes before the hazard can change. */
    private static final double SUDDEN = 1e8;

    private final Hazards hazards;
    /** The ages between which no law's functions underflow or overflow. */
    final double earliest;

    final double latest;
    private final Age quietUntil;

    WindowIntegrals(Hazards hazards) {
        this.hazards = hazards;
        DoubleSummaryStatistics sizes = hazards.pools.stream()
                .mapToDouble(pool -> pool.law().quantile(0.5))
                .summaryStatistics();
        earliest = 1e-290 * Math.max(1, sizes.getMax());
        latest = 1e290 * Math.min(1, sizes.getMin());
        Age quiet = hazards.at(sizes.getMin());
        while (quiet.level() > SLIGHT && quiet.time() > earliest) {
            quiet = hazards.at(quiet.time() / 32);
        }
        quietUntil = quiet;
    }

    Window between(Age from, Age to) {
        return new March(from, to).run();
    }

    /** For each machine, the chance that its failure is the first between the two ages. */
    double[] failureChances(Age from, Age to) {
        March march = new March(from, to);
        march.run();
        return hazards.byMachine(march.chances);
    }

    /** One pass from an age to a later one. */
    private final class March {
        private final double[] chances = new double[hazards.pools.size()];
        private final double[] shares = new double[chances.length];
        private final double[] slopes = new double[chances.length];
        private final Age end;
        private Age here;
        private double time;
        private double survival = 1;

        March(Age from, Age to) {
            here = from;
            end = to;
        }

        Window run() {
            if (here.time() == 0 && end.time() > 0) {
                slightStep(end.time() < quietUntil.time() ? end : quietUntil);
            }
            double width = WIDEST;
            while (here.time() < end.time() && !finished()) {
                Cancellation.check();
                width = Math.max(NARROWEST, Math.min(Math.min(WIDEST, 2 * width), 0.75 * MOST_HAZARD / here.slope()));
                while (!step(width)) {
                    width = Math.min(width, Math.log(stop() / here.time())) / 2;
                }
            }
            double cost = 0;
            for (int i = 0; i < chances.length; i++) {
                cost += chances[i] * hazards.pools.get(i).price();
            }
            return new Window(time, cost, survival);
        }

        /** The age that the next panel must not pass. */
        private double stop() {
            return Math.min(end.time(), hazards.nextKink(here.time()));
        }

        /** A hazard that is steep only at a pole, or about to be joined by another, does not count. */
        private boolean isSudden() {
            return here.slope() > SUDDEN
                    && Math.abs(hazards.at(here.time() * (1 + 100 / SUDDEN)).slope() / here.slope() - 1) < 0.1;
        }

        /** Takes the rest in one go where the hazard is as good as constant, or where what is left is negligible or out of reach. */
        private boolean finished() {
            boolean sudden = isSudden();
            // From here S falls about as a power of t, or faster; but a heavy tail may outlast the rest of a mixture.
            double power = sudden ? here.slope() : Math.min(here.slope(), hazards.tailIndex);
            double rest = power > 1 + 1e-12 ? here.time() / (power - 1) : POSITIVE_INFINITY;
            double gain;
            if (sudden) {
                gain = (end.time() - here.time()) / rest;
                time -= survival * rest * Math.expm1(-gain);
            } else if (survival == 0 || here.time() >= latest || (survival < 1e-17 && survival * rest < 1e-14 * time)) {
                gain = end.level() - here.level();
                time += Intervals.priced(survival, Math.min(rest, end.time() - here.time()));
            } else {
                return false;
            }
            hazards.at(here.time(), shares);
            fail(gain);
            return true;
        }

        /** Moves on by a panel, unless that is too wide. */
        private boolean step(double width) {
            double reach = Math.min(stop(), here.time() * Math.exp(width));
            Age next = reach >= end.time() ? end : hazards.at(reach);
            double gain = next.level() - here.level();
            if (gain <= SLIGHT || width <= NARROWEST) {
                slightStep(next);
                return true;
            }
            if (gain > MOST_HAZARD) {
                return false;
            }
            double half = Math.log1p((next.time() - here.time()) / here.time()) / 2;
            double running = 0;
            double failing = 0;
            double steepest = 0;
            Arrays.fill(shares, 0);
            for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                Age age = hazards.at(here.time() * Math.exp(half * (1 + RULE.getPoint(node))), slopes);
                double weight = half * RULE.getWeight(node) * Math.exp(here.level() - age.level());
                running += weight * age.time();
                failing += weight * age.slope();
                steepest = Math.max(steepest, age.slope());
                for (int i = 0; i < shares.length; i++) {
                    shares[i] += weight * slopes[i];
                }
            }
            double exact = -Math.expm1(-gain);
            double rounding = 1e-18 + 1e-14 * (next.level() + steepest);
            if (Math.abs(failing - exact) > TOLERANCE * exact + rounding) {
                return false;
            }
            time += survival * running;
            fail(gain);
            here = next;
            return true;
        }

        /** A step with too little hazard, or too little time, for the course of S within it to matter. */
        private void slightStep(Age next) {
            for (int i = 0; i < shares.length; i++) {
                Hazards.Pool pool = hazards.pools.get(i);
                shares[i] = pool.weight()
                        * Math.max(
                                0,
                                pool.law().cumulativeHazard(next.time())
                                        - pool.law().cumulativeHazard(here.time()));
            }
            time += survival * (next.time() - here.time());
            fail(Math.max(0, next.level() - here.level()));
            here = next;
        }

        /** Divides the failures that a gain in Λ brings among the pools, by their shares. */
        private void fail(double gain) {
            double total = 0;
            for (double share : shares) {
                total += share;
            }
            for (int i = 0; total > 0 && i < shares.length; i++) {
                chances[i] -= survival * Math.expm1(-gain) * (shares[i] / total);
            }
            survival *= Math.exp(-gain);
        }
    }
}
