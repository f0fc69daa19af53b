package overhaul.io.log;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import overhaul.analysis.log.LogRules;
import overhaul.base.InputException;
import overhaul.fit.FitOptions;
import overhaul.io.AtomicFile;
import overhaul.io.FileFaults;
import overhaul.io.StudyFiles;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonValue;
import overhaul.io.json.JsonWriter;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import overhaul.policy.Repair;

/** A log's set-up as a JSON file, whose keys are the options of the command, and as the rules of its plan. */
public final class LogSettings {
    /** All but the end of observation, which would cut the next export short. */
    public static final List<Setting> LASTING = Stream.<Setting[]>of(
                    LogRole.values(), LogSetting.values(), RowSetting.values(), TableSetting.values())
            .flatMap(Stream::of)
            .filter(setting -> setting != LogSetting.AS_OF)
            .toList();

    private static final String ROOT = "log";
    private static final Set<Setting> LISTS =
            Set.of(LogRole.COST, LogSetting.FAILED, LogSetting.PLANNED, LogSetting.MATCH, RowSetting.WHERE);

    private LogSettings() {}

    /** Refusals name the file. */
    public static Settings read(Path file) {
        try {
            return parse(StudyFiles.text(file));
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        } catch (InputException refused) {
            throw refused.in(FileFaults.name(file));
        }
    }

    public static Settings parse(String text) {
        Map<String, Setting> known = byKey();
        JsonValue options = JsonValue.parse(text)
                .find(ROOT)
                .orElseThrow(() -> new InputException("it is not the set-up of a work-order log"))
                .only(known.keySet());
        Settings settings = Settings.NONE;
        for (Map.Entry<String, Setting> each : known.entrySet()) {
            Optional<JsonValue> value = options.find(each.getKey());
            if (value.isPresent()) {
                settings = settings.withAll(
                        each.getValue(),
                        LISTS.contains(each.getValue())
                                ? value.get().items().stream()
                                        .map(JsonValue::text)
                                        .toList()
                                : List.of(value.get().text()));
            }
        }
        return settings;
    }

    public static void write(Path file, Settings settings) {
        byte[] bytes = text(settings).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    public static String text(Settings settings) {

        JsonObject options = new JsonObject();
        byKey().forEach((key, setting) -> settings.get(setting)
                .ifPresent(value -> options.put(key, LISTS.contains(setting) ? settings.all(setting) : value)));
        StringWriter text = new StringWriter();
        JsonWriter.write(new JsonObject().put(ROOT, options), text);
        return text.toString();
    }

    /** The settings given, and those of {@code saved} that they leave open. */
    public static Settings over(Settings saved, Settings given) {
        Map<Setting, String> all = new LinkedHashMap<>(saved.given());
        if (given.get(LogSetting.MATCH).isPresent()) {
            all.remove(LogRole.PART);
        }
        all.putAll(given.given());
        return new Settings(all);
    }

    static LogRules rules(Settings settings, OptionalInt asOf, String currency) {
        String[] repairs = Stream.of(Repair.values()).map(Repair::key).toArray(String[]::new);
        return new LogRules(
                (int) LogSetting.MERGE_DAYS.number(settings).orElse(0),
                asOf,
                settings.oneOf(LogSetting.UNTIL, LogSetting.LAST_ORDER, "last-date")
                        .filter(LogSetting.LAST_ORDER::equals)
                        .isPresent(),
                LogSetting.FAILURE_COST.number(settings),
                LogSetting.PREVENTIVE_COST.number(settings),
                LogSetting.LOST_PRODUCTION.number(settings).orElse(0),
                LogSetting.DOWNTIME_COST.number(settings).orElse(0) > 0,
                settings.oneOf(LogSetting.REPAIR, repairs)
                        .map(key -> Repair.values()[List.of(repairs).indexOf(key)]),
                settings.get(LogSetting.LAW).map(FitOptions::familyNamed),
                settings.get(LogSetting.CURRENCY).orElse(currency));
    }

    private static Map<String, Setting> byKey() {
        Map<String, Setting> known = new LinkedHashMap<>();
        LASTING.forEach(setting -> known.put(setting.flag().substring(2), setting));
        return known;
    }
}
