package overhaul.model.group;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.policy.Multiples;
import overhaul.policy.NearOptimal;
import overhaul.policy.Policy;
import overhaul.policy.Rounding;
import overhaul.schema.Names;
import overhaul.schema.Units;

/** A plan as a planner would say it. */
record PlanWording(ComponentSystem plant, Plan plan, Policy pins, Units units) {
    /** Past this many groups, they are summed up rather than listed. */
    static final int MOST_LISTED = 4;

    private static final int MOST_MULTIPLES_LISTED = 6;
    /** Another schedule that saves less than this share is not worth a sentence. */
    private static final double WORTH_SAYING = 1e-3;

    /** {@code other} is the best plan on the other schedule. */
    String sentence(Plan other) {
        List<Component> never = plan.neverReplaced();
        String reason = reason(never);
        String advice;
        if (plan.timed().isEmpty()) {
            advice = "Never replace preventively" + reason + ". Repair each failure minimally.";
        } else {
            advice = (plan instanceof Plan.OnCycle onCycle ? onCycle(onCycle) : inGroups()) + " "
                    + (never.isEmpty()
                            ? "Repair failures minimally in between."
                            : "Never replace " + Names.brief(Component.names(never)) + reason + ".");
        }
        double saving = 1 - other.costRate() / plan.costRate();
        if (!(saving > WORTH_SAYING && saving < 1) || other.timed().isEmpty()) {
            return advice;
        }
        return advice
                + (other instanceof Plan.OnCycle
                        ? " One shutdown cycle, in which a part may skip stops,"
                        : " Separate groups")
                + " would cost " + Numbers.percent(saving) + " less.";
    }

    private String inGroups() {
        List<Schedule> timed = plan.timed();
        if (timed.size() <= MOST_LISTED) {
            return "Replace " + timed.stream().map(this::clause).collect(Collectors.joining("; ")) + ".";
        }
        DoubleSummaryStatistics intervals =
                timed.stream().mapToDouble(Schedule::interval).summaryStatistics();
        int count = plant.components().size() - plan.neverReplaced().size();
        return "Replace " + count + " components "
                + (timed.size() == count ? "one by one" : "in " + timed.size() + " groups") + ", at intervals from "
                + Numbers.brief(intervals.getMin()) + " to " + units.duration(intervals.getMax()) + ".";
    }

    private String clause(Schedule schedule) {
        return who(schedule)
                + (schedule.members().size() > 1 ? " together " : " ")
                + every(
                        schedule.interval(),
                        isChosen(plan.schedules().indexOf(schedule)),
                        interval -> plan.costRate(schedule, interval));
    }

    private String who(Schedule schedule) {
        int size = schedule.members().size();
        return size > 2 && size == plant.components().size() ? "all " + size + " components" : schedule.briefNames();
    }

    private String onCycle(Plan.OnCycle onCycle) {
        String stop =
                "Stop " + every(onCycle.cycle(), !pins.has(GroupReplacement.CYCLE), onCycle::costRateOn) + ". Replace ";
        List<Schedule> timed = plan.timed();
        Schedule first = timed.get(0);
        if (timed.size() > MOST_MULTIPLES_LISTED) {
            int others = plant.components().size()
                    - plan.neverReplaced().size()
                    - first.members().size();
            return stop + who(first) + " at " + turn(onCycle, first) + " stop, and " + others + " other components at "
                    + turn(onCycle, timed.get(1)) + " to " + turn(onCycle, timed.get(timed.size() - 1))
                    + " (see the calendar).";
        }
        return stop
                + timed.stream()
                        .map(each -> who(each) + " at " + turn(onCycle, each) + (each.equals(first) ? " stop" : ""))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** "every", or "every 3rd". */
    static String turn(Plan.OnCycle onCycle, Schedule schedule) {
        double multiple = onCycle.multiple(schedule);
        return multiple == 1 ? "every" : "every " + Numbers.ordinal((long) multiple);
    }

    /** A chosen time is rounded as far as keeps its cost within 1 %. One that is pinned or on a step is said as it is. */
    private String every(double time, boolean chosen, DoubleUnaryOperator cost) {
        if (time == 0 || (chosen && time == CycleSearch.shortestCycle(plant))) {
            return "as often as possible";
        }
        double ceiling = NearOptimal.ceiling(cost.applyAsDouble(time));
        double round = chosen && !plant.planning().hasStep()
                ? Rounding.roundest(time, each -> cost.applyAsDouble(each) <= ceiling)
                : time;
        return (Numbers.brief(round).equals(Numbers.brief(time)) ? "every " : "about every ") + units.duration(round);
    }

    /** Whether the optimiser set a separate group's interval. */
    boolean isChosen(int group) {
        return pins.groups().isEmpty() || pins.groups().get(group).isFree();
    }

    private boolean isNeverByPin(List<Component> never) {
        if (plan instanceof Plan.OnCycle) {
            return Double.isInfinite(pins.find(GroupReplacement.CYCLE).orElse(0))
                    || (pins.structure().orElse(null) instanceof Multiples pinned
                            && never.stream().anyMatch(each -> pinned.byName().containsKey(each.name())));
        }
        return IntStream.range(0, plan.schedules().size())
                .anyMatch(group -> plan.schedules().get(group).isNever() && !isChosen(group));
    }

    /** Why replacing does not pay; nothing where the user said never. */
    private String reason(List<Component> never) {
        if (isNeverByPin(never)) {
            return "";
        }
        List<Component> costly = never.stream()
                .filter(component -> component.repairs().price() > 0)
                .toList();
        if (costly.isEmpty()) {
            return ": repairs cost nothing";
        }
        if (costly.stream().allMatch(component -> component.life().hazardNeverRises())) {
            return ": failures do not become more frequent with age";
        }
        return costly.stream()
                        .allMatch(component ->
                                component.repairs().fades() || component.life().hazardNeverRises())
                ? ": in the long run an old part fails no more often than a new one"
                : ": the repairs that a replacement avoids never repay it";
    }
}
