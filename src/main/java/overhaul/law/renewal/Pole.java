package overhaul.law.renewal;

import java.util.Comparator;
import java.util.Optional;
import overhaul.law.HazardLaw;
import overhaul.law.Law;

/** An age above 0 after which the chance of failure grows as (t − age)^power, with a power below 1. */
record Pole(double age, double power) {
    /** The steepest, if the law has any. */
    static Optional<Pole> of(Law law) {
        return law.simpleLaws().stream()
                .filter(simple -> simple instanceof HazardLaw && simple.quantile(0) > 0)
                .map(simple -> atOnset((HazardLaw) simple))
                .filter(pole -> pole.power < 0.999)
                .min(Comparator.comparingDouble(Pole::power));
    }

    private static Pole atOnset(HazardLaw law) {
        double age = law.quantile(0);
        return new Pole(age, Math.log10(law.cumulativeHazard(1.01 * age) / law.cumulativeHazard(1.001 * age)));
    }

    /** A grid's end, moved out until halving puts a node on the pole: only then is the error regular enough to extrapolate. */
    static double aligned(Law law, double end) {
        return of(law).map(pole -> pole.age * Math.pow(2, Math.ceil(Math.log(end / pole.age) / Math.log(2))))
                .orElse(end);
    }
}
