package overhaul.fit;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.InputException;
import overhaul.law.EmpiricalLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.numeric.Grids;

/** Draws the laws that records leave plausible, one for each bootstrap resample. It may be shared between threads. */
public final class Resampler {
    /** Up to this many exact failures, reweighting alone would understate the uncertainty. */
    private static final int FEW_FAILURES = 200;
    /** Resampling n values gives their mean the variance of Student's t if only n − 3 of them count. */
    private static final int STUDENT_LOSS = 3;

    /** How the records are resampled. */
    public enum Method {
        PIVOTAL("pivotal parametric bootstrap"),
        WEIGHTED("random-weight bootstrap"),
        EMPIRICAL("bootstrap of the values");

        private final String label;

        Method(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Law estimate;
    private final Method method;
    private final Function<UniformRandomProvider, Law> draws;

    private Resampler(Law estimate, Method method, Function<UniformRandomProvider, Law> draws) {
        this.estimate = estimate;
        this.method = method;
        this.draws = draws;
    }

    /** Refuses where the family cannot be fitted to the records themselves. */
    public static Resampler of(Evidence evidence, LawFamily family) {
        if (family == LawFamily.EMPIRICAL) {
            EmpiricalLaw law = Fitting.empirical(evidence.records());
            return new Resampler(law, Method.EMPIRICAL, random -> redrawn(law, random));
        }
        HazardLaw law =
                Fitting.fit(evidence.records(), family, evidence.fixedShape()).law();
        Estimator estimator = new Estimator(family, evidence.fixedShape());
        UnitCounts tally = UnitCounts.of(evidence.records());
        Lifetimes lives = Thinning.of(evidence.records().asLifetimes());
        HazardLaw thinnedLaw = estimator.refit(LogSample.of(lives), law);
        if (tally.censoredFailures() == 0 && tally.failures() <= FEW_FAILURES) {
            PivotalBootstrap bootstrap = new PivotalBootstrap(lives, estimator, thinnedLaw);
            return new Resampler(law, Method.PIVOTAL, random -> moved(bootstrap.draw(random), thinnedLaw, law));
        }
        double variance = tally.failures() / Math.max(tally.failures() - STUDENT_LOSS, tally.failures() / 4);
        return new Resampler(
                law,
                Method.WEIGHTED,
                random -> moved(
                        estimator.refit(LogSample.of(reweighted(lives, variance, random)), thinnedLaw),
                        thinnedLaw,
                        law));
    }

    /** The law of the records as they stand. */
    public Law estimate() {
        return estimate;
    }

    public Method method() {
        return method;
    }

    /** The law of one resample; an {@link InputException} where that resample cannot be fitted. */
    public Law draw(UniformRandomProvider random) {
        return draws.apply(random);
    }

    private static Law redrawn(EmpiricalLaw law, UniformRandomProvider random) {
        double[] values = new double[Math.max(1, law.atoms().length - STUDENT_LOSS)];
        Arrays.setAll(values, i -> law.sample(random));
        return new EmpiricalLaw(values);
    }

    /** Each unit gets a gamma weight of mean 1, so no resample loses all its failures. */
    private static Lifetimes reweighted(Lifetimes lives, double variance, UniformRandomProvider random) {
        return new Lifetimes(
                lives.lower(),
                lives.upper(),
                lives.entry(),
                Grids.map(lives.count(), count -> new GammaLaw(count / variance, variance).sample(random)));
    }

    /** Carries a law's departure from the fit of the thinned records over to the fit of them all. */
    private static Law moved(HazardLaw law, HazardLaw from, HazardLaw to) {
        double[] fields = law.fieldValues();
        for (int i = 0; i < fields.length; i++) {
            boolean signed = law.family().fields().get(i).bounds().min() < 0;
            fields[i] = signed
                    ? fields[i] + (to.fieldValues()[i] - from.fieldValues()[i])
                    : fields[i] * (to.fieldValues()[i] / from.fieldValues()[i]);
        }
        return law.family().of(fields);
    }
}
