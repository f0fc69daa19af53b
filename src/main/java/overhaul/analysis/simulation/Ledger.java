package overhaul.analysis.simulation;

import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.policy.Event;
import overhaul.policy.Recorder;

/** Adds up what one cycle spends, and ends a cycle that goes on too long. */
final class Ledger implements Recorder {
    static final long MOST_STEPS_IN_A_CYCLE = 50_000_000;
    private static final long STEPS_BETWEEN_CHECKS = 1 << 12;

    private final double discountRate;
    private double spent;
    private long steps;
    private long stepsBeforeCycle;

    Ledger(double discountRate) {
        this.discountRate = discountRate;
    }

    /** The integral of the discount factor over a stretch of time that starts at 0. */
    static double presentTime(double time, double discountRate) {
        return discountRate == 0 ? time : -Math.expm1(-discountRate * time) / discountRate;
    }

    static double presentValue(double amount, double time, double discountRate) {
        return discountRate == 0 ? amount : amount * Math.exp(-discountRate * time);
    }

    static InputException endless() {
        return new InputException(
                "this policy cannot be simulated, since a cycle never ends; pin a decision that ends it");
    }

    void startCycle() {
        spent = 0;
        stepsBeforeCycle = steps;
        step();
    }

    double spent() {
        return spent;
    }

    long steps() {
        return steps;
    }

    @Override
    public boolean needsTimes() {
        return discountRate != 0;
    }

    @Override
    public void spend(double time, double amount) {
        spent += presentValue(amount, time, discountRate);
        step();
    }

    @Override
    public void level(int track, double time, double value) {
        step();
    }

    @Override
    public void event(int track, double time, Event kind, String name) {
        step();
    }

    @Override
    public void window(int track, double from, double to, String name) {
        step();
    }

    private void step() {
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            Cancellation.check();
            if (steps - stepsBeforeCycle > MOST_STEPS_IN_A_CYCLE) {
                throw new InputException("this policy cannot be simulated, since one cycle had not ended after "
                        + Numbers.brief(MOST_STEPS_IN_A_CYCLE) + " events; pin a decision that ends it sooner");
            }
        }
    }
}
