package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Words;
import overhaul.fit.likelihood.Box;
import overhaul.fit.likelihood.Derivatives;
import overhaul.law.CompetingLaw;
import overhaul.law.CompoundLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.LawPaths;

/**
 * Fits each failure mode by itself, the others counting as suspensions, and lets the modes compete. That is the maximum
 * likelihood of independent modes, since their likelihood factors (Meeker and Escobar 1998, chapter 15).
 */
final class FailureModes {
    private static final String POOLED = "Other modes";

    private FailureModes() {}

    static List<LifeAnalysis.Mode> analyse(Evidence evidence, Labels given, FitOptions options) {
        if (!(evidence.records() instanceof Lifetimes lives)) {
            throw new InputException("failure modes need separate lives, and these are histories of repaired systems");
        }
        if (options.family().equals(Optional.of(LawFamily.EMPIRICAL))) {
            throw new InputException("an empirical law cannot tell failure modes apart; fit a law instead");
        }
        Labels modes = atMostTwenty(lives, given);
        MemoryNeed.MODES.check(lives.rows(), modes.names().size());
        List<LifeAnalysis.Mode> analysed = Parallel.map(modes.names().size(), code -> {
            Evidence alone = evidence.with(failingBy(code, lives, modes), Optional.empty());
            return new LifeAnalysis.Mode(modes.names().get(code), Analyst.ofMode(alone, options));
        });
        return analysed.stream()
                .filter(mode -> mode.analysis().tally().failures() > 0)
                .toList();
    }

    /** A competing law holds no more, so the rarest modes are pooled. */
    private static Labels atMostTwenty(Lifetimes lives, Labels modes) {
        if (modes.names().size() <= CompoundLaw.MOST_LIVES) {
            return modes;
        }
        double[] failures = new double[modes.names().size()];
        for (int row = 0; row < lives.rows(); row++) {
            if (modes.codes()[row] != Labels.NONE) {
                failures[modes.codes()[row]] += lives.count()[row];
            }
        }
        int[] recoded = new int[failures.length];
        Arrays.fill(recoded, CompoundLaw.MOST_LIVES - 1);
        List<String> names = new ArrayList<>();
        IntStream.range(0, failures.length)
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -failures[code]))
                .limit(CompoundLaw.MOST_LIVES - 1)
                .forEach(code -> {
                    recoded[code] = names.size();
                    names.add(modes.names().get(code));
                });
        names.add(POOLED);
        return new Labels(
                names,
                Arrays.stream(modes.codes())
                        .map(code -> code == Labels.NONE ? code : recoded[code])
                        .toArray());
    }

    /** A unit that another mode ended between inspections is suspended halfway between them. */
    private static Lifetimes failingBy(int mode, Lifetimes lives, Labels modes) {
        double[] lower = lives.lower().clone();
        double[] upper = lives.upper().clone();
        for (int row = 0; row < lives.rows(); row++) {
            if (modes.codes()[row] != mode && upper[row] < POSITIVE_INFINITY) {
                lower[row] = (Math.max(lower[row], lives.entry()[row]) + upper[row]) / 2;
                upper[row] = POSITIVE_INFINITY;
            }
        }
        return new Lifetimes(lower, upper, lives.entry(), lives.count());
    }

    /** Refuses where a mode has no law, since leaving it out would overstate the life. */
    static Recommendation together(List<LifeAnalysis.Mode> modes, UnitCounts tally) {
        List<Recommendation> each = new ArrayList<>();
        for (LifeAnalysis.Mode mode : modes) {
            try {
                each.add(mode.analysis().recommended());
            } catch (InputException refused) {
                throw refused.in("mode " + Words.quoted(mode.name()));
            }
        }
        if (each.size() == 1) {
            return each.get(0);
        }
        List<Fit> fits = each.stream().map(one -> one.fit().orElseThrow()).toList();
        CompetingLaw law = new CompetingLaw(IntStream.range(0, fits.size())
                .mapToObj(i ->
                        new CompetingLaw.Mode(modes.get(i).name(), fits.get(i).law()))
                .toList());
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int i = 0; i < fits.size(); i++) {
            for (ParameterEstimate estimate : fits.get(i).estimates()) {
                estimates.add(estimate.under(LawPaths.itemPath(law, i) + LawPaths.LIFE + ".", law.nameOf(i) + ": "));
            }
        }
        double[] top = fits.stream()
                .flatMapToDouble(fit -> Arrays.stream(fit.region().top()))
                .toArray();
        Fit fit = new Fit(
                law,
                estimates,
                fits.stream().mapToDouble(Fit::logLikelihood).sum(),
                tally.observations(),
                new ConfidenceRegion(() -> new JointLikelihood(fits), List.of(top)));
        String why = "The records name " + modes.size()
                + " failure modes, so each has its own law, and a unit fails by the first to strike.";
        return Recommendation.of(fit, why, () -> new Alternatives(rivals(law, each), List.of()));
    }

    /** One mode's law at a time gives way to each of its rivals. */
    private static List<HazardLaw> rivals(CompetingLaw law, List<Recommendation> each) {
        List<HazardLaw> rivals = new ArrayList<>();
        for (int i = 0; i < each.size(); i++) {
            for (HazardLaw rival : each.get(i).rivals()) {
                List<HazardLaw> lives = new ArrayList<>(law.lives());
                lives.set(i, rival);
                rivals.add(law.withLives(lives));
            }
        }
        return rivals;
    }

    /** The sum of the modes' log-likelihoods, with their parameters end to end. */
    private static final class JointLikelihood implements Likelihood {
        private final List<Likelihood> parts;
        private final int[] offsets;
        private final Box box;

        JointLikelihood(List<Fit> fits) {
            parts = fits.stream().map(fit -> fit.region().likelihood()).toList();
            offsets = new int[parts.size() + 1];
            Arrays.setAll(
                    offsets,
                    i -> i == 0 ? 0 : offsets[i - 1] + parts.get(i - 1).box().size());
            box = new Box(
                    parts.stream()
                            .flatMapToDouble(part -> Arrays.stream(part.box().lower()))
                            .toArray(),
                    parts.stream()
                            .flatMapToDouble(part -> Arrays.stream(part.box().upper()))
                            .toArray());
        }

        @Override
        public Box box() {
            return box;
        }

        @Override
        public Derivatives at(double[] point) {
            Derivatives sum = new Derivatives(point.length);
            for (int i = 0; i < parts.size(); i++) {
                sum.add(1, parts.get(i).at(own(point, i)), offsets[i]);
            }
            return sum;
        }

        @Override
        public HazardLaw law(double[] point) {
            HazardLaw[] lives = new HazardLaw[parts.size()];
            Arrays.setAll(lives, i -> parts.get(i).law(own(point, i)));
            return CompetingLaw.of(lives);
        }

        private double[] own(double[] point, int part) {
            return Arrays.copyOfRange(point, offsets[part], offsets[part + 1]);
        }
    }
}
