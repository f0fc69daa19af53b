package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.Role;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import picocli.CommandLine.Mixin;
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

    @Option(
            names = "--suspended",
            paramLabel = "VALUE",
            description =
                    "A status that is no failure; every other is then a failure. May be repeated, and may be empty.")
    List<String> suspended = new ArrayList<>();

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

    @Option(names = "--start", paramLabel = COLUMN, description = "Date or meter reading at installation.")
    @Nullable
    String start;

    @Option(
            names = "--end",
            paramLabel = COLUMN,
            description = "Date or meter reading at removal; empty for a unit still running.")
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

    @Option(
            names = "--repair",
            paramLabel = "KIND",
            description =
                    "minimal or imperfect: what a repair does. Without --unit, the table is one system's history.")
    @Nullable
    String repair;

    @Option(
            names = "--mode",
            paramLabel = COLUMN,
            description = "The failure mode, to fit each by itself. It may be the status too.")
    @Nullable
    String mode;

    @Option(
            names = "--by",
            paramLabel = COLUMN,
            description = "The group, such as a supplier, to fit each and compare them.")
    @Nullable
    String by;

    @Option(
            names = "--convert",
            paramLabel = "FACTOR",
            description = "The study's units for each unit of the records, such as hours for each km.")
    @Nullable
    String convert;

    @Mixin
    LayoutArguments layouts = new LayoutArguments();

    @Mixin
    BadRowArguments badRows = new BadRowArguments();

    Settings addedTo(Settings settings) {
        return layouts.addedTo(badRows.addedTo(settings))
                .with(Role.TIME, time)
                .with(Role.MODE, mode)
                .with(Role.BY, by)
                .with(RecordSetting.REPAIR, repair)
                .with(RecordSetting.CONVERT, convert)
                .withAll(RecordSetting.SUSPENDED, suspended)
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
                .withAll(RecordSetting.FAILED, failed);
    }
}
