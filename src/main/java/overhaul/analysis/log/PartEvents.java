package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** What happened to one part: its orders merged into events, by asset and then by date. */
public final class PartEvents {
    /** Room for the index of an order or an asset, at the limit of 5,000,000 rows, and for 350 years of days. */
    private static final int INDEX_BITS = 23;

    private static final int DAY_BITS = 17;

    private final String name;
    private final int[] rows;
    private final List<PartEvent> events = new ArrayList<>();
    private final Spend spend = new Spend();
    private int assets;

    /** Orders up to {@code mergeDays} after an event's first order belong to that event. */
    PartEvents(String name, WorkOrders all, int[] orders, int mergeDays) {
        this.name = name;
        int[] sorted = byAssetAndDay(all, orders);
        rows = Arrays.stream(sorted).map(all::row).toArray();
        int next = 0;
        while (next < sorted.length) {
            int first = next;
            int asset = all.asset(sorted[first]);
            int day = all.day(sorted[first]);
            boolean failure = false;
            boolean renewal = false;
            double cost = 0;
            for (;
                    next < sorted.length
                            && all.asset(sorted[next]) == asset
                            && all.day(sorted[next]) - day <= mergeDays;
                    next++) {
                failure |= all.isFailure(sorted[next]);
                renewal |= !all.isFailure(sorted[next]);
                cost += all.cost(sorted[next]);
            }
            if (first == 0 || all.asset(sorted[first - 1]) != asset) {
                assets++;
            }
            PartEvent event = new PartEvent(asset, day, failure, renewal, cost, first, next - first);
            events.add(event);
            spend.add(event);
        }
    }

    public String name() {
        return name;
    }

    public List<PartEvent> events() {
        return Collections.unmodifiableList(events);
    }

    public Spend spend() {
        return spend;
    }

    /** How many assets have had work on this part. */
    public int assets() {
        return assets;
    }

    /** The rows of the table that hold an event's orders. */
    int[] rows(PartEvent event) {
        return Arrays.copyOfRange(rows, event.firstOrder(), event.firstOrder() + event.orders());
    }

    /** The mean cost of the failures, or of the planned events, over those that cost more than 0. */
    OptionalDouble meanCost(boolean ofFailures) {
        return events.stream()
                .filter(event -> event.failure() == ofFailures && event.cost() > 0)
                .mapToDouble(PartEvent::cost)
                .average();
    }

    private static int[] byAssetAndDay(WorkOrders all, int[] orders) {
        int firstDay = Arrays.stream(orders).map(all::day).min().orElse(0);
        long[] keys = new long[orders.length];
        Arrays.setAll(
                keys,
                i -> (((long) all.asset(orders[i]) << DAY_BITS | (all.day(orders[i]) - firstDay)) << INDEX_BITS) | i);
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> orders[(int) (key & ((1 << INDEX_BITS) - 1))])
                .toArray();
    }
}
