package overhaul.io.records;

import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.KIND;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.REMOVED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds the column that tells failures from suspensions. To take every row as a failure beside it is the worst of misreadings. */
final class StatusColumn {
    /** More different values than this are names or free text. */
    private static final int MOST_WORDS = 40;

    private static final Pattern ORDER_TYPE = Pattern.compile("(?i)(pm|zm|cm)\\d\\d?");
    /** Labels of groups: A, B, L2, II. */
    private static final Pattern GROUP_LABEL = Pattern.compile("[A-E]|\\p{L}*[- ]?\\d+\\p{L}?|I{1,3}|\\p{L}+ [A-Z]");

    private final Assignment roles;
    private final Sample sample;
    private final boolean statusKnown;

    private enum Odds {
        /** Every cell has a certain meaning. */
        CLEAR,
        /** It is a status, though some of its words must be asked about. */
        LIKELY,
        POSSIBLE,
        NONE
    }

    private record Suspect(Column column, Set<String> cells, StatusWords words, Odds odds) {}

    StatusColumn(Assignment roles, Sample sample, boolean statusKnown) {
        this.roles = roles;
        this.sample = sample;
        this.statusKnown = statusKnown;
    }

    void find() {
        if (!roles.isOpen(Role.STATUS)) {
            return;
        }
        List<Column> free = roles.free(column -> !(column.isNumbers()
                && column.distinct().size() > 6
                && !column.says(MODE, Topic.REASON, Topic.STATUS)));
        List<Suspect> suspects = free.stream()
                .map(column -> judged(column, Set.copyOf(column.cells())))
                .toList();
        if (suspects.stream().allMatch(suspect -> suspect.odds() == Odds.NONE)) {
            suspects = judgedByWholeTable(free);
        }
        List<Suspect> holding = holdingGivenWords(suspects);
        List<Suspect> clear = with(suspects, Odds.CLEAR);
        if (!holding.isEmpty()) {
            choose(Stream.of(Odds.values())
                    .map(odds -> with(holding, odds))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseThrow());
        } else if (!clear.isEmpty()) {
            chooseClear(clear, suspects);
        } else if (statusKnown || (roles.has(Role.FAILURE_TIME) && !roles.has(Role.START))) {
            return;
        } else if (roles.has(Role.MODE)
                && with(suspects, Odds.LIKELY).stream()
                        .allMatch(suspect -> suspect.column().equals(roles.of(Role.MODE)))
                && !roles.of(Role.MODE).isEmpty()) {
            roles.give(Role.STATUS, roles.of(Role.MODE));
        } else if (!with(suspects, Odds.LIKELY).isEmpty()) {
            choose(tellingWhy(with(suspects, Odds.LIKELY)));
        } else if (!roles.has(Role.UPPER, Role.FAILURE_TIME)) {
            askOf(with(suspects, Odds.POSSIBLE));
        }
    }

    /** A sorted table may keep all its suspensions below the first rows. */
    private List<Suspect> judgedByWholeTable(List<Column> free) {
        List<Column> open = free.stream()
                .filter(column -> column.distinct().size() <= MOST_WORDS && !isGroup(column) && !column.isDates())
                .toList();
        List<Set<String>> words = sample.words(open);
        List<Suspect> suspects = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            suspects.add(judged(open.get(i), words.get(i)));
        }
        return suspects;
    }

    private Suspect judged(Column column, Set<String> cells) {
        List<String> filled =
                cells.stream().filter(cell -> !AgeText.isNothing(cell)).toList();
        boolean skipped = column.isDates()
                || (filled.size() > MOST_WORDS
                        && !isNamed(column)
                        && !givesReason(column)
                        && !column.says(Topic.NOTES));
        StatusWords words =
                new StatusWords(column.name(), skipped ? List.of() : filled, SystemSigns.areRead(roles), false);
        Odds odds = column.isDates()
                ? roles.has(Role.TIME)
                                && column.says(FAILED, REMOVED, Topic.END)
                                && !column.says(Topic.NOMINAL)
                                && column.hasBlanks()
                        ? Odds.POSSIBLE
                        : Odds.NONE
                : skipped || filled.isEmpty() ? Odds.NONE : odds(column, filled, filled.size() < cells.size(), words);
        return new Suspect(column, cells, words, odds);
    }

    private Odds odds(Column column, List<String> filled, boolean blanks, StatusWords words) {
        boolean named = isNamed(column);
        boolean reason = givesReason(column);
        boolean spelt = filled.stream().anyMatch(cell -> cell.length() > 2);
        if (filled.stream().allMatch(cell -> words.certain(cell).isPresent())) {
            long kinds = filled.stream().map(words::certain).distinct().count();
            if (named || (reason && spelt) || (isGroup(column) ? kinds > 1 && spelt : kinds > 1 || blanks)) {
                return Odds.CLEAR;
            }
        }
        if (sample.isFilteredBy(column) && filled.size() == 1 && !named) {
            return Odds.NONE;
        }
        boolean survival = filled.stream()
                .anyMatch(cell ->
                        words.likely(cell).filter(status -> !status.isFailure()).isPresent()
                                || ORDER_TYPE.matcher(cell).matches());
        boolean failure = filled.stream()
                .anyMatch(cell -> words.likely(cell).filter(Status::isFailure).isPresent());
        boolean allFailures = filled.stream()
                .allMatch(cell -> words.likely(cell).filter(Status::isFailure).isPresent());
        // Units with no end date need no status, so a blank beside them says nothing.
        boolean telling = blanks && !blanksFollowOpenEnds(column);
        if (named || (reason && (survival || telling))) {
            return Odds.LIKELY;
        }
        if (reason) {
            return allFailures
                            || (column.says(MODE) && !words.areFlags() && !filled.contains("0"))
                            || (column.says(FAILED) && !column.isNumbers())
                    ? Odds.NONE
                    : Odds.LIKELY;
        }
        if (isGroup(column) || (AgeEvidence.isNamed(column) && column.isNumbers()) || (allFailures && !telling)) {
            return Odds.NONE;
        }
        boolean unknown =
                column.wording().subjects().isEmpty() || !column.wording().whole();
        boolean labels =
                filled.stream().allMatch(cell -> GROUP_LABEL.matcher(cell).matches());
        boolean few = filled.size() + (blanks ? 1 : 0) <= 3
                && filled.size() + (blanks ? 1 : 0) > 1
                && 2 * filled.size() <= column.cells().size();
        boolean codes = column.isNumbers()
                && column.numerals().areWhole()
                && column.numerals().areWithin(-1, 2)
                && filled.size() > 1;
        return survival
                        || words.areFlags()
                        || (failure && !column.says(Topic.NOTES))
                        || (codes && (unknown || column.says(KIND)))
                        || (few && !labels && !column.isNumbers() && unknown && !column.says(Topic.NOTES))
                        || (few && column.says(KIND) && filled.stream().allMatch(cell -> cell.length() == 1) && !labels)
                ? Odds.POSSIBLE
                : Odds.NONE;
    }

    private boolean blanksFollowOpenEnds(Column column) {
        Role end = roles.has(Role.END) ? Role.END : roles.has(Role.UPPER) ? Role.UPPER : Role.FAILURE_TIME;
        if (!roles.has(end)) {
            return false;
        }
        for (int row = 0; row < column.cells().size(); row++) {
            if (!column.isFilled(row) && !Moments.isOpen(roles.of(end).cells().get(row))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNamed(Column column) {
        Wording plain = Wording.of(ColumnNames.plain(column.name()));
        boolean measured = column.namesUnit()
                || plain.has(
                        Topic.AGE,
                        Topic.TIME,
                        Topic.COST,
                        Topic.QUANTITY,
                        Topic.NUMBER,
                        Topic.COUNT,
                        Topic.CUMULATIVE,
                        Topic.DATE)
                || (plain.has(Topic.IDENTIFIER) && 2 * column.distinct().size() > Math.max(6, column.filled()));
        return !measured
                && !plain.has(MODE, Topic.NOTES, Topic.NOMINAL)
                && (plain.has(Topic.STATUS, Topic.CENSORING, Topic.SUSPENDED)
                        || (plain.has(FAILED, Topic.RUNNING, Topic.PLANNED, Topic.DAMAGE)
                                && !plain.has(Topic.REASON, Topic.GROUP, Topic.INTERVAL)
                                && column.distinct().size() <= 3
                                && (plain.whole() || plain.has(FAILED))));
    }

    private static boolean givesReason(Column column) {
        return !column.namesUnit()
                && !column.says(
                        Topic.AGE,
                        Topic.TIME,
                        Topic.DATE,
                        Topic.COST,
                        Topic.NUMBER,
                        Topic.COUNT,
                        Topic.METER,
                        Topic.OPERATING)
                && (column.says(Topic.REASON, MODE)
                        || column.says(FAILED, Topic.DAMAGE)
                        || (column.says(REMOVED)
                                && !column.says(Topic.GROUP, Topic.IDENTIFIER)
                                && !column.name().matches("(?i).*\\bby\\b.*"))
                        || (column.says(KIND) && column.says(Topic.JOB, Topic.ORDER, Topic.END))
                        || column.name().matches("(?i)maintenance|wartung"));
    }

    private static boolean isGroup(Column column) {
        return !isNamed(column)
                && !givesReason(column)
                && column.says(
                        Topic.GROUP,
                        Topic.SYSTEM,
                        Topic.IDENTIFIER,
                        Topic.QUANTITY,
                        Topic.NUMBER,
                        Topic.COUNT,
                        Topic.COST,
                        Topic.ORDER,
                        Topic.DATE,
                        Topic.NOMINAL,
                        Topic.JOB);
    }

    /** With --failed or --suspended, the status is the column that has those words. */
    private List<Suspect> holdingGivenWords(List<Suspect> suspects) {
        List<String> given = Stream.of(RecordSetting.FAILED, RecordSetting.SUSPENDED, RecordSetting.FOUND_FAILED)
                .flatMap(setting -> roles.settings().all(setting).stream())
                .map(StatusWords::key)
                .toList();
        if (given.isEmpty() || statusKnown) {
            return List.of();
        }
        List<Suspect> holding = suspects.stream()
                .filter(suspect -> suspect.cells().size() <= MOST_WORDS || suspect.odds() != Odds.NONE)
                .filter(suspect ->
                        suspect.cells().stream().map(StatusWords::key).anyMatch(given::contains))
                .toList();
        if (holding.isEmpty()
                && with(suspects, Odds.CLEAR).isEmpty()
                && with(suspects, Odds.LIKELY).isEmpty()) {
            roles.askWhich(
                    Role.STATUS, "no column is named as a status, and none has the status that is given", List.of());
        }
        return holding;
    }

    private void choose(List<Suspect> suspects) {
        roles.giveOne(Role.STATUS, suspects.stream().map(Suspect::column).toList());
    }

    /** "Removed" does not say why, so a column of reasons beside it is the status. */
    private static List<Suspect> tellingWhy(List<Suspect> likely) {
        List<Suspect> telling = likely.stream()
                .filter(suspect -> suspect.cells().stream()
                        .noneMatch(cell -> Wording.of(cell).has(REMOVED)
                                && Wording.of(cell).hasOnly(REMOVED)))
                .filter(suspect ->
                        !(suspect.column().says(REMOVED) && suspect.words().areFlags()))
                .toList();
        return telling.isEmpty() ? likely : telling;
    }

    private void chooseClear(List<Suspect> clear, List<Suspect> suspects) {
        Suspect best = clear.stream()
                .min(Comparator.comparing((Suspect suspect) ->
                                !(roles.has(Role.MODE) && suspect.column().equals(roles.of(Role.MODE))) ? 0 : 1)
                        .thenComparing(suspect -> suspect.column().hasBlanks())
                        .thenComparing(suspect -> suspect.cells().size() == 1)
                        .thenComparing(suspect -> !isNamed(suspect.column())))
                .orElseThrow();
        for (Suspect other : suspects) {
            Optional<String> conflict = other.equals(best) || other.odds() == Odds.NONE || saysAllRun(other)
                    ? Optional.empty()
                    : conflict(best, other);
            if (conflict.isPresent()) {
                roles.askWhich(Role.STATUS, conflict.get(), List.of(other.column(), best.column()));
                return;
            }
        }
        roles.give(Role.STATUS, best.column());
    }

    /** "Active" in every row speaks of the machines, and not of their parts. */
    private static boolean saysAllRun(Suspect suspect) {
        return suspect.cells().size() == 1
                && suspect.words()
                        .certain(suspect.cells().iterator().next())
                        .filter(Status::isFailure)
                        .isEmpty();
    }

    /** The first row on which two columns disagree. "Not running" beside "not failed" is a planned removal, and no conflict. */
    private Optional<String> conflict(Suspect status, Suspect other) {
        Set<List<String>> compared = new HashSet<>();
        for (int row = 0; row < status.column().cells().size(); row++) {
            String said = status.column().cells().get(row);
            String cell = other.column().cells().get(row);
            if (AgeText.isNothing(cell) || !compared.add(List.of(said, cell))) {
                continue;
            }
            Optional<Boolean> failed = status.words().certain(said).map(Status::isFailure);
            Optional<Boolean> also = (givesReason(other.column()) && failed.orElse(false)
                            ? other.words().likely(cell)
                            : other.words().certain(cell))
                    .map(Status::isFailure);
            boolean stopped = other.words().areFlags() && other.column().says(Topic.RUNNING) && also.orElse(false);
            if (failed.isPresent() && also.isPresent() && !failed.equals(also) && !stopped) {
                return Optional.of("row " + sample.rows().get(row).number() + " has " + Words.quoted(said) + " in "
                        + status.column().mention() + " but " + Words.quoted(cell) + " in "
                        + other.column().mention() + ", so it is not clear which tells the failures");
            }
        }
        return Optional.empty();
    }

    private void askOf(List<Suspect> possible) {
        if (possible.isEmpty()) {
            return;
        }
        Suspect first = possible.get(0);
        Column column = first.column();
        Offer none = Offer.of(
                Role.STATUS,
                Role.NONE,
                roles.has(Role.END) ? "every row with an end is a failure" : "every row is a failure");
        if (column.isDates()) {
            roles.ask(
                    column.mention() + " is empty in some rows, as if those units had not failed",
                    Offer.of(Role.STATUS, column, "rows with a date are failures"),
                    none);
        } else if (possible.size() == 1
                && first.cells().stream()
                        .anyMatch(cell ->
                                cell.length() > 2 && first.words().certain(cell).equals(Optional.of(Status.SUSPENDED)))
                && !column.says(Topic.NOTES)) {
            roles.give(Role.STATUS, column);
        } else if (possible.size() == 1 && first.words().areFlags()) {
            List<Offer> offers = new ArrayList<>();
            column.distinct().stream()
                    .limit(2)
                    .forEach(flag -> offers.add(Offer.of(Role.STATUS, column, Words.quoted(flag) + " is a failure")
                            .and(RecordSetting.FAILED, flag)));
            offers.add(none);
            roles.refuse(Assignment.question(
                    "no column is named as a status, but " + column.mention() + " looks like one", offers));
        } else {
            roles.askWhich(
                    Role.STATUS,
                    "no column is named as a status, but " + column.mention() + " looks like one, with "
                            + Statuses.listed(column.cells().stream().distinct().toList()),
                    possible.stream().map(Suspect::column).toList(),
                    none);
        }
    }

    private static List<Suspect> with(List<Suspect> suspects, Odds odds) {
        return suspects.stream().filter(suspect -> suspect.odds() == odds).toList();
    }
}
