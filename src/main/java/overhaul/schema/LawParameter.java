package overhaul.schema;

import java.util.List;
import overhaul.base.InputException;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;

/**
 * A probability law.
 *
 * @param unit the unit of the random quantity
 * @param spelling how the model's paper writes a Weibull law
 * @param wears whether it is the life of a unit that prevention renews, so that the advice rests on its wear
 */
public record LawParameter(
        Term term,
        Unit unit,
        List<LawFamily> families,
        boolean needsFiniteMean,
        WeibullSpelling spelling,
        boolean wears)
        implements Parameter<Law> {
    public static LawParameter any(String key, String label, Unit unit, String help) {
        return new LawParameter(
                new Term(key, label, "", help),
                unit,
                List.of(LawFamily.values()),
                false,
                WeibullSpelling.SHAPE_SCALE,
                false);
    }

    /** The life of something minimally repaired: its value is always a {@link HazardLaw}. */
    public static LawParameter repairable(String key, String label, String help) {
        return new LawParameter(
                new Term(key, label, "", help),
                Unit.TIME,
                LawFamily.WITH_HAZARD,
                false,
                WeibullSpelling.SHAPE_SCALE,
                false);
    }

    public LawParameter wearing() {
        return new LawParameter(term, unit, families, needsFiniteMean, spelling, true);
    }

    public LawParameter withFiniteMean() {
        return new LawParameter(term, unit, families, true, spelling, wears);
    }

    public LawParameter spelled(WeibullSpelling paper) {
        return new LawParameter(term, unit, families, needsFiniteMean, paper, wears);
    }

    @Override
    public Law checked(Law law) {
        if (!families.contains(law.family())) {
            throw law.family().refusal("minimal repair needs a hazard rate", families);
        }
        if (needsFiniteMean && !(law.mean() < 1e150)) {
            boolean heavy = law.tailIndex() <= 1 && !law.family().isCompound();
            throw new InputException(
                    heavy ? "shape" : "",
                    law.describe() + " has no finite mean, which this model needs"
                            + (heavy ? "; the shape must be above 1" : ""));
        }
        return law;
    }
}
