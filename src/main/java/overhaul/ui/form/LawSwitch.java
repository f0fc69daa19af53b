package overhaul.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.base.Bounds;
import overhaul.law.CompetingLaw;
import overhaul.law.CompoundLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.MixtureLaw;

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
        if (family.isCompound()) {
            return compound(family, law);
        }
        double mean = size(law);
        double measured = Math.sqrt(law.secondMoment() / (mean * mean) - 1);
        double variation = measured > 1e-6 ? Math.max(0.02, Math.min(3, measured)) : 0.5;
        Law shaped = family == LawFamily.EMPIRICAL ? sample(law) : rounded(family.typical(variation), 2, false);
        return rounded(shaped.stretched(mean / shaped.mean()), family == LawFamily.LOGNORMAL ? 5 : 4, true);
    }

    /** A simple law stays as the first inner one; a compound law hands over its inner ones. */
    private static Law compound(LawFamily family, Law law) {
        boolean competing = family == LawFamily.COMPETING;
        if (law instanceof CompoundLaw other) {
            List<HazardLaw> lives = other.lives();
            return competing
                    ? CompetingLaw.of(lives.toArray(HazardLaw[]::new))
                    : new MixtureLaw(lives.stream()
                            .map(life -> new MixtureLaw.Part(1.0 / lives.size(), life))
                            .toList());
        }
        HazardLaw first = law instanceof HazardLaw life ? life : (HazardLaw) to(LawFamily.WEIBULL, law);
        HazardLaw second = companion(competing, size(law));
        return competing
                ? CompetingLaw.of(first, second)
                : new MixtureLaw(List.of(new MixtureLaw.Part(0.9, first), new MixtureLaw.Part(0.1, second)));
    }

    /** A law to add to a compound one: a mode of rare early failures, or a part that is a weak batch. */
    static HazardLaw companion(CompoundLaw law) {
        return companion(law instanceof CompetingLaw, size(law));
    }

    private static HazardLaw companion(boolean competing, double size) {
        return (HazardLaw)
                LawFamily.WEIBULL.of(competing ? 0.8 : 1.5, TypedNumber.rounded(competing ? 10 * size : size / 5, 1));
    }

    private static Law sample(Law law) {
        return LawFamily.EMPIRICAL.of(IntStream.range(0, SAMPLE)
                .mapToDouble(i -> law.mean() == 0 ? 1 : law.quantile((i + 0.5) / SAMPLE))
                .toArray());
    }

    private static Law rounded(Law law, int digits, boolean sizesToo) {
        double[] values = law.fieldValues();
        Arrays.setAll(
                values,
                i -> sizesToo || !law.family().fields().get(i).sized()
                        ? TypedNumber.rounded(values[i], digits)
                        : values[i]);
        return law.family().of(values);
    }
}
