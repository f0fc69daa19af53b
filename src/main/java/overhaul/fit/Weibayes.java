package overhaul.fit;

import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;

/**
 * What records with no failure say of a Weibull life whose shape β is known (Nelson 1985): with the given confidence the
 * scale is at least (Σ (tᵝ − entryᵝ) / −ln(1 − level))^(1/β).
 *
 * @param law the one with that least scale, so that each of its B-lives is a lower bound too
 */
public record Weibayes(WeibullLaw law, double confidence) {
    static Weibayes of(Lifetimes lives, double shape, double confidence) {
        LawFamily.WEIBULL.fields().get(0).bounds().check("the fixed shape", shape);
        double oldest = lives.oldestAge();
        double exposure = 0;
        for (int row = 0; row < lives.rows(); row++) {
            if (lives.isInformative(row)) {
                exposure += lives.count()[row]
                        * (Math.pow(lives.lower()[row] / oldest, shape) - Math.pow(lives.entry()[row] / oldest, shape));
            }
        }
        if (exposure == 0) {
            throw new InputException("no unit has run for any time, so the records say nothing of the life");
        }
        double scale = oldest * Math.pow(exposure / -Math.log1p(-confidence), 1 / shape);
        return new Weibayes(
                new WeibullLaw(
                        shape, Estimator.allowed(LawFamily.WEIBULL.fields().get(1), scale)),
                confidence);
    }

    String sentence() {
        return "Nothing has failed, so this is the shortest life of shape " + Numbers.brief(law.shape())
                + " that the records allow, with " + Numbers.percent(confidence) + " confidence (Weibayes).";
    }
}
