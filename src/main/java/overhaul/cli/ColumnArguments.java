package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.Role;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import picocli.CommandLine.Option;

/** The options that say what a table's columns and statuses mean. */
final class ColumnArguments {
    private static final String COLUMN = "COLUMN";

    @Option(names = "--time", paramLabel = COLUMN, description = "Age at failure or suspension, or an amount.")
    @Nullable
    String time;

    @Option(names = "--status", paramLabel = COLUMN, description = "Whether the unit failed.")
    @Nullable
    String status;

    @Option(
            names = "--failed",
            paramLabel = "VALUE",
            description = "The status that means a failure; every other is then a non-failure. May be repeated.")
    List<String> failed = new ArrayList<>();

    @Option(names = "--count", paramLabel = COLUMN, description = "How many units the row stands for.")
    @Nullable
    String count;

    @Option(names = "--entry", paramLabel = COLUMN, description = "Age when observation began.")
    @Nullable
    String entry;

    @Option(names = "--lower", paramLabel = COLUMN, description = "Age when last seen working; may be 0.")
    @Nullable
    String lower;

    @Option(names = "--upper", paramLabel = COLUMN, description = "Age when first seen failed; empty for a suspension.")
    @Nullable
    String upper;

    @Option(names = "--start", paramLabel = COLUMN, description = "Date of installation.")
    @Nullable
    String start;

    @Option(names = "--end", paramLabel = COLUMN, description = "Date of removal; empty for a unit still running.")
    @Nullable
    String end;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The date up to which units with no end date have run.")
    @Nullable
    String asOf;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates such as 03/04/2021.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--unit",
            paramLabel = COLUMN,
            description = "The name of each repairable system; the time is then its age at each event.")
    @Nullable
    String unit;

    Settings addedTo(Settings settings) {
        return settings.with(Role.TIME, time)
                .with(Role.STATUS, status)
                .with(Role.COUNT, count)
                .with(Role.ENTRY, entry)
                .with(Role.LOWER, lower)
                .with(Role.UPPER, upper)
                .with(Role.START, start)
                .with(Role.END, end)
                .with(Role.UNIT, unit)
                .with(RecordSetting.AS_OF, asOf)
                .with(TableSetting.DATE_ORDER, dateOrder)
                .with(RecordSetting.FAILED, failed.isEmpty() ? null : String.join("\n", failed) + "\n");
    }
}
