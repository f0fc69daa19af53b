package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.AT;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.CURRENT;
import static overhaul.io.records.Topic.DAMAGE;
import static overhaul.io.records.Topic.END;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.GAP;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.NOT;
import static overhaul.io.records.Topic.NOTES;
import static overhaul.io.records.Topic.OPERATING;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.RUNNING;
import static overhaul.io.records.Topic.SUSPENDED;
import static overhaul.io.records.Topic.VALUE;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.records.StatusEvidence.Heading;
import overhaul.io.table.Ambiguity;

/** In a table with no status, where every row is about to be a failure, looks for signs of units that did not fail. */
final class SurvivorSigns {
    private static final Pattern PHRASE = Pattern.compile("\\p{L}{3,}[\\p{L}\\p{M} ,.'’-]*|[^\\p{ASCII}]{2,}");
    private static final Pattern CLAUSE_END = Pattern.compile("[;:,.] ");
    private static final int MOST_PHRASES = 8;

    private static final double FAR_DAYS = 3_650;

    private final Assignment roles;
    private final Offer allFailed = Offer.of(Role.STATUS, Role.NONE, "every row is a failure");

    private SurvivorSigns(Assignment roles) {
        this.roles = roles;
    }

    static void check(Assignment roles, Sample sample) {
        if (roles.isOpen(Role.STATUS)
                && roles.has(Role.TIME, Role.END)
                && !roles.has(Role.MODE)
                && !SystemSigns.areRead(roles)
                && !roles.isSaid(RecordSetting.SUSPENSION_MARK)
                && !roles.isSaid(RecordSetting.STOPPED_AT)) {
            new SurvivorSigns(roles).check(sample);
        }
    }

    /** Whether a title or a footnote tells of units that did not fail, as "15 more were still running" does. */
    static boolean areToldIn(String remark) {
        return remark.matches("(?s).*\\d.*")
                && CLAUSE_END
                        .splitAsStream(remark)
                        .map(Wording::of)
                        .anyMatch(words -> words.has(SUSPENDED)
                                || (words.has(NOT) && words.has(FAILED) && !words.has(Topic.NUMBER))
                                || (words.has(END) && words.has(AT))
                                || (words.has(RUNNING)
                                        && (!words.has(OPERATING) || (words.has(AT) && !words.has(FAILED)))));
    }

    private void check(Sample sample) {
        Column age = roles.of(roles.has(Role.TIME) ? Role.TIME : Role.END);
        boolean marked = age.isNumbers() && age.distinct().stream().anyMatch(cell -> cell.matches("[<>≥-].*|.*[+*]"));
        if (marked || (age.says(COST, VALUE, JOB, SUSPENDED) && !age.says(AGE)) || isOfAmounts()) {
            return;
        }
        if (roles.has(Role.TIME)) {
            sample.remarks().stream()
                    .filter(remark -> areToldIn(remark) || namesSurvivors(Wording.of(remark)))
                    .findFirst()
                    .ifPresent(title -> roles.askUnless(
                            "the line " + Words.quoted(title)
                                    + " tells of units that did not fail, and they need rows and a status of their own",
                            allFailed));
            if (!isCutShort(age, sample)) {
                checkEndOfTest(age);
            }
            checkStock(age);
            checkPeriods(age);
            checkRemarks(age);
        } else if (age.isDates() && !isCutShort(age, sample)) {
            checkLastDay(age);
        }
        if (!age.says(FAILED)) {
            roles.free(column -> marksSomeRows(column, age)).stream()
                    .findFirst()
                    .ifPresent(column -> roles.ask(
                            column.mention() + " is empty in some rows, as if those units had not failed",
                            Offer.of(Role.STATUS, column, "only the rows that fill it are failures")
                                    .and(
                                            RecordSetting.SUSPENDED,
                                            column.cells().stream()
                                                    .filter(AgeText::isNothing)
                                                    .findFirst()
                                                    .orElse("")),
                            allFailed));
            List<Column> unread = roles.free(column -> isUnread(column) && !sample.isFilteredBy(column));
            if (!unread.isEmpty()) {
                roles.askWhich(
                        Role.STATUS,
                        "no column is named as a status, but " + unread.get(0).mention()
                                + " may tell which units failed, with "
                                + Statuses.listed(unread.get(0).distinct()),
                        unread,
                        allFailed);
            }
        }
    }

    private static boolean namesSurvivors(Wording title) {
        return title.has(SUSPENDED, RUNNING)
                && title.hasOnly(SUSPENDED, RUNNING, OPERATING, CURRENT, Topic.COUNT, Topic.SYSTEM, Topic.GROUP);
    }

    /** The first rows of a sorted table do not reach its greatest value. */
    private static boolean isCutShort(Column age, Sample sample) {
        return sample.isPartial() && age.numerals().rise(false);
    }

    private boolean isOfAmounts() {
        return roles.settings().get(RecordSetting.WANTED).orElse("").equals("amounts");
    }

    /** Failures thin out towards the greatest age. A heap there is of the units that outlasted a test. */
    private void checkEndOfTest(Column age) {
        Numerals ages = age.numerals();
        int oldest = ages.countOf(ages.max());
        boolean heaped = oldest >= 3 && oldest > 2 * ages.mostTiesBelowMax() && ages.min() < ages.max();
        boolean round = oldest == 2 && ages.mostTiesBelowMax() == 1 && ages.isMaxRounder();
        if ((heaped || round) && Double.isNaN(ages.placeholder())) {
            String cell = greatest(age);
            roles.ask(
                    oldest + " rows share the greatest age, " + cell + ", as if a test had been stopped there",
                    Offer.of(RecordSetting.STOPPED_AT, Numbers.exact(ages.max()), "they had not failed"),
                    allFailed);
        }
    }

    /** Survivors are the oldest units of a test, so remarks on just those rows may say so in any words. */
    private void checkRemarks(Column age) {
        Numerals ages = age.numerals();
        for (Column column :
                roles.free(each -> each.says(NOTES) || each.wording().subjects().isEmpty())) {
            if (!column.isNumbers()
                    && column.hasBlanks()
                    && column.index() > 0
                    && ages.rows() > 3
                    && IntStream.range(0, ages.rows())
                            .allMatch(row -> column.isFilled(row) == (ages.at(row) == ages.max()))) {
                roles.ask(
                        "only the greatest age has a remark in " + column.mention() + ", "
                                + Statuses.listed(column.distinct()),
                        Offer.of(RecordSetting.STOPPED_AT, Numbers.exact(ages.max()), "it had not failed"),
                        allFailed);
            }
        }
    }

    /** An export may give units in service its own date as their end, or one far ahead. */
    private void checkLastDay(Column end) {
        Numerals days = end.numerals();
        int latest = days.countOf(days.max());
        if (latest < 2
                || latest <= days.mostTiesBelowMax()
                || end.hasBlanks()
                || (roles.isSaid(RecordSetting.AS_OF) && isFarAhead(days))) {
            return;
        }
        String day = greatest(end);
        if (isFarAhead(days)) {
            roles.refuse(Ambiguity.refusal(
                    latest + " rows end on " + day
                            + ", far ahead of the others, so they need the date of these records",
                    "give it with --as-of, as in --as-of 2024-12-31",
                    RecordSetting.AS_OF,
                    List.of()));
        } else if (latest > 2 * days.mostTiesBelowMax() && days.min() < days.max() && !end.says(FAILED)) {
            roles.ask(
                    latest + " rows end on the last day, " + day + ", as if the records had been closed then",
                    Offer.of(RecordSetting.STOPPED_AT, day, "they had not failed"),
                    allFailed);
        }
    }

    private static String greatest(Column column) {
        Numerals values = column.numerals();
        return column.cells()
                .get(IntStream.range(0, values.rows())
                        .filter(row -> values.at(row) == values.max())
                        .findFirst()
                        .orElseThrow());
    }

    private boolean isFarAhead(Numerals days) {
        double next = Math.max(
                days.below(days.max()),
                roles.has(Role.START) ? roles.of(Role.START).numerals().max() : 0);
        return days.max() - next > FAR_DAYS;
    }

    /** The hours run in each month are no lives. */
    private void checkPeriods(Column age) {
        if (age.says(AGE, FAILED, REMOVED, METER, GAP, Topic.SINCE)) {
            return;
        }
        roles
                .free(column -> column.wording()
                                .hasOnly(Topic.WEEK, Topic.MONTH, Topic.QUARTER, Topic.YEAR, Topic.NUMBER)
                        && column.says(Topic.WEEK, Topic.MONTH, Topic.QUARTER)
                        && (!column.isNumbers() || column.numerals().areSerial())
                        && !roles.anySays(FAILED, REMOVED)
                        && (column.distinct().size() == column.cells().size()
                                || column.cells().size() % column.distinct().size() == 0))
                .stream()
                .findFirst()
                .ifPresent(period -> roles.askUnless(
                        age.mention() + " looks like the use in each period of " + period.mention()
                                + ", which is no life",
                        allFailed));
    }

    /** A claim's number, a successor or a year that only some rows have. */
    private static boolean marksSomeRows(Column column, Column age) {
        long empty = IntStream.range(0, column.cells().size())
                .filter(row -> age.isFilled(row) && !column.isFilled(row))
                .count();
        return column.index() > 0
                && !column.isEmpty()
                && empty > 1
                && 5 * empty >= age.filled()
                && (column.says(FAILED, REMOVED)
                        || !column.says(
                                NOTES,
                                COST,
                                Topic.GROUP,
                                Topic.SYSTEM,
                                Topic.QUANTITY,
                                Topic.NOMINAL,
                                Topic.INSTALLED,
                                Topic.START,
                                Topic.INSPECTION));
    }

    /** The hours so far, or a meter in a list of assets that never speaks of a failure, a removal or a date. */
    private void checkStock(Column age) {
        boolean listed = age.says(METER)
                && roles.all().size() > 3
                && !roles.any(column -> column.isDates()
                        || column.says(FAILED, REMOVED, END, JOB, NOTES, COST, Topic.MODE, Topic.REASON));
        if ((age.says(CURRENT) || listed) && !age.says(FAILED, REMOVED, GAP)) {
            roles.askUnless(
                    age.mention() + " looks like the ages of units still in service, and nothing says that any failed",
                    allFailed);
        }
    }

    /** Phrases that repeat, or whole sentences, of which too little is understood to rule out that they are statuses. */
    private static boolean isUnread(Column column) {
        Wording header = column.wording();
        if (column.isNumbers()
                || column.isDates()
                || column.distinct().size() < 2
                || StatusEvidence.heading(column) != Heading.UNTOLD
                || (header.whole() && !column.says(NOTES))
                || !column.distinct().stream().allMatch(PHRASE.asMatchPredicate())) {
            return false;
        }
        List<String> unknown = column.distinct().stream()
                .filter(cell -> !Wording.of(cell).has(FAILED, DAMAGE)
                        && !Wording.of(cell).whole())
                .toList();
        boolean repeated = column.distinct().size() <= MOST_PHRASES
                && unknown.stream().anyMatch(cell -> Collections.frequency(column.cells(), cell) > 1);
        long sentences =
                unknown.stream().filter(cell -> cell.split(" ", -1).length > 2).count();
        long damaged = column.distinct().stream()
                .filter(cell -> Wording.of(cell).has(FAILED, DAMAGE, REMOVED))
                .count();
        if (column.says(NOTES) && 2 * damaged >= column.distinct().size()) {
            return false;
        }
        return repeated || 3 * sentences > column.distinct().size();
    }
}
