package overhaul.cli;

import overhaul.io.table.RowSetting;
import overhaul.io.table.Settings;
import picocli.CommandLine.Option;

/** The option that lets a command go on past rows that it cannot read. */
final class BadRowArguments {
    @Option(names = "--skip-bad-rows", description = "Set aside rows that cannot be read, and say which and why.")
    boolean skip;

    Settings addedTo(Settings settings) {
        return settings.with(RowSetting.SKIP_BAD_ROWS, skip ? "yes" : null);
    }
}
