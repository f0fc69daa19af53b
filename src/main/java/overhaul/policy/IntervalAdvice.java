package overhaul.policy;

import java.util.Optional;
import overhaul.base.Numbers;
import overhaul.schema.Units;

/** The sentences of an {@link IntervalProblem}. */
record IntervalAdvice(IntervalProblem problem, Wording wording, Units units) {
    String sentence(double interval, boolean pinned, Optional<NearOptimal> near) {
        if (interval == 0) {
            return wording.verb() + " as often as you can: " + wording.action() + " costs nothing.";
        }
        if (Double.isInfinite(interval)) {
            return pinned ? wording.neverPinned() : wording.never() + ": " + reasonForNever() + ".";
        }
        String when = wording.lead() + " " + shortOfJump(interval)
                + Rounding.duration(interval, pinned ? interval : rounded(interval, near), units);
        return wording.verb() + " "
                + when.replace("every about", "about every").replace("every just under", "at intervals of just under")
                + wording.rest() + ".";
    }

    /** "Replace every 7,000 hours, not every 12,000: about 187 EUR a year less." Both intervals are finite. */
    String contrast(double interval, double today, Optional<NearOptimal> near, String difference) {
        boolean goodEnough = near.filter(range -> today >= range.from() && today <= range.to())
                .isPresent();
        if (goodEnough && !problem.planning().hasStep()) {
            return "Keep to today's " + units.duration(today) + ": the best, " + units.duration(interval)
                    + ", costs under 1 % less.";
        }
        double round = near.isPresent() ? rounded(interval, near) : interval;
        double shown = Numbers.brief(round).equals(Numbers.brief(today)) ? interval : round;
        return wording.verb() + (shortOfJump(shown).isEmpty() ? " every " : " at intervals of just under ")
                + units.duration(shown) + ", not every " + Numbers.brief(today) + ": " + difference + "."
                + problem.howToCount();
    }

    private String shortOfJump(double interval) {
        return problem.endsBeforeJump(interval) ? "just under " : "";
    }

    /** A step's multiple is as round as the planner wants it, and a jump is too near to round at all. */
    private double rounded(double interval, Optional<NearOptimal> near) {
        if (problem.planning().hasStep() || problem.endsBeforeJump(interval)) {
            return interval;
        }
        if (near.isPresent()) {
            return Rounding.roundest(interval, near.get());
        }
        double ceiling = NearOptimal.ceiling(problem.unavailability(interval));
        double dearest = NearOptimal.ceiling(problem.costRate(interval));
        return Rounding.roundest(
                interval,
                round -> problem.unavailability(round) <= ceiling
                        && problem.costRate(round) <= dearest
                        && problem.allows(round));
    }

    private String reasonForNever() {
        Planning planning = problem.planning();
        if (planning.goal() == Goal.AVAILABILITY) {
            return "no allowed interval gives a higher availability";
        }
        if (planning.isPlain() || Double.isInfinite(problem.best(Planning.NONE))) {
            return problem.whyNever();
        }
        return planning.limits().isEmpty()
                ? "no multiple of " + units.duration(planning.step()) + " pays"
                : "no allowed interval pays";
    }
}
