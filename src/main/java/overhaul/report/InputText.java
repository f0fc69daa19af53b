package overhaul.report;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.CompoundLaw;
import overhaul.law.Law;
import overhaul.law.LawField;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.TextParameter;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Values;

/** The value of an input, in words and with enough digits to check against its source. */
public final class InputText {
    private static final int DIGITS = 6;

    private InputText() {}

    /** With its unit. */
    public static String of(Parameter<?> parameter, Values values, Units units) {
        if (parameter instanceof NumberParameter number) {
            return values.find(number)
                    .map(value -> amount(value, number.unit(), units))
                    .orElse("not given");
        }
        if (parameter instanceof LawParameter law) {
            return law(values.get(law), law.unit(), units);
        }
        if (parameter instanceof ChoiceParameter choice) {
            return choice.options().stream()
                    .filter(option -> option.key().equals(values.get(choice)))
                    .findFirst()
                    .orElseThrow()
                    .label();
        }
        if (parameter instanceof FlagParameter flag) {
            return values.get(flag) ? "Yes" : "No";
        }
        if (parameter instanceof ListParameter list) {
            return Words.counted(values.get(list).size(), list.noun());
        }
        return values.get((TextParameter) parameter);
    }

    /** With no unit, for a column whose {@link #heading} has it. */
    static String bare(Parameter<?> parameter, Values values) {
        return parameter instanceof NumberParameter number
                ? values.find(number)
                        .map(value -> Numbers.significant(value, DIGITS))
                        .orElse("–")
                : of(parameter, values, Units.NONE);
    }

    static String heading(Parameter<?> parameter, Units units) {
        Unit unit = parameter instanceof NumberParameter number
                ? number.unit()
                : parameter instanceof LawParameter law ? law.unit() : Unit.NONE;
        return units.titled(parameter.term().caption(), unit);
    }

    /** A decision's value, where ∞ means that it never calls for anything. */
    public static String decided(double value, Unit unit, Units units) {
        return value < POSITIVE_INFINITY ? units.amount(value, unit) : unit == Unit.TIME ? "never" : "no limit";
    }

    private static String amount(double value, Unit unit, Units units) {
        String number = Numbers.significant(value, DIGITS);
        return number.equals(Numbers.brief(value)) && unit != Unit.PROBABILITY
                ? units.amount(value, unit)
                : (number + " " + units.symbol(unit)).strip();
    }

    private static String law(Law law, Unit unit, Units units) {
        if (law instanceof CompoundLaw compound) {
            return compound.describe(life -> law(life, unit, units));
        }
        List<LawField> fields = law.family().fields();
        if (fields.isEmpty()) {
            return (law.describe() + " " + units.symbol(unit)).strip();
        }
        StringBuilder text = new StringBuilder(law.family().label());
        for (int i = 0; i < fields.size(); i++) {
            LawField field = fields.get(i);
            text.append(", ")
                    .append(field.key())
                    .append(' ')
                    .append(amount(law.fieldValues()[i], field.sized() ? unit : Unit.NONE, units));
        }
        // A lognormal law's own numbers show no unit.
        if (fields.stream().noneMatch(LawField::sized) && !units.symbol(unit).isEmpty()) {
            text.append("; mean ").append(units.amount(law.mean(), unit));
        }
        return text.toString();
    }
}
