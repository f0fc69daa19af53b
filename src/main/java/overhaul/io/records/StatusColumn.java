package overhaul.io.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.records.StatusEvidence.Heading;
import overhaul.io.records.StatusEvidence.Odds;

/** Finds the column that tells failures from suspensions. To take every row as a failure beside it is the worst of misreadings. */
final class StatusColumn {
    private static final int MOST_CODES = 6;

    private final Assignment roles;
    private final Sample sample;
    private final boolean statusKnown;

    StatusColumn(Assignment roles, Sample sample, boolean statusKnown) {
        this.roles = roles;
        this.sample = sample;
        this.statusKnown = statusKnown;
    }

    void find() {
        if (!roles.isOpen(Role.STATUS)) {
            return;
        }
        List<StatusEvidence> all = weighed();
        List<StatusEvidence> holding = holdingGivenWords(all);
        List<StatusEvidence> likely = with(all, Odds.LIKELY);
        List<StatusEvidence> possible = roles.has(Role.UPPER, Role.FAILURE_TIME) ? List.of() : with(all, Odds.POSSIBLE);
        if (!holding.isEmpty()) {
            choose(with(
                    holding,
                    holding.stream()
                            .map(StatusEvidence::odds)
                            .sorted()
                            .findFirst()
                            .orElseThrow()));
        } else if (!with(all, Odds.CLEAR).isEmpty()) {
            chooseClear(all);
        } else if (statusKnown || (roles.has(Role.FAILURE_TIME) && !roles.has(Role.START))) {
            return;
        } else if (!likely.isEmpty()) {
            // "Removed" does not say why, so a column of reasons beside it is the status.
            choose(
                    likely.stream().allMatch(StatusEvidence::hidesWhy)
                            ? likely
                            : likely.stream().filter(each -> !each.hidesWhy()).toList());
        } else if (roles.has(Role.MODE)
                && possible.stream().allMatch(this::isMode)
                && !roles.of(Role.MODE).isEmpty()) {
            roles.give(Role.STATUS, roles.of(Role.MODE));
        } else if (!possible.isEmpty()) {
            askOf(possible);
        }
    }

    /** A column whose one value the filter has picked is accounted for. */
    private List<StatusEvidence> weighed() {
        List<Column> free = roles
                .free(column -> StatusEvidence.heading(column) == Heading.STATUS
                        || !(sample.isFilteredBy(column) && column.distinct().size() == 1))
                .stream()
                .filter(column -> !column.isNumbers()
                        || column.distinct().size() <= MOST_CODES
                        || column.says(Topic.MODE, Topic.REASON, Topic.STATUS, Topic.JOB))
                .toList();
        List<StatusEvidence> first = free.stream()
                .map(column -> new StatusEvidence(roles, column, Set.copyOf(column.cells())))
                .toList();
        if (!sample.isPartial() || with(first, Odds.NONE).size() < first.size()) {
            return first;
        }
        // A sorted table may keep all its suspensions below the first rows.
        List<Column> open = first.stream()
                .filter(each -> each.cells().size() <= StatusEvidence.MOST_WORDS
                        && each.heading() != Heading.OTHER
                        && !each.column().isDates())
                .map(StatusEvidence::column)
                .toList();
        List<Set<String>> words = sample.words(open);
        return IntStream.range(0, open.size())
                .mapToObj(i -> new StatusEvidence(roles, open.get(i), words.get(i)))
                .toList();
    }

    /** With --failed or --suspended, the status is the column that has those words. */
    private List<StatusEvidence> holdingGivenWords(List<StatusEvidence> all) {
        List<String> given = Stream.of(RecordSetting.FAILED, RecordSetting.SUSPENDED, RecordSetting.FOUND_FAILED)
                .flatMap(setting -> roles.settings().all(setting).stream())
                .map(StatusWords::key)
                .toList();
        if (given.isEmpty() || statusKnown) {
            return List.of();
        }
        List<StatusEvidence> holding = all.stream()
                .filter(each -> each.odds() != Odds.NONE
                        || (each.cells().size() <= StatusEvidence.MOST_WORDS
                                && with(all, Odds.CLEAR).isEmpty()
                                && with(all, Odds.LIKELY).isEmpty()))
                .filter(each -> each.cells().stream().map(StatusWords::key).anyMatch(given::contains))
                .toList();
        if (holding.isEmpty()
                && with(all, Odds.CLEAR).isEmpty()
                && with(all, Odds.LIKELY).isEmpty()
                && !roles.isSaid(RecordSetting.NEW_WORDS)) {
            roles.askWhich(
                    Role.STATUS, "no column is named as a status, and none has the status that is given", List.of());
        }
        return holding;
    }

    private void choose(List<StatusEvidence> equals) {
        roles.giveOne(Role.STATUS, equals.stream().map(StatusEvidence::column).toList());
    }

    private void chooseClear(List<StatusEvidence> all) {
        StatusEvidence best = with(all, Odds.CLEAR).stream()
                .min(Comparator.comparing(this::isMode)
                        .thenComparing(each -> each.column().hasBlanks())
                        .thenComparing(each -> each.cells().size() == 1)
                        .thenComparing(StatusEvidence::heading))
                .orElseThrow();
        for (StatusEvidence other : all) {
            if (!other.equals(best)
                    && other.odds() != Odds.NONE
                    && !other.saysAllRun()
                    && (other.heading() != Heading.OTHER || other.spellsSuspension())) {
                conflict(best, other)
                        .ifPresent(doubt -> roles.askWhich(Role.STATUS, doubt, List.of(other.column(), best.column())));
            }
        }
        roles
                .free(column -> column.says(Topic.RELEVANCE)
                        && !column.equals(best.column())
                        && !sample.isFilteredBy(column)
                        && column.distinct().size() <= 2
                        && Set.copyOf(column.cells()).size() > 1)
                .stream()
                .findFirst()
                .ifPresent(column -> roles.askWhich(
                        Role.STATUS,
                        column.mention() + " seems to say which rows or failures count, and rows can be left out by it",
                        List.of(column, best.column())));
        // The same flag in every row, or the same state of the machines, tells nothing of the parts.
        if (best.cells().size() == 1 && (best.words().areFlags() || best.saysAllRun())) {
            List<Column> others = all.stream()
                    .filter(other -> other.cells().size() > 1 && other.odds() != Odds.NONE && !isMode(other))
                    .map(StatusEvidence::column)
                    .toList();
            if (!others.isEmpty()) {
                roles.askWhich(
                        Role.STATUS,
                        best.column().mention() + " is the same in every row, and "
                                + others.get(0).mention() + " may tell which units failed",
                        Stream.concat(others.stream(), Stream.of(best.column())).toList());
            }
        }
        roles.give(Role.STATUS, best.column());
    }

    /** The first row on which two columns disagree. "Not running" beside "not failed" is a planned removal, and no conflict. */
    private Optional<String> conflict(StatusEvidence status, StatusEvidence other) {
        Set<List<String>> compared = new HashSet<>();
        boolean stops = other.words().areFlags() && other.column().says(Topic.RUNNING);
        for (int row = 0; row < sample.rows().size(); row++) {
            String said = status.column().cells().get(row);
            String cell = other.column().cells().get(row);
            if (AgeText.isNothing(said) || AgeText.isNothing(cell) || !compared.add(List.of(said, cell))) {
                continue;
            }
            boolean failed =
                    status.words().certain(said).filter(Status::isFailure).isPresent();
            Optional<Status> also = failed && other.heading() == Heading.REASON
                    ? other.words().likely(cell)
                    : other.words().certain(cell);
            if (also.isPresent() && also.get().isFailure() != failed && (failed || !stops)) {
                return Optional.of("row " + sample.rows().get(row).number() + " has " + Words.quoted(said) + " in "
                        + status.column().mention() + " but " + Words.quoted(cell) + " in "
                        + other.column().mention() + ", so it is not clear which tells the failures");
            }
        }
        return Optional.empty();
    }

    private void askOf(List<StatusEvidence> possible) {
        StatusEvidence first = possible.get(0);
        Column column = first.column();
        String doubt = "no column is named as a status, but " + column.mention() + " looks like one";
        Offer none = Offer.of(
                Role.STATUS,
                Role.NONE,
                roles.has(Role.END) ? "every row with an end is a failure" : "every row is a failure");
        if (column.isDates()) {
            roles.ask(
                    column.mention() + " is empty in some rows, as if those units had not failed",
                    Offer.of(Role.STATUS, column, "rows with a date are failures"),
                    none);
        } else if (column.isNumbers()
                && column.says(Topic.JOB)
                && !first.words().areFlags()) {
            String nothing = column.cells().stream()
                    .filter(cell -> !(Numerals.roughly(cell) > 0))
                    .findFirst()
                    .orElse("");
            roles.ask(
                    column.mention() + " shows no repair in some rows, as if those units had not failed",
                    Offer.of(Role.STATUS, column, "only rows with a repair are failures")
                            .and(RecordSetting.SUSPENDED, nothing),
                    none);
        } else if (possible.size() == 1
                && first.spellsSuspension()
                && first.heading() == Heading.UNTOLD
                && !column.says(Topic.NOTES)) {
            roles.give(Role.STATUS, column);
        } else if (possible.size() == 1 && first.words().areFlags()) {
            List<Offer> offers = new ArrayList<>();
            column.distinct().stream()
                    .limit(2)
                    .forEach(flag -> offers.add(Offer.of(Role.STATUS, column, Words.quoted(flag) + " is a failure")
                            .and(RecordSetting.FAILED, flag)));
            offers.add(none);
            roles.refuse(Assignment.question(doubt, offers));
        } else {
            roles.askWhich(
                    Role.STATUS,
                    doubt + ", with "
                            + Statuses.listed(column.cells().stream().distinct().toList()),
                    possible.stream().map(StatusEvidence::column).toList(),
                    none);
        }
    }

    private boolean isMode(StatusEvidence evidence) {
        return roles.has(Role.MODE) && evidence.column().equals(roles.of(Role.MODE));
    }

    private static List<StatusEvidence> with(List<StatusEvidence> all, Odds odds) {
        return all.stream().filter(each -> each.odds() == odds).toList();
    }
}
