package overhaul.ui.form;

import java.util.Arrays;
import java.util.stream.IntStream;
import overhaul.base.Bounds;
import overhaul.law.CompoundLaw;
import overhaul.law.HazardLaw;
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
        Law shaped = family == LawFamily.EMPIRICAL ? sample(law) : rounded(family.typical(variation), 2, false);
        return rounded(shaped.stretched(mean / shaped.mean()), family == LawFamily.LOGNORMAL ? 5 : 4, true);
    }

    private static Law sample(Law law) {
        return LawFamily.EMPIRICAL.of(IntStream.range(0, SAMPLE)
                .mapToDouble(i -> law.mean() == 0 ? 1 : law.quantile((i + 0.5) / SAMPLE))
                .toArray());
    }

    private static Law rounded(Law law, int digits, boolean sizesToo) {
        if (law instanceof CompoundLaw compound) {
            return compound.withLives(compound.lives().stream()
                    .map(life -> (HazardLaw) rounded(life, digits, sizesToo))
                    .toList());
        }
        double[] values = law.fieldValues();
        Arrays.setAll(
                values,
                i -> sizesToo || !law.family().fields().get(i).sized()
                        ? TypedNumber.rounded(values[i], digits)
                        : values[i]);
        return law.family().of(values);
    }
}
