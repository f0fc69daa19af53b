package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.schema.LawParameter;
import overhaul.schema.Unit;

/**
 * What is asked of an analysis.
 *
 * @param family the only one to fit, for each mode if there are modes
 * @param slot where the law is to go; without one, it is the life of a part that is renewed when it fails
 * @param confidence the level of the bounds, and of the scale where nothing has failed
 */
public record FitOptions(Optional<LawFamily> family, Optional<LawParameter> slot, double confidence) {
    public static final FitOptions DEFAULT = new FitOptions(Optional.empty(), Optional.empty(), 0.95);

    public static List<LawFamily> nameable() {
        return Stream.of(Fitting.FAMILIES, Fitting.FURTHER_FAMILIES, List.of(LawFamily.EMPIRICAL))
                .flatMap(List::stream)
                .toList();
    }

    /** The family that {@code --law} names. */
    public static LawFamily familyNamed(String name) {
        String key = name.toLowerCase(Locale.ROOT).replace("-", "");
        List<LawFamily> allowed = nameable();
        return allowed.stream()
                .filter(family -> family.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("--law: "
                        + Words.unknown(
                                "law",
                                name,
                                allowed.stream().map(LawFamily::key).toList())));
    }

    public FitOptions only(LawFamily wanted) {
        return new FitOptions(Optional.of(wanted), slot, confidence);
    }

    public FitOptions into(LawParameter parameter) {
        return new FitOptions(family, Optional.of(parameter), confidence);
    }

    /** Whether the law is of ages, rather than of amounts such as damage or bills. */
    public boolean isOfAges() {
        return slot.map(parameter -> parameter.unit() == Unit.TIME).orElse(true);
    }

    /** Whether the slot takes the law, and for minimal repair, whether its hazard stays above 0 for ever. */
    boolean suits(HazardLaw law) {
        return accepts(law) && !(isRepairedMinimally() && law.hazard(POSITIVE_INFINITY) == 0);
    }

    /** Only such a slot insists on a hazard. */
    boolean isRepairedMinimally() {
        return slot.filter(parameter -> !parameter.families().contains(LawFamily.EMPIRICAL))
                .isPresent();
    }

    public boolean accepts(Law law) {
        try {
            slot.ifPresent(parameter -> parameter.checked(law));
            return true;
        } catch (InputException unsuited) {
            return false;
        }
    }
}
