package overhaul.law.sums;

import overhaul.base.Cancellation;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;

/** A function φ of a sum, whose partial mean is wanted beside the sum's distribution. */
public sealed interface Weight {
    double at(double w);

    /** The mean of φ between two points. */
    double over(double from, double to);

    /** The means of φ over equal steps from 0. */
    default double[] overSteps(double step, int count) {
        double[] means = new double[count];
        for (int i = 0; i < count; i++) {
            Cancellation.check();
            means[i] = over(i * step, (i + 1) * step);
        }
        return means;
    }

    /** φ(w) = w. */
    record Size() implements Weight {
        @Override
        public double at(double w) {
            return w;
        }

        @Override
        public double over(double from, double to) {
            return (from + to) / 2;
        }
    }

    /** φ(w) is the chance that one more draw of the law takes the sum past the level. */
    record Overshoot(Law law, double level) implements Weight {
        @Override
        public double at(double w) {
            return law.survival(law instanceof DiscreteLaw ? level * (1 + PartialSums.TIE) - w : level - w);
        }

        @Override
        public double over(double from, double to) {
            double near = Math.max(0, level - to);
            double far = level - from;
            double nearSurvival = law.survival(near);
            double farSurvival = law.survival(far);
            if (nearSurvival == farSurvival) {
                return nearSurvival;
            }
            if (nearSurvival < 1e-5 || nearSurvival - farSurvival < 1e-4 * nearSurvival) {
                // Simpson's rule, where the difference below would cancel.
                return (nearSurvival + 4 * law.survival((near + far) / 2) + farSurvival) / 6;
            }
            return (law.limitedMean(far) - law.limitedMean(near)) / (far - near);
        }
    }
}
