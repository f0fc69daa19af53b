package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.base.Numbers;
import overhaul.numeric.Grids;

/** A law made of laws. Making one is cheap; what has no closed form is tabulated when first asked for. */
public abstract class CompoundLaw implements HazardLaw {
    public static final int FEWEST_LIVES = 2;
    public static final int MOST_LIVES = 20;
    public static final int GREATEST_DEPTH = 3;

    private static final int MOST_DESCRIBED = 4;

    private final List<HazardLaw> lives;
    private final Lazy<double[]> landmarks = new Lazy<>(this::mergedLandmarks);
    private final Lazy<double[]> levels = new Lazy<>(() -> Grids.map(landmarks.get(), this::cumulativeHazard));
    private final Lazy<double[]> scanAges = new Lazy<>(this::findScanAges);
    private final Lazy<List<Rise>> rises = new Lazy<>(this::findRises);

    CompoundLaw(String listKey, List<HazardLaw> lives) {
        this.lives = lives;
        if (lives.size() < FEWEST_LIVES || lives.size() > MOST_LIVES) {
            throw new InputException(
                    listKey, "the list holds " + lives.size() + "; it needs " + FEWEST_LIVES + " to " + MOST_LIVES);
        }
        checkDepth(1 + lives.stream().mapToInt(CompoundLaw::depthOf).max().orElseThrow());
    }

    /** Returns the depth, or refuses it. */
    public static int checkDepth(int depth) {
        if (depth > GREATEST_DEPTH) {
            throw new InputException(
                    "compound laws may be nested to a depth of " + GREATEST_DEPTH + ", and this is deeper");
        }
        return depth;
    }

    /** 0 for a simple law, 1 for a compound of simple laws, and so on. */
    public static int depthOf(Law law) {
        int depth = 0;
        if (law instanceof CompoundLaw compound) {
            for (HazardLaw life : compound.lives) {
                depth = Math.max(depth, 1 + depthOf(life));
            }
        }
        return depth;
    }

    /** The laws inside, in order. */
    public final List<HazardLaw> lives() {
        return lives;
    }

    /** The same law around as many other lives. */
    public abstract CompoundLaw withLives(List<HazardLaw> others);

    /** The law with one more inside it. */
    public abstract CompoundLaw plus(HazardLaw life);

    /** The law without the mode or part at an index; where only one is left, that one. */
    public abstract HazardLaw without(int index);

    /** The key of its list in files and paths, such as "modes". */
    public abstract String listKey();

    /** What to call the life at an index. */
    public abstract String nameOf(int index);

    @Override
    public final double[] fieldValues() {
        return new double[0];
    }

    @Override
    public final CompoundLaw stretched(double factor) {
        return withLives(lives.stream().map(life -> life.stretched(factor)).toList());
    }

    @Override
    public final double[] kinks() {
        return Grids.sortedDistinct(ofEach(Law::kinks));
    }

    @Override
    public final double[] landmarks() {
        return landmarks.get().clone();
    }

    private double[] mergedLandmarks() {
        return Grids.sortedDistinct(kinks(), Grids.finest(ofEach(Law::landmarks)));
    }

    private double[][] ofEach(Function<HazardLaw, double[]> ages) {
        return lives.stream().map(ages).toArray(double[][]::new);
    }

    @Override
    public final double timeAtCumulativeHazard(double level) {
        if (level == 0 || level == POSITIVE_INFINITY) {
            return level == 0 ? onset() : level;
        }
        double[] ages = landmarks.get();
        double[] reached = levels.get();
        int next = Grids.countUpTo(reached, level);
        if (next == 0 || next == ages.length) {
            return next == 0
                    ? HazardInverse.solve(this, level, 0, ages[0], ages[0])
                    : HazardInverse.solve(this, level, ages[next - 1], ages[next - 1], POSITIVE_INFINITY);
        }
        double low = ages[next - 1];
        double along = Math.log(level / reached[next - 1]) / Math.log(reached[next] / reached[next - 1]);
        return HazardInverse.solve(this, level, low, low * Math.pow(ages[next] / low, along), ages[next]);
    }

    /** The lives that can end a unit's life. */
    List<HazardLaw> activeLives() {
        return lives;
    }

    @Override
    public final List<Law> simpleLaws() {
        return activeLives().stream()
                .flatMap(life -> life.simpleLaws().stream())
                .toList();
    }

    private double onset() {
        return activeLives().stream()
                .mapToDouble(life -> life.quantile(0))
                .min()
                .orElseThrow();
    }

    @Override
    public final double powerAtZero() {
        return activeLives().stream().mapToDouble(Law::powerAtZero).min().orElseThrow();
    }

    @Override
    public final List<Rise> hazardRises() {
        return rises.get();
    }

    /** Hazards that never rise keep that property when added, and when mixed (Barlow and Proschan, 1975). */
    List<Rise> findRises() {
        return lives.stream().allMatch(HazardLaw::hazardNeverRises) ? Rise.NEVER : HazardScan.rises(this, scanAges());
    }

    /** Ages close enough to show every turn of the hazard. */
    final double[] scanAges() {
        return scanAges.get();
    }

    double[] findScanAges() {
        return HazardScan.ages(this);
    }

    /** What stands before a life in a description: its name, or its share. */
    public String tagOf(int index) {
        return nameOf(index);
    }

    /** "Competing modes: Surge (…), Wear (…)", with each inner law in the given words. */
    public final String describe(Function<Law, String> words) {
        return IntStream.range(0, lives.size())
                .mapToObj(i -> tagOf(i) + " (" + words.apply(lives.get(i)) + ")")
                .collect(Collectors.joining(", ", family().label() + ": ", ""));
    }

    @Override
    public final String describe() {
        return simpleLaws().size() <= MOST_DESCRIBED
                ? describe(Law::describe)
                : family().label() + ": " + lives.size() + " " + listKey() + ", mean " + Numbers.brief(mean());
    }

    @Override
    public final String toString() {
        return describe();
    }
}
