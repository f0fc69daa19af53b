package overhaul.schema;

import java.util.Optional;

/** A switch that is off unless a study turns it on. */
public record FlagParameter(Term term) implements Parameter<Boolean> {
    @Override
    public Boolean checked(Boolean value) {
        return value;
    }

    @Override
    public Optional<Boolean> fallback() {
        return Optional.of(false);
    }
}
