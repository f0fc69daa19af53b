package overhaul.schema;

import java.util.List;

/** Parameters that belong under one heading of a form. */
public record Section(String title, List<Parameter<?>> parameters) {
    public static Section of(String title, Parameter<?>... parameters) {
        return new Section(title, List.of(parameters));
    }
}
