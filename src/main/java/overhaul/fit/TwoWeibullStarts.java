package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import overhaul.law.WeibullLaw;

/** Where to begin the search for two Weibull laws, whose likelihood has several peaks. */
final class TwoWeibullStarts {
    /** The shares of the failures that the earlier part of a mixture is first given. */
    private static final double[] SPLITS = {0.03, 0.12, 0.3, 0.6, 0.9};

    private final LogSample sample;
    private final Frame frame;
    private final WeibullLaw single;
    private final Weighted failures;

    TwoWeibullStarts(LogSample sample, Frame frame, WeibullLaw single) {
        this.sample = sample;
        this.frame = frame;
        this.single = single;
        failures = sample.failureAges();
    }

    /** A bathtub, a late and steep wear, and a few early failures. */
    List<double[]> competing() {
        double shape = single.shape();
        return List.of(
                modes(0.6 * Math.min(shape, 1.5), 0.45, Math.max(3, 2 * shape)),
                modes(0.85 * shape, 0.88, 11),
                modes(0.35, 0.08, 1.3 * shape));
    }

    private double[] modes(double firstShape, double firstShare, double secondShape) {
        double v1 = v(firstShape);
        double v2 = v(secondShape);
        double all = failures.total();
        return new double[] {
            position(v1, Double.NEGATIVE_INFINITY, firstShare * all),
            v1,
            position(v2, Double.NEGATIVE_INFINITY, (1 - firstShare) * all),
            v2
        };
    }

    /** The failures cut in two at several ages, and a narrow part inside a broad one. */
    List<double[]> mixture() {
        List<double[]> starts = new ArrayList<>();
        double all = failures.total();
        int cut = 0;
        double early = 0;
        for (double split : SPLITS) {
            int before = cut;
            while (cut < failures.size - 1 && early < split * all) {
                early += failures.weight[cut++];
            }
            if (cut > before) {
                double edge = (failures.x[cut - 1] + failures.x[cut]) / 2;
                double share = Math.min(early / all, Math.max(single.cdf(Math.exp(edge)), early / units()));
                double[] first = byMoments(0, cut);
                double v2 = byMoments(cut, failures.size)[1];
                starts.add(new double[] {
                    first[0], first[1], position(v2, edge, all - early), v2, Math.log(share / (1 - share))
                });
            }
        }
        double[] bathtub = competing().get(0);
        double middle = (Math.log(single.quantile(0.6)) - frame.centre()) / frame.spread();
        starts.add(new double[] {bathtub[1] * middle, bathtub[1], bathtub[3] * middle, bathtub[3], 0});
        // Where few units have failed, they may be a weak batch that has all but died out.
        double[] batch = byMoments(0, failures.size);
        double rest = position(v(1), Double.NEGATIVE_INFINITY, 0.1 * all);
        starts.add(new double[] {batch[0], batch[1], rest, v(1), Math.log(all / (1.1 * units() - all))});
        return starts;
    }

    private double units() {
        return failures.total() + sample.survivors.total();
    }

    /** The log of a Weibull life has the standard deviation π/(√6 shape), and its mean lies Euler's γ/shape below ln scale. */
    private double[] byMoments(int from, int to) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double x = failures.x[i] - frame.centre();
            total += failures.weight[i];
            sum += failures.weight[i] * x;
            squares += failures.weight[i] * x * x;
        }
        double mean = sum / total;
        double v = v(Math.min(8, 1.28 / Math.sqrt(Math.max(0, squares / total - mean * mean))));
        return new double[] {v * mean / frame.spread() + 0.577, v};
    }

    /** The u at which the units that outlived a log age run up so many expected failures: eᵘ = Σ e^(vx) / failures. */
    private double position(double v, double from, double count) {
        DoubleUnaryOperator hazard = x -> x > from ? Math.exp(v * (x - frame.centre()) / frame.spread()) : 0;
        double exits = failures.sum(hazard) + sample.survivors.sum(hazard);
        return Math.log(Math.max(exits - sample.entries.sum(hazard), 1e-6 * exits) / count);
    }

    private double v(double shape) {
        return frame.v(
                Math.max(TwoWeibullLikelihood.LEAST_SHAPE, Math.min(TwoWeibullLikelihood.GREATEST_SHAPE, shape)));
    }
}
