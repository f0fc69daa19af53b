package overhaul.io.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.log.OrderTypes.OrderType;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Settings;

/** What was understood of a log, in words that the user can check. */
public final class LogAccount {
    private static final int MOST_NAMED = 8;
    /** Past this share of orders of unknown types, a plan from the rest would mislead. */
    private static final double MOST_UNKNOWN = 1.0 / 3;

    private final OrderReader reader;
    private final LogColumns columns;
    private final Settings settings;
    private final List<String> notes;

    LogAccount(OrderReader reader, LogColumns columns, Settings settings, List<String> tableNotes) {
        this.reader = reader;
        this.columns = columns;
        this.settings = settings;
        notes = new ArrayList<>(tableNotes);
        long repeats = reader.repeats();
        if (repeats > 0) {
            notes.add(Words.counted(repeats, "order") + (repeats == 1 ? " repeats" : " repeat")
                    + " another row in every cell. They all count, and their costs add.");
        }
        if (reader.withoutCost > 0) {
            notes.add("The cost is blank in " + Words.counted(reader.withoutCost, "order") + ", and counts as 0.");
        }
    }

    /** "5,485 orders: 2,900 used (…). Set aside: …". */
    public String tally() {
        int used = reader.orders.count();
        int failures = reader.orders.failureCount();
        return Words.counted(reader.rows, "order") + ": " + Numbers.brief(used) + " used (" + Numbers.brief(failures)
                + " after a failure, " + Numbers.brief(used - failures) + " planned)."
                + (reader.setAside.isEmpty() ? "" : " Set aside: " + causes() + ".");
    }

    /** Where each fact came from, and what each order type was taken for. */
    public List<String> understood() {
        List<String> sources = new ArrayList<>(List.of("Dates from " + columns.names(LogRole.DATE)));
        sources.add(columns.has(LogRole.ASSET) ? "assets from " + columns.names(LogRole.ASSET) : "one asset");
        sources.add(partSource());
        sources.add(columns.has(LogRole.COST) ? "costs from " + columns.names(LogRole.COST) : "no costs");
        LogSetting.DOWNTIME_COST
                .number(settings)
                .ifPresent(rate ->
                        sources.add(columns.names(LogRole.DOWNTIME) + " at " + Numbers.brief(rate) + " an hour"));
        return List.of(String.join("; ", sources) + ".", kinds());
    }

    /** What was skipped or assumed in reading. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** What may make the plan wrong. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (reader.types.all().stream().anyMatch(OrderType::isUnknown)) {
            warnings.add("Orders of the type " + types(OrderType::isUnknown)
                    + " are set aside, since the name does not say whether they are failures or planned.");
        }
        Predicate<OrderType> overlooked = type -> type.kind() == OrderKind.OTHER
                && OrderKind.suggestedBy(type.name()).equals(Optional.of(OrderKind.FAILURE));
        if (reader.types.all().stream().anyMatch(overlooked)) {
            warnings.add(
                    "Orders of the type " + types(overlooked) + " are set aside, though the name suggests failures.");
        }
        Stream.of(LogSetting.FAILED, LogSetting.PLANNED)
                .flatMap(setting -> settings.all(setting).stream())
                .filter(type -> !reader.types.holds(type))
                .forEach(type -> warnings.add("No order has the type " + Words.quoted(type) + "."));
        if (reader.plannedWithoutPart > reader.orders.count() - reader.orders.failureCount()) {
            warnings.add("Most planned orders (" + Numbers.brief(reader.plannedWithoutPart)
                    + ") name no part. If they renewed parts, those parts are younger than the log makes them.");
        }
        if (reader.currencies.size() > 1) {
            warnings.add("The costs are in several currencies ("
                    + Words.oneLine(String.join(
                            ", ", reader.currencies.stream().limit(MOST_NAMED).toList()))
                    + "), and were added as they stand. Convert them, or keep the rows of one.");
        }
        return warnings;
    }

    void requireUsable() {
        List<OrderType> types = reader.types.all();
        int unknown = types.stream()
                .filter(OrderType::isUnknown)
                .mapToInt(OrderType::orders)
                .sum();
        boolean noFailure = reader.types.names(OrderKind.FAILURE).isEmpty();
        if (unknown > MOST_UNKNOWN * types.stream().mapToInt(OrderType::orders).sum() || (noFailure && unknown > 0)) {
            throw Ambiguity.refusal(
                    "it is not clear which order types are failures and which are planned: "
                            + columns.names(LogRole.KIND) + " has " + types(type -> true),
                    "say which with --failed and --planned",
                    LogSetting.FAILED,
                    List.of());
        }

        if (reader.orders.count() == 0) {
            throw new InputException("no order is left to use; set aside: " + causes()
                    + (reader.setAside.containsKey(SetAsideCause.OTHER_KIND)
                            ? ". " + columns.names(LogRole.KIND) + " has " + types(type -> true)
                            : ""));
        }
    }

    private String causes() {
        return String.join(
                ", ",
                reader.setAside.entrySet().stream()
                        .map(cause -> cause.getKey().words() + " " + Numbers.brief(cause.getValue()))
                        .toList());
    }

    private String partSource() {
        List<String> sources = new ArrayList<>();
        if (columns.has(LogRole.PART)) {
            sources.add(columns.names(LogRole.PART));
        }
        if (settings.get(LogSetting.MATCH).isPresent()) {
            sources.add("words in " + columns.names(LogRole.TEXT));
        }
        return sources.isEmpty() ? "each asset is one part" : "parts from " + String.join(", or else ", sources);
    }

    private String kinds() {
        if (!columns.has(LogRole.KIND)) {
            return "Every order is taken for a failure.";
        }
        List<String> kinds = new ArrayList<>();
        for (OrderKind kind : OrderKind.values()) {
            if (!reader.types.names(kind).isEmpty()) {
                kinds.add(switch (kind) {
                            case FAILURE -> "failures are ";
                            case PLANNED -> "planned renewals are ";
                            case OTHER -> "set aside are ";
                        }
                        + types(type -> type.kind() == kind));
            }
        }
        return "By " + columns.names(LogRole.KIND) + ", " + String.join("; ", kinds) + "."
                + (reader.types.areGiven() ? "" : " That goes by the names, which plants use differently.");
    }

    private String types(Predicate<OrderType> wanted) {
        List<String> names = new ArrayList<>(reader.types.all().stream()
                .filter(wanted)
                .map(type -> Words.quoted(type.name()) + " (" + Numbers.brief(type.orders()) + ")")
                .toList());
        if (names.size() > MOST_NAMED) {
            int more = names.size() - MOST_NAMED;
            names.subList(MOST_NAMED, names.size()).clear();
            names.add(Numbers.brief(more) + " more");
        }
        return Words.joined(names, "and");
    }
}
