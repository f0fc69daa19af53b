package overhaul.model.group;

import java.util.ArrayList;
import java.util.List;
import overhaul.policy.Event;
import overhaul.policy.Intervals;
import overhaul.policy.RenewalProcess;
import overhaul.policy.RepairedUnits;
import overhaul.policy.Simulator;
import overhaul.policy.Track;
import overhaul.schema.Names;

/** Plays each group on its own, failure by failure. The stops of a shutdown cycle go with the group that is replaced at each, if there is one. */
final class PlanSimulator {
    private PlanSimulator() {}

    static Simulator of(ComponentSystem plant, Plan plan) {
        List<Track> tracks = new ArrayList<>();
        plant.components().forEach(component -> tracks.add(Track.lane(component.name())));
        List<RenewalProcess> processes = new ArrayList<>();
        double visitCost = plan instanceof Plan.OnCycle ? 0 : plant.visitCost();
        plan.timed().forEach(schedule -> processes.add(replacements(schedule, visitCost)));
        if (plan instanceof Plan.OnCycle onCycle && Double.isFinite(onCycle.cycle())) {
            int lane = tracks.size();
            tracks.add(Track.lane("Shutdowns"));
            RenewalProcess atEveryStop = onCycle.multiple(plan.schedules().get(0)) == 1
                    ? processes.remove(0)
                    : (random, recorder) -> onCycle.cycle();
            processes.add(0, (random, recorder) -> {
                double length = atEveryStop.play(random, recorder);
                recorder.event(lane, length, Event.PREVENTIVE, "Shutdown");
                recorder.spend(length, plant.visitCost());
                return length;
            });
        }
        String note = "";
        List<Component> never = plan.neverReplaced();
        if (!never.isEmpty()) {
            RepairedUnits.Endless endless = RepairedUnits.endless(units(never), Names.brief(Component.names(never)));
            processes.add(endless.process());
            note = endless.note();
        }
        return new Simulator(processes, tracks, 0, note);
    }

    private static RenewalProcess replacements(Schedule schedule, double visitCost) {
        double interval = Intervals.playable(schedule.interval());
        RepairedUnits units = new RepairedUnits(units(schedule.members()), interval, interval);
        return (random, recorder) -> {
            units.play(random, recorder);
            recorder.spend(interval, visitCost);
            for (Component member : schedule.members()) {
                recorder.event(member.position(), interval, Event.PREVENTIVE, "Planned replacement");
                recorder.spend(interval, member.ownCost());
            }
            return interval;
        };
    }

    private static List<RepairedUnits.Member> units(List<Component> members) {
        return members.stream()
                .map(member -> new RepairedUnits.Member(
                        member.life(), member.position(), member.repairs().price()))
                .toList();
    }
}
