package overhaul.fit;

import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.fit.likelihood.Maximum;
import overhaul.fit.likelihood.NewtonMaximiser;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LawPaths;
import overhaul.numeric.Grids;

/**
 * Refits one family to resamples of its records. The random-weight bootstrap (Xu, Gotwalt, Hong, King and Meeker 2020)
 * gives each unit a gamma weight of mean 1, so that no resample loses all its failures.
 */
final class Refits {
    /** Resampling n values gives their mean the variance of Student's t if only n − 3 of them count. */
    static final int STUDENT_LOSS = 3;
    /** Up to this many exact failures, reweighting alone would understate the uncertainty. */
    private static final int FEW_FAILURES = 200;

    private final Evidence evidence;
    private final UnitCounts tally;
    private final Lifetimes thinned;

    Refits(Evidence evidence) {
        this.evidence = evidence;
        tally = UnitCounts.of(evidence.records());
        thinned = Thinning.of(evidence.records().asLifetimes());
    }

    boolean isPivotal(Fit fit) {
        return Fitting.FAMILIES.contains(fit.family())
                && tally.censoredFailures() == 0
                && tally.failures() <= FEW_FAILURES;
    }

    Function<UniformRandomProvider, HazardLaw> of(Fit fit) {
        if (!Fitting.FAMILIES.contains(fit.family())) {
            return climbing(fit);
        }
        HazardLaw law = fit.law();
        Estimator estimator = new Estimator(law.family(), evidence.fixedShape());
        HazardLaw ofThinned = estimator.refit(LogSample.of(thinned), law);
        if (isPivotal(fit)) {
            PivotalBootstrap bootstrap = new PivotalBootstrap(thinned, estimator, ofThinned);
            return random -> moved(bootstrap.draw(random), ofThinned, law);
        }
        return random -> moved(estimator.refit(reweighted(random), ofThinned), ofThinned, law);
    }

    /** A law of more parameters is refitted uphill from its own peak. */
    private Function<UniformRandomProvider, HazardLaw> climbing(Fit fit) {
        SampleLikelihood likelihood = (SampleLikelihood) fit.region().likelihood();
        double[] top = fit.region().top();
        double[] ofThinned = climbed(likelihood.on(LogSample.of(thinned)), top);
        return random -> {
            double[] point = climbed(likelihood.on(reweighted(random)), ofThinned);
            for (int i = 0; i < point.length; i++) {
                point[i] += top[i] - ofThinned[i];
            }
            return allowed(likelihood.law(likelihood.box().nearest(point)));
        };
    }

    /** The point of imperfect repair's likelihood that a resample of the gaps between failures gives. */
    double[] repairs(Fit fit, UniformRandomProvider random) {
        GammaLaw weights = weightOf(1);
        ImperfectRepairLikelihood likelihood =
                (ImperfectRepairLikelihood) fit.region().likelihood();
        return climbed(
                likelihood.reweighted(() -> weights.sample(random)),
                fit.region().top());
    }

    private static double[] climbed(Likelihood likelihood, double[] start) {
        return NewtonMaximiser.climb(likelihood, start, 1e-4, 60)
                .filter(top -> top.ending() != Maximum.Ending.UNSETTLED)
                .orElseThrow(Estimator::diverged)
                .point();
    }

    static HazardLaw allowed(HazardLaw law) {
        LawPaths.stored(law).forEach(entry -> Estimator.allowed(entry.field(), entry.value()));
        return law;
    }

    private LogSample reweighted(UniformRandomProvider random) {
        return LogSample.of(new Lifetimes(
                thinned.lower(),
                thinned.upper(),
                thinned.entry(),
                Grids.map(thinned.count(), count -> weightOf(count).sample(random))));
    }

    private GammaLaw weightOf(double units) {
        double variance = tally.failures() / Math.max(tally.failures() - STUDENT_LOSS, tally.failures() / 4);
        return new GammaLaw(units / variance, variance);
    }

    /** Carries a law's departure from the fit of the thinned records over to the fit of them all. */
    private static HazardLaw moved(HazardLaw law, HazardLaw from, HazardLaw to) {
        double[] fields = law.fieldValues();
        for (int i = 0; i < fields.length; i++) {
            boolean signed = law.family().fields().get(i).bounds().min() < 0;
            fields[i] = signed
                    ? fields[i] + (to.fieldValues()[i] - from.fieldValues()[i])
                    : fields[i] * (to.fieldValues()[i] / from.fieldValues()[i]);
        }
        return (HazardLaw) law.family().of(fields);
    }
}
