package overhaul.io;

import java.util.List;
import java.util.stream.Stream;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LawField;

/** Laws as study files and results spell them. */
public final class LawJson {
    private static final String FAMILY = "law";
    private static final String VALUES = "values";

    private LawJson() {}

    public static JsonObject write(Law law) {
        JsonObject json = new JsonObject().put(FAMILY, law.family().key());
        double[] values = law.fieldValues();
        List<LawField> fields = law.family().fields();
        for (int i = 0; i < fields.size(); i++) {
            json.put(fields.get(i).key(), values[i]);
        }
        return json.putIf(law.family() == LawFamily.EMPIRICAL, VALUES, values);
    }

    static Law read(JsonValue json) {
        JsonValue name = json.get(FAMILY);
        String key = name.text();
        LawFamily family = name.within(() -> LawFamily.byKey(key));
        List<String> keys = family == LawFamily.EMPIRICAL
                ? List.of(VALUES)
                : family.fields().stream().map(LawField::key).toList();
        json.only(Stream.concat(keys.stream(), Stream.of(FAMILY)).toList());
        double[] values = family == LawFamily.EMPIRICAL
                ? json.get(VALUES).numbers()
                : keys.stream().mapToDouble(field -> json.get(field).number()).toArray();
        return json.within(() -> family.of(values));
    }
}
