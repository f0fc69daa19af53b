package overhaul.fit.likelihood;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * Likelihood-ratio bounds on any quantity g(θ): its least and greatest values where ℓ(θ) ≥ ℓ(θ̂) − χ²₁(level)/2 (Meeker
 * and Escobar 1998, chapter 8).
 *
 * <p>Whatever maximises ℓ − ρ(g − γ)²/2 lies on the profile likelihood of g, whose slope there is ρ(g − γ). So no law
 * need be rewritten in terms of g: Newton's method moves γ until the signed root r = √(2(ℓ̂ − ℓ)) is the normal quantile.
 */
public final class ProfileLikelihood {
    /** ρ, in units of the profile's own curvature. */
    private static final double STIFFNESS = 3;
    /** A quantity is a logarithm, and one that has moved this far has no bound. */
    private static final double FAR = 100;

    private static final double CLOSE = 1e-3;
    private static final int MOST_ROUNDS = 30;

    private final Objective likelihood;
    private final List<Maximum> peaks;

    /** The local maxima that are known, the highest first. */
    public ProfileLikelihood(Objective likelihood, List<Maximum> peaks) {
        this.likelihood = likelihood;
        this.peaks = peaks;
    }

    public double[] top() {
        return peaks.get(0).point();
    }

    /** The greatest value of the quantity within the confidence region. */
    public double greatest(ToDoubleFunction<double[]> quantity, double level) {
        double z = Math.sqrt(2) * InverseErf.value(level);
        double greatest = Double.NEGATIVE_INFINITY;
        for (Maximum peak : peaks) {
            if (root(peak.value()) < z) {
                greatest = Math.max(greatest, from(peak, quantity, z));
            }
        }
        return greatest;
    }

    private double from(Maximum peak, ToDoubleFunction<double[]> quantity, double z) {
        Search search = new Search(quantity, z);
        if (search.run(peak, peak.point(), Math.sqrt(z * z - Math.pow(root(peak.value()), 2)))) {
            return search.value;
        }
        // The quantity is infinite at the peak, as a heavy tail's mean is. It may be finite at the region's edge.
        double greatest = quantity.applyAsDouble(peak.point());
        for (int side = 0; side < 2 * likelihood.box().size() && greatest < POSITIVE_INFINITY; side++) {
            int index = side / 2;
            double sign = side % 2 == 0 ? 1 : -1;
            Search edge = new Search(point -> sign * point[index], z);
            if (!likelihood.box().fixes(index) && edge.run(peak, peak.point(), z) && search.run(peak, edge.point, 0)) {
                greatest = Math.max(greatest, search.value);
            }
        }
        return greatest;
    }

    private double root(double logLikelihood) {
        return Math.sqrt(2 * Math.max(0, peaks.get(0).value() - logLikelihood));
    }

    /** One walk along the profile. As an objective it is ℓ − ρ(g − γ)²/2. */
    private final class Search implements Objective {
        private final ToDoubleFunction<double[]> quantity;
        private final double z;
        private double rho;
        private double gamma;
        private boolean unbounded;
        private double[] point = {};
        private double value;

        Search(ToDoubleFunction<double[]> quantity, double z) {
            this.quantity = quantity;
            this.z = z;
        }

        /** Aims first some standard errors beyond the start. False where the quantity is not finite at the start. */
        boolean run(Maximum peak, double[] start, double errors) {
            Derivatives first = Derivatives.numerically(quantity, start, box());
            if (!first.isFinite()) {
                return false;
            }
            double spread = Math.max(1e-9, Math.min(2, peak.spread(first.gradient)));
            rho = STIFFNESS / (spread * spread);
            point = start;
            value = first.value;
            double inside = value;
            double outside = POSITIVE_INFINITY;
            double beyond = value;
            gamma = value + errors * spread * (1 + 1 / STIFFNESS);
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Optional<Maximum> found = NewtonMaximiser.climb(this, point, 1e-7, 20);
                if (unbounded || found.isEmpty()) {
                    break;
                }
                double g = quantity.applyAsDouble(found.get().point());
                double pull = gamma - g;
                double r = root(found.get().value() + rho * pull * pull / 2);
                double estimate = g + (z - r) * r / (rho * pull);
                if (Math.abs(r - z) < CLOSE && pull > 0 && Math.abs(estimate - g) < 30 * CLOSE * spread) {
                    point = found.get().point();
                    value = estimate;
                    return true;
                }
                if (r < z) {
                    boolean stalled = round > 0 && g - value < 1e-6 * spread && pull > 30 * spread;
                    inside = gamma;
                    point = found.get().point();
                    value = g;
                    unbounded = g - first.value > FAR;
                    if (stalled || unbounded) {
                        break; // a bound of the box holds it, or nothing does
                    }
                } else {
                    outside = gamma;
                    beyond = g;
                }
                if (outside - inside < CLOSE * spread) {
                    value = Math.max(value, beyond); // the profile jumps here; err on the wide side
                    break;
                }
                double next = estimate + pull * z / r;
                double furthest = Math.min(outside, inside + 2 * (inside - first.value) + 2 * spread);
                gamma = next > inside && next < furthest
                        ? next
                        : outside > furthest ? furthest : (inside + outside) / 2;
            }
            value = unbounded ? POSITIVE_INFINITY : value;
            return true;
        }

        @Override
        public Box box() {
            return likelihood.box();
        }

        @Override
        public Derivatives at(double[] at) {
            Derivatives sum = likelihood.at(at);
            if (!sum.isFinite()) {
                return sum;
            }
            Derivatives g = Derivatives.numerically(quantity, at, box());
            unbounded |= g.value == POSITIVE_INFINITY && root(sum.value) < z;
            double pull = gamma - g.value;
            g.value = -pull / 2;
            sum.add(rho * pull, g, 0);
            sum.addOuterProduct(-rho, g.gradient);
            return sum;
        }
    }
}
