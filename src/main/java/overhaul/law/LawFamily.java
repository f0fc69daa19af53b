package overhaul.law;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;

/** The kinds of law, as study files name them. Shapes are bounded so that no moment overflows. */
public enum LawFamily {
    EXPONENTIAL("Exponential", LawField.size("mean", "Mean", "μ", Bounds.POSITIVE)),
    WEIBULL("Weibull", LawField.shape("β", 0.02, 1e4), LawField.size("scale", "Scale", "η", Bounds.POSITIVE)),
    GAMMA("Gamma", LawField.shape("a", 0.01, 1e6), LawField.size("scale", "Scale", "θ", Bounds.POSITIVE)),
    LOGNORMAL(
            "Lognormal",
            new LawField("mu", "Mean of the log", "μ", Bounds.between(-200, 200), false),
            new LawField("sigma", "Spread of the log", "σ", Bounds.between(1e-4, 15), false)),
    LOGLOGISTIC("Log-logistic", LawField.shape("β", 0.02, 1e4), LawField.size("scale", "Scale", "η", Bounds.POSITIVE)),
    UNIFORM(
            "Uniform",
            LawField.size("min", "Minimum", "a", Bounds.NON_NEGATIVE),
            LawField.size("max", "Maximum", "b", Bounds.POSITIVE)),
    CONSTANT("Constant", LawField.size("value", "Value", "", Bounds.NON_NEGATIVE)),
    /** Defined by a list under the key {@code values}, so it has no fields. */
    EMPIRICAL("Empirical");

    /** The families whose laws are {@link HazardLaw}s. */
    public static final List<LawFamily> WITH_HAZARD = List.of(EXPONENTIAL, WEIBULL, GAMMA, LOGNORMAL, LOGLOGISTIC);

    private final String label;
    private final List<LawField> fields;

    LawFamily(String label, LawField... fields) {
        this.label = label;
        this.fields = List.of(fields);
    }

    public static LawFamily byKey(String key) {
        for (LawFamily family : values()) {
            if (family.key().equals(key)) {
                return family;
            }
        }
        throw new InputException(Words.unknown(
                "law", key, Stream.of(values()).map(LawFamily::key).toList()));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public List<LawField> fields() {
        return fields;
    }

    /** Builds a law from a user's numbers, refusing a bad one by its field's key. */
    public Law of(double... values) {
        for (int i = 0; i < fields.size(); i++) {
            fields.get(i).bounds().check(fields.get(i).key(), values[i]);
        }
        return switch (this) {
            case EXPONENTIAL -> new ExponentialLaw(values[0]);
            case WEIBULL -> new WeibullLaw(values[0], values[1]);
            case GAMMA -> new GammaLaw(values[0], values[1]);
            case LOGNORMAL -> new LognormalLaw(values[0], values[1]);
            case LOGLOGISTIC -> new LogLogisticLaw(values[0], values[1]);
            case UNIFORM -> uniform(values[0], values[1]);
            case CONSTANT -> new ConstantLaw(values[0]);
            case EMPIRICAL -> empirical(values);
        };
    }

    private static Law uniform(double min, double max) {
        if (min >= max) {
            throw new InputException(
                    "max",
                    Numbers.exact(max) + " is not allowed; it must be above min, which is " + Numbers.exact(min));
        }
        return new UniformLaw(min, max);
    }

    private static Law empirical(double[] values) {
        if (values.length == 0) {
            throw new InputException("values", "the list is empty; it needs at least one number");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Bounds.NON_NEGATIVE.contains(values[i])) {
                Bounds.NON_NEGATIVE.check("values." + (i + 1), values[i]);
            }
        }
        return new EmpiricalLaw(values);
    }
}
