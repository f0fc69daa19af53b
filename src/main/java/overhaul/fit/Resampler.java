package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.InputException;
import overhaul.law.CompetingLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;

/** Draws the laws that records leave plausible, one for each bootstrap resample. It may be shared between threads. */
public final class Resampler {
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

    /** A law, and how good the repairs are where that was fitted with it. */
    public record Draw(Law law, OptionalDouble ageRetained) {
        Draw(Law law) {
            this(law, OptionalDouble.empty());
        }
    }

    private final Draw estimate;
    private final Method method;
    private final List<LawFamily> families;
    private final Function<UniformRandomProvider, Draw> draws;

    private Resampler(
            Draw estimate, Method method, List<LawFamily> families, Function<UniformRandomProvider, Draw> draws) {
        this.estimate = estimate;
        this.method = method;
        this.families = families;
        this.draws = draws;
    }

    /** Around the recommended law; refuses where there is none, or no failure stands behind it. */
    public static Resampler of(LifeAnalysis analysis) {
        Recommendation chosen = analysis.recommended();
        if (chosen.law() instanceof EmpiricalLaw law) {
            return new Resampler(
                    new Draw(law), Method.EMPIRICAL, List.of(law.family()), random -> new Draw(redrawn(law, random)));
        }
        Fit fit = chosen.fit()
                .orElseThrow(() -> new InputException("nothing has failed, so there is nothing to resample"));
        if (analysis.imperfectRepair().isPresent()) {
            return ofRepairs(analysis.imperfectRepair().get(), new Refits(analysis.evidence()));
        }
        if (analysis.modes().isEmpty()) {
            return ofShares(fit, chosen.shares(), new Refits(analysis.evidence()));
        }
        List<Resampler> modes =
                analysis.modes().stream().map(mode -> of(mode.analysis())).toList();
        return modes.size() == 1 ? modes.get(0) : ofModes((CompetingLaw) fit.law(), modes);
    }

    /** A resample first draws its family, by the weight that the records give it. */
    private static Resampler ofShares(Fit fit, List<Alternatives.Share> given, Refits refits) {
        List<Alternatives.Share> shares = given.isEmpty() ? List.of(new Alternatives.Share(fit, 1)) : given;
        List<Function<UniformRandomProvider, HazardLaw>> each =
                shares.stream().map(share -> refits.of(share.fit())).toList();
        return new Resampler(
                new Draw(fit.law()),
                refits.isPivotal(fit) ? Method.PIVOTAL : Method.WEIGHTED,
                shares.stream().map(share -> share.fit().family()).toList(),
                random -> {
                    int index = 0;
                    double left = shares.size() == 1 ? 0 : random.nextDouble();
                    while (index < shares.size() - 1
                            && left >= shares.get(index).weight()) {
                        left -= shares.get(index++).weight();
                    }
                    return new Draw(each.get(index).apply(random));
                });
    }

    /** The likelihood factors, so the modes' errors are independent. */
    private static Resampler ofModes(CompetingLaw law, List<Resampler> modes) {
        return new Resampler(
                new Draw(law),
                modes.get(0).method,
                modes.stream().allMatch(mode -> mode.families.size() == 1)
                        ? List.of(law.family())
                        : modes.stream()
                                .flatMap(mode -> mode.families.stream())
                                .distinct()
                                .toList(),
                random -> new Draw(law.withLives(modes.stream()
                        .map(mode -> (HazardLaw) mode.draw(random).law())
                        .toList())));
    }

    private static Resampler ofRepairs(ImperfectRepairFit repairs, Refits refits) {
        Fit fit = repairs.fit();
        return new Resampler(
                new Draw(fit.law(), OptionalDouble.of(repairs.ageRetained())),
                Method.WEIGHTED,
                List.of(fit.family()),
                random -> {
                    double[] point = refits.repairs(fit, random);
                    return new Draw(
                            Refits.allowed(fit.region().likelihood().law(point)),
                            OptionalDouble.of(ImperfectRepairFit.share(point[ImperfectRepairLikelihood.Q])));
                });
    }

    /** What the records give as they stand. */
    public Draw estimate() {
        return estimate;
    }

    public Method method() {
        return method;
    }

    /** The families that the draws come from; only one where it is taken as right. */
    public List<LawFamily> families() {
        return families;
    }

    /** One resample; an {@link InputException} where it cannot be fitted. */
    public Draw draw(UniformRandomProvider random) {
        return draws.apply(random);
    }

    private static Law redrawn(EmpiricalLaw law, UniformRandomProvider random) {
        double[] values = new double[Math.max(1, law.atoms().length - Refits.STUDENT_LOSS)];
        Arrays.setAll(values, i -> law.sample(random));
        return new EmpiricalLaw(values);
    }
}
