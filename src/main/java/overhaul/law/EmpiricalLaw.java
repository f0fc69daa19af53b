package overhaul.law;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.numeric.Grids;

/** Each of the given values is equally likely. */
public final class EmpiricalLaw implements DiscreteLaw {
    static final LawDefinition DEFINITION = new LawDefinition(
            "Empirical",
            EmpiricalLaw.class,
            List.of(),
            EmpiricalLaw::checked,
            variation -> new EmpiricalLaw(Math.max(0, 1 - variation), 1 + variation));

    private final double[] given;
    private final double[] sorted;
    private final double[] runningSums;

    public EmpiricalLaw(double... values) {
        given = values.clone();
        sorted = values.clone();
        Arrays.sort(sorted);
        runningSums = new double[sorted.length + 1];
        for (int i = 0; i < sorted.length; i++) {
            runningSums[i + 1] = runningSums[i] + sorted[i];
        }
    }

    private static EmpiricalLaw checked(double[] values) {
        if (values.length == 0) {
            throw new InputException("values", "the list is empty; it needs at least one number");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Bounds.NON_NEGATIVE.contains(values[i])) {
                Bounds.NON_NEGATIVE.check("values." + (i + 1), values[i]);
            }
        }
        return new EmpiricalLaw(values);
    }

    @Override
    public LawFamily family() {
        return LawFamily.EMPIRICAL;
    }

    /** The values in the order given. */
    @Override
    public double[] fieldValues() {
        return given.clone();
    }

    @Override
    public double[] atoms() {
        return sorted;
    }

    private int countUpTo(double t) {
        return Grids.countUpTo(sorted, t);
    }

    @Override
    public double cdf(double t) {
        return (double) countUpTo(t) / sorted.length;
    }

    @Override
    public double survival(double t) {
        return (double) (sorted.length - countUpTo(t)) / sorted.length;
    }

    @Override
    public double quantile(double p) {
        return sorted[Math.max(0, Math.min(sorted.length, (int) Math.ceil(p * sorted.length)) - 1)];
    }

    @Override
    public double mean() {
        return runningSums[sorted.length] / sorted.length;
    }

    @Override
    public double secondMoment() {
        return Arrays.stream(sorted).map(x -> x * x).sum() / sorted.length;
    }

    @Override
    public double partialMean(double t) {
        return runningSums[countUpTo(t)] / sorted.length;
    }

    @Override
    public EmpiricalLaw stretched(double factor) {
        return new EmpiricalLaw(Arrays.stream(given).map(x -> x * factor).toArray());
    }

    @Override
    public double sample(UniformRandomProvider random) {
        return sorted[random.nextInt(sorted.length)];
    }

    @Override
    public String describe() {
        return "Empirical, " + Words.counted(sorted.length, "value") + ", mean " + Numbers.brief(mean());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EmpiricalLaw law && Arrays.equals(given, law.given);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(given);
    }

    @Override
    public String toString() {
        return describe();
    }
}
