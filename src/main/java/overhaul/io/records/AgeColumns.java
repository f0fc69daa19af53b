package overhaul.io.records;

import static overhaul.io.records.Topic.AGE;
import static overhaul.io.records.Topic.AT;
import static overhaul.io.records.Topic.COST;
import static overhaul.io.records.Topic.DATE;
import static overhaul.io.records.Topic.DAY;
import static overhaul.io.records.Topic.DURATION;
import static overhaul.io.records.Topic.ENTRY;
import static overhaul.io.records.Topic.FAILED;
import static overhaul.io.records.Topic.IDENTIFIER;
import static overhaul.io.records.Topic.INTERVAL;
import static overhaul.io.records.Topic.JOB;
import static overhaul.io.records.Topic.METER;
import static overhaul.io.records.Topic.NOTES;
import static overhaul.io.records.Topic.NUMBER;
import static overhaul.io.records.Topic.ORDER;
import static overhaul.io.records.Topic.PLANNED;
import static overhaul.io.records.Topic.QUANTITY;
import static overhaul.io.records.Topic.REMOVED;
import static overhaul.io.records.Topic.SINCE;
import static overhaul.io.records.Topic.SYSTEM;
import static overhaul.io.records.Topic.UPPER;
import static overhaul.io.records.Topic.VALUE;
import static overhaul.io.records.Topic.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;

/** Finds where a table keeps its ages: in two bounds, between a start and an end, side by side, or in one column. */
final class AgeColumns {
    private static final int MOST_EXPLAINED = 4;

    private final Assignment roles;
    private final boolean statusKnown;
    private final String wanted;

    AgeColumns(Assignment roles, boolean statusKnown) {
        this.roles = roles;
        this.statusKnown = statusKnown;
        wanted = roles.settings().get(RecordSetting.WANTED).orElse("");
    }

    void find() {
        if (wanted.equals("amounts")) {
            roles.giveOne(Role.TIME, amounts());
        }
        roles.giveOne(Role.ENTRY, roles.free(AgeColumns::isEntry));
        BoundColumns.findPair(roles, named());
        if (!roles.hasAges() || roles.has(Role.START, Role.END)) {
            new SpanColumns(roles, statusKnown).find(named());
        }
        SideBySideColumns.find(roles);
        if (!roles.hasAges() && !roles.isInDoubt()) {
            findOne();
        }
        BoundColumns.findLastInspection(roles);
        checkSecondAge();
        requirePartner(Role.UPPER, Role.LOWER);
        requirePartner(Role.END, Role.START);
        if (!roles.has(Role.FAILURE_TIME, Role.SUSPENSION_TIME) && !statusKnown) {
            requirePartner(Role.START, Role.END);
        }
    }

    /** The free columns that are named as ages, with nothing against it. */
    private List<Column> named() {
        return roles.free(column -> column.isNumbers()
                && AgeEvidence.isNamed(column)
                && AgeEvidence.against(column).isEmpty());
    }

    private List<Column> amounts() {
        return roles.free(column ->
                column.isNumbers() && column.says(COST, VALUE) && !column.says(IDENTIFIER) && !isUnwantedMoney(column));
    }

    private boolean isUnwantedMoney(Column column) {
        return wanted.equals("ages") && column.says(COST);
    }

    /** A bare "Entry" may also number the rows, and "Truncated" may be a flag. */
    private static boolean isEntry(Column column) {
        if (!column.says(ENTRY)
                || !column.isNumbers()
                || column.says(IDENTIFIER, NUMBER, DATE, QUANTITY, UPPER, SINCE)) {
            return false;
        }
        Numerals values = column.numerals();
        return AgeEvidence.isNamed(column)
                || !((values.areSerial() && values.min() == 1) || (values.areFlags() && values.max() == 1));
    }

    private void findOne() {
        List<Column> named = narrowed(named());
        List<Column> unnamed = roles.free(column -> column.isNumbers()
                && !AgeEvidence.isNamed(column)
                && AgeEvidence.against(column).isEmpty());
        if (roles.isSaid(Role.TIME)) {
            refuseAll();
        } else if (named.size() == 1 && (AgeEvidence.mayBeJob(named.get(0)) || mayBeWait(named.get(0)))) {
            weighBrief(named.get(0), unnamed);
        } else if (named.size() > 1
                && named.stream().map(Column::name).distinct().count() == 1) {
            roles.refuse(
                    new InputException(
                            named.get(0).mention()
                                    + " is there several times, as in blocks side by side; put them one under the other, or give the number of one with --time"));
        } else if (named.size() > 1) {
            askOfSeveral("several columns could give the age or amount", named);
        } else if (!named.isEmpty()
                && !named.get(0).wording().whole()
                && AgeEvidence.isBare(named.get(0))
                && unnamed.stream().anyMatch(other -> !other.name().isEmpty() && dwarfs(other, named.get(0)))) {
            askOfSeveral(
                    named.get(0).mention() + " may measure something other than the age",
                    Stream.concat(unnamed.stream(), named.stream()).toList());
        } else if (!named.isEmpty()) {
            roles.giveOne(Role.TIME, named);
        } else if (roles.all().size() == 1 && isList(roles.all().get(0))) {
            roles.give(Role.TIME, roles.all().get(0));
        } else {
            ForeignLayouts.checkUnnamed(roles);
            weighUnnamed(unnamed);
        }
    }

    /** Some days beside an order's number may be how long the order stayed open. */
    private boolean mayBeWait(Column column) {
        return column.says(DAY)
                && AgeEvidence.isBare(column)
                && column.numerals().median() <= AgeEvidence.LONGEST_JOB
                && roles.anySays(ORDER);
    }

    /** Of several, drops those that the values show to be something else, or the same in another unit. */
    private static List<Column> narrowed(List<Column> candidates) {
        List<Column> kept = new ArrayList<>(candidates);
        List<Column> gauged = candidates.stream()
                .filter(column -> column.namesUnit() || column.says(METER, AGE))
                .toList();
        List<Predicate<Column>> unlikely = List.of(
                column -> column.numerals().areConstant() || column.numerals().areFlags(),
                AgeEvidence::mayBeCalendar,
                column -> column.says(INTERVAL, PLANNED) && !column.says(AGE, FAILED, SINCE),
                column -> !AgeEvidence.isMeasure(column) && !column.says(REMOVED),
                column -> column.says(DURATION)
                        && AgeEvidence.mayBeJob(column)
                        && gauged.stream().anyMatch(other -> dwarfs(other, column)));
        for (Predicate<Column> test : unlikely) {
            if (!kept.stream().allMatch(test)) {
                kept.removeIf(test);
            }
        }
        return kept.stream()
                .filter(column -> column.equals(kept.get(0)) || !isSameAge(column, kept.get(0)))
                .toList();
    }

    private static boolean isSameAge(Column one, Column other) {
        double factor = one.headerScale()
                .flatMap(own -> other.headerScale().filter(own::isLike).map(own::in))
                .orElse(Double.NaN);
        return Math.abs(factor * one.numerals().max() / other.numerals().max() - 1) < 0.02
                && one.numerals().areProportionalTo(other.numerals());
    }

    private static boolean dwarfs(Column large, Column small) {
        return large.numerals().median() > 10 * small.numerals().max();
    }

    /** The only column that is named as a time has values so small that it may be how long a job took. */
    private void weighBrief(Column brief, List<Column> unnamed) {
        List<Column> larger = unnamed.stream()
                .filter(other -> dwarfs(other, brief) && !other.name().isEmpty())
                .toList();
        String values =
                brief.mention() + ", from " + Numbers.brief(brief.numerals().min()) + " to "
                        + Numbers.brief(brief.numerals().max());
        boolean dated = roles.any(column -> column.isDates() || (column.says(JOB) && !column.says(AGE, AT, SINCE)));
        boolean stops = brief.says(Topic.MINUTE)
                && roles.any(column -> column.says(SYSTEM) && column.distinct().size() < column.filled());
        boolean jobs = roles.anySays(ORDER) || ((dated || stops) && !hasStatus());
        if (!larger.isEmpty()
                && (brief.namesUnit()
                        || brief.says(DURATION)
                        || !brief.wording().whole())) {
            roles.askWhich(
                    Role.TIME,
                    values + ", may be how long a job took, and "
                            + larger.get(0).mention() + " the age",
                    Stream.concat(larger.stream(), Stream.of(brief)).toList());
        } else if (jobs && !wanted.equals("amounts")) {
            roles.refuse(
                    new InputException(
                            values
                                    + ", looks like how long each job took, which is no age; if it does hold ages, name it with --time"));
        } else {
            roles.give(Role.TIME, brief);
        }
    }

    /** A single column is a list of values, unless its header and its values both make it names or years. */
    private boolean isList(Column column) {
        boolean names = column.says(IDENTIFIER, NUMBER, SYSTEM, YEAR, DATE)
                && !column.says(COST, JOB)
                && !column.numerals().couldBeAges();
        return (column.isNumbers() || column.name().isEmpty())
                && !names
                && !column.says(ORDER)
                && !isUnwantedMoney(column);
    }

    /** With no header to go by, the values must look like ages, and the table must not look like a list of jobs. */
    private void weighUnnamed(List<Column> unnamed) {
        List<Column> amounts = amounts();
        boolean dated = roles.any(Column::isDates);
        boolean jobs = roles.anySays(ORDER) || (dated && roles.anySays(SYSTEM, NOTES));
        if (amounts.size() == 1 && !jobs && !(hasStatus() && amounts.get(0).says(COST))) {
            roles.give(Role.TIME, amounts.get(0));
        } else if (unnamed.size() == 1 && !jobs && (hasStatus() || (!dated && standsAlone(unnamed.get(0))))) {
            roles.give(Role.TIME, unnamed.get(0));
        } else if (!unnamed.isEmpty()) {
            askOfSeveral(
                    "no column is named as the age or amount, and "
                            + unnamed.get(0).mention() + " may hold other numbers",
                    unnamed);
        } else {
            refuseAll();
        }
    }

    /** Whether every other column only names the row. Among other facts about an asset, one more number may be anything. */
    private boolean standsAlone(Column numbers) {
        return roles.free(column -> !column.equals(numbers) && !column.isEmpty()).stream()
                        .allMatch(column -> !column.isNumbers()
                                || column.says(IDENTIFIER, NUMBER, SYSTEM)
                                || column.numerals().areSerial())
                && roles.all().size() <= 3;
    }

    /** Two columns may also be meant together. */
    private void askOfSeveral(String doubt, List<Column> candidates) {
        boolean alike = candidates.size() == 2
                && candidates.get(0).headerScale().equals(candidates.get(1).headerScale());
        roles.askWhich(
                Role.TIME,
                doubt,
                candidates,
                (alike ? together(candidates.get(0), candidates.get(1)) : List.<Offer>of()).toArray(Offer[]::new));
    }

    private List<Offer> together(Column first, Column last) {
        boolean ordered = last.numerals().minus(first.numerals()).min() >= 0;
        List<Offer> offers = new ArrayList<>();
        if (!first.hasBlanks() && !last.hasBlanks()) {
            return ordered && 10 * first.numerals().max() > last.numerals().max()
                    ? List.of(SpanColumns.asReadings(first, last), SpanColumns.asEntry(first, last))
                    : offers;
        }
        if (!hasStatus()) {
            offers.add(Offer.of(Role.FAILURE_TIME, first, "failures, and then suspensions")
                    .and(Role.SUSPENSION_TIME, last));
        }
        if (ordered) {
            offers.add(
                    Offer.of(Role.LOWER, first, "ages between which it failed").and(Role.UPPER, last));
        }
        return offers;
    }

    /** Numbers under an unknown header that keep just below the age may be where it counts from; a shorter list may be a second one. */
    private void checkSecondAge() {
        if (!roles.has(Role.TIME)
                || roles.isSaid(Role.TIME)
                || roles.has(Role.ENTRY, Role.LOWER, Role.FAILURE_COUNT)
                || wanted.equals("amounts")) {
            return;
        }
        Column age = roles.of(Role.TIME);
        Numerals ages = age.numerals();
        for (Column other : roles.free(column -> column.isNumbers()
                && !column.wording().whole()
                && !column.name().isEmpty()
                && AgeEvidence.against(column).isEmpty())) {
            Numerals rest = ages.minus(other.numerals());
            boolean start = !other.hasBlanks()
                    && !ages.areEvenSteps(0)
                    && rest.min() >= 0
                    && !ages.areProportionalTo(other.numerals())
                    && 10 * other.numerals().max() > ages.max()
                    && (age.says(REMOVED, METER, Topic.END) || rest.max() - rest.min() < (ages.max() - ages.min()) / 2);
            boolean list = (other.hasBlanks() || age.hasBlanks())
                    && !hasStatus()
                    && Math.abs(Math.log10(other.numerals().median() / ages.median())) < 0.7;
            if (start || list) {
                roles.askWhich(
                        Role.TIME,
                        other.mention() + " looks like a second age beside " + age.mention(),
                        List.of(age),
                        (start ? together(other, age) : together(age, other)).toArray(Offer[]::new));
            }
        }
    }

    private boolean hasStatus() {
        return roles.has(Role.STATUS)
                || roles.any(
                        column -> !column.isDates() && StatusEvidence.heading(column) == StatusEvidence.Heading.STATUS);
    }

    private void refuseAll() {
        List<String> reasons = roles.free(Column::isNumbers).stream()
                .flatMap(column -> AgeEvidence.against(column).map(why -> column.mention() + " holds " + why).stream())
                .limit(MOST_EXPLAINED)
                .toList();
        roles.refuse(
                new InputException(
                        "no column of ages was found" + (reasons.isEmpty() ? "" : ": " + Words.joined(reasons, "and"))
                                + "; name the ages or amounts with --time, or two columns of dates or readings with --start and --end"));
    }

    private void requirePartner(Role role, Role partner) {
        if (roles.has(role) && !roles.has(partner)) {
            roles.askWhich(
                    partner,
                    "the column " + Words.quoted(partner.label()) + " is missing",
                    roles.free(roles.of(role).isDates() ? Column::isDates : Column::isNumbers));
        }
    }
}
