package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Warning;

/**
 * An interval problem whose costs are planned replacements, failures and the downtime of both. With p and f of them in
 * a unit of running time, the renewal-reward theorem gives
 *
 * <pre>
 * D = Dp·p + Df·f      C = (cp·p + cf·f + d·D) / (1 + D)      availability = 1 / (1 + D)
 * </pre>
 *
 * The model gives p and f, and a simulator that runs on running time.
 */
public abstract class ReplacementProblem extends IntervalProblem {
    /** Planned replacements and failures in a unit of running time. Either may be infinite. */
    public record Rates(double planned, double failures) {}

    /** The price of one event, with the key and label of its part in the cost split. */
    public record Price(String key, String label, double amount) {}

    private final Price planned;
    private final Price failure;
    private final Downtime downtime;

    protected ReplacementProblem(
            Decision decision, Planning planning, Wording wording, Price planned, Price failure, Downtime downtime) {
        super(decision, planning, wording);
        this.planned = planned;
        this.failure = failure;
        this.downtime = downtime;
    }

    protected abstract Rates rates(double interval);

    /** The measures other than availability. */
    protected abstract List<Measure> ownMeasures(double interval);

    /** With its downtime. */
    public final double wholePlannedCost() {
        return planned.amount() + downtime.costRate() * downtime.planned();
    }

    /** With its downtime. */
    public final double wholeFailureCost() {
        return failure.amount() + downtime.costRate() * downtime.failure();
    }

    protected final boolean hasDowntime() {
        return downtime.exists();
    }

    @Override
    public final double costRate(double interval) {
        return goal(rates(interval), Goal.COST);
    }

    @Override
    public final double unavailability(double interval) {
        return goal(rates(interval), Goal.AVAILABILITY);
    }

    /** The cost rate or the unavailability at any rates. Each is a ratio of linear terms, so its extremes lie at corners. */
    protected final double goal(Rates rates, Goal goal) {
        double down = down(rates);
        double share = Double.isInfinite(down) ? 1 : down / (1 + down);
        if (goal == Goal.AVAILABILITY) {
            return share;
        }
        Rates real = inCalendarTime(rates);
        return Intervals.priced(planned.amount(), real.planned())
                + Intervals.priced(failure.amount(), real.failures())
                + downtime.costRate() * share;
    }

    private double down(Rates rates) {
        return Intervals.priced(downtime.planned(), rates.planned())
                + Intervals.priced(downtime.failure(), rates.failures());
    }

    private Rates inCalendarTime(Rates rates) {
        double down = down(rates);
        if (Double.isFinite(down)) {
            return new Rates(rates.planned() / (1 + down), rates.failures() / (1 + down));
        }
        // The unit is always down: for replacements as T falls to 0, or for repairs as it grows without end.
        if (Double.isFinite(rates.planned())) {
            return new Rates(0, 1 / downtime.failure());
        }
        return new Rates(1 / downtime.planned(), downtime.planned() > 0 ? 0 : 1 / downtime.failure());
    }

    @Override
    public final List<Measure> measures(double interval) {
        boolean asked = planning().goal() == Goal.AVAILABILITY
                || planning().limits().stream()
                        .anyMatch(limit -> limit.measure().equals(MeasureKind.AVAILABILITY));
        if (!asked && !hasDowntime()) {
            return ownMeasures(interval);
        }
        List<Measure> measures = new ArrayList<>(ownMeasures(interval));
        measures.add(0, MeasureKind.AVAILABILITY.of(1 / (1 + down(rates(interval)))));
        return measures;
    }

    @Override
    protected final List<Measure> split(double interval) {
        Rates real = inCalendarTime(rates(interval));
        List<Measure> parts = new ArrayList<>();
        parts.add(Measure.costRate(planned.key(), planned.label(), Intervals.priced(planned.amount(), real.planned())));
        parts.add(
                Measure.costRate(failure.key(), failure.label(), Intervals.priced(failure.amount(), real.failures())));
        if (hasDowntime()) {
            parts.add(Measure.costRate("downtime", "Downtime", downtime.costRate() * unavailability(interval)));
        }
        return parts;
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        List<Warning> warnings = new ArrayList<>();
        if (!pinned && hasDowntime() && planning().goal() == Goal.COST && unavailability(interval) > 0.5) {
            warnings.add(
                    Warning.of(
                            "Under this policy the unit is down most of the time, which is cheap only because downtime costs so little. Check the cost of downtime, or set a limit on availability."));
        }
        if (!pinned && !planning().limits().isEmpty() && preventsNoFailure(interval)) {
            warnings.add(
                    Warning.of(
                            "These replacements prevent no failure. They keep the limit only because it counts one interval, and a shorter interval holds fewer failures."));
        }
        return warnings;
    }

    private boolean preventsNoFailure(double interval) {
        double unplanned = rates(Double.POSITIVE_INFINITY).failures();
        return interval > 0
                && Double.isFinite(interval)
                && Double.isFinite(unplanned)
                && unplanned > 0
                && !Optimum.beats(rates(interval).failures(), unplanned)
                && !allows(Double.POSITIVE_INFINITY);
    }

    @Override
    final Simulator play(double interval) {
        return hasDowntime() ? downtime.added(simulator(interval)) : simulator(interval);
    }
}
