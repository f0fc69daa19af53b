package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.base.Words;
import overhaul.schema.Names;

/** One group with its interval and its cost rate. */
record Schedule(List<Component> members, double interval, double costRate) {
    boolean isNever() {
        return interval == POSITIVE_INFINITY;
    }

    String briefNames() {
        return Names.brief(Component.names(members));
    }

    /** Shorter still, for a legend or an axis. */
    String label() {
        return members.size() <= 2
                ? briefNames()
                : Names.brief(members.get(0).name()) + " and " + Words.counted(members.size() - 1L, "other");
    }

    static double total(List<Schedule> plan) {
        double sum = 0;
        for (Schedule schedule : plan) {
            sum += schedule.costRate();
        }
        return sum;
    }
}
