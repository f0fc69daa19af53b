package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.fit.likelihood.Maximum;
import overhaul.fit.likelihood.NewtonMaximiser;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.LawField;

/**
 * Maximum likelihood for one of {@link Fitting#FAMILIES}, with its shape free or fixed. Every failure is an
 * {@link InputException} that says why.
 */
final class Estimator {
    private final LawFamily family;
    private final OptionalDouble fixedShape;

    Estimator(LawFamily family, OptionalDouble fixedShape) {
        if (!Fitting.FAMILIES.contains(family)) {
            throw new InputException(
                    "only the exponential, Weibull, gamma, lognormal and log-logistic laws can be fitted in this way");
        }
        this.family = family;
        this.fixedShape = family == LawFamily.EXPONENTIAL ? OptionalDouble.of(1) : fixedShape;
        if (family != LawFamily.EXPONENTIAL && fixedShape.isPresent()) {
            family.fields().get(shapeField()).bounds().check("the fixed shape", fixedShape.getAsDouble());
        }
    }

    private int shapeField() {
        return family == LawFamily.LOGNORMAL ? 1 : 0;
    }

    private boolean isFixed(int field) {
        return family != LawFamily.EXPONENTIAL && fixedShape.isPresent() && field == shapeField();
    }

    Fit fit(Samples samples) {
        LogSample sample = samples.whole();
        DegenerateRecords.check(sample, fixedShape.isEmpty());
        Frame frame = Frame.around(family, samples.condensed());
        Maximum top = fromAfar(samples.coarse(), frame)
                .flatMap(rough -> climbed(rough, samples.coarse(), samples.condensed(), frame))
                .flatMap(close -> climbed(close, samples.condensed(), sample, frame))
                .orElseThrow(Estimator::diverged);
        double[] point = top.point();
        HazardLaw law = law(frame, point);
        double[][] fields = frame.fields(point[0], point[1]);
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int i = 0; i < fields.length; i++) {
            double error = isFixed(i) ? 0 : top.standardError(new double[] {fields[i][1], fields[i][2]});
            estimates.add(new ParameterEstimate(family.fields().get(i), law.fieldValues()[i], error, isFixed(i)));
        }
        return new Fit(
                law,
                estimates,
                top.value() + sample.jacobian() - sample.failures.total() * Math.log(frame.spread()),
                samples.tally().observations(),
                new ConfidenceRegion(() -> likelihood(samples.coarse(), frame), List.of(point)));
    }

    /** From the peak of a smaller sample to that of a larger, unless they are one and the same. */
    private Optional<Maximum> climbed(Maximum from, LogSample smaller, LogSample larger, Frame frame) {
        return smaller.equals(larger)
                ? Optional.of(from)
                : NewtonMaximiser.peak(likelihood(larger, frame), from.point());
    }

    /** The estimate alone, sought first near a law of the same family. */
    HazardLaw refit(LogSample sample, HazardLaw near) {
        DegenerateRecords.check(sample, fixedShape.isEmpty());
        Frame frame = Frame.around(family, sample);
        Maximum top = NewtonMaximiser.peak(likelihood(sample, frame), frame.working(near))
                .or(() -> fromAfar(sample, frame))
                .orElseThrow(Estimator::diverged);
        return law(frame, top.point());
    }

    private Likelihood likelihood(LogSample sample, Frame frame) {
        return SimpleLikelihood.of(
                sample,
                frame,
                fixedShape.isPresent() ? OptionalDouble.of(frame.v(fixedShape.getAsDouble())) : fixedShape);
    }

    /** Finds the position for a first guess of the shape, and only then frees the shape. */
    private Optional<Maximum> fromAfar(LogSample sample, Frame frame) {
        double guess = family == LawFamily.GAMMA ? Math.min(12, -2 * Math.log(frame.spread())) : 1;
        double v = fixedShape.isPresent() ? frame.v(fixedShape.getAsDouble()) : guess;
        Likelihood inPosition = SimpleLikelihood.of(sample, frame, OptionalDouble.of(v));
        // A steep fixed shape overflows at the centre, but not from the oldest age, which lies at x ≤ 3.
        Optional<Maximum> placed = NewtonMaximiser.peak(inPosition, 0, v)
                .or(() -> NewtonMaximiser.peak(inPosition, family == LawFamily.GAMMA ? 3 : 3 * v, v));
        return fixedShape.isPresent()
                ? placed
                : NewtonMaximiser.peak(
                        likelihood(sample, frame), placed.map(Maximum::point).orElse(new double[] {0, v}));
    }

    private HazardLaw law(Frame frame, double[] point) {
        double[][] fields = frame.fields(point[0], point[1]);
        double[] values = new double[fields.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = allowed(family.fields().get(i), isFixed(i) ? fixedShape.getAsDouble() : fields[i][0]);
        }
        return (HazardLaw) family.of(values);
    }

    /** Returns an estimate, or refuses one that no study could hold. */
    static double allowed(LawField field, double value) {
        if (!field.bounds().contains(value)) {
            throw new InputException("its " + field.key() + " would be " + Numbers.brief(value)
                    + ", beyond the range that the law allows");
        }
        return value;
    }

    static InputException diverged() {
        return new InputException(
                "the fit did not converge: the likelihood keeps rising as the parameters grow extreme");
    }
}
