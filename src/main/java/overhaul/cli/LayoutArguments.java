package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.Role;
import overhaul.io.table.Settings;
import picocli.CommandLine.Option;

/** The options for rarer layouts of records. A question names the one that it needs. */
final class LayoutArguments {
    private static final String COLUMN = "COLUMN";

    @Option(
            names = "--failure-time",
            paramLabel = COLUMN,
            description = "Ages of failures, beside those of suspensions.")
    @Nullable
    String failureTime;

    @Option(names = "--suspension-time", paramLabel = COLUMN, description = "Ages of suspensions.")
    @Nullable
    String suspensionTime;

    @Option(names = "--failure-count", paramLabel = COLUMN, description = "How many units failed at the row's age.")
    @Nullable
    String failureCount;

    @Option(names = "--suspension-count", paramLabel = COLUMN, description = "How many were suspended at it.")
    @Nullable
    String suspensionCount;

    @Option(names = "--at-risk", paramLabel = COLUMN, description = "How many of the same units were still in service.")
    @Nullable
    String atRisk;

    @Option(names = "--units-in", paramLabel = COLUMN, description = "The unit of each row's age.")
    @Nullable
    String unitsIn;

    @Option(names = "--age-unit", paramLabel = "UNIT", description = "The unit of all the ages, such as hours or km.")
    @Nullable
    String ageUnit;

    @Option(
            names = "--found-failed",
            paramLabel = "VALUE",
            description = "A status that means a failure at some earlier time.")
    List<String> foundFailed = new ArrayList<>();

    @Option(
            names = "--failures",
            paramLabel = "WHEN",
            description =
                    "exact, before or between: failures came at the row's age, before it, or since the row above.")
    @Nullable
    String failures;

    @Option(
            names = "--suspension-mark",
            paramLabel = "MARK",
            description = "*, - or (), where it marks the age of a suspension.")
    @Nullable
    String suspensionMark;

    @Option(
            names = "--stopped-at",
            paramLabel = "AGE",
            description = "The age or date at which a test ended: rows that reach it had not failed.")
    @Nullable
    String stoppedAt;

    @Option(names = "--times", paramLabel = "KIND", description = "ages or gaps: what a repaired system's times are.")
    @Nullable
    String times;

    @Option(
            names = "--numbers-are",
            paramLabel = "KIND",
            description = "dates or readings, for numbers under --start and --end.")
    @Nullable
    String numbersAre;

    @Option(names = "--total-row", paramLabel = "N", description = "A row that is the total of the others, or none.")
    @Nullable
    String totalRow;

    Settings addedTo(Settings settings) {
        return settings.with(Role.FAILURE_TIME, failureTime)
                .with(Role.SUSPENSION_TIME, suspensionTime)
                .with(Role.FAILURE_COUNT, failureCount)
                .with(Role.SUSPENSION_COUNT, suspensionCount)
                .with(Role.AT_RISK, atRisk)
                .with(Role.UNITS_IN, unitsIn)
                .with(RecordSetting.AGE_UNIT, ageUnit)
                .withAll(RecordSetting.FOUND_FAILED, foundFailed)
                .with(RecordSetting.FAILURES, failures)
                .with(RecordSetting.SUSPENSION_MARK, suspensionMark)
                .with(RecordSetting.STOPPED_AT, stoppedAt)
                .with(RecordSetting.TIMES, times)
                .with(RecordSetting.NUMBERS_ARE, numbersAre)
                .with(RecordSetting.TOTAL_ROW, totalRow);
    }
}
