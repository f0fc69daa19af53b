package overhaul.policy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.schema.NumberParameter;
import overhaul.schema.Section;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/**
 * How long a unit stands still after a planned replacement and after a failure, and what that costs. It does not age
 * meanwhile.
 */
public record Downtime(double planned, double failure, double costRate) {
    public static final NumberParameter PLANNED = NumberParameter.of(
                    "preventiveDowntime",
                    "Planned downtime",
                    "Dp",
                    Unit.TIME,
                    Bounds.NON_NEGATIVE,
                    "How long the unit stands still for a planned replacement.")
            .orElse(0);
    public static final NumberParameter FAILURE = NumberParameter.of(
                    "failureDowntime",
                    "Downtime after failure",
                    "Df",
                    Unit.TIME,
                    Bounds.NON_NEGATIVE,
                    "How long the unit stands still after a failure.")
            .orElse(0);
    public static final NumberParameter COST_RATE = NumberParameter.of(
                    "downtimeCostRate",
                    "Cost of downtime",
                    "d",
                    Unit.MONEY_PER_TIME,
                    Bounds.NON_NEGATIVE,
                    "What each unit of time at a standstill costs, beyond the replacements and repairs themselves.")
            .orElse(0);

    /** A form folds it away with the plan. */
    public static final Section SECTION = Section.of("Downtime", PLANNED, FAILURE, COST_RATE);

    /** Refuses a downtime together with a discount rate. */
    public static Downtime of(Values values) {
        Downtime downtime = new Downtime(values.get(PLANNED), values.get(FAILURE), values.get(COST_RATE));
        if (downtime.exists() && values.get(Intervals.DISCOUNT_RATE) > 0) {
            throw new InputException(
                    (downtime.planned > 0 ? PLANNED : FAILURE).key(),
                    "a downtime cannot be combined with a discount rate; set it or " + Intervals.DISCOUNT_RATE.key()
                            + " to 0");
        }
        return downtime;
    }

    /** A size for one of these parameters while it is 0, given the sizes of the scenario's other numbers by unit. */
    public static OptionalDouble typical(String path, ToDoubleFunction<Unit> sizes) {
        boolean isTime = path.equals(PLANNED.key()) || path.equals(FAILURE.key());
        if (!isTime && !path.equals(COST_RATE.key())) {
            return OptionalDouble.empty();
        }
        double standstill = sizes.applyAsDouble(Unit.TIME) / 200;
        return OptionalDouble.of(isTime ? standstill : sizes.applyAsDouble(Unit.MONEY) / standstill);
    }

    public boolean exists() {
        return planned > 0 || failure > 0;
    }

    /** The same processes with a standstill after each replacement and repair, and their clocks set on by it. */
    Simulator added(Simulator running) {
        List<RenewalProcess> processes = running.processes().stream()
                .<RenewalProcess>map(process -> (random, recorder) -> {
                    Standstills calendar = new Standstills(recorder);
                    return process.play(random, calendar) + calendar.down;
                })
                .toList();
        return new Simulator(processes, running.tracks(), running.discountRate(), running.note());
    }

    /** Turns running time into calendar time. */
    private final class Standstills implements Recorder {
        private final Recorder recorder;
        private double down;

        Standstills(Recorder recorder) {
            this.recorder = recorder;
        }

        @Override
        public boolean needsTimes() {
            return recorder.needsTimes();
        }

        @Override
        public void spend(double time, double amount) {
            recorder.spend(time + down, amount);
        }

        @Override
        public void level(int track, double time, double value) {
            recorder.level(track, time + down, value);
        }

        @Override
        public void event(int track, double time, Event kind, String name) {
            double from = time + down;
            recorder.event(track, from, kind, name);
            double length = kind == Event.HARMLESS ? 0 : kind == Event.PREVENTIVE ? planned : failure;
            if (length > 0) {
                down += length;
                recorder.window(track, from, time + down, "Downtime");
                recorder.accrue(from, time + down, costRate * length);
            }
        }

        @Override
        public void window(int track, double from, double to, String name) {
            recorder.window(track, from + down, to + down, name);
        }
    }
}
