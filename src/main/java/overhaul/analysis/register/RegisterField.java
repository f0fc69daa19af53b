package overhaul.analysis.register;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import overhaul.policy.Inputs;
import overhaul.policy.Planning;
import overhaul.policy.Variables;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Unit;
import overhaul.schema.Variable;

/**
 * Something that a column of a register can give to a scenario.
 *
 * @param caption words that stand alone, such as "Life: shape β"
 * @param byPlainName whether a heading without a dot may give it unasked
 */
public record RegisterField(String path, String caption, Unit unit, Kind kind, boolean byPlainName) {
    public static final RegisterField AGE = new RegisterField("age", "Present age", Unit.TIME, Kind.NUMBER, true);

    /**
     * The optional keys and the decisions of version 1.0.0. Never add to it: a register that has a column such as Step or Cycle
     * must keep its answers when a key of that name arrives.
     */
    private static final Set<String> FIRST_OPTIONAL_KEYS =
            Set.of("discountRate", "horizon", "repairAccounting", "publishedGaps", "T", "n", "k", "N", "Z", "U");

    /** What a column's cells hold: numbers, numbers or "auto", or the words of a choice or a switch. */
    public enum Kind {
        NUMBER,
        DECISION,
        WORD
    }

    /** In the order of the form, and then the present age where the model can use it. */
    public static List<RegisterField> of(Inputs inputs) {
        Set<String> plainKeys = new HashSet<>(FIRST_OPTIONAL_KEYS);
        List<Parameter<?>> parameters = inputs.model().parameters();
        parameters.stream().filter(Parameter::required).forEach(parameter -> plainKeys.add(parameter.key()));
        List<RegisterField> fields = new ArrayList<>();
        for (Variable variable : Variables.settable(inputs)) {
            String path = variable.path();
            fields.add(new RegisterField(
                    path,
                    variable.caption(),
                    variable.unit(),
                    variable.kind() == Variable.Kind.DECISION ? Kind.DECISION : Kind.NUMBER,
                    plainKeys.contains(path.replaceFirst("\\..*", "")) && !path.endsWith(".location")));
        }
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof ChoiceParameter || parameter instanceof FlagParameter) {
                String key = parameter.key();
                fields.add(new RegisterField(
                        key, parameter.term().label(), Unit.NONE, Kind.WORD, plainKeys.contains(key)));
            }
        }
        if (!inputs.model().limitable().isEmpty()) {
            fields.add(new RegisterField(Planning.GOAL, "Goal", Unit.NONE, Kind.WORD, false));
        }
        if (inputs.model().agePolicy().isPresent()) {
            fields.add(AGE);
        }
        return fields;
    }

    /** The last part of its path: shape, for life.shape. */
    public String key() {
        return path.substring(path.lastIndexOf('.') + 1);
    }
}
