package overhaul.cli;

import org.jspecify.annotations.Nullable;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import picocli.CommandLine.Option;

/** The options that say how a table is laid out, for a file that does not show it. */
final class TableArguments {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    @Nullable
    String sheet;

    @Option(names = "--header-row", paramLabel = "N", description = "The row that names the columns; 0 for none.")
    @Nullable
    String headerRow;

    @Option(
            names = "--delimiter",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, space, none, or one character.")
    @Nullable
    String delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    @Nullable
    String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set, such as windows-1251.")
    @Nullable
    String encoding;

    Settings settings() {
        return Settings.NONE
                .with(TableSetting.SHEET, sheet)
                .with(TableSetting.HEADER_ROW, headerRow)
                .with(TableSetting.DELIMITER, delimiter)
                .with(TableSetting.DECIMAL, decimal)
                .with(TableSetting.ENCODING, encoding);
    }
}
