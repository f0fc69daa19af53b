package overhaul.io.records;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Cells;
import overhaul.io.table.Notes;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;

/** Reads one table's status column, and remembers how it took each spelling. */
final class Statuses {
    private static final int MOST_REMEMBERED = 1_000;
    private static final int MOST_NAMED = 8;

    private final Table table;
    private final int column;
    private final boolean repairable;
    private final Set<String> given;
    private final Set<String> suspended;
    private final boolean modes;
    private final boolean reversed;
    private final boolean flagsOpen;
    private final boolean lettersAreFlags;
    private final Map<String, Boolean> seen = new LinkedHashMap<>();
    private boolean anyFailure;

    Statuses(Table table, Columns columns, Settings settings) {
        this.table = table;
        column = columns.of(Role.STATUS);
        repairable = columns.has(Role.UNIT);
        given = settings.all(RecordSetting.FAILED).stream()
                .map(StatusWords::key)
                .collect(Collectors.toSet());
        suspended = settings.all(RecordSetting.SUSPENDED).stream()
                .map(StatusWords::key)
                .collect(Collectors.toSet());
        modes = columns.has(Role.MODE) && columns.of(Role.MODE) == column;
        reversed = Headers.reversesStatus(table.header().get(column));
        flagsOpen = Headers.leavesFlagsOpen(table.header().get(column));
        lettersAreFlags =
                table.firstRows().stream().anyMatch(row -> row.cell(column).equalsIgnoreCase("t"));
    }

    boolean failed(String cell) {
        Boolean failed = seen.get(cell);
        if (failed == null) {
            failed = !suspended.isEmpty()
                    ? !suspended.contains(StatusWords.key(cell))
                    : given.isEmpty()
                            ? meaning(cell)
                                    .or(() -> modes ? Optional.of(!cell.isEmpty()) : Optional.empty())
                                    .orElseThrow(() -> unclear(cell))
                            : given.contains(StatusWords.key(cell));
            anyFailure |= failed;
            if (seen.size() < MOST_REMEMBERED) {
                seen.put(cell, failed);
            }
        }
        return failed;
    }

    /** Says what was taken for what, and refuses a failure status that no row has. */
    void finish(Notes notes) {
        if (!given.isEmpty() && !anyFailure) {
            throw new InputException(
                    "no row has the status that --failed names, so the records hold no failures; the statuses are "
                            + listed(false));
        }
        notes.add(Stream.of(true, false)
                .filter(seen::containsValue)
                .map(failed ->
                        listed(failed) + " as " + (failed ? "a failure" : repairable ? "no failure" : "a suspension"))
                .collect(Collectors.joining("; ", "In " + Columns.mention(table.header(), column) + ", read ", ".")));
    }

    private Optional<Boolean> meaning(String cell) {
        String key = StatusWords.key(cell);
        // F is "false" beside T, and "failed" otherwise.
        Optional<Boolean> flag = key.equals("f") && lettersAreFlags
                ? Optional.of(false)
                : key.equals("t") && !lettersAreFlags ? Optional.empty() : StatusWords.flag(key);
        if (flag.isEmpty()) {
            return StatusWords.failed(key, repairable);
        }
        return flagsOpen ? byLegend(flag.get()) : Optional.of(flag.get() != reversed);
    }

    /** Follows a header such as "Status (1 = failed)". */
    private Optional<Boolean> byLegend(boolean flag) {
        Matcher legend = Pattern.compile("([01]) ?= ?(\\p{L}+(?:[ -]\\p{L}+){0,3})")
                .matcher(Cells.folded(table.header().get(column)));
        if (!legend.find()) {
            return Optional.empty();
        }
        boolean described = legend.group(1).equals("1");
        String key = StatusWords.key(legend.group(2));
        return StatusWords.failed(key, repairable)
                .or(() -> StatusWords.flag(key)
                        .filter(yes -> Headers.name(table.header().get(column)).matches("censored|failed"))
                        .map(yes -> yes != reversed))
                .map(failed -> failed == (flag == described));
    }

    /** Offers every status of the column, since the answer settles them all. */
    private InputException unclear(String cell) {
        Map<String, String> spellings = new LinkedHashMap<>();
        Set<String> met = new HashSet<>();
        table.scan(row -> {
            if (met.size() < MOST_REMEMBERED
                    && spellings.size() < 24
                    && met.add(row.cell(column))
                    && !row.cell(column).isEmpty()) {
                spellings.putIfAbsent(StatusWords.key(row.cell(column)), Words.oneLine(row.cell(column)));
            }
        });
        String doubt = cell.isEmpty()
                ? "the status is empty"
                : "it is not clear whether " + Words.quoted(cell) + " means a failure";
        return Ambiguity.refusal(
                doubt,
                "name each status that is a failure with --failed VALUE, and every other is then a non-failure"
                        + (spellings.isEmpty() ? "" : ". The statuses are " + listed(spellings.values())),
                RecordSetting.FAILED,
                spellings.values().stream()
                        .map(status -> new Ambiguity.Answer(
                                status, status, meaning(status).orElse(false)))
                        .toList());
    }

    private String listed(boolean failed) {
        Map<String, String> spellings = new LinkedHashMap<>();
        seen.forEach((cell, meaning) -> {
            if (meaning == failed) {
                spellings.putIfAbsent(StatusWords.key(cell), cell);
            }
        });
        return listed(spellings.values());
    }

    private static String listed(Collection<String> statuses) {
        Stream<String> named = statuses.stream()
                .limit(MOST_NAMED)
                .map(status -> status.isEmpty() ? "an empty cell" : Words.quoted(status));
        return Words.joined(
                Stream.concat(named, statuses.size() > MOST_NAMED ? Stream.of("others") : Stream.empty())
                        .toList(),
                "and");
    }
}
