package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import overhaul.base.Cancellation;
import overhaul.base.Numbers;

/** The intervals that a search has tried, each evaluated once, and the choice among them. */
final class TriedIntervals {
    /** Curves are numbered: the cost, the goal, then the excess over each limit. */
    static final int COST = 0;

    static final int GOAL = 1;
    static final int LIMITS = 2;

    /** Relative differences up to this are rounding. */
    static final double ROUNDING = 1e-12;

    record Probe(double at, double[] values) {
        boolean keeps(int limits) {
            for (int curve = LIMITS; curve < LIMITS + limits; curve++) {
                if (!(values[curve] <= 0)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final IntervalCurve model;
    private final Planning planning;
    private final List<Limit> limits;
    private final TreeMap<Double, Probe> tried = new TreeMap<>();
    private double bestSoFar = POSITIVE_INFINITY;

    TriedIntervals(IntervalCurve model, Planning planning) {
        this.model = model;
        this.planning = planning;
        limits = planning.limits();
    }

    /** The best interval, which may be 0 or ∞. Refuses limits that none meets. */
    double best() {

        refuseUnreachableLimits();
        List<Probe> allowed = tried.values().stream()
                .filter(probe -> probe.keeps(limits.size()))
                .toList();
        return least(bestAtGoal(allowed), COST).at();
    }

    /** The least value of the goal among the allowed intervals. */
    double bestSoFar() {
        return bestSoFar;
    }

    /** The finite interval nearest to 0 or ∞. */
    Probe nextTo(Probe end) {
        return Objects.requireNonNull(end.at() > 0 ? tried.lowerEntry(end.at()) : tried.higherEntry(end.at()))
                .getValue();
    }

    List<Probe> finite() {
        return List.copyOf(tried.subMap(0.0, false, POSITIVE_INFINITY, false).values());
    }

    /** Tries an interval, or the multiples of the step on either side of it. */
    void tryNear(double interval) {
        if (planning.hasStep()) {
            double below = Math.max(1, Math.floor(interval / planning.step()));
            probe(planning.multiple(below));
            probe(planning.multiple(below + 1));
        } else {
            probe(interval);
        }
    }

    Probe probe(double interval) {
        Probe probe = tried.get(interval);
        if (probe == null) {
            Cancellation.check();
            double[] values = new double[LIMITS + limits.size()];
            values[COST] = model.costRate(interval);
            values[GOAL] = planning.goal() == Goal.COST ? values[COST] : model.unavailability(interval);
            List<Measure> measures = limits.isEmpty() ? List.of() : model.measures(interval);
            for (int i = 0; i < limits.size(); i++) {
                values[LIMITS + i] = limits.get(i).excess(measure(measures, limits.get(i)));
            }
            probe = new Probe(interval, values);
            tried.put(interval, probe);
            if (probe.keeps(limits.size()) && values[GOAL] < bestSoFar) {
                bestSoFar = values[GOAL];
            }
        }
        return probe;
    }

    double value(int curve, double interval) {
        if (curve >= LIMITS) {
            Limit limit = limits.get(curve - LIMITS);
            return limit.excess(measure(model.measures(interval), limit));
        }
        return curve == COST ? model.costRate(interval) : model.unavailability(interval);
    }

    private void refuseUnreachableLimits() {
        for (int i = 0; i < limits.size(); i++) {
            int earlier = i;
            Limit limit = limits.get(i);
            Probe nearest = least(
                    tried.values().stream()
                            .filter(probe -> probe.keeps(earlier))
                            .toList(),
                    LIMITS + i);
            if (!nearest.keeps(i + 1)) {
                throw limit.unreachable(
                        measure(model.measures(nearest.at()), limit),
                        (planning.hasStep() ? " on a step of " + Numbers.exact(planning.step()) : "")
                                + (i > 0 ? " within the other limits" : ""));
            }
        }
    }

    private List<Probe> bestAtGoal(List<Probe> allowed) {
        Probe best = least(allowed, GOAL);
        List<Probe> equals = allowed.stream()
                .filter(probe -> ties(probe.values()[GOAL], best.values()[GOAL]))
                .toList();
        // Near 0 a risk underflows, which looks like a tie. A true plateau reaches a landmark.
        boolean onlyAtZero = equals.get(0).at() == 0
                && best.at() < POSITIVE_INFINITY
                && !ties(value(GOAL, model.terrain().landmarks()[0]), best.values()[GOAL]);
        return onlyAtZero ? equals.subList(0, 1) : planning.goal() == Goal.COST ? List.of(best) : equals;
    }

    private static boolean ties(double value, double best) {
        return Math.abs(value - best) <= ROUNDING * Math.min(value, best) || value == best;
    }

    /** The longest of equals, and ∞ unless it is beaten by the margin. */
    private static Probe least(List<Probe> probes, int curve) {
        Probe best = probes.get(0);
        for (Probe probe : probes) {
            double value = probe.values()[curve];
            double least = best.values()[curve];
            boolean isNever = probe.at() == POSITIVE_INFINITY && curve < LIMITS;
            if (isNever ? !Optimum.beats(least, value) : value <= least || Double.isNaN(least)) {
                best = probe;
            }
        }
        return best;
    }

    static double measure(List<Measure> measures, Limit limit) {
        return Measure.find(measures, limit.measure()).orElseThrow();
    }
}
