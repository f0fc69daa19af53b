package overhaul.ui.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.Fitting;
import overhaul.fit.LifeAnalysis;
import overhaul.law.Law;
import overhaul.law.LawFamily;

/**
 * What the user asks of the fit, beyond how the table is read.
 *
 * @param family the only one to fit
 * @param age where to give the reliability
 */
record FitRequest(Optional<LawFamily> family, OptionalDouble fixedShape, double confidence, OptionalDouble age) {
    static final FitRequest DEFAULT = new FitRequest(
            Optional.empty(), OptionalDouble.empty(), FitOptions.DEFAULT.confidence(), OptionalDouble.empty());

    /** The one that brings a stored law back: its family is named only where the usual fits would lack the law. */
    static FitRequest behind(Law law, Evidence evidence) {
        LawFamily family = LifeAnalysis.familyOf(law, evidence);
        boolean named = evidence.fixedShape().isPresent()
                ? Fitting.takesShape(family)
                : !family.isCompound() && Fitting.FURTHER_FAMILIES.contains(family);
        return DEFAULT.only(Optional.of(family).filter(any -> named)).shaped(evidence.fixedShape());
    }

    /** The family that a fixed shape belongs to. */
    LawFamily shapedFamily() {
        return family.orElse(LawFamily.WEIBULL);
    }

    FitRequest only(Optional<LawFamily> wanted) {
        return new FitRequest(
                wanted,
                wanted.map(Fitting::takesShape).orElse(true) ? fixedShape : OptionalDouble.empty(),
                confidence,
                age);
    }

    FitRequest shaped(OptionalDouble shape) {
        return new FitRequest(family, shape, confidence, age);
    }

    FitRequest sure(double level) {
        return new FitRequest(family, fixedShape, level, age);
    }

    FitRequest at(OptionalDouble when) {
        return new FitRequest(family, fixedShape, confidence, when);
    }
}
