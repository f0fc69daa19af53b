package overhaul.ui.fit;

import java.util.List;
import java.util.Optional;
import overhaul.io.records.Status;
import overhaul.io.records.StatusWord;
import overhaul.ui.table.WordSorter;

/** Sorts the words of a status column into failures and others. */
final class StatusSorter {
    private static final int FAILED = 0;
    private static final int FOUND = 1;
    private static final int NOT_FAILED = 2;

    private final TableChoices choices;
    private final WordSorter words;

    /** A live sorter applies each click at once; the other waits for {@link #apply}. */
    StatusSorter(String id, TableChoices choices, boolean live) {
        this.choices = choices;
        words = new WordSorter(id, List.of("Failed", "Failed earlier", "Not failed"), () -> {
            if (live) {
                apply();
            }
        });
        words.setAccessibleHelp(
                "Failed earlier is for a unit found failed at an inspection. Not failed is for one still running, or taken out as planned.");
    }

    WordSorter control() {
        return words;
    }

    void show(List<StatusWord> statuses) {
        words.show(statuses.stream()
                .map(word -> new WordSorter.Word(
                        word.text(),
                        word.status().isEmpty() && word.likely().isPresent() ? "a guess" : "",
                        bin(word.likely())))
                .toList());
    }

    void apply() {
        choices.sortStatuses(words.in(FAILED), words.in(FOUND), words.in(NOT_FAILED));
    }

    private static int bin(Optional<Status> status) {
        return status.map(known -> known == Status.FOUND_FAILED ? FOUND : known.isFailure() ? FAILED : NOT_FAILED)
                .orElse(WordSorter.UNSORTED);
    }
}
