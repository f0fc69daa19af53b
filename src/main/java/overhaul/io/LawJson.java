package overhaul.io;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.law.CompetingLaw;
import overhaul.law.CompoundLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LawField;
import overhaul.law.LawPaths;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.MixtureLaw;

/** Laws as study files and results spell them. */
public final class LawJson {
    private static final String FAMILY = "law";
    private static final String VALUES = "values";
    private static final String LOCATION = "location";
    private static final String NAME = "name";
    private static final String SHARE = MixtureLaw.SHARE.key();

    private LawJson() {}

    public static JsonObject write(Law law) {
        JsonObject json = new JsonObject().put(FAMILY, law.family().fileKey());
        if (law instanceof CompetingLaw competing) {
            return json.put(
                    CompetingLaw.MODES,
                    competing.modes().stream()
                            .map(mode -> new JsonObject().put(NAME, mode.name()).put(LawPaths.LIFE, write(mode.life())))
                            .toList());
        } else if (law instanceof MixtureLaw mixture) {
            return json.put(
                    MixtureLaw.PARTS,
                    mixture.parts().stream()
                            .map(part ->
                                    new JsonObject().put(SHARE, part.share()).put(LawPaths.LIFE, write(part.life())))
                            .toList());
        }
        double[] values = law.fieldValues();
        List<LawField> fields = law.family().fields();
        for (int i = 0; i < fields.size(); i++) {
            json.put(fields.get(i).key(), values[i]);
        }
        return json.putIf(law.family() == LawFamily.EMPIRICAL, VALUES, values);
    }

    public static Law read(JsonValue json) {
        return read(json, 0);
    }

    private static Law read(JsonValue json, int enclosing) {
        JsonValue name = json.get(FAMILY);
        String key = name.text();
        LawFamily family = name.within(() -> LawFamily.byKey(key));
        if (family.isCompound()) {
            json.within(() -> CompoundLaw.checkDepth(enclosing + 1));
        }
        return switch (family) {
            case COMPETING -> competing(json, enclosing + 1);
            case MIXTURE -> mixture(json, enclosing + 1);
            case WEIBULL, WEIBULL3 -> weibull(json);
            case EMPIRICAL -> empirical(json);
            default -> simple(json, family);
        };
    }

    private static Law simple(JsonValue json, LawFamily family) {
        json.only(keys(family));
        double[] values = family.fields().stream()
                .mapToDouble(field -> json.get(field.key()).number())
                .toArray();
        return json.within(() -> family.of(values));
    }

    private static List<String> keys(LawFamily family) {
        return Stream.concat(family.fields().stream().map(LawField::key), Stream.of(FAMILY))
                .toList();
    }

    private static Law weibull(JsonValue json) {
        json.only(keys(LawFamily.WEIBULL3));
        return json.find(LOCATION).isPresent()
                ? ((LocatedWeibullLaw) simple(json, LawFamily.WEIBULL3)).simplest()
                : simple(json, LawFamily.WEIBULL);
    }

    private static Law empirical(JsonValue json) {
        json.only(List.of(VALUES, FAMILY));
        double[] values = json.get(VALUES).numbers();
        return json.within(() -> LawFamily.EMPIRICAL.of(values));
    }

    private static Law competing(JsonValue json, int depth) {
        json.only(List.of(CompetingLaw.MODES, FAMILY));
        List<CompetingLaw.Mode> modes = new ArrayList<>();
        for (JsonValue mode : json.get(CompetingLaw.MODES).items()) {
            mode.only(List.of(NAME, LawPaths.LIFE));
            String name = mode.find(NAME).map(JsonValue::text).orElse(CompetingLaw.defaultName(modes.size()));
            modes.add(new CompetingLaw.Mode(name, innerLife(mode, depth)));
        }
        return json.within(() -> new CompetingLaw(modes));
    }

    private static Law mixture(JsonValue json, int depth) {
        json.only(List.of(MixtureLaw.PARTS, FAMILY));
        List<MixtureLaw.Part> parts = new ArrayList<>();
        for (JsonValue part : json.get(MixtureLaw.PARTS).items()) {
            part.only(List.of(SHARE, LawPaths.LIFE));
            parts.add(new MixtureLaw.Part(part.get(SHARE).number(), innerLife(part, depth)));
        }
        return json.within(() -> new MixtureLaw(parts));
    }

    private static HazardLaw innerLife(JsonValue item, int depth) {
        JsonValue json = item.get(LawPaths.LIFE);
        Law life = read(json, depth);
        return json.within(() -> LawPaths.asInnerLife(life));
    }
}
