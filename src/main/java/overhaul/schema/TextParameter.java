package overhaul.schema;

import overhaul.base.InputException;

/** A name. */
public record TextParameter(Term term) implements Parameter<String> {
    @Override
    public String checked(String value) {
        if (value.isBlank()) {
            throw new InputException("the name is empty; it needs at least one character");
        }
        return value;
    }
}
