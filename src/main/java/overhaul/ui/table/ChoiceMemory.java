package overhaul.ui.table;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import overhaul.io.table.Cells;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.ui.state.UserPreferences;

/** What the user said of a table, kept for the next table with the same headers. Any thread may ask. */
public final class ChoiceMemory {
    private final UserPreferences preferences;
    private final String kind;
    private final List<? extends Setting> lasting;

    /** {@code lasting} are the settings that belong to a layout, rather than to one file as its date does. */
    public ChoiceMemory(UserPreferences preferences, String kind, List<? extends Setting> lasting) {
        this.preferences = preferences;
        this.kind = kind;
        this.lasting = lasting;
    }

    public Settings recall(List<String> header) {
        Settings settings = Settings.NONE;
        for (String pair : preferences.text(key(header), "").split("&", -1)) {
            for (Setting setting : lasting) {
                if (pair.startsWith(setting.name() + "=") && pair.matches("([^%]|%\\p{XDigit}{2})*+")) {
                    settings = settings.with(
                            setting,
                            URLDecoder.decode(pair.substring(setting.name().length() + 1), StandardCharsets.UTF_8));
                }
            }
        }
        return settings;
    }

    /** Tables with no header are too alike to be told apart, and are not remembered. */
    public void remember(List<String> header, Settings settings) {
        String choices = lasting.stream()
                .flatMap(setting -> settings
                        .get(setting)
                        .map(value -> setting.name() + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8))
                        .stream())
                .collect(Collectors.joining("&"));
        if (!header.stream().allMatch(String::isEmpty) && !choices.equals(preferences.text(key(header), ""))) {
            preferences.put(key(header), choices);
        }
    }

    private String key(List<String> header) {
        String names = header.stream().map(Cells::folded).collect(Collectors.joining("\n"));
        return "choices." + kind + "." + UUID.nameUUIDFromBytes(names.getBytes(StandardCharsets.UTF_8));
    }
}
