package overhaul.io.records;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Cells;
import overhaul.io.table.Notes;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;

/** Gives columns their roles: as the user says, then by their names, and last by what they hold. */
final class ColumnFinder {
    private final List<String> header;
    private final List<ColumnSample> samples;
    private final Settings settings;
    private final Notes notes;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private @Nullable InputException doubt;

    private ColumnFinder(Table table, Settings settings) {
        this.settings = settings;
        header = table.header();
        notes = table.notes();
        List<Row> rows = table.firstRows();
        samples = IntStream.range(0, header.size())
                .mapToObj(column -> ColumnSample.of(rows, column))
                .toList();
    }

    static Columns find(Table table, Settings settings) {
        ColumnFinder finder = new ColumnFinder(table, settings);
        finder.assignAll();
        return new Columns(
                table.header(), Collections.unmodifiableMap(finder.roles), Optional.ofNullable(finder.doubt));
    }

    /** Whether a cell is the name of a column that the user picked. */
    static boolean isNamedIn(Settings settings, String cell) {
        return Stream.of(Role.values())
                .flatMap(role -> settings.get(role).stream())
                .anyMatch(given -> Cells.folded(given).equals(Cells.folded(cell)));
    }

    private void assignAll() {
        for (Role role : Role.values()) {
            settings.get(role)
                    .filter(given -> !given.equalsIgnoreCase(Role.NONE))
                    .ifPresent(given -> assignGiven(role, given));
        }
        byName(Role.COUNT, Headers.EXACT);
        byName(Role.ENTRY, Headers.LOOSE);
        pair(Role.LOWER, Role.UPPER);
        if (!roles.containsKey(Role.START) && !roles.containsKey(Role.END)) {
            byName(Role.TIME, Headers.EXACT);
        }
        pair(Role.START, Role.END);
        status();
        if (isOpen(Role.STATUS) && roles.containsKey(Role.MODE)) {
            roles.put(Role.STATUS, roles.get(Role.MODE));
        }
        byName(Role.TIME, Headers.LOOSE);
        if (Stream.of(Role.TIME, Role.LOWER, Role.UPPER, Role.START, Role.END).noneMatch(roles::containsKey)) {
            timeByContent();
        }
        requirePartner(Role.LOWER, Role.UPPER);
        requirePartner(Role.START, Role.END);
        requireDates();
        if (!roles.containsKey(Role.STATUS)
                && settings.get(RecordSetting.FAILED).isPresent()) {
            ask(Role.STATUS, "no column is named as a status, so no status can be a failure", free(column -> true));
        }
    }

    private void assignGiven(Role role, String given) {
        List<Integer> found = Stream.<IntPredicate>of(
                        column -> given.equals(Role.position(column)),
                        column -> header.get(column).equals(given),
                        column -> Cells.folded(header.get(column)).equals(Cells.folded(given)),
                        column -> given.equals(Integer.toString(column + 1)),
                        column -> !Headers.name(given).isEmpty()
                                && Headers.name(header.get(column)).equals(Headers.name(given)))
                .map(test ->
                        IntStream.range(0, header.size()).filter(test).boxed().toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.isEmpty()) {
            raise(new InputException(role.flag() + ": "
                    + Words.unknown(
                            "column",
                            given,
                            IntStream.range(0, header.size())
                                    .mapToObj(column -> header.get(column).isEmpty()
                                            ? Integer.toString(column + 1)
                                            : header.get(column))
                                    .map(name -> name.substring(0, Math.min(80, name.length())))
                                    .toList())));
        } else if (found.size() > 1) {
            ask(role, "several columns are named " + Words.quoted(given), found);
        } else {
            roles.forEach((other, column) -> {
                if (column.equals(found.get(0)) && role != Role.MODE && role != Role.BY) {
                    raise(new InputException(other.flag() + " and " + role.flag() + " name the same column"));
                } else if (role.rivals().contains(other)) {
                    raise(new InputException(other.flag() + " and " + role.flag() + " cannot be used together"));
                }
            });
            roles.put(role, found.get(0));
        }
    }

    private void byName(Role role, int leastMatch) {
        List<Integer> found = candidates(role, leastMatch);
        if (found.size() == 1) {
            roles.put(role, found.get(0));
        } else if (found.size() > 1) {
            ask(role, "several columns could give the " + role.label().toLowerCase(Locale.ROOT), found);
        }
    }

    /** Two roles that are of use only together. */
    private void pair(Role first, Role second) {
        if (Stream.of(first, second)
                .allMatch(role -> roles.containsKey(role)
                        || !candidates(role, Headers.EXACT).isEmpty())) {
            byName(first, Headers.EXACT);
            byName(second, Headers.EXACT);
        }
    }

    private List<Integer> candidates(Role role, int leastMatch) {
        if (!isOpen(role)) {
            return List.of();
        }
        List<Integer> exact =
                free(column -> Headers.match(role, header.get(column)) == Headers.EXACT && suits(role, column));
        return !exact.isEmpty() || leastMatch == Headers.EXACT
                ? exact
                : free(column -> Headers.match(role, header.get(column)) == Headers.LOOSE
                        && suits(role, column)
                        && (role == Role.STATUS || samples.get(column).isNumbers()));
    }

    private boolean suits(Role role, int column) {
        ColumnSample sample = samples.get(column);
        return switch (role) {
            case TIME, STATUS -> !sample.isDates();
            case END -> !sample.isStatuses() || sample.cells().stream().noneMatch(StatusWords::isFlag);
            default -> true;
        };
    }

    private void status() {
        List<Integer> named = candidates(Role.STATUS, Headers.LOOSE);
        List<Integer> clear = named.stream()
                .filter(column -> samples.get(column).isStatuses())
                .toList();
        List<Integer> found = clear.isEmpty() ? named : clear;
        if (found.size() == 1) {
            roles.put(Role.STATUS, found.get(0));
        } else if (found.size() > 1) {
            ask(Role.STATUS, "several columns could give the status", found);
        } else if (isOpen(Role.STATUS) && header.size() > 1) {
            statusByContent();
        }
    }

    /** Taking every row as a failure, beside a column that says otherwise, would be the worst of misreadings. */
    private void statusByContent() {
        List<Integer> suspects = free(column ->
                (samples.get(column).isStatuses() || samples.get(column).hasStatusWords())
                        && Headers.match(Role.UNIT, header.get(column)) == 0
                        && Headers.match(Role.TIME, header.get(column)) == 0);
        if (suspects.size() == 1
                && samples.get(suspects.get(0)).isStatuses()
                && !samples.get(suspects.get(0)).isFlags()) {
            roles.put(Role.STATUS, suspects.get(0));
        } else if (!suspects.isEmpty()) {
            ask(
                    Role.STATUS,
                    "no column is named as a status, but " + Columns.mention(header, suspects.get(0))
                            + " looks like one",
                    suspects,
                    new Ambiguity.Answer(Role.NONE, "There is no status"));
        }
    }

    private void timeByContent() {
        List<Integer> numeric = free(column -> samples.get(column).isNumbers()
                && (header.size() == 1
                        || (!samples.get(column).isFlags() && Headers.match(Role.UNIT, header.get(column)) == 0)));
        if (numeric.size() == 1 && isOpen(Role.TIME)) {
            roles.put(Role.TIME, numeric.get(0));
            if (header.size() > 1) {
                notes.add("The ages were taken from " + Columns.mention(header, numeric.get(0))
                        + ", the only one of numbers.");
            }
        } else if (numeric.isEmpty()) {
            raise(
                    new InputException(
                            "no column of ages was found; name it with --time, or name two columns of dates with --start and --end"));
        } else {
            ask(Role.TIME, "no column is named as the age or amount", numeric);
        }
    }

    private void requirePartner(Role first, Role second) {
        if (roles.containsKey(first) != roles.containsKey(second)) {
            Role missing = roles.containsKey(first) ? second : first;
            ask(missing, "the column \"" + missing.label() + "\" is missing", free(column -> true));
        }
    }

    /** Plain numbers under "start" and "stop" may be meter readings, or ages at entry and exit. */
    private void requireDates() {
        Integer start = roles.get(Role.START);
        Integer end = roles.get(Role.END);
        if (start != null
                && end != null
                && settings.get(Role.START).isEmpty()
                && samples.get(start).isNumbers()
                && !samples.get(start).isDateNumbers()) {
            String from = Columns.argument(header, start);
            String to = Columns.argument(header, end);
            raise(Ambiguity.refusal(
                    Columns.mention(header, start)
                            + " holds no dates: it may be a meter reading, or the age when observation began",
                    "use --start " + from + " --end " + to + " for readings, or --entry " + from + " --time " + to
                            + " for ages",
                    Role.START,
                    List.of(new Ambiguity.Answer(Role.position(start), "The age is end minus start"))));
        }
    }

    private boolean isOpen(Role role) {
        return settings.get(role).isEmpty()
                && !roles.containsKey(role)
                && role.rivals().stream().noneMatch(roles::containsKey);
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, header.size())
                .filter(column -> !roles.containsValue(column) && test.test(column))
                .boxed()
                .toList();
    }

    private void ask(Role role, String question, List<Integer> columns, Ambiguity.Answer... others) {
        List<Integer> offered = columns.subList(0, Math.min(columns.size(), 6));
        List<String> arguments = Stream.concat(
                        offered.stream().map(column -> Columns.argument(header, column)),
                        Stream.of(others).map(Ambiguity.Answer::value))
                .map(argument -> role.flag() + " " + argument)
                .toList();
        List<Ambiguity.Answer> answers = Stream.concat(
                        offered.stream()
                                .map(column -> new Ambiguity.Answer(
                                        Role.position(column), "Use " + Columns.mention(header, column))),
                        Stream.of(others))
                .toList();
        raise(
                answers.isEmpty()
                        ? new InputException(question + "; " + role.flag() + " names it")
                        : Ambiguity.refusal(
                                question, "say which with " + Words.joined(arguments, "or"), role, answers));
    }

    private void raise(InputException refusal) {
        if (doubt == null) {
            doubt = refusal;
        }
    }
}
