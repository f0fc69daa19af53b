package overhaul.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import overhaul.base.Cancellation;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** A law's hazard against age, over the records' own: failures divided by time at risk, in stretches of age. */
public final class HazardPlot {
    private static final int MOST_STRETCHES = 14;
    private static final ToDoubleBiFunction<HazardLaw, Double> HEIGHT = HazardLaw::hazard;

    private HazardPlot() {}

    public static Figure of(Records records, Optional<HazardLaw> law, List<Strand> strands, String ageLabel) {
        Lifetimes lives = records.asLifetimes();
        double end = lives.oldestAge() > 0 ? lives.oldestAge() : 1;
        double[] ages = Grids.linear(end / 500, end, 2 * FitFigures.CURVE_POINTS);
        List<Layer.Box> own = stretches(lives);
        List<Layer> layers = new ArrayList<>(
                own.isEmpty()
                        ? List.of()
                        : List.of(new Layer.Boxes("The records' own estimate", own, Ink.MUTED, true)));
        law.ifPresent(life -> {
            layers.add(Strand.line(Strand.nameOfWhole(life, strands), life, ages, HEIGHT, 0));
            layers.addAll(strands.isEmpty() ? Strand.unnamedModes(life, ages, HEIGHT) : List.of());
        });
        for (int i = 0; i < strands.size(); i++) {
            layers.add(Strand.line(strands.get(i).name(), strands.get(i).law(), ages, HEIGHT, i + 1));
        }
        // A hazard may soar at either end of the records, which must not flatten the rest.
        double top = DoubleStream.concat(
                        own.stream()
                                .filter(box -> box.right() - box.left() > end / 30)
                                .mapToDouble(Layer.Box::top),
                        law.stream()
                                .flatMapToDouble(
                                        life -> DoubleStream.of(0.05, 0.5, 0.9).map(share -> life.hazard(share * end))))
                .filter(height -> height > 0 && Double.isFinite(height))
                .max()
                .orElse(1 / end);
        return Figure.of(
                records instanceof Histories ? "Rate of failures against age" : "Hazard against age",
                "Replacing early can pay only where the curve rises",
                new Plot(
                        "",
                        Axis.of(ageLabel).between(0, end),
                        Axis.of("Failures per unit of time at risk").between(0, 1.35 * top),
                        layers));
    }

    /** About √n stretches of n failures, with equal numbers in each: the piecewise-exponential estimate. */
    static List<Layer.Box> stretches(Lifetimes lives) {
        KaplanMeier estimate = KaplanMeier.of(lives);
        boolean exact = UnitCounts.of(lives).censoredFailures() == 0;
        double[] ages = estimate.ages();
        double total = Arrays.stream(estimate.failures()).sum();
        double each = total / Math.max(1, Math.min(MOST_STRETCHES, Math.rint(Math.sqrt(total))));
        List<Layer.Box> boxes = new ArrayList<>();
        double from = Observed.firstWatched(lives);
        double failures = 0;
        double before = 0;
        double inspected = 0;
        for (int i = 0; i < ages.length; i++) {
            failures += estimate.failures()[i];
            // Of units that are only inspected, those that fail were at risk for half the time since the last look.
            inspected +=
                    (estimate.atRisk()[i] - estimate.failures()[i] / 2) * (ages[i] - (i == 0 ? from : ages[i - 1]));
            boolean last = i == ages.length - 1;
            if (last || before + failures >= (boxes.size() + 1) * each - 1e-9) {
                double to = last && exact ? lives.oldestAge() : ages[i];
                double atRisk = exact ? timeAtRisk(lives, from, to) : inspected;
                if (atRisk > 0) {
                    boxes.add(new Layer.Box(from, to, 0, failures / atRisk, ""));
                    from = to;
                    before += failures;
                    failures = 0;
                    inspected = 0;
                }
            }
        }
        return boxes;
    }

    private static double timeAtRisk(Lifetimes lives, double from, double to) {
        Cancellation.check();
        double time = 0;
        for (int row = 0; row < lives.rows(); row++) {
            time += lives.count()[row]
                    * Math.max(0, Math.min(to, lives.lower()[row]) - Math.max(from, lives.entry()[row]));
        }
        return time;
    }
}
