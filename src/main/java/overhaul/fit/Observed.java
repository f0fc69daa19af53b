package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.law.HazardLaw;
import overhaul.numeric.Grids;

/** The non-parametric survival curve. Where all units entered late, the first law supplies the share alive at the start. */
record Observed(UnitCounts tally, double[] ages, double[] survival, double start, double atStart, double end) {
    static Observed of(Lifetimes lives, List<HazardLaw> laws) {
        KaplanMeier estimate = KaplanMeier.of(lives);
        double start = firstWatched(lives);
        double atStart = laws.isEmpty() ? 1 : laws.get(0).survival(start);
        double end = DoubleStream.concat(Arrays.stream(lives.lower()), Arrays.stream(estimate.ages()))
                .filter(age -> age > 0)
                .max()
                .orElse(1);
        return new Observed(
                UnitCounts.of(lives),
                estimate.ages(),
                Grids.map(estimate.survival(), share -> share * atStart),
                start,
                atStart,
                end);
    }

    static double firstWatched(Lifetimes lives) {
        return IntStream.range(0, lives.rows())
                .filter(lives::isInformative)
                .mapToDouble(row -> lives.entry()[row])
                .min()
                .orElse(0);
    }

    boolean isExact() {
        return tally.censoredFailures() == 0;
    }

    String subtitle() {
        return tally.describe() + (start > 0 ? ", none watched before " + Numbers.brief(start) : "");
    }

    /** An exact failure is plotted halfway down its step, a censored one at the inspection that found it. */
    double plotted(int index) {
        return isExact() ? (survival[index] + (index == 0 ? atStart : survival[index - 1])) / 2 : survival[index];
    }
}
