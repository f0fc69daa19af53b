package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.io.records.Columns;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.Role;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;

/** What the user has said of the table on show. A new choice takes back the earlier ones that it contradicts. */
final class TableChoices {
    /** The settings that belong to a layout. A date, a filter or a factor belongs to one file or one study. */
    static final List<Setting> LASTING = Stream.<Setting[]>of(
                    Role.values(), RecordSetting.values(), TableSetting.values())
            .flatMap(Stream::of)
            .filter(setting -> !List.of(
                            RecordSetting.AS_OF,
                            RecordSetting.CONVERT,
                            RecordSetting.TOTAL_ROW,
                            RecordSetting.STOPPED_AT,
                            TableSetting.ENCODING)
                    .contains(setting))
            .toList();

    private static final List<Setting> STATUS_WORDS =
            List.of(RecordSetting.FAILED, RecordSetting.SUSPENDED, RecordSetting.FOUND_FAILED, RecordSetting.NEW_WORDS);

    private final Runnable onChange;
    private Settings settings = Settings.NONE;

    TableChoices(Runnable onChange) {
        this.onChange = onChange;
    }

    Settings settings() {
        return settings;
    }

    /** Starts from other settings, without reading the table again. */
    void reset(Settings first) {
        settings = first;
    }

    /** Null leaves the setting to be worked out. */
    void set(Setting setting, @Nullable String value) {
        change(() -> put(setting, value));
    }

    void setAll(Map<Setting, String> values) {
        // Roles go first, since a new status column takes back the sorting of the old one's words.
        change(() -> values.entrySet().stream()
                .sorted(Comparator.comparing(value -> !(value.getKey() instanceof Role)))
                .forEach(value -> put(value.getKey(), value.getValue())));
    }

    /** A word that is new in the next table is asked about. */
    void sortStatuses(List<String> failed, List<String> foundFailed, List<String> suspended) {
        change(() -> settings = settings.withAll(RecordSetting.FAILED, failed)
                .withAll(RecordSetting.FOUND_FAILED, foundFailed)
                .withAll(RecordSetting.SUSPENDED, suspended)
                .with(RecordSetting.NEW_WORDS, "ask"));
    }

    /** Gives a column a role, or with null takes its roles away. */
    void assign(Columns columns, int column, @Nullable Role role) {
        change(() -> {
            if (role == null) {
                columns.rolesOf(column).forEach(old -> put(old, Role.NONE));
            } else {
                put(role, ColumnNames.position(column));
            }
        });
    }

    /** Adds a condition such as Part=Seal to the filter, or takes it out. */
    void toggleCondition(String condition) {
        List<String> conditions = new ArrayList<>(settings.all(RowSetting.WHERE));
        if (!conditions.remove(condition)) {
            conditions.add(condition);
        }
        change(() -> settings = settings.withAll(RowSetting.WHERE, conditions));
    }

    private void change(Runnable edit) {
        Settings before = settings;
        edit.run();
        if (!settings.equals(before)) {
            onChange.run();
        }
    }

    private void put(Setting setting, @Nullable String value) {
        if (Objects.equals(settings.get(setting).orElse(null), value)) {
            return;
        }
        if (setting instanceof Role role && value != null && !value.equals(Role.NONE)) {
            Stream.of(Role.values())
                    .filter(other -> role.rivals().contains(other)
                            || (!role.isLabel()
                                    && !other.isLabel()
                                    && settings.get(other).equals(Optional.of(value))))
                    .forEach(this::forget);
        } else if (setting == TableSetting.SHEET
                || setting == TableSetting.DELIMITER
                || setting == TableSetting.HEADER_ROW) {
            Stream.of(Role.values()).forEach(this::forget);
            forget(RowSetting.WHERE);
        }
        if (setting == Role.STATUS || setting == TableSetting.SHEET) {
            STATUS_WORDS.forEach(this::forget);
        }
        if (setting == RecordSetting.AGE_UNIT) {
            forget(RecordSetting.CONVERT);
        }
        settings = settings.with(setting, value);
    }

    private void forget(Setting setting) {
        settings = settings.with(setting, null);
    }
}
