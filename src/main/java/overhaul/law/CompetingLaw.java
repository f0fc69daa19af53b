package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.numeric.Grids;
import overhaul.numeric.RunningIntegral;

/** The first of several independent failure modes to strike: S = Π Sᵢ, so hazards add. */
public final class CompetingLaw extends CompoundLaw {
    public static final String MODES = "modes";
    static final LawDefinition DEFINITION = new LawDefinition(
            "Competing modes",
            CompetingLaw.class,
            List.of(),
            values -> {
                throw new InputException(MODES, "a competing law needs its modes");
            },
            variation -> of(WeibullLaw.typical(variation), new ExponentialLaw(5)));

    /** One way of failing, and the life that a unit would have if there were no other. */
    public record Mode(String name, HazardLaw life) {}

    private final List<Mode> modes;
    private final HazardLaw[] each;
    private final Lazy<double[]> breaks = new Lazy<>(this::findBreaks);
    private final Lazy<RunningIntegral> uptime = new Lazy<>(() -> new RunningIntegral(this::survival, breaks.get()));
    private final Lazy<RunningIntegral> downtime = new Lazy<>(this::integralOfCdf);
    private final Lazy<Double> secondMoment = new Lazy<>(this::findSecondMoment);

    public CompetingLaw(List<Mode> modes) {
        super(MODES, modes.stream().map(Mode::life).toList());
        this.modes = List.copyOf(modes);
        each = lives().toArray(new HazardLaw[0]);
        for (int i = 0; i < each.length; i++) {
            if (modes.get(i).name().isBlank()) {
                throw new InputException(MODES + "." + (i + 1) + ".name", "a mode needs a name");
            }
        }
    }

    /** With the names "Mode 1", "Mode 2" and so on. */
    public static CompetingLaw of(HazardLaw... lives) {
        return new CompetingLaw(IntStream.range(0, lives.length)
                .mapToObj(i -> new Mode(defaultName(i), lives[i]))
                .toList());
    }

    public static String defaultName(int index) {
        return "Mode " + (index + 1);
    }

    public List<Mode> modes() {
        return modes;
    }

    public CompetingLaw withName(int index, String name) {
        List<Mode> renamed = new ArrayList<>(modes);
        renamed.set(index, new Mode(name, each[index]));
        return new CompetingLaw(renamed);
    }

    @Override
    public CompetingLaw plus(HazardLaw life) {
        List<String> taken = modes.stream().map(Mode::name).toList();
        int index = each.length;
        while (taken.contains(defaultName(index))) {
            index++;
        }
        return new CompetingLaw(Stream.concat(modes.stream(), Stream.of(new Mode(defaultName(index), life)))
                .toList());
    }

    @Override
    public HazardLaw without(int index) {
        List<Mode> rest = IntStream.range(0, each.length)
                .filter(i -> i != index)
                .mapToObj(modes::get)
                .toList();
        return rest.size() == 1 ? rest.get(0).life() : new CompetingLaw(rest);
    }

    @Override
    public LawFamily family() {
        return LawFamily.COMPETING;
    }

    @Override
    public CompetingLaw withLives(List<HazardLaw> others) {
        return new CompetingLaw(IntStream.range(0, each.length)
                .mapToObj(i -> new Mode(nameOf(i), others.get(i)))
                .toList());
    }

    @Override
    public String listKey() {
        return MODES;
    }

    @Override
    public String nameOf(int index) {
        return modes.get(index).name();
    }

    @Override
    public double cumulativeHazard(double t) {
        double sum = 0;
        for (HazardLaw life : each) {
            sum += life.cumulativeHazard(t);
        }
        return sum;
    }

    @Override
    public double hazard(double t) {
        double sum = 0;
        for (HazardLaw life : each) {
            sum += life.hazard(t);
        }
        return sum;
    }

    @Override
    public double ageing(double t) {
        double sum = 0;
        for (HazardLaw life : each) {
            sum += life.ageing(t);
        }
        return sum;
    }

    @Override
    List<Rise> findRises() {
        boolean steady = lives().stream().allMatch(HazardLaw::hazardNeverFalls);
        return steady && !lives().stream().allMatch(HazardLaw::hazardNeverRises) ? Rise.ALWAYS : super.findRises();
    }

    @Override
    public double tailIndex() {
        return lives().stream().mapToDouble(Law::tailIndex).sum();
    }

    /** From 0 to where survival is about to underflow. */
    private double[] findBreaks() {
        double end = Math.min(1e300, timeAtCumulativeHazard(650));
        double start = Math.min(end, timeAtCumulativeHazard(1e-30));
        return Grids.sortedDistinct(
                new double[] {0, end},
                Grids.map(landmarks(), t -> Math.max(start, Math.min(end, t))),
                Grids.map(kinks(), t -> Math.min(end, t)));
    }

    private RunningIntegral integralOfCdf() {
        double median = quantile(0.5);
        return new RunningIntegral(this::cdf, Grids.sortedDistinct(Grids.map(breaks.get(), t -> Math.min(median, t))));
    }

    /** ∫ k u^(k−1) S(u) du from the last break to t, where S is nil or falls as a power. */
    private double beyondBreaks(int order, double t) {
        double end = uptime.get().end();
        double excess = tailIndex() - order;
        if (t <= end || excess == POSITIVE_INFINITY) {
            return 0;
        }
        double span = Math.log(t / end);
        return order
                * Math.exp(order * Math.log(end) - cumulativeHazard(end))
                * (excess == 0 ? span : -Math.expm1(-excess * span) / excess);
    }

    @Override
    public double mean() {
        return tailIndex() > 1 ? limitedMean(POSITIVE_INFINITY) : POSITIVE_INFINITY;
    }

    @Override
    public double limitedMean(double t) {
        return t == POSITIVE_INFINITY && tailIndex() <= 1 ? t : uptime.get().upTo(t) + beyondBreaks(1, t);
    }

    /** By parts, t F − ∫F while F is small and ∫S − t S after, so that neither cancels. */
    @Override
    public double partialMean(double t) {
        if (t <= 0 || t == POSITIVE_INFINITY) {
            return t <= 0 ? 0 : mean();
        }
        double failed = cdf(t);
        return failed < 0.4 ? t * failed - downtime.get().upTo(t) : limitedMean(t) - t * survival(t);
    }

    @Override
    public double secondMoment() {
        return secondMoment.get();
    }

    private double findSecondMoment() {
        return tailIndex() > 2
                ? new RunningIntegral(t -> 2 * t * survival(t), breaks.get()).upTo(POSITIVE_INFINITY)
                        + beyondBreaks(2, POSITIVE_INFINITY)
                : POSITIVE_INFINITY;
    }

    @Override
    public double sample(UniformRandomProvider random) {
        double first = POSITIVE_INFINITY;
        for (HazardLaw life : each) {
            first = Math.min(first, life.sample(random));
        }
        return first;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CompetingLaw law && modes.equals(law.modes);
    }

    @Override
    public int hashCode() {
        return modes.hashCode();
    }
}
