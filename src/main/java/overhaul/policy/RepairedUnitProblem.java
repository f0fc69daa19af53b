package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.base.Caution;
import overhaul.base.Warning;
import overhaul.numeric.Minimum;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** A unit that is repaired between replacements. Where its hazard dies away, "never" is shown with the local minimum. */
public abstract class RepairedUnitProblem extends ReplacementProblem {
    private final Decision decision;
    private final boolean repairsAreFree;

    protected RepairedUnitProblem(
            Decision decision, Planning planning, Wording wording, Price planned, Price repair, Downtime downtime) {
        super(decision, planning, wording, planned, repair, downtime);
        this.decision = decision;
        repairsAreFree = repair.amount() == 0 && !downtime.exists();
    }

    /** Whether the rate of failures falls to 0 in a unit that is never replaced. */
    protected abstract boolean failuresDieAway();

    protected Optional<Minimum> localMinimum() {
        return deepestValley();
    }

    private boolean restsOnFading(double interval) {
        return Double.isInfinite(interval) && !repairsAreFree && failuresDieAway();
    }

    @Override
    protected List<Warning> warnings(double interval, boolean pinned) {
        List<Warning> warnings = new ArrayList<>(super.warnings(interval, pinned));
        if (restsOnFading(interval)) {
            warnings.add(
                    Caution.FADING_HAZARD.saying(
                            "This law's hazard falls to zero, so never replacing looks ever cheaper. That trusts the law far beyond any data."));
        }
        return warnings;
    }

    /** The valley to show beside an answer that rests on a hazard dying away. */
    protected final Optional<Minimum> alternative(Optimum optimum) {
        return restsOnFading(optimum.policy().get(decision)) ? localMinimum() : Optional.empty();
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        Explanation explanation = super.explain(optimum, pins, units);
        return alternative(optimum)
                .map(local -> explanation.plus(
                        List.of(
                                new Measure("localInterval", "Local minimum: interval", local.at(), Unit.TIME),
                                Measure.costRate("localCostRate", "Local minimum: cost rate", local.value())),
                        List.of(Caution.FADING_HAZARD.saying(
                                "The local minimum is to replace every " + units.duration(local.at()) + ", at "
                                        + units.amount(local.value(), Unit.MONEY_PER_TIME) + "."))))
                .orElse(explanation);
    }

    /** Why no replacement pays, given whether the hazard ever rises. */
    protected final String whyNever(boolean wearsOut) {
        if (repairsAreFree) {
            return "repairs cost nothing";
        }
        if (!wearsOut) {
            return "the unit does not wear out, so a new one fails no less often";
        }
        return failuresDieAway()
                ? "under this law, failures die away with age"
                : "the repairs avoided would not repay a replacement";
    }
}
