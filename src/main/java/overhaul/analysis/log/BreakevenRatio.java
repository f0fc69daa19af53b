package overhaul.analysis.log;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import overhaul.numeric.Roots;
import overhaul.policy.Inputs;
import overhaul.policy.Policy;
import overhaul.policy.Problem;

/** How many times a planned job a failure must cost for prevention to save 1 %. */
final class BreakevenRatio {
    /** Few failures cost more than this many planned jobs. */
    static final double PLAUSIBLE = 10;

    private static final double LEAST = 1e-3;
    private static final double MOST = 1e9;

    private BreakevenRatio() {}

    /**
     * The saving grows with the ratio, so there is one root. The answer is infinite where no ratio will do, and 0 where
     * any will, as when repairs come ever faster.
     *
     * @param atRatio the question in which a planned job costs 1
     */
    static double of(DoubleFunction<Inputs> atRatio) {
        DoubleUnaryOperator excess = logRatio -> saving(atRatio.apply(Math.exp(logRatio))) - PartAdvice.WORTHWHILE;
        if (excess.applyAsDouble(Math.log(MOST)) < 0) {
            return POSITIVE_INFINITY;
        }
        return excess.applyAsDouble(Math.log(LEAST)) >= 0
                ? 0
                : Math.exp(Roots.between(excess, Math.log(LEAST), Math.log(MOST), 1e-7));
    }

    private static double saving(Inputs inputs) {
        Problem problem = inputs.problem();
        double never = problem.cost(Policy.of(inputs.model().decisions().get(0), POSITIVE_INFINITY));
        return never > 0 ? 1 - problem.optimise(Policy.NONE).costRate() / never : 0;
    }
}
