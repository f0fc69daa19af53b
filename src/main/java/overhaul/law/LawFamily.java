package overhaul.law;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;

/** The kinds of law. A new one is a class that implements {@link Law}, and a line here. */
@SuppressWarnings("ImmutableEnumChecker") // A definition holds nothing that changes.
public enum LawFamily {
    EXPONENTIAL(ExponentialLaw.DEFINITION),
    WEIBULL(WeibullLaw.DEFINITION),
    /** Files spell it {@code weibull}, with a {@code location}. */
    WEIBULL3(LocatedWeibullLaw.DEFINITION),
    GAMMA(GammaLaw.DEFINITION),
    LOGNORMAL(LognormalLaw.DEFINITION),
    LOGLOGISTIC(LogLogisticLaw.DEFINITION),
    NORMAL(NormalLaw.DEFINITION),
    UNIFORM(UniformLaw.DEFINITION),
    CONSTANT(ConstantLaw.DEFINITION),
    /** Defined by a list under the key {@code values}, so it has no fields. */
    EMPIRICAL(EmpiricalLaw.DEFINITION),
    COMPETING(CompetingLaw.DEFINITION),
    MIXTURE(MixtureLaw.DEFINITION);

    /** The families whose laws are {@link HazardLaw}s. */
    public static final List<LawFamily> WITH_HAZARD =
            Stream.of(values()).filter(family -> family.is(HazardLaw.class)).toList();

    private final LawDefinition definition;

    LawFamily(LawDefinition definition) {
        this.definition = definition;
    }

    public static LawFamily byKey(String key) {
        for (LawFamily family : values()) {
            if (family.key().equals(key)) {
                return family;
            }
        }
        throw new InputException(Words.unknown("law", key, fileKeys(List.of(values()))));
    }

    /** The names by which files know some families. */
    public static List<String> fileKeys(List<LawFamily> families) {
        return families.stream().map(LawFamily::fileKey).distinct().toList();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The value of {@code law} in a file. */
    public String fileKey() {
        return (this == WEIBULL3 ? WEIBULL : this).key();
    }

    public String label() {
        return definition.label();
    }

    /** Its own numbers. A compound law has none; {@link LawPaths} reaches those inside it. */
    public List<LawField> fields() {
        return definition.fields();
    }

    public boolean isCompound() {
        return is(CompoundLaw.class);
    }

    private boolean is(Class<? extends Law> kind) {
        return kind.isAssignableFrom(definition.type());
    }

    /** Builds a law that is not compound from a user's numbers, refusing a bad one by its field's key. */
    public Law of(double... values) {
        for (int i = 0; i < fields().size(); i++) {
            fields().get(i).bounds().check(fields().get(i).key(), values[i]);
        }
        return definition.build().apply(values);
    }

    /** A law of this family, of any size, whose coefficient of variation is near the given one where it can be. */
    public Law typical(double variation) {
        return definition.typical().apply(variation);
    }

    /** Refuses a law of this family in a place that takes only others. */
    public InputException refusal(String reason, List<LawFamily> allowed) {
        return new InputException(
                "law",
                Words.quoted(fileKey()) + " is not allowed here, since " + reason + "; use "
                        + Words.joined(fileKeys(allowed), "or"));
    }
}
