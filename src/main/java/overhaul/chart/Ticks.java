package overhaul.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.plot.Axis;
import overhaul.plot.Axis.Tick;

/** Chooses round ticks whose labels do not touch. */
final class Ticks {
    private static final int[] ROUND = {1, 2, 5};

    private final Axis axis;
    private final Scale scale;
    private final double length;
    private final Lettering lettering;
    private final boolean level;

    private Ticks(Axis axis, Scale scale, double length, Lettering lettering, boolean level) {
        this.axis = axis;
        this.scale = scale;
        this.length = Math.max(length, 1);
        this.lettering = lettering;
        this.level = level;
    }

    static List<Tick> across(Axis axis, Scale scale, double width, Lettering lettering) {
        Ticks ticks = new Ticks(axis, scale, width, lettering, true);
        return ticks.choose(namesRows(axis) ? Math.max(70, width / (scale.to() - scale.from()) - 12) : 160);
    }

    static List<Tick> up(Axis axis, Scale scale, double height, double widestLabel, Lettering lettering) {
        return new Ticks(axis, scale, height, lettering, false).choose(widestLabel);
    }

    /** Whether an axis lists names at 0, 1, 2 and so on, rather than measuring something. */
    static boolean namesRows(Axis axis) {
        List<Tick> ticks = axis.ticks();
        return !ticks.isEmpty()
                && IntStream.range(0, ticks.size()).allMatch(i -> ticks.get(i).at() == i);
    }

    private List<Tick> choose(double widestLabel) {
        if (!axis.ticks().isEmpty()) {
            return given(widestLabel);
        }
        return scale.log() && scale.to() > 6 * scale.from() ? logarithmic() : even();
    }

    private List<Tick> given(double widestLabel) {
        List<Tick> inView = axis.ticks().stream()
                .filter(tick -> scale.shows(tick.at()))
                .sorted(Comparator.comparingDouble(Tick::at))
                .toList();
        List<Tick> kept = new ArrayList<>();
        for (Tick tick : inView) {
            if (kept.isEmpty() || distance(kept.get(kept.size() - 1), tick) >= lettering.size() + 1) {
                Tick fitted = new Tick(tick.at(), lettering.abridged(tick.label(), widestLabel));
                if (kept.isEmpty() || !level || apart(kept.get(kept.size() - 1), fitted)) {
                    kept.add(fitted);
                }
            }
        }
        return kept;
    }

    private List<Tick> even() {
        double wanted = (scale.to() - scale.from()) / Math.max(level ? 3 : 4, Math.min(12, length / (level ? 62 : 38)));
        wanted = axis.scale() == Axis.Scale.WHOLE ? Math.max(1, wanted) : wanted;
        for (int exponent = (int) Math.floor(Math.log10(wanted)); ; exponent++) {
            for (int round : ROUND) {
                BigDecimal step = BigDecimal.valueOf(round, -exponent);
                if (step.doubleValue() >= 0.999 * wanted) {
                    List<Tick> ticks = multiples(step);
                    if (allApart(ticks)) {
                        return ticks;
                    }
                }
            }
        }
    }

    private List<Tick> multiples(BigDecimal step) {
        double size = Math.max(Math.abs(scale.from()), Math.abs(scale.to()));
        boolean plain = size >= 1e-3 && size < 1e8;
        List<Tick> ticks = new ArrayList<>();
        long last = (long) Math.ceil(scale.to() / step.doubleValue());
        for (long i = (long) Math.floor(scale.from() / step.doubleValue()); i <= last; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            if (scale.shows(value.doubleValue())) {
                ticks.add(new Tick(
                        value.doubleValue(), plain ? TickText.plain(value) : TickText.scientific(value, size, step)));
            }
        }
        return ticks;
    }

    private List<Tick> logarithmic() {
        double perDecade = length / (Math.log10(scale.to()) - Math.log10(scale.from()));
        if (perDecade > (level ? 170 : 95) || scale.to() < 100 * scale.from()) {
            List<Tick> fine = powers(ROUND, 1);
            if (allApart(fine)) {
                return fine;
            }
        }
        for (int stride = Math.max(1, (int) (26 / perDecade)); ; stride++) {
            List<Tick> ticks = powers(new int[] {1}, stride);
            if (allApart(ticks)) {
                return ticks;
            }
        }
    }

    private List<Tick> powers(int[] multiples, int stride) {
        boolean plain = scale.from() > 2e-5 && scale.to() < 5e6;
        List<Tick> ticks = new ArrayList<>();
        for (int exponent = (int) Math.floor(Math.log10(scale.from()));
                exponent <= Math.log10(scale.to()) + 1;
                exponent++) {
            for (int multiple : multiples) {
                BigDecimal value = BigDecimal.valueOf(multiple, -exponent);
                if (exponent % stride == 0 && scale.shows(value.doubleValue())) {
                    ticks.add(new Tick(
                            value.doubleValue(),
                            plain
                                    ? TickText.plain(value)
                                    : (multiple == 1 ? "" : multiple + "×") + TickText.power(exponent)));
                }
            }
        }
        return ticks;
    }

    private boolean allApart(List<Tick> ticks) {
        return IntStream.range(1, ticks.size()).allMatch(i -> apart(ticks.get(i - 1), ticks.get(i)));
    }

    private boolean apart(Tick first, Tick second) {
        return distance(first, second)
                >= (level
                        ? (lettering.width(first.label()) + lettering.width(second.label())) / 2 + 10
                        : lettering.height());
    }

    private double distance(Tick first, Tick second) {
        return length * (scale.share(second.at()) - scale.share(first.at()));
    }
}
