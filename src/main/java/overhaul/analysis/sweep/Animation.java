package overhaul.analysis.sweep;

import overhaul.analysis.ScenarioFigures;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/** A scenario's chart as one number moves from one end of a range to the other. Each frame is worked out on request. */
public record Animation(Scenario scenario, Units units, SweepAxis moved) {
    public static final int MOST_FRAMES = 600;

    /** A whole number takes each value once, and so may have fewer frames. */
    public static Animation of(Scenario scenario, Units units, Vary range, double frames) {
        if (!(frames >= 2 && frames <= MOST_FRAMES) || frames != Math.rint(frames)) {
            throw new InputException(Numbers.exact(frames) + " frames are not allowed; an animation has a whole number"
                    + " of them, from 2 to the limit of " + MOST_FRAMES + " frames");
        }
        if (range.from() == range.to()) {
            throw new InputException(range.path(), "the range is a single point; its two ends must differ");
        }
        return new Animation(scenario, units, SweepAxis.of(scenario.inputs(), range, (int) frames));
    }

    public int frames() {
        return moved.size();
    }

    public String caption() {
        return moved.variable().caption();
    }

    /** The number's value in a frame, with its unit. */
    public String value(int frame) {
        return units.amount(moved.values()[frame], moved.variable().unit());
    }

    /** @param reach where the horizontal axis ends, if that is known; the cost and a chart along an input are drawn that far */
    public Figure figure(int frame, double reach) {
        ChartKind kind = ScenarioFigures.kind(scenario.model(), scenario.view().chart());
        boolean stretches = kind.id().equals(ChartKind.COST) || kind.varies();
        try {
            Inputs inputs = Overrides.set(scenario.inputs(), moved.path(), moved.values()[frame]);
            return ScenarioFigures.of(
                    scenario.with(inputs), Solution.of(inputs, units).reaching(stretches ? reach : 0), scenario.view());
        } catch (InputException refused) {
            throw refused.in("at " + moved.path() + " = " + Numbers.brief(moved.values()[frame]));
        }
    }
}
