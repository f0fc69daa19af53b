package overhaul.model.damage;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.policy.Limit;
import overhaul.policy.Planning;

/** The planner's bounds on the chance that a cycle ends in a breakdown. That chance grows with both n and k. */
record RiskLimits(double least, double most) {
    static final RiskLimits NONE = new RiskLimits(0, 1);

    static RiskLimits of(Planning planning) {
        return new RiskLimits(
                planning.limit(ShockDamage.ENDS_BY_FAILURE, Limit.Side.MIN)
                        .map(Limit::bound)
                        .orElse(0.0),
                planning.limit(ShockDamage.ENDS_BY_FAILURE, Limit.Side.MAX)
                        .map(Limit::bound)
                        .orElse(1.0));
    }

    boolean allow(double risk) {
        return overlap(risk, risk);
    }

    /** A sum of chances may pass 1 by its rounding, so a bound of 1 rules nothing out. */
    boolean overlap(double lowest, double highest) {
        return (lowest <= most || most == 1) && highest >= least;
    }

    /** The refusal where no policy is allowed, given the range that policies reach. */
    InputException unreachable(double lowest, double highest) {
        if (lowest > most) {
            return new Limit(ShockDamage.ENDS_BY_FAILURE, Limit.Side.MAX, most).unreachable(lowest);
        }
        if (highest < least) {
            return new Limit(ShockDamage.ENDS_BY_FAILURE, Limit.Side.MIN, least).unreachable(highest);
        }
        return new InputException(
                Planning.LIMITS + "." + ShockDamage.ENDS_BY_FAILURE.key(),
                "no policy puts it between " + Numbers.exact(least) + " and " + Numbers.exact(most)
                        + "; policies reach from " + Numbers.significant(lowest, 6) + " to "
                        + Numbers.significant(highest, 6) + ", but in steps");
    }
}
