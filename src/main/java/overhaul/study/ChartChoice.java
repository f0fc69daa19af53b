package overhaul.study;

import java.util.Optional;
import overhaul.base.InputException;
import overhaul.policy.ChartKind;
import overhaul.policy.Inputs;
import overhaul.policy.Policy;
import overhaul.policy.Vary;

/**
 * The chart that a scenario opens on: its {@code view}.
 *
 * @param vary what runs along the chart, where that is not its usual input
 * @param against the pins of the other policy in a race; none for the usual rival
 * @param seed of a race or a watched life
 */
public record ChartChoice(String chart, Optional<Vary> vary, Policy against, long seed) {
    public static final ChartChoice USUAL = new ChartChoice(ChartKind.COST, Optional.empty(), Policy.NONE, 1);

    public static ChartChoice of(ChartKind kind) {
        return USUAL.withChart(kind.id());
    }

    public ChartChoice withChart(String id) {
        return new ChartChoice(id, vary, against, seed);
    }

    public ChartChoice withVary(Optional<Vary> range) {
        return new ChartChoice(chart, range, against, seed);
    }

    public ChartChoice withRival(Policy pins) {
        return new ChartChoice(chart, vary, pins, seed);
    }

    public ChartChoice withSeed(long next) {
        return new ChartChoice(chart, vary, against, next);
    }

    /** Without a range whose number an edit has taken away, as another family of law does. */
    public ChartChoice fittedTo(Inputs inputs) {
        try {
            vary.ifPresent(range -> range.checkedAgainst(inputs));
            return this;
        } catch (InputException gone) {
            return withVary(Optional.empty());
        }
    }
}
