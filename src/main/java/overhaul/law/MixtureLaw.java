package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;

/** A mixed population: S = Σ shareᵢ Sᵢ. Its hazard is the mean of the parts' hazards over the units that survive. */
public final class MixtureLaw extends CompoundLaw {
    public static final String PARTS = "parts";
    public static final LawField SHARE = new LawField("share", "Share", "", Bounds.between(0, 1), false);
    static final LawDefinition DEFINITION = new LawDefinition(
            "Mixture",
            MixtureLaw.class,
            List.of(),
            values -> {
                throw new InputException(PARTS, "a mixture needs its parts");
            },
            variation -> of(0.1, new WeibullLaw(1.5, 0.2), WeibullLaw.typical(variation)));

    /** Room for shares written to six decimals. */
    private static final double ROUNDING = 1e-5;

    /** A share of the units, and their life. */
    public record Part(double share, HazardLaw life) {}

    private final List<Part> parts;
    /** The parts whose share is above 0, with shares that add to 1 exactly. */
    private final HazardLaw[] each;

    private final double[] shares;

    public MixtureLaw(List<Part> parts) {
        super(PARTS, parts.stream().map(Part::life).toList());
        this.parts = List.copyOf(parts);
        double total = IntStream.range(0, parts.size())
                .mapToDouble(i -> checkedShare(i, parts.get(i).share()))
                .sum();
        if (Math.abs(total - 1) > ROUNDING) {
            throw new InputException(
                    PARTS, "the shares add to " + Numbers.exact(Math.rint(total * 1e9) / 1e9) + "; they must add to 1");
        }
        List<Part> present = parts.stream().filter(part -> part.share() > 0).toList();
        each = present.stream().map(Part::life).toArray(HazardLaw[]::new);
        shares = present.stream().mapToDouble(part -> part.share() / total).toArray();
    }

    /** Two parts, the first with the given share. */
    public static MixtureLaw of(double share, HazardLaw first, HazardLaw second) {
        return new MixtureLaw(List.of(new Part(share, first), new Part(1 - share, second)));
    }

    private static double checkedShare(int index, double share) {
        return SHARE.bounds().check(PARTS + "." + (index + 1) + "." + SHARE.key(), share);
    }

    public List<Part> parts() {
        return parts;
    }

    /** Sets one share, and rescales the others in proportion; equally, if they are all 0. */
    public MixtureLaw withShare(int index, double share) {
        if (checkedShare(index, share) == parts.get(index).share()) {
            return this;
        }
        double others = IntStream.range(0, parts.size())
                .mapToDouble(i -> i == index ? 0 : parts.get(i).share())
                .sum();
        return new MixtureLaw(IntStream.range(0, parts.size())
                .mapToObj(i -> {
                    double ofOthers = others > 0 ? parts.get(i).share() / others : 1.0 / (parts.size() - 1);
                    return new Part(i == index ? share : (1 - share) * ofOthers, lives().get(i));
                })
                .toList());
    }

    /** The new part takes a tenth of the units. */
    @Override
    public MixtureLaw plus(HazardLaw life) {
        List<Part> more = new ArrayList<>(parts);
        more.add(new Part(0, life));
        return new MixtureLaw(more).withShare(parts.size(), 0.1);
    }

    @Override
    public HazardLaw without(int index) {
        List<Part> rest = new ArrayList<>(withShare(index, 0).parts);
        rest.remove(index);
        return rest.size() == 1 ? rest.get(0).life() : new MixtureLaw(rest);
    }

    @Override
    public LawFamily family() {
        return LawFamily.MIXTURE;
    }

    @Override
    public MixtureLaw withLives(List<HazardLaw> others) {
        return new MixtureLaw(IntStream.range(0, parts.size())
                .mapToObj(i -> new Part(parts.get(i).share(), others.get(i)))
                .toList());
    }

    @Override
    public String listKey() {
        return PARTS;
    }

    @Override
    public String nameOf(int index) {
        return "Part " + (index + 1);
    }

    @Override
    List<HazardLaw> activeLives() {
        return List.of(each);
    }

    private double average(ToDoubleFunction<HazardLaw> value) {
        double sum = 0;
        for (int i = 0; i < each.length; i++) {
            sum += shares[i] * value.applyAsDouble(each[i]);
        }
        return sum;
    }

    @Override
    public double cdf(double t) {
        return t == POSITIVE_INFINITY ? 1 : Math.min(1, average(life -> life.cdf(t)));
    }

    @Override
    public double survival(double t) {
        return t <= 0 ? 1 : Math.min(1, average(life -> life.survival(t)));
    }

    @Override
    public double density(double t) {
        return average(life -> life.density(t));
    }

    /**
     * The units alive at an age, reckoned against the hardiest part so that nothing underflows.
     *
     * @param excess each part's Λᵢ − least
     * @param rest Λ − least = −ln Σ shareᵢ exp(−excessᵢ)
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Survivors(double least, double[] excess, double rest) {}

    private Survivors survivors(double t) {
        double[] excess = new double[each.length];
        double least = POSITIVE_INFINITY;
        for (int i = 0; i < each.length; i++) {
            excess[i] = each[i].cumulativeHazard(t);
            least = Math.min(least, excess[i]);
        }
        double lost = 0;
        double kept = 0;
        for (int i = 0; i < each.length; i++) {
            excess[i] = excess[i] == least ? 0 : excess[i] - least;
            double gone = excess[i] == 0 ? 0 : -Math.expm1(-excess[i]);
            lost += shares[i] * gone;
            kept += shares[i] * (gone < 0.9 ? 1 - gone : Math.exp(-excess[i]));
        }
        return new Survivors(least, excess, lost < 0.5 ? -Math.log1p(-lost) : -Math.log(kept));
    }

    /** A part's share of the survivors. */
    private double weight(Survivors alive, int part) {
        return shares[part] * Math.exp(alive.rest() - alive.excess()[part]);
    }

    @Override
    public double cumulativeHazard(double t) {
        Survivors alive = survivors(t);
        return alive.least() + alive.rest();
    }

    @Override
    public double hazard(double t) {
        Survivors alive = survivors(t);
        if (alive.least() == POSITIVE_INFINITY) {
            return Arrays.stream(each).mapToDouble(life -> life.hazard(t)).min().orElseThrow();
        }
        double sum = 0;
        for (int i = 0; i < each.length; i++) {
            double weight = weight(alive, i);
            sum += weight == 0 ? 0 : weight * each[i].hazard(t);
        }
        return sum;
    }

    /** Σ weightᵢ (ageingᵢ + Λᵢ − Λ), in which nothing large cancels. */
    @Override
    public double ageing(double t) {
        Survivors alive = survivors(t);
        if (alive.least() == POSITIVE_INFINITY) {
            return Arrays.stream(each).mapToDouble(life -> life.ageing(t)).min().orElseThrow();
        }
        double sum = 0;
        for (int i = 0; i < each.length; i++) {
            double weight = weight(alive, i);
            sum += weight == 0 ? 0 : weight * (each[i].ageing(t) + (alive.excess()[i] - alive.rest()));
        }
        return sum;
    }

    /** The hazard drops wherever one part dies out before another, which far in the tail is sudden. */
    @Override
    double[] findScanAges() {
        double[] ages = super.findScanAges();
        DoubleStream.Builder closer = DoubleStream.builder().add(ages[0]);
        Survivors before = survivors(ages[0]);
        for (int i = 1; i < ages.length; i++) {
            Survivors after = survivors(ages[i]);
            follow(ages[i - 1], before, ages[i], after, closer);
            before = after;
        }
        return closer.build().toArray();
    }

    private void follow(double from, Survivors before, double to, Survivors after, DoubleStream.Builder ages) {
        double moved = 0;
        for (int i = 0; i < each.length; i++) {
            moved += Math.abs(Math.sqrt(weight(after, i)) - Math.sqrt(weight(before, i)));
        }
        // Past a Λ of 1e12 the weights are rounding.
        if (moved > 0.15 && to - from > 1e-12 * to && before.least() < 1e12) {
            double middle = Math.sqrt(from) * Math.sqrt(to);
            Survivors between = survivors(middle);
            follow(from, before, middle, between, ages);
            follow(middle, between, to, after, ages);
        } else {
            ages.add(to);
        }
    }

    @Override
    public double tailIndex() {
        return Arrays.stream(each).mapToDouble(Law::tailIndex).min().orElseThrow();
    }

    @Override
    public double mean() {
        return average(Law::mean);
    }

    @Override
    public double secondMoment() {
        return average(Law::secondMoment);
    }

    @Override
    public double partialMean(double t) {
        return average(life -> life.partialMean(t));
    }

    @Override
    public double limitedMean(double t) {
        return average(life -> life.limitedMean(t));
    }

    @Override
    public double sample(UniformRandomProvider random) {
        int part = 0;
        for (double left = random.nextDouble() - shares[0]; left >= 0 && part < each.length - 1; ) {
            part++;
            left -= shares[part];
        }
        return each[part].sample(random);
    }

    @Override
    public String tagOf(int index) {
        return Numbers.percent(parts.get(index).share());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MixtureLaw law && parts.equals(law.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
