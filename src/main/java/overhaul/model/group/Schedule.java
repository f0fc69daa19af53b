package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.model.Names;

/** One group with its interval and its cost rate. */
record Schedule(List<Component> members, double interval, double costRate) {
    boolean isNever() {
        return interval == POSITIVE_INFINITY;
    }

    String briefNames() {
        return Names.brief(Component.names(members));
    }

    static double total(List<Schedule> plan) {
        double sum = 0;
        for (Schedule schedule : plan) {
            sum += schedule.costRate();
        }
        return sum;
    }
}
