package overhaul.plot;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A titled axis.
 *
 * @param from the low end, or NaN to fit the data; likewise {@code to}
 * @param ticks labels that replace the numbers, where not empty
 */
public record Axis(String label, double from, double to, Scale scale, List<Tick> ticks) {
    /** WHOLE is linear, with ticks at whole numbers only. */
    public enum Scale {
        LINEAR,
        WHOLE,
        LOG
    }

    public record Tick(double at, String label) {}

    public static Axis of(String label) {
        return new Axis(label, Double.NaN, Double.NaN, Scale.LINEAR, List.of());
    }

    /** Names at 0, 1, 2 and so on. */
    public static Axis categories(String label, List<String> names) {
        return of(label)
                .between(-0.6, names.size() - 0.4)
                .ticked(IntStream.range(0, names.size())
                        .mapToObj(i -> new Tick(i, names.get(i)))
                        .toList());
    }

    public Axis between(double low, double high) {
        return new Axis(label, low, high, scale, ticks);
    }

    public Axis fromZero() {
        return between(0, to);
    }

    public Axis whole() {
        return new Axis(label, from, to, Scale.WHOLE, ticks);
    }

    public Axis log() {
        return new Axis(label, from, to, Scale.LOG, ticks);
    }

    public Axis ticked(List<Tick> labels) {
        return new Axis(label, from, to, scale, labels);
    }
}
