package overhaul.io;

import java.util.List;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.TextParameter;
import overhaul.schema.Values;

/** A model's parameters as a study file holds them. */
public final class ValuesJson {
    private ValuesJson() {}

    /** Leaves out what has its fallback value. */
    public static JsonObject write(List<Parameter<?>> parameters, Values values) {
        JsonObject json = new JsonObject();
        for (Parameter<?> parameter : parameters) {
            if (values.find(parameter).equals(parameter.fallback())) {
                continue;
            }
            if (parameter instanceof LawParameter law) {
                json.put(law.key(), LawJson.write(values.get(law)));
            } else if (parameter instanceof ListParameter list) {
                json.put(
                        list.key(),
                        values.get(list).stream()
                                .map(item -> write(list.fields(), item))
                                .toList());
            } else {
                json.put(parameter.key(), values.get(parameter));
            }
        }
        return json;
    }

    static Values read(List<Parameter<?>> parameters, JsonValue json) {
        json.only(parameters.stream().map(Parameter::key).toList());
        Values values = Values.EMPTY;
        for (Parameter<?> parameter : parameters) {
            if (parameter.required() || json.find(parameter.key()).isPresent()) {
                values = plus(values, parameter, json);
            }
        }
        return values;
    }

    private static Values plus(Values values, Parameter<?> parameter, JsonValue owner) {
        JsonValue json = owner.get(parameter.key());
        if (parameter instanceof NumberParameter number) {
            return with(values, number, json.number(), owner);
        } else if (parameter instanceof LawParameter law) {
            return with(values, law, LawJson.read(json), owner);
        } else if (parameter instanceof ListParameter list) {
            return with(
                    values,
                    list,
                    json.items().stream().map(item -> read(list.fields(), item)).toList(),
                    owner);
        } else if (parameter instanceof FlagParameter flag) {
            return with(values, flag, json.flag(), owner);
        } else if (parameter instanceof ChoiceParameter choice) {
            return with(values, choice, json.text(), owner);
        }
        return with(values, (TextParameter) parameter, json.text(), owner);
    }

    private static <T> Values with(Values values, Parameter<T> parameter, T value, JsonValue owner) {
        return owner.within(() -> values.with(parameter, value));
    }
}
