package overhaul.analysis.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Things in order of time, found by bisection. */
final class Timeline<T> {
    private final List<T> items;
    private final double[] times;

    /** Things at the same time keep their order. */
    Timeline(Stream<T> unordered, ToDoubleFunction<T> time) {
        this.items = unordered.sorted(Comparator.comparingDouble(time)).toList();
        this.times = items.stream().mapToDouble(time).toArray();
    }

    List<T> all() {
        return items;
    }

    /** How many have come by a time, those at that very time included. */
    int countBy(double time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Optional<T> lastBy(double time) {
        int count = countBy(time);
        return count == 0 ? Optional.empty() : Optional.of(items.get(count - 1));
    }

    Optional<T> firstAfter(double time) {
        int count = countBy(time);
        return count == items.size() ? Optional.empty() : Optional.of(items.get(count));
    }

    /** Those after one time and up to another. */
    List<T> between(double from, double to) {
        return items.subList(countBy(from), countBy(Math.max(from, to)));
    }
}
