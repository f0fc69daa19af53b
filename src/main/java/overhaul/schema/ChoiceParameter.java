package overhaul.schema;

import java.util.List;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;

/** One of a few named options; the value is the option's key. */
public record ChoiceParameter(
        Term term, List<Term> options, @Override Optional<String> fallback) implements Parameter<String> {
    @Override
    public String checked(String value) {
        if (options.stream().noneMatch(option -> option.key().equals(value))) {
            throw new InputException(Words.unknown(
                    "value", value, options.stream().map(Term::key).toList()));
        }
        return value;
    }
}
