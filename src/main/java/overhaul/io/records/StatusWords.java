package overhaul.io.records;

import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.CURRENT;
import static overhaul.io.records.Topic.DAMAGE;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.INSTALLED;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.NO;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.NOT;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.OPERATING;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.PLANNED;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.RUNNING;
import static overhaul.io.records.Topic.START;
import static overhaul.io.records.Topic.STATUS;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.YES;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import overhaul.io.table.Cells;
import overhaul.io.table.ColumnNames;

/** What the cells of one column would mean as statuses, given its header and its other cells. */
final class StatusWords {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("([+-]?\\d+)[.,]0*(e\\+?0+)?");
    private static final Pattern JOINERS = Pattern.compile("(?<=\\p{L})[-_](?=\\p{L})");
    private static final Pattern LEGEND =
            Pattern.compile("(-?\\d)(?: ?[=:] ?| means | marks | for | if )(\\p{L}+(?:[ -]\\p{L}+){0,3})");
    private static final Pattern REPAIR = Pattern.compile("repair(ed)?|replace(d|ment)|report|reparatur|reparation");
    private static final Pattern LEFT = Pattern.compile("left ?cens(ored)?|found failed|failed before|links ?zensiert");
    private static final Pattern INTERVAL = Pattern.compile("intervall? ?(cens(ored)?|zensiert)?");

    private final String header;
    private final Wording heading;
    private final Set<String> keys;
    private final boolean repairable;
    private final boolean chosen;

    /**
     * @param repairable whether the rows are the events of repaired systems
     * @param chosen whether the user named it as the status, so that 1 is a failure unless the header says otherwise
     */
    StatusWords(String header, Collection<String> cells, boolean repairable, boolean chosen) {
        this.chosen = chosen;
        this.header = header;
        this.repairable = repairable;
        heading = Wording.of(ColumnNames.plain(header));
        keys = cells.stream().map(StatusWords::key).collect(Collectors.toSet());
    }

    /** One spelling for "Failed." and "FAILED", or for 1 and 1.0. */
    static String key(String cell) {
        String folded = Cells.folded(cell);
        Matcher whole = WHOLE_NUMBER.matcher(folded);
        return whole.matches()
                ? whole.group(1)
                : JOINERS.matcher(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded)
                        .replaceAll(" ");
    }

    /** A header with the legend that a title or a comment gives it, if it has none of its own. */
    static String withLegend(String header, List<String> remarks) {
        return remarks.stream()
                .filter(remark -> !LEGEND.matcher(Cells.folded(header)).find()
                        && LEGEND.matcher(Cells.folded(remark))
                                .results()
                                .anyMatch(legend -> legend.group(1).matches("[01]")
                                        && plainly(legend.group(2)).isPresent()))
                .flatMap(
                        remark -> LEGEND.matcher(Cells.folded(remark)).results().map(MatchResult::group))
                .reduce((one, other) -> one + ", " + other)
                .map(legend -> header + " (" + legend + ")")
                .orElse(header);
    }

    /** What words mean by themselves, as a sheet's name or a heading among the rows does. */
    static Optional<Status> plainly(String text) {
        Wording words = Wording.of(text);
        boolean failed = words.has(FAILED);
        boolean survived = words.speaksOfSurvival();
        boolean plain = words.hasOnly(
                FAILED, DAMAGE, SUSPENDED, RUNNING, PLANNED, NOT, NO, NUMBER, OPERATING, REMOVED, INSTALLED, SYSTEM,
                GROUP, STATUS, CENSORING, JOB, CURRENT, ORDER);
        if (!plain
                || (failed && survived)
                || text.contains("?")
                || (words.has(RUNNING) && words.has(JOB))
                || (words.has(DAMAGE) && !failed)) {
            return Optional.empty();
        }
        if (words.has(NOT)) {
            // What is "not in service" may have failed, or may wait in a store.
            return failed || (words.has(REMOVED) && !survived)
                    ? Optional.of(Status.SUSPENDED)
                    : when(survived && !words.has(RUNNING), Status.FAILED);
        }
        return failed ? Optional.of(Status.FAILED) : when(survived, Status.SUSPENDED);
    }

    /** Whether each cell is 0 or 1, or yes or no. */
    boolean areFlags() {
        return !keys.isEmpty() && keys.stream().allMatch(key -> flag(key).isPresent());
    }

    /** The meaning, where there can be no doubt of it. */
    Optional<Status> certain(String cell) {
        String key = key(cell);
        Optional<Status> declared = byLegend(key);
        if (declared.isPresent()) {
            return declared;
        }
        Optional<Boolean> flag = flag(key);
        if (flag.isPresent()) {
            return LEGEND.matcher(Cells.folded(header)).find() ? Optional.empty() : byHeader(flag.get());
        }
        return censoring(key).or(() -> word(key));
    }

    /** The meaning that a cell hints at, to be confirmed. */
    Optional<Status> likely(String cell) {
        Wording words = Wording.of(cell);
        boolean failed = words.has(FAILED, DAMAGE);
        return certain(cell)
                .or(() -> when(AgeText.isNothing(cell) || (words.has(NOT) && words.has(REMOVED)), Status.SUSPENDED))
                .or(() -> when(
                        cell.length() > 1 && failed != words.speaksOfSurvival(),
                        failed != words.has(NOT) ? Status.FAILED : Status.SUSPENDED));
    }

    /** Whether it lists failure modes and marks its suspensions as such, so that any other word is a failure. */
    boolean listsModes() {
        return heading.has(MODE)
                && keys.stream()
                        .map(Wording::of)
                        .anyMatch(words ->
                                words.whole() && (words.has(SUSPENDED) || (heading.has(FAILED) && words.has(RUNNING))));
    }

    private Optional<Boolean> flag(String key) {
        // F is "false" beside T, and S is "sí" beside N.
        return switch (key) {
            case "1" -> Optional.of(true);
            case "0" -> Optional.of(false);
            case "f" -> when(keys.contains("t"), false);
            case "t" -> when(keys.contains("f") || keys.contains("n") || keys.size() == 1, true);
            case "s", "o" -> when(keys.contains("n") && keys.size() == 2, true);
            default -> {
                Wording words = Wording.of(key);
                yield when(
                        words.whole() && !key.contains(" ") && key.equals(ColumnNames.plain(key)) && words.has(YES, NO),
                        words.has(YES));
            }
        };
    }

    private Optional<Status> byHeader(boolean flag) {
        boolean failed = heading.has(FAILED);
        boolean survived = heading.has(SUSPENDED, RUNNING);
        // Beside -1 or 2, as in R and SurPyval, 1 need not be a failure.
        boolean coded = keys.contains("-1") || keys.contains("2");
        if (heading.has(CENSORING, NOT)
                || (failed && isQualified())
                || coded
                || (failed && survived)
                || (heading.has(RUNNING) && heading.has(STATUS))) {
            return Optional.empty();
        }
        if (heading.has(PLANNED)) {
            return when(flag && !failed, Status.SUSPENDED);
        }
        boolean direct = failed
                || (chosen && !survived)
                || (!survived && heading.has(STATUS) && heading.whole() && !heading.has(NOMINAL, ORDER, REMOVED));
        return when(direct || (survived && heading.whole()), flag == direct ? Status.FAILED : Status.SUSPENDED);
    }

    /** "Previous failure", "Removed before failure" and "Failure avoided" do not say that the row is one. */
    private boolean isQualified() {
        List<String> words = List.of(ColumnNames.plain(header).split(" ", -1));
        return heading.has(Topic.PRIOR, Topic.SINCE, NOMINAL)
                || (heading.has(Topic.AT)
                        && heading.has(REMOVED, END)
                        && Wording.of(words.get(words.size() - 1)).has(FAILED))
                || (!heading.whole() && !Wording.of(words.get(words.size() - 1)).whole());
    }

    /** Follows a header such as "Status (1 = failed)". Of 0 and 1, the one not described is the opposite. */
    private Optional<Status> byLegend(String key) {
        Optional<Status> opposite = Optional.empty();
        for (Matcher legend = LEGEND.matcher(Cells.folded(header)); legend.find(); ) {
            String said = key(legend.group(2));
            Optional<Status> meaning =
                    censoring(said).or(() -> word(said)).or(() -> flag(said).flatMap(this::byHeader));
            if (legend.group(1).equals(key)) {
                return meaning;
            }
            if ((legend.group(1) + key).matches("01|10")) {
                opposite = meaning.map(other -> other.isFailure() ? Status.SUSPENDED : Status.FAILED);
            }
        }
        return opposite;
    }

    /** Left and Right are kinds of censoring only under a status's header, and not the two sides of a vehicle. */
    private Optional<Status> censoring(String key) {
        boolean said = heading.has(CENSORING, SUSPENDED);
        boolean kinds = said
                || keys.stream().anyMatch(other -> INTERVAL.matcher(other).matches() || other.equals("exact"))
                || (heading.has(STATUS) && (keys.contains("right") || keys.contains("censored")));
        if (LEFT.matcher(key).matches() || (kinds && key.equals("left")) || (said && key.equals("l"))) {
            return Optional.of(Status.FOUND_FAILED);
        }
        if (INTERVAL.matcher(key).matches() || (said && key.equals("i"))) {
            return Optional.of(Status.INTERVAL);
        }
        if ((kinds && key.equals("right")) || (said && key.equals("r"))) {
            return Optional.of(Status.SUSPENDED);
        }
        return when(said && key.matches("none|complete|observed"), Status.FAILED);
    }

    private Optional<Status> word(String key) {
        Wording words = Wording.of(key);
        if (repairable) {
            // In a system's history any repair is an event; in a part's life, "replaced" does not say why.
            if (REPAIR.matcher(key).matches()) {
                return Optional.of(Status.FAILED);
            }
            if (words.whole() && words.has(START, ENTRY, INSTALLED) && !words.has(FAILED, JOB, RUNNING)) {
                return Optional.of(Status.START);
            }
            if (key.equals("e") || (words.whole() && words.has(END) && !words.has(FAILED, JOB))) {
                return Optional.of(Status.SUSPENDED);
            }
        }
        return switch (key) {
            case "f", "cm" -> Optional.of(Status.FAILED);
            // Beside R for running, S is scrapped.
            case "s" -> when(keys.contains("f") || !keys.contains("r"), Status.SUSPENDED);
            // Beside P for preventive, C is corrective.
            case "c" -> when(Collections.disjoint(keys, Set.of("p", "pm")), Status.SUSPENDED);
            default -> plainly(key).or(() -> when(words.has(INSTALLED) && words.hasOnly(INSTALLED), Status.SUSPENDED));
        };
    }

    private static <T> Optional<T> when(boolean condition, T value) {
        return condition ? Optional.of(value) : Optional.empty();
    }
}
