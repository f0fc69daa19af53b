package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The orders of a log that count, kept in columns so that millions fit in memory. Assets and parts are known by their
 * index, and days are counted from 1970. One thread fills it, and nobody changes it afterwards.
 */
public final class WorkOrders {
    private final List<AssetDates> assets = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final BitSet failures = new BitSet();
    private int[] rows = new int[256];
    private int[] days = new int[256];
    private int[] assetOf = new int[256];
    private int[] partOf = new int[256];
    private double[] costs = new double[256];
    private int count;
    private int lastDay = Integer.MIN_VALUE;

    /** When the log mentions an asset, in orders that count or not. */
    static final class AssetDates {
        final String name;
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        int rows;

        AssetDates(String name) {
            this.name = name;
        }
    }

    /** Returns the new asset's index. */
    public int addAsset(String name) {
        assets.add(new AssetDates(name));
        return assets.size() - 1;
    }

    /** Returns the new part's index. */
    public int addPart(String name) {
        parts.add(name);
        return parts.size() - 1;
    }

    /** Any readable row shows that its asset was watched on that day, even a row that is set aside; −1 is no asset. */
    public void watched(int asset, int day) {
        lastDay = Math.max(lastDay, day);
        if (asset < 0) {
            return;
        }
        AssetDates dates = assets.get(asset);
        dates.first = Math.min(dates.first, day);
        dates.last = Math.max(dates.last, day);
        dates.rows++;
    }

    /** Adds an order that follows a failure, or else a planned one, from a row of the table. */
    public void add(int row, int day, int asset, int part, boolean failure, double cost) {
        if (count == rows.length) {
            int room = count + count / 2;
            rows = Arrays.copyOf(rows, room);
            days = Arrays.copyOf(days, room);
            assetOf = Arrays.copyOf(assetOf, room);
            partOf = Arrays.copyOf(partOf, room);
            costs = Arrays.copyOf(costs, room);
        }
        rows[count] = row;
        days[count] = day;
        assetOf[count] = asset;
        partOf[count] = part;
        costs[count] = cost;
        failures.set(count++, failure);
    }

    public int count() {
        return count;
    }

    public int failureCount() {
        return failures.cardinality();
    }

    public List<String> parts() {
        return List.copyOf(parts);
    }

    List<AssetDates> assets() {
        return assets;
    }

    int lastDay() {
        return lastDay;
    }

    int row(int order) {
        return rows[order];
    }

    int day(int order) {
        return days[order];
    }

    int asset(int order) {
        return assetOf[order];
    }

    double cost(int order) {
        return costs[order];
    }

    boolean isFailure(int order) {
        return failures.get(order);
    }

    /** For each part, its orders in the log's own sequence. */
    int[][] byPart() {
        int[] sizes = new int[parts.size()];
        for (int order = 0; order < count; order++) {
            sizes[partOf[order]]++;
        }
        int[][] orders = new int[sizes.length][];
        Arrays.setAll(orders, part -> new int[sizes[part]]);
        for (int order = count - 1; order >= 0; order--) {
            orders[partOf[order]][--sizes[partOf[order]]] = order;
        }
        return orders;
    }
}
