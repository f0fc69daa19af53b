package overhaul.ui.form;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.base.Bounds;
import overhaul.law.Law;
import overhaul.law.LawFamily;

/** Carries a law over to another family, keeping its mean and, where the family can, about its spread. */
final class LawSwitch {
    private static final int SAMPLE = 12;

    private LawSwitch() {}

    /** The mean, or what stands in for it where that is zero or infinite. */
    static double size(Law law) {
        double size = Double.isFinite(law.mean()) ? law.mean() : law.quantile(0.5);
        return Bounds.POSITIVE.contains(size) ? size : 1;
    }

    static Law to(LawFamily family, Law law) {
        if (family == law.family()) {
            return law;
        }
        double mean = size(law);
        double measured = Math.sqrt(law.secondMoment() / (mean * mean) - 1);
        double variation = measured > 1e-6 ? Math.max(0.02, Math.min(3, measured)) : 0.5;
        double logSpread = Math.sqrt(Math.log1p(variation * variation));
        double halfWidth = Math.min(1, Math.sqrt(3) * variation);
        Law shaped = switch (family) {
            case EXPONENTIAL, CONSTANT -> family.of(1);
            case WEIBULL -> family.of(TypedNumber.rounded(Math.pow(variation, -1.086), 2), 1); // Justus's approximation
            case GAMMA -> family.of(TypedNumber.rounded(1 / (variation * variation), 2), 1);
            case LOGNORMAL -> family.of(0, TypedNumber.rounded(logSpread, 2));
            case LOGLOGISTIC -> family.of(TypedNumber.rounded(Math.max(2.5, Math.PI / Math.sqrt(3) / logSpread), 2), 1);
            case UNIFORM -> family.of(1 - halfWidth, 1 + halfWidth);
            case EMPIRICAL ->
                family.of(IntStream.range(0, SAMPLE)
                        .mapToDouble(i -> law.mean() == 0 ? 1 : law.quantile((i + 0.5) / SAMPLE))
                        .toArray());
        };
        return family.of(DoubleStream.of(shaped.stretched(mean / shaped.mean()).fieldValues())
                .map(value -> TypedNumber.rounded(value, family == LawFamily.LOGNORMAL ? 5 : 4))
                .toArray());
    }
}
