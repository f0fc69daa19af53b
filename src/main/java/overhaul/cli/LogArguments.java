package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import overhaul.io.log.LogRole;
import overhaul.io.log.LogSetting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that say what a log's columns hold, and how its orders become a plan. */
final class LogArguments {
    @Option(names = "--date", paramLabel = "COLUMN", description = "The date of each order.")
    @Nullable
    String date;

    @Option(names = "--asset", paramLabel = "COLUMN", description = "The asset worked on; none for a log of one asset.")
    @Nullable
    String asset;

    @Option(
            names = "--part",
            paramLabel = "COLUMN",
            description = "The part worked on. Without one, the asset is the part.")
    @Nullable
    String part;

    @Option(names = "--kind", paramLabel = "COLUMN", description = "The order type; none if every order is a failure.")
    @Nullable
    String kind;

    @Option(
            names = "--failed",
            paramLabel = "VALUE…",
            parameterConsumer = OrderTypeValues.class,
            description = "The order types that follow a failure.")
    List<String> failed = new ArrayList<>();

    @Option(
            names = "--planned",
            paramLabel = "VALUE…",
            parameterConsumer = OrderTypeValues.class,
            description = "The order types that renew a part on plan.")
    List<String> planned = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "COLUMN",
            description = "The cost of each order. Repeated, the columns are added.")
    List<String> cost = new ArrayList<>();

    @Option(
            names = "--status",
            paramLabel = "COLUMN",
            description = "The status that tells orders cancelled or not begun.")
    @Nullable
    String status;

    @Option(names = "--text", paramLabel = "COLUMN", description = "The free text that --match searches.")
    @Nullable
    String text;

    @Option(
            names = "--match",
            paramLabel = "PART=WORD,WORD",
            description = "Find a part by whole words. The first rule that matches wins.")
    List<String> match = new ArrayList<>();

    @Option(names = "--min-cost", paramLabel = "X", description = "Set aside orders that cost less.")
    @Nullable
    String minCost;

    @Option(
            names = "--merge-days",
            paramLabel = "D",
            description = "Orders up to D days after an event's first belong to it; 0 by default.")
    @Nullable
    String mergeDays;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "When observation ends; the log's last date by default.")
    @Nullable
    String asOf;

    @Option(names = "--until", paramLabel = "last-order", description = "Watch each asset only until its own last row.")
    @Nullable
    String until;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates such as 03/04/2021.")
    @Nullable
    String dateOrder;

    @Option(names = "--downtime", paramLabel = "COLUMN", description = "The hours lost by each order.")
    @Nullable
    String downtime;

    @Option(names = "--downtime-cost", paramLabel = "RATE", description = "The cost of a lost hour.")
    @Nullable
    String downtimeCost;

    @Option(names = "--lost-production", paramLabel = "X", description = "Add this to the cost of every failure.")
    @Nullable
    String lostProduction;

    @Option(names = "--failure-cost", paramLabel = "X", description = "Replace the log's mean cost of a failure.")
    @Nullable
    String failureCost;

    @Option(
            names = "--preventive-cost",
            paramLabel = "X",
            description = "Replace the log's mean cost of a planned job.")
    @Nullable
    String preventiveCost;

    @Option(
            names = "--repair",
            paramLabel = "KIND",
            description = "What a repair does: renews, minimal or imperfect. By default, the costs tell.")
    @Nullable
    String repair;

    @Option(names = "--law", paramLabel = "NAME", description = "Fit only this law, such as weibull.")
    @Nullable
    String law;

    @Option(names = "--currency", paramLabel = "NAME", description = "The currency, where the log does not name it.")
    @Nullable
    String currency;

    Settings addedTo(Settings settings) {
        return settings.with(LogRole.DATE, date)
                .with(LogRole.ASSET, asset)
                .with(LogRole.PART, part)
                .with(LogRole.KIND, kind)
                .withAll(LogSetting.FAILED, failed)
                .withAll(LogSetting.PLANNED, planned)
                .withAll(LogRole.COST, cost)
                .with(LogRole.STATUS, status)
                .with(LogRole.TEXT, text)
                .withAll(LogSetting.MATCH, match)
                .with(LogSetting.MIN_COST, minCost)
                .with(LogSetting.MERGE_DAYS, mergeDays)
                .with(LogSetting.AS_OF, asOf)
                .with(LogSetting.UNTIL, until)
                .with(TableSetting.DATE_ORDER, dateOrder)
                .with(LogRole.DOWNTIME, downtime)
                .with(LogSetting.DOWNTIME_COST, downtimeCost)
                .with(LogSetting.LOST_PRODUCTION, lostProduction)
                .with(LogSetting.FAILURE_COST, failureCost)
                .with(LogSetting.PREVENTIVE_COST, preventiveCost)
                .with(LogSetting.REPAIR, repair)
                .with(LogSetting.LAW, law)
                .with(LogSetting.CURRENCY, currency);
    }

    /** Takes several values after one option, unless the table has yet to be named and may be among them. */
    static final class OrderTypeValues implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty() || arguments.peek().startsWith("--")) {
                throw new ParameterException(command.commandLine(), "--failed and --planned each need an order type");
            }
            boolean tableNamed =
                    !command.positionalParameters().get(0).<String>getValue().isEmpty();
            List<String> values = new ArrayList<>(option.<List<String>>getValue());
            do {
                values.add(arguments.pop());
            } while (tableNamed && !arguments.isEmpty() && !arguments.peek().startsWith("-"));
            option.setValue(values);
        }
    }
}
