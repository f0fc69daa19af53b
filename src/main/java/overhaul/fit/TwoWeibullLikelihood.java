package overhaul.fit;

import overhaul.fit.likelihood.Box;
import overhaul.fit.likelihood.Derivatives;
import overhaul.law.CompetingLaw;
import overhaul.law.HazardLaw;
import overhaul.law.MixtureLaw;

/**
 * The likelihood of two Weibull laws whose failures are not told apart. Its parameters are each law's u and v, and for
 * a mixture the log-odds of the first share p.
 *
 * <pre>
 * competing:  S = S₁S₂             f = f₁S₂ + S₁f₂
 * mixture:    S = pS₁ + (1−p)S₂    f = pf₁ + (1−p)f₂
 * </pre>
 */
record TwoWeibullLikelihood(LogSample sample, Frame frame, boolean mixed) implements SampleLikelihood {
    /** Without such limits the likelihood has no maximum: one part could shrink onto a single failure. */
    static final double LEAST_SHAPE = 0.2;

    static final double GREATEST_SHAPE = 12;
    static final double LEAST_SHARE = 0.01;

    private static final int ODDS = 4;

    @Override
    public TwoWeibullLikelihood on(LogSample other) {
        return new TwoWeibullLikelihood(other, frame, mixed);
    }

    @Override
    public Box box() {
        // At this u a part has no failures to speak of, and its scale is still a number that a law can hold.
        double absent = 30;
        Box box = Box.open(mixed ? 5 : 4);
        for (int u = 0; u <= 2; u += 2) {
            box = box.with(u, -absent - 3 * frame.v(GREATEST_SHAPE), absent + 3 * frame.v(GREATEST_SHAPE))
                    .with(u + 1, frame.v(LEAST_SHAPE), frame.v(GREATEST_SHAPE));
        }
        double odds = Math.log(1 / LEAST_SHARE - 1);
        return mixed ? box.with(ODDS, -odds, odds) : box;
    }

    @Override
    public HazardLaw law(double[] point) {
        HazardLaw first = frame.law(point[0], point[1]);
        HazardLaw second = frame.law(point[2], point[3]);
        return mixed ? MixtureLaw.of(1 / (1 + Math.exp(-point[ODDS])), first, second) : CompetingLaw.of(first, second);
    }

    @Override
    public Derivatives at(double[] point) {
        Terms terms = new Terms(point);
        Derivatives sum = new Derivatives(point.length);
        for (int i = 0; i < sample.failures.size; i++) {
            terms.addLogDensity(sample.failures.x[i], sample.failures.weight[i], sum);
        }
        for (int i = 0; i < sample.survivors.size; i++) {
            terms.addLogSurvival(sample.survivors.x[i], sample.survivors.weight[i], sum);
        }
        for (int i = 0; i < sample.entries.size; i++) {
            terms.addLogSurvival(sample.entries.x[i], -sample.entries.weight[i], sum);
        }
        for (int i = 0; i < sample.upperEnds.size; i++) {
            terms.addLogInterval(sample.lowerEnds.x[i], sample.upperEnds.x[i], sample.upperEnds.weight[i], sum);
        }
        return sum;
    }

    /** The terms at one point, by the log of an age. */
    private final class Terms {
        private final Kernel first;
        private final Kernel second;
        private final double share;
        private final double logShare;
        private final double logRest;
        private final KernelTerm density1 = new KernelTerm();
        private final KernelTerm density2 = new KernelTerm();
        private final KernelTerm survival1 = new KernelTerm();
        private final KernelTerm survival2 = new KernelTerm();
        private final double[] difference;
        private final Derivatives before;
        private final Derivatives after;

        Terms(double[] point) {
            first = frame.kernel(point[0], point[1]);
            second = frame.kernel(point[2], point[3]);
            share = mixed ? 1 / (1 + Math.exp(-point[ODDS])) : 1;
            logShare = Math.log(share);
            logRest = Math.log1p(-share);
            difference = new double[point.length];
            before = new Derivatives(point.length);
            after = new Derivatives(point.length);
        }

        void addLogDensity(double logAge, double weight, Derivatives sum) {
            double x = (logAge - frame.centre()) / frame.spread();
            first.logDensity(x, density1);
            second.logDensity(x, density2);
            if (!mixed) {
                // ln f = ln S₁ + ln S₂ + ln(h₁ + h₂), with ln h = ln f − ln S for each mode.
                addLogSurvival(logAge, weight, sum);
                density1.add(-1, survival1);
                density2.add(-1, survival2);
            }
            addLogSum(density1, density2, weight, sum);
        }

        void addLogSurvival(double logAge, double weight, Derivatives sum) {
            double x = (logAge - frame.centre()) / frame.spread();
            first.logSurvival(x, survival1);
            second.logSurvival(x, survival2);
            if (mixed) {
                addLogSum(survival1, survival2, weight, sum);
            } else {
                survival1.addTo(sum, weight, 0);
                survival2.addTo(sum, weight, 2);
            }
        }

        /** ln(eᵃ + eᵇ) has the gradient w∇a + (1−w)∇b, w = eᵃ/(eᵃ + eᵇ), and its Hessian gains w(1−w)(∇a − ∇b)². */
        private void addLogSum(KernelTerm one, KernelTerm two, double weight, Derivatives sum) {
            double a = one.value + (mixed ? logShare : 0);
            double b = two.value + (mixed ? logRest : 0);
            double lesser = Math.exp(-Math.abs(a - b));
            double w1 = (a > b ? 1 : lesser) / (1 + lesser);
            double w2 = (a > b ? lesser : 1) / (1 + lesser);
            double value = sum.value + weight * (Math.max(a, b) + Math.log(1 + lesser));
            one.addTo(sum, weight * w1, 0);
            two.addTo(sum, weight * w2, 2);
            sum.value = value;
            difference[0] = one.u;
            difference[1] = one.v;
            difference[2] = -two.u;
            difference[3] = -two.v;
            if (mixed) {
                difference[ODDS] = 1;
                sum.gradient[ODDS] += weight * (w1 - share);
                sum.hessian[ODDS][ODDS] -= weight * share * (1 - share);
            }
            sum.addOuterProduct(weight * w1 * w2, difference);
        }

        /** ln(S(lower) − S(upper)), as {@link #addLogSum} with the weights 1 + q and −q, q = S(upper)/(S(lower) − S(upper)). */
        void addLogInterval(double lower, double upper, double weight, Derivatives sum) {
            before.clear();
            after.clear();
            if (Double.isFinite(lower)) {
                addLogSurvival(lower, 1, before);
            }
            addLogSurvival(upper, 1, after);
            double gap = before.value - after.value;
            double q = 1 / Math.expm1(gap);
            double value = sum.value + weight * (before.value + Math.log(-Math.expm1(-gap)));
            sum.add(weight * (1 + q), before, 0);
            sum.add(-weight * q, after, 0);
            sum.value = value;
            for (int i = 0; i < difference.length; i++) {
                difference[i] = before.gradient[i] - after.gradient[i];
            }
            sum.addOuterProduct(-weight * q * (1 + q), difference);
        }
    }
}
