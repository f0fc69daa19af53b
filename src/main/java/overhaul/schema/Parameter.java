package overhaul.schema;

import java.util.Optional;

/** The declaration of one input of a model. Forms, files, paths and reports are all derived from it. */
public sealed interface Parameter<T>
        permits NumberParameter, LawParameter, ChoiceParameter, FlagParameter, TextParameter, ListParameter {
    Term term();

    /** Returns the value, or refuses it with a path relative to this parameter. */
    T checked(T value);

    /** The value where a study gives none. */
    default Optional<T> fallback() {
        return Optional.empty();
    }

    default boolean required() {
        return fallback().isEmpty();
    }

    default String key() {
        return term().key();
    }
}
