package overhaul.io.register;

import java.util.stream.Stream;
import overhaul.analysis.register.RegisterField;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.policy.Inputs;

/** What the user may say about a register. */
public enum RegisterSetting implements Setting {
    /** A list of HEADER=PATH; with nothing after the sign, the column only passes through. */
    COLUMN;

    /** Without the choices that a scenario has no place for, as after a change of model. */
    public static Settings suiting(Settings settings, Inputs inputs) {
        return settings.withAll(
                COLUMN,
                settings.all(COLUMN).stream()
                        .filter(given -> given.endsWith("=")
                                || RegisterField.of(inputs).stream()
                                        .anyMatch(field -> given.endsWith("=" + field.path())))
                        .toList());
    }

    /** With a column giving a path, or nothing if that is empty, in place of any earlier choice of either. */
    public static Settings mapping(Settings settings, int column, String path) {
        String position = ColumnNames.position(column) + "=";
        Stream<String> others = settings.all(COLUMN).stream()
                .filter(given -> !given.startsWith(position) && (path.isEmpty() || !given.endsWith("=" + path)));
        return settings.withAll(
                COLUMN, Stream.concat(others, Stream.of(position + path)).toList());
    }
}
