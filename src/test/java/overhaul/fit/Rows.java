package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.law.Draws;
import overhaul.law.HazardLaw;
import overhaul.law.Law;

/** Builds lifetimes for tests. */
public final class Rows {
    private final List<double[]> rows = new ArrayList<>();

    /** Lives drawn from a law, each suspended if it outlasts a uniform age up to the horizon. */
    public static Lifetimes drawn(Law law, int units, double horizon, UniformRandomProvider random) {
        Rows rows = new Rows();
        for (int i = 0; i < units; i++) {
            rows.watched(law.sample(random), 0, horizon * (1 - random.nextDouble()));
        }
        return rows.build();
    }

    public static Lifetimes drawn(Law law, int units, double horizon, long seed) {
        return drawn(law, units, horizon, new SplittableRandom(seed)::nextLong);
    }

    /** Minimally repaired systems, each watched up to its own end. */
    public static Histories repaired(HazardLaw law, UniformRandomProvider random, double... ends) {
        return new Histories(Arrays.stream(ends)
                .mapToObj(end -> new History(
                        "",
                        DoubleStream.iterate(Draws.exponential(random), level -> level + Draws.exponential(random))
                                .map(law::timeAtCumulativeHazard)
                                .takeWhile(age -> age < end)
                                .toArray(),
                        end))
                .toList());
    }

    public Rows watched(double life, double entry, double end) {
        return row(Math.min(life, end), life <= end ? life : POSITIVE_INFINITY, entry, 1);
    }

    public Rows failures(double... ages) {
        for (double age : ages) {
            row(age, age, 0, 1);
        }
        return this;
    }

    public Rows suspended(double age, double count) {
        return row(age, POSITIVE_INFINITY, 0, count);
    }

    public Rows row(double lower, double upper, double entry, double count) {
        rows.add(new double[] {lower, upper, entry, count});
        return this;
    }

    public Lifetimes build() {
        return new Lifetimes(column(0), column(1), column(2), column(3));
    }

    private double[] column(int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
