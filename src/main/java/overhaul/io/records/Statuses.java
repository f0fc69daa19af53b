package overhaul.io.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Notes;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Settings;

/** Reads one table's status column, and remembers how it took each spelling. */
final class Statuses {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int MOST_NAMED = 8;

    private final Sample sample;
    private final Column column;
    private final boolean repairable;
    private final StatusWords words;
    private final boolean listsModes;
    private final boolean blanksAreFaults;
    private final Map<String, Status> given = new HashMap<>();
    /** What an unnamed status is, where only failures or only suspensions were named. */
    private final Optional<Status> others;

    private final Map<String, Status> seen = new LinkedHashMap<>();
    private boolean anyNamed;
    private Optional<List<StatusWord>> all = Optional.empty();

    Statuses(Sample sample, Assignment roles) {
        this.sample = sample;
        column = roles.of(Role.STATUS);
        repairable = SystemSigns.areRead(roles);
        words = new StatusWords(
                StatusWords.withLegend(column.name(), sample.remarks()),
                column.isDates() ? List.of() : column.distinct(),
                repairable,
                roles.isSaid(Role.STATUS));
        listsModes = (roles.has(Role.MODE) && roles.of(Role.MODE).equals(column))
                || (words.listsModes() && !column.hasBlanks());
        Settings settings = roles.settings();
        name(settings, RecordSetting.FAILED, Status.FAILED);
        name(settings, RecordSetting.FOUND_FAILED, Status.FOUND_FAILED);
        name(settings, RecordSetting.SUSPENDED, Status.SUSPENDED);
        boolean failures = roles.isSaid(RecordSetting.FAILED);
        others = failures == roles.isSaid(RecordSetting.SUSPENDED) || roles.isSaid(RecordSetting.NEW_WORDS)
                ? Optional.empty()
                : Optional.of(failures ? Status.SUSPENDED : Status.FAILED);
        blanksAreFaults = roles.isSaid(RowSetting.SKIP_BAD_ROWS) && !listsModes && bothKindsAreSpelt();
    }

    Status of(String cell) {
        Status status = seen.get(cell);
        if (status == null) {
            status = meaning(cell).orElseThrow(() -> unclear(cell));
            anyNamed |= given.containsKey(StatusWords.key(cell));
            if (seen.size() < MOST_REMEMBERED && !(column.isDates() && status.isFailure())) {
                seen.put(cell, status);
            }
        }
        return status;
    }

    /** Whether some failures are marked as left-censored, which settles when the others happened. */
    boolean marksCensoring() {
        return column.distinct().stream()
                .map(this::meaning)
                .anyMatch(status -> status.equals(Optional.of(Status.FOUND_FAILED)));
    }

    /** Every word that was met, or, if one was unclear, every word of the column. */
    List<StatusWord> words() {
        return all.orElseGet(() -> described(seen.keySet()));
    }

    /** Says what was taken for what, and refuses statuses that are named but that no row has. */
    void finish(Notes notes, List<String> warnings) {
        List<String> doubted = seen.keySet().stream()
                .filter(cell -> of(cell).isFailure()
                        && !given.containsKey(StatusWords.key(cell))
                        && !words.certain(cell).map(Status::isFailure).orElse(false))
                .toList();
        if (!anyNamed && others.isPresent() && !seen.isEmpty() && (!others.get().isFailure() || !doubted.isEmpty())) {
            throw new InputException("no row has the status that "
                    + (others.get().isFailure()
                            ? "--suspended names, so every row would be a failure"
                            : "--failed names, so the records hold no failures")
                    + "; the statuses are " + listed(seen.keySet()));
        }
        List<String> surprising = doubted.stream()
                .filter(cell -> !cell.isEmpty() && words.certain(cell).isPresent() && !words.areFlags())
                .toList();
        if (!surprising.isEmpty()) {
            warnings.add(Words.capitalised(listed(surprising))
                    + " counted as a failure; --suspended must name every status that is none.");
        }
        Map<Status, List<String>> byStatus = new EnumMap<>(Status.class);
        described(seen.keySet())
                .forEach(word -> byStatus.computeIfAbsent(word.status().orElseThrow(), status -> new ArrayList<>())
                        .add(word.text()));
        notes.add(
                column.isDates()
                        ? "Rows with a date in " + column.mention()
                                + " were read as failures, and the others as suspensions."
                        : byStatus.entrySet().stream()
                                .map(kind -> listed(kind.getValue()) + " as " + named(kind.getKey()))
                                .collect(Collectors.joining("; ", "In " + column.mention() + ", read ", ".")));
    }

    static String listed(Collection<String> statuses) {
        Stream<String> named = statuses.stream()
                .limit(MOST_NAMED)
                .map(status -> status.isEmpty() ? "an empty cell" : Words.quoted(status));
        return Words.joined(
                Stream.concat(named, statuses.size() > MOST_NAMED ? Stream.of("others") : Stream.empty())
                        .toList(),
                "and");
    }

    private void name(Settings settings, RecordSetting setting, Status status) {
        for (String word : settings.all(setting)) {
            Status before = given.put(StatusWords.key(word), status);
            if (before != null && before != status) {
                throw new InputException(setting.flag() + ": " + Words.quoted(word) + " is named by two options");
            }
        }
    }

    private Optional<Status> meaning(String cell) {
        if (column.isDates()) {
            return Optional.of(Moments.isOpen(cell) ? Status.SUSPENDED : Status.FAILED);
        }
        Optional<Status> own = words.certain(cell);
        Optional<Status> said =
                Optional.ofNullable(given.get(StatusWords.key(cell))).or(() -> others);
        if (said.isPresent()) {
            // To call Left a failure, or Start none, does not take away what else the word says.
            return own.filter(
                            status -> status.isFailure() == said.get().isFailure() && said.get() != Status.FOUND_FAILED)
                    .or(() -> said);
        }
        if (!listsModes || (own.isPresent() && !column.isNumbers())) {
            return own;
        }
        if (AgeText.isNothing(cell) || StatusWords.key(cell).equals("0")) {
            return Optional.of(Status.SUSPENDED);
        }
        return Optional.of(Status.FAILED)
                .filter(failed -> words.likely(cell).orElse(failed).isFailure());
    }

    private boolean bothKindsAreSpelt() {
        return column.distinct().stream()
                        .flatMap(cell -> words.certain(cell).stream())
                        .map(Status::isFailure)
                        .distinct()
                        .count()
                == 2;
    }

    /** Offers every status of the column, since the answer settles them all. */
    private InputException unclear(String cell) {
        if (blanksAreFaults && AgeText.isNothing(cell)) {
            return new InputException("the status is missing");
        }
        List<StatusWord> every = described(sample.words(List.of(column)).get(0));
        all = Optional.of(every);
        String doubt = cell.isEmpty()
                ? "the status is empty"
                : "it is not clear whether " + Words.quoted(cell) + " means a failure";
        return Ambiguity.refusal(
                doubt,
                advice(every) + ". The statuses are "
                        + listed(every.stream().map(StatusWord::text).toList()),
                RecordSetting.FAILED,
                List.of());
    }

    private String advice(List<StatusWord> every) {
        List<String> none = every.stream()
                .filter(word -> word.likely().equals(Optional.of(Status.SUSPENDED)))
                .map(StatusWord::text)
                .toList();
        boolean sidesInDoubt = every.stream()
                .anyMatch(word -> word.status().isEmpty() && word.text().matches("(?i)l|left|-1|2"));
        String example = none.isEmpty() || none.size() > MOST_NAMED || none.size() == every.size()
                ? ""
                : none.stream()
                        .map(word -> "--suspended " + Words.quoted(word))
                        .collect(Collectors.joining(" ", ", as in ", ","));
        boolean censored = every.stream()
                .anyMatch(word -> word.status()
                        .filter(status -> status.isFailure() && status != Status.FAILED)
                        .isPresent());
        return "name each status that is no failure with --suspended VALUE" + example
                + (censored ? " and every other is then a failure" : " or each that is one with --failed VALUE")
                + (every.stream()
                                        .allMatch(word -> word.likely().isEmpty()
                                                || word.text().isEmpty())
                                && !(words.areFlags() && column.says(Topic.STATUS, Topic.CENSORING))
                        ? ", or add --status none if it is no status"
                        : "")
                + (sidesInDoubt ? ", and any that means a failure at some earlier time with --found-failed VALUE" : "");
    }

    private List<StatusWord> described(Set<String> cells) {
        Map<String, StatusWord> byKey = new LinkedHashMap<>();
        for (String cell : cells) {
            byKey.computeIfAbsent(StatusWords.key(cell), key -> {
                Optional<Status> status = meaning(cell);
                return new StatusWord(Words.oneLine(cell), status, status.or(() -> words.likely(cell)));
            });
        }
        return List.copyOf(byKey.values());
    }

    private String named(Status status) {
        return switch (status) {
            case FAILED -> "a failure";
            case FOUND_FAILED -> "a failure before that age";
            case INTERVAL -> "a failure between two ages";
            case SUSPENDED -> repairable ? "no failure" : "a suspension";
            case START -> "the start of observation";
        };
    }
}
