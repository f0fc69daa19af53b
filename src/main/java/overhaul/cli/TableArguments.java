package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import picocli.CommandLine.Option;

/** The options that say how a table is laid out, for a file that does not show it. */
final class TableArguments {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, by name or number. For fit, it may be repeated.")
    List<String> sheets = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Keep the rows that match; != keeps those that do not. May be repeated.")
    List<String> where = new ArrayList<>();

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
                .withAll(TableSetting.SHEET, sheets)
                .withAll(RowSetting.WHERE, where)
                .with(TableSetting.HEADER_ROW, headerRow)
                .with(TableSetting.DELIMITER, delimiter)
                .with(TableSetting.DECIMAL, decimal)
                .with(TableSetting.ENCODING, encoding);
    }
}
