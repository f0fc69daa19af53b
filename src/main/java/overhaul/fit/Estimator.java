package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.law.HazardLaw;
import overhaul.law.LawFamily;
import overhaul.law.LawField;

/** Maximum likelihood for one family, with its shape free or fixed. Every failure is an {@link InputException} that says why. */
final class Estimator {
    private final LawFamily family;
    private final OptionalDouble fixedShape;

    Estimator(LawFamily family, OptionalDouble fixedShape) {
        if (!Fitting.FAMILIES.contains(family)) {
            throw new InputException(
                    "only the exponential, Weibull, gamma, lognormal and log-logistic laws can be fitted");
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

    /** The fit, with n observations for its AICc. */
    Fit fit(LogSample sample, LogSample condensed, double n) {
        DegenerateRecords.check(sample, fixedShape.isEmpty());
        Frame frame = Frame.around(family, condensed);
        Ascent.Summit rough = fromAfar(condensed, frame).orElseThrow(Estimator::diverged);
        Ascent.Summit summit = ascent(sample, frame).from(rough.u(), rough.v()).orElseThrow(Estimator::diverged);
        HazardLaw law = law(frame, summit);
        Jet jet = summit.jet();
        double[][] fields = frame.fields(summit.u(), summit.v());
        List<ParameterEstimate> estimates = new ArrayList<>();
        for (int i = 0; i < fields.length; i++) {
            double byU = fields[i][1];
            double byV = fixedShape.isPresent() ? 0 : fields[i][2];
            double variance = -(byU * byU * jet.vv - 2 * byU * byV * jet.uv + byV * byV * jet.uu) / jet.determinant();
            estimates.add(new ParameterEstimate(
                    family.fields().get(i), law.fieldValues()[i], isFixed(i) ? 0 : Math.sqrt(variance), isFixed(i)));
        }
        double logLikelihood = jet.value + sample.jacobian() - sample.failures.total() * Math.log(frame.spread());
        return new Fit(law, List.copyOf(estimates), logLikelihood, n);
    }

    /** The estimate alone, sought first near a law of the same family. */
    HazardLaw refit(LogSample sample, HazardLaw near) {
        DegenerateRecords.check(sample, fixedShape.isEmpty());
        Frame frame = Frame.around(family, sample);
        double[] start = frame.working(near);
        return law(
                frame,
                ascent(sample, frame)
                        .from(start[0], start[1])
                        .or(() -> fromAfar(sample, frame))
                        .orElseThrow(Estimator::diverged));
    }

    private Ascent ascent(LogSample sample, Frame frame) {
        return new Ascent(sample, frame, fixedShape.isEmpty());
    }

    /** Finds the position for a first guess of the shape, and only then frees the shape. */
    private Optional<Ascent.Summit> fromAfar(LogSample sample, Frame frame) {
        double guess = family == LawFamily.GAMMA ? Math.min(12, -2 * Math.log(frame.spread())) : 1;
        double v = fixedShape.isPresent() ? frame.v(fixedShape.getAsDouble()) : guess;
        Ascent inPosition = new Ascent(sample, frame, false);
        // A steep fixed shape overflows at the centre, but not from the oldest age, which lies at x ≤ 3.
        Optional<Ascent.Summit> placed =
                inPosition.from(0, v).or(() -> inPosition.from(family == LawFamily.GAMMA ? 3 : 3 * v, v));
        return fixedShape.isPresent()
                ? placed
                : ascent(sample, frame).from(placed.map(Ascent.Summit::u).orElse(0.0), v);
    }

    private HazardLaw law(Frame frame, Ascent.Summit summit) {
        double[][] fields = frame.fields(summit.u(), summit.v());
        double[] values = new double[fields.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = isFixed(i) ? fixedShape.getAsDouble() : fields[i][0];
            LawField field = family.fields().get(i);
            if (!field.bounds().contains(values[i])) {
                throw new InputException("its " + field.key() + " would be " + Numbers.brief(values[i])
                        + ", beyond the range that the law allows");
            }
        }
        return (HazardLaw) family.of(values);
    }

    private static InputException diverged() {
        return new InputException(
                "the fit did not converge: the likelihood keeps rising as the parameters grow extreme");
    }
}
