package overhaul.model.delta;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.law.renewal.RenewalPoints;
import overhaul.numeric.Grids;

/** P(Z ≤ sD) as a function of the stretch s, by the quickest route that the two laws allow. */
final class LethalChance {
    /** The trapezoid nodes leave out this much of a law at each end. */
    private static final double OMITTED = 1e-21;

    private static final double NEGLIGIBLE_TERM = 1e-14;
    private static final int MOST_NODES = 1_000;

    private final Law gaps;
    private final Law recovery;
    private final Lazy<GapIntegral> integral;
    private final DoubleUnaryOperator formula;

    LethalChance(Law gaps, Law recovery) {
        this.gaps = gaps;
        this.recovery = recovery;
        integral = new Lazy<>(() -> new GapIntegral(gaps, recovery));
        this.formula = formula();
    }

    double at(double stretch) {
        return formula.applyAsDouble(stretch);
    }

    /** P(D ≥ gap), where a tie is lethal. */
    static double ofGap(Law recovery, double gap) {
        return gap == 0 ? 1 : recovery.survival(below(recovery, gap));
    }

    /** The longest recovery time that a gap outlasts. */
    static double below(Law recovery, double gap) {
        return recovery instanceof DiscreteLaw ? gap * (1 - RenewalPoints.TIE) : gap;
    }

    private DoubleUnaryOperator formula() {
        if (gaps instanceof DiscreteLaw) {
            return this::integrated;
        }
        if (recovery instanceof DiscreteLaw discrete) {
            return s -> Arrays.stream(discrete.atoms())
                    .map(time -> gaps.cdf(s * time))
                    .average()
                    .orElseThrow();
        }
        if (gaps instanceof MixtureLaw mixture) {
            return averaged(mixture, life -> new LethalChance(life, recovery));
        }
        if (recovery instanceof MixtureLaw mixture) {
            return averaged(mixture, life -> new LethalChance(gaps, life));
        }
        if (gaps instanceof LognormalLaw z && recovery instanceof LognormalLaw d) {
            return new LognormalLaw(z.mu() - d.mu(), Math.hypot(z.sigma(), d.sigma()))::cdf;
        }
        if (gaps instanceof WeibullLaw z && recovery instanceof WeibullLaw d && z.shape() == d.shape()) {
            return new LogLogisticLaw(z.shape(), z.scale() / d.scale())::cdf;
        }
        if (asGamma(gaps) instanceof GammaLaw z && asGamma(recovery) instanceof GammaLaw d) {
            return s -> {
                double odds = s * (d.scale() / z.scale());
                return odds < 1
                        ? RegularizedBeta.value(odds / (1 + odds), z.shape(), d.shape())
                        : RegularizedBeta.complement(1 / (1 + odds), d.shape(), z.shape());
            };
        }
        if (recovery instanceof UniformLaw d && d.min() < 0.9 * d.max()) {
            return s -> gaps.cdf(s * d.min()) == 1
                    ? 1
                    : (meanCdf(s * d.max()) * d.max() - meanCdf(s * d.min()) * d.min()) / (d.max() - d.min());
        }
        if (gaps instanceof UniformLaw z && z.min() == 0) {
            return s -> z.max() / s < 1e-290 ? 1 : recovery.limitedMean(z.max() / s) / (z.max() / s);
        }
        boolean smooth = gaps.kinks().length + recovery.kinks().length == 0;
        return smooth && gaps instanceof HazardLaw z && recovery instanceof HazardLaw d
                ? trapezoid(z, d)
                : this::integrated;
    }

    private static DoubleUnaryOperator averaged(MixtureLaw mixture, Function<Law, LethalChance> ofPart) {
        List<LethalChance> parts = mixture.lives().stream().map(ofPart).toList();
        double[] shares =
                mixture.parts().stream().mapToDouble(MixtureLaw.Part::share).toArray();
        double total = Arrays.stream(shares).sum();
        return s -> IntStream.range(0, shares.length)
                        .mapToDouble(i -> shares[i] * parts.get(i).at(s))
                        .sum()
                / total;
    }

    private static Law asGamma(Law law) {
        return law instanceof ExponentialLaw ? new GammaLaw(1, law.mean()) : law;
    }

    /** The mean of the gaps' distribution function over [0, t]. */
    private double meanCdf(double t) {
        return t == 0 ? 0 : gaps.cdf(t) - gaps.partialMean(t) / t;
    }

    private double integrated(double stretch) {
        return integral.get().ofFalling(gap -> ofGap(recovery, gap / stretch), stretch);
    }

    /**
     * Over log time both laws are smooth, so even nodes across the narrower one converge exponentially (Trefethen and Weideman, SIAM Review 56, 2014), and serve every
     * stretch. Where the odd and even nodes disagree, or q is too small for them, adaptive quadrature takes over.
     */
    private DoubleUnaryOperator trapezoid(HazardLaw z, HazardLaw d) {
        // The other law is evaluated for every stretch, so a slightly wider one is worth tabulating if it is slow to
        // evaluate.
        boolean overGaps = logSpan(z) / effort(z) < logSpan(d) / effort(d);
        HazardLaw narrow = overGaps ? z : d;
        double from = narrow.timeAtCumulativeHazard(OMITTED);
        double to = narrow.timeAtCumulativeHazard(-Math.log(OMITTED));
        double span = logSpan(narrow);
        double count = Math.ceil(7 * span / Math.min(logWidth(z), logWidth(d)));
        if (!(count < MOST_NODES)) {
            return this::integrated;
        }
        double[] nodes = Grids.geometric(from, to, (int) count + 1);
        double[] weights = Grids.map(nodes, t -> t * narrow.density(t) * span / count);
        double[] masses = RenewalPoints.accumulated(weights);
        return s -> {
            double[] halves = new double[2];
            for (int i = nodes.length - 1; i >= 0; i--) {
                double lethal = overGaps ? d.survival(nodes[i] / s) : z.cdf(nodes[i] * s);
                halves[i % 2] += weights[i] * lethal;
                // This bounds all the terms that are left.
                if (masses[i] * (overGaps ? 1 : lethal) < NEGLIGIBLE_TERM * halves[0]) {
                    break;
                }
            }
            double sum = halves[0] + halves[1];
            return sum > 1e11 * OMITTED && Math.abs(halves[0] - halves[1]) < 1e-8 * sum ? sum : integrated(s);
        };
    }

    private static double effort(HazardLaw law) {
        return law.simpleLaws().stream()
                .mapToDouble(simple -> simple instanceof GammaLaw || simple instanceof LognormalLaw ? 2 : 1)
                .sum();
    }

    private static double logSpan(HazardLaw law) {
        return Math.log(law.timeAtCumulativeHazard(-Math.log(OMITTED)) / law.timeAtCumulativeHazard(OMITTED));
    }

    private static double logWidth(HazardLaw law) {
        return law.simpleLaws().stream()
                .mapToDouble(simple -> Math.log(simple.quantile(0.865) / simple.quantile(0.393)))
                .min()
                .orElseThrow();
    }
}
