package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.CENSORING;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.COUNT;
import static overhaul.io.records.Topic.CUMULATIVE;
import static overhaul.io.records.Topic.DATE;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.GROUP;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INSPECTION;
import static overhaul.io.records.Topic.INTERVAL;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.KIND;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.MODE;
import static overhaul.io.records.Topic.NOMINAL;
import static overhaul.io.records.Topic.NOTES;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.OPERATING;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.PLANNED;
import static overhaul.io.records.Topic.QUANTITY;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.RUNNING;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.TIME;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.io.table.ColumnNames;

/** What speaks for and against one column being the status. */
final class StatusEvidence {
    /** More different values than this are names or free text. */
    static final int MOST_WORDS = 40;

    private static final Pattern ORDER_TYPE = Pattern.compile("(?i)(pm|zm|cm)\\d\\d?");
    /** Labels of groups: A, B, L2, II. */
    private static final Pattern GROUP_LABEL = Pattern.compile("[A-E]|\\p{L}*[- ]?\\d+\\p{L}?|I{1,3}|\\p{L}+ [A-Z]");

    private static final Pattern BY_WHOM = Pattern.compile("(?is).*\\bby\\b.*");

    enum Odds {
        /** Every cell has a certain meaning. */
        CLEAR,
        /** It is a status, though some of its words must be asked about. */
        LIKELY,
        POSSIBLE,
        NONE
    }

    /** What the header makes of the column. */
    enum Heading {
        STATUS,
        /** A reason, a cause or a kind of job, which is a status if it has words for survival or empty cells. */
        REASON,
        /** A supplier, a site or a measurement. */
        OTHER,
        UNTOLD
    }

    private final Column column;
    private final Heading heading;
    private final Set<String> cells;
    private final List<String> filled;
    private final StatusWords words;
    private final Odds odds;

    /** {@code cells} are the column's different cells, the empty one among them. */
    StatusEvidence(Assignment roles, Column column, Set<String> cells) {
        this.column = column;
        this.cells = cells;
        heading = heading(column);
        boolean names = cells.size() > MOST_WORDS
                && heading != Heading.STATUS
                && heading != Heading.REASON
                && !column.says(NOTES);
        filled = names || column.isDates()
                ? List.of()
                : cells.stream()
                        .filter(cell -> !AgeText.isNothing(cell) || (cell.equals("*") && cells.contains("")))
                        .toList();
        words = new StatusWords(column.name(), filled, SystemSigns.areRead(roles), false);
        if (column.isDates()) {
            boolean ends = column.says(FAILED, REMOVED, END) && !column.says(NOMINAL);
            odds = roles.has(Role.TIME) && ends && column.hasBlanks() ? Odds.POSSIBLE : Odds.NONE;
        } else if (filled.isEmpty()) {
            // A status that was never filled in does not make every row a failure.
            odds = heading == Heading.STATUS && column.says(Topic.STATUS) && roles.has(Role.TIME)
                    ? Odds.LIKELY
                    : Odds.NONE;
        } else {
            odds = weighed(filled.size() < cells.size() && !blanksFollowOpenEnds(roles));
        }
    }

    static Heading heading(Column column) {
        Wording plain = Wording.of(ColumnNames.plain(column.name()));
        boolean measured = column.namesUnit() || plain.has(AGE, TIME, DATE, COST, NUMBER, COUNT, METER, CUMULATIVE);
        if (!measured && namesStatus(plain, column)) {
            return Heading.STATUS;
        }
        if (!measured && namesReason(column)) {
            return Heading.REASON;
        }
        boolean other = column.says(GROUP, SYSTEM, IDENTIFIER, QUANTITY, ORDER, NOMINAL, JOB)
                || column.says(NUMBER, COUNT, COST, DATE)
                || ((measured || column.says(FAILED)) && column.isNumbers());
        return other ? Heading.OTHER : Heading.UNTOLD;
    }

    Column column() {
        return column;
    }

    Heading heading() {
        return heading;
    }

    Set<String> cells() {
        return cells;
    }

    StatusWords words() {
        return words;
    }

    Odds odds() {
        return odds;
    }

    /** Whether it only says that units were removed, and not why. */
    boolean hidesWhy() {
        return (column.says(REMOVED) && words.areFlags())
                || filled.stream().map(Wording::of).anyMatch(said -> said.has(REMOVED) && said.hasOnly(REMOVED));
    }

    /** Whether a word of it, and not only a letter, surely means a suspension. */
    boolean spellsSuspension() {
        return filled.stream()
                .anyMatch(cell -> cell.length() > 2 && words.certain(cell).equals(Optional.of(Status.SUSPENDED)));
    }

    /** "Active" in every row speaks of the machines, and not of their parts. */
    boolean saysAllRun() {
        return cells.size() == 1 && !hints(Status::isFailure);
    }

    private Odds weighed(boolean blanks) {
        if (isClear(blanks)) {
            return Odds.CLEAR;
        }
        if (heading == Heading.UNTOLD && filled.size() > 3 && filled.size() == column.filled() && areLetters()) {
            // Rows lettered A, B, C and D.
            return Odds.NONE;
        }
        boolean survival =
                hints(status -> !status.isFailure()) || filled.stream().anyMatch(ORDER_TYPE.asMatchPredicate());
        boolean allFailures = filled.stream()
                .allMatch(cell -> words.likely(cell).filter(Status::isFailure).isPresent());
        return switch (heading) {
            case STATUS -> Odds.LIKELY;
            case REASON -> survival || blanks || !(allFailures || listsOnlyModes()) ? Odds.LIKELY : Odds.NONE;
            case OTHER -> isBelied(blanks) ? Odds.POSSIBLE : Odds.NONE;
            case UNTOLD ->
                (blanks || !allFailures) && (survival || words.areFlags() || mayBeCodes()) ? Odds.POSSIBLE : Odds.NONE;
        };
    }

    /** The less the header says, the more the cells must: both kinds, and in words rather than letters. */
    private boolean isClear(boolean blanks) {
        if (!filled.stream().allMatch(cell -> words.certain(cell).isPresent())) {
            return false;
        }
        boolean spelt = filled.stream().anyMatch(cell -> cell.length() > 2);
        boolean varied = filled.stream().map(words::certain).distinct().count() > 1;
        return switch (heading) {
            case STATUS -> true;
            case REASON -> spelt || varied || blanks;
            case OTHER -> varied && (spelt || column.wording().hasOnly(IDENTIFIER));
            case UNTOLD -> varied || blanks;
        };
    }

    /** Whether the cells look like a status in spite of the header. A repair's cost or time that some rows lack does too. */
    private boolean isBelied(boolean blanks) {
        long damaged = filled.stream()
                .map(Wording::of)
                .filter(said -> said.has(FAILED, Topic.DAMAGE) && said.hasOnly(FAILED, Topic.DAMAGE))
                .count();
        if (damaged > 0 && damaged < cells.size() && areFew()) {
            return true;
        }
        if (cells.size() < 2 || (column.says(SYSTEM) && (column.isNumbers() || !words.areFlags()))) {
            return false;
        }
        if (column.isNumbers() && !words.areFlags()) {
            return column.says(JOB) && (blanks || column.numerals().min() == 0);
        }
        return words.areFlags()
                || filled.stream().allMatch(cell -> words.certain(cell).isPresent())
                || filled.stream().anyMatch(cell -> cell.length() > 2 && tellsFate(cell))
                || (column.wording().hasOnly(IDENTIFIER) && areFew() && areLetters());
    }

    /** Whether a cell speaks of survival, or names a kind of job. */
    private static boolean tellsFate(String cell) {
        Wording said = Wording.of(cell.replaceAll("\\d", " "));
        return (said.speaksOfSurvival() && (said.whole() || said.has(SUSPENDED)))
                || (!said.subjects().isEmpty() && said.hasOnly(FAILED, REMOVED, JOB, INSPECTION));
    }

    private boolean areFew() {
        return cells.size() > 1
                && cells.size() <= 3
                && 2 * filled.size() <= column.cells().size()
                && !filled.stream().allMatch(GROUP_LABEL.asMatchPredicate());
    }

    private boolean areLetters() {
        return filled.stream().allMatch(cell -> cell.length() == 1);
    }

    /** The causes of removals are not all failures, nor are those listed beside a plain "Failure". */
    private boolean listsOnlyModes() {
        if (column.says(REMOVED)
                || filled.stream().map(Wording::of).anyMatch(said -> said.has(FAILED) && said.hasOnly(FAILED))) {
            return false;
        }
        return column.isNumbers() ? column.says(MODE) && !filled.contains("0") : column.says(MODE, FAILED);
    }

    /** Two or three values that repeat may be a status in words or codes that are not known. */
    private boolean mayBeCodes() {
        if (column.says(NOTES)) {
            return false;
        }
        boolean unknown = column.wording().subjects().isEmpty()
                || !column.wording().whole()
                || (column.says(END) && column.says(OPERATING, AGE));
        if (column.isNumbers()) {
            return (unknown || column.says(KIND))
                    && filled.size() > 1
                    && column.numerals().areWhole()
                    && (column.numerals().areWithin(-1, 2)
                            || (column.wording().subjects().isEmpty()
                                    && !column.name().isEmpty()
                                    && column.numerals().areWithin(0, 9)
                                    && filled.size() <= 3
                                    && column.numerals().areCodes()));
        }
        return hints(Status::isFailure) || (areFew() && (unknown || (areLetters() && column.says(KIND))));
    }

    private boolean hints(Predicate<Status> test) {
        return filled.stream().anyMatch(cell -> words.likely(cell).filter(test).isPresent());
    }

    /** Units with no end need no status, so an empty cell beside them says nothing. */
    private boolean blanksFollowOpenEnds(Assignment roles) {
        Role end = roles.has(Role.END) ? Role.END : roles.has(Role.UPPER) ? Role.UPPER : Role.FAILURE_TIME;
        return roles.has(end)
                && IntStream.range(0, column.cells().size())
                        .allMatch(row -> column.isFilled(row)
                                || Moments.isOpen(roles.of(end).cells().get(row)));
    }

    /** "Status" and "Censored" do; so do "Failed" and "Working" over yes and no. */
    private static boolean namesStatus(Wording plain, Column column) {
        boolean serial = plain.has(IDENTIFIER) && 2 * column.distinct().size() > Math.max(6, column.filled());
        boolean flag = (plain.has(FAILED, RUNNING, PLANNED)
                        || (plain.has(Topic.DAMAGE) && new StatusWords("", column.distinct(), false, false).areFlags()))
                && !plain.has(Topic.REASON, GROUP, INTERVAL)
                && column.distinct().size() <= 3
                && !(column.isNumbers() && column.numerals().max() > 3)
                && (plain.whole() || plain.has(FAILED));
        return !serial
                && !plain.has(MODE, NOTES, NOMINAL, QUANTITY)
                && (flag || plain.has(Topic.STATUS, CENSORING, SUSPENDED));
    }

    private static boolean namesReason(Column column) {
        boolean removal = column.says(REMOVED)
                && !column.says(GROUP)
                && !(column.says(IDENTIFIER) && column.distinct().size() == column.filled())
                && !BY_WHOM.matcher(column.name()).matches();
        boolean kindOfJob = (column.says(KIND) && column.says(JOB, ORDER, END))
                || column.name().matches("(?i)maintenance|wartung");
        // Numbers past any code, under "Failures", are counts.
        boolean tally = column.isNumbers()
                && !column.says(Topic.REASON, MODE, IDENTIFIER, KIND)
                && column.says(FAILED)
                && column.numerals().max() > 3;
        return !tally
                && !column.says(OPERATING, QUANTITY)
                && (removal || kindOfJob || column.says(Topic.REASON, MODE, FAILED));
    }
}
