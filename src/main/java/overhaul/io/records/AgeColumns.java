package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.records.Assignment.Offer;
import overhaul.io.table.ColumnNames;

/** Finds where a table keeps its ages: in one column, in two bounds, between a start and an end, or side by side. */
final class AgeColumns {
    private static final int MOST_EXPLAINED = 4;

    private final Assignment roles;
    private final SpanColumns spans;
    private final Optional<String> wanted;

    AgeColumns(Assignment roles, boolean statusKnown) {
        this.roles = roles;
        spans = new SpanColumns(roles, statusKnown);
        wanted = roles.settings().get(RecordSetting.WANTED);
    }

    void find() {
        if (wanted.equals(Optional.of("amounts"))) {
            roles.giveOne(Role.TIME, roles.free(column -> column.isNumbers() && column.says(Topic.COST, Topic.VALUE)));
        }
        roles.giveOne(Role.ENTRY, roles.free(AgeColumns::isEntry));
        bounds();
        if (!isFound() || roles.has(Role.START, Role.END)) {
            spans.find(candidates());
        }
        sideBySide();
        if (!isFound() && !roles.isInDoubt()) {
            single();
        }
        lastInspection();
        requireWhole();
    }

    private boolean isFound() {
        return roles.has(Role.TIME, Role.UPPER, Role.START, Role.END, Role.FAILURE_TIME, Role.SUSPENSION_TIME);
    }

    /** The free columns that are named as ages, with nothing against it. */
    private List<Column> candidates() {
        return roles.free(column -> column.isNumbers()
                && AgeEvidence.isNamed(column)
                && AgeEvidence.against(column).isEmpty());
    }

    private static boolean isEntry(Column column) {
        return column.says(Topic.ENTRY)
                && column.isNumbers()
                && !column.says(Topic.IDENTIFIER, Topic.NUMBER, Topic.DATE, Topic.QUANTITY, Topic.UPPER, Topic.SINCE)
                && !(column.numerals().areSerial() && column.numerals().min() == 1 && !AgeEvidence.isNamed(column))
                && !(column.numerals().areWhole() && column.numerals().max() == 1 && !AgeEvidence.isNamed(column));
    }

    private void bounds() {
        List<Column> lowers = roles.free(column -> isBound(column, Topic.LOWER));
        List<Column> uppers = roles.free(column -> isBound(column, Topic.UPPER));
        boolean said = roles.has(Role.LOWER, Role.UPPER);
        if ((isFound() && !said)
                || (!roles.has(Role.LOWER) && lowers.isEmpty())
                || (!roles.has(Role.UPPER) && uppers.isEmpty())) {
            return;
        }
        List<Column> others = candidates().stream()
                .filter(column -> !lowers.contains(column) && !uppers.contains(column))
                .toList();
        if (!said && !others.isEmpty() && !AgeEvidence.mayBeJob(others.get(0))) {
            roles.ask(
                    others.get(0).mention() + " looks like an age, and "
                            + lowers.get(0).mention() + " and " + uppers.get(0).mention() + " like the bounds of one",
                    Offer.of(Role.LOWER, lowers.get(0), "each failure lies between the two")
                            .and(Role.UPPER, uppers.get(0)),
                    Offer.of(Role.TIME, others.get(0), "use " + others.get(0).mention()));
        } else {
            roles.giveOne(Role.LOWER, lowers);
            roles.giveOne(Role.UPPER, uppers);
        }
    }

    private static boolean isBound(Column column, Topic side) {
        return column.says(side)
                && (column.isNumbers()
                        || column.isEmpty()
                        || column.distinct().stream().anyMatch(cell -> cell.matches("(?i)inf.*")))
                && !column.says(
                        Topic.QUANTITY,
                        Topic.NOMINAL,
                        Topic.GROUP,
                        Topic.COST,
                        Topic.ENTRY,
                        Topic.CENSORING,
                        Topic.SUSPENDED)
                && (column.wording().whole() || column.namesUnit() || column.says(Topic.AGE, Topic.TIME));
    }

    /** The ages of failures in one column, and those of suspensions in another. */
    private void sideBySide() {
        Predicate<Column> ages = column -> (column.isNumbers()
                        && AgeEvidence.against(column)
                                .filter(why -> !isBareStatusWord(column))
                                .isEmpty()
                        && !areFlags(column))
                || column.isEmpty();
        if (roles.has(Role.TIME)) {
            List<Column> left = roles.free(ages.and(column -> !column.isEmpty() && column.says(Topic.SUSPENDED)));
            if (!left.isEmpty()
                    && roles.of(Role.TIME).says(Topic.FAILED)
                    && !roles.has(Role.STATUS)
                    && !roles.isSaid(Role.SUSPENSION_TIME)) {
                roles.ask(
                        left.get(0).mention() + " looks like the ages of suspensions",
                        Offer.of(Role.FAILURE_TIME, roles.of(Role.TIME), "read both columns")
                                .and(Role.SUSPENSION_TIME, left.get(0)),
                        Offer.of(Role.SUSPENSION_TIME, Role.NONE, "leave it out"));
            }
            return;
        }
        if (roles.has(Role.UPPER, Role.START, Role.END, Role.LOWER)) {
            return;
        }
        List<Column> failures = roles.has(Role.FAILURE_TIME)
                ? List.of(roles.of(Role.FAILURE_TIME))
                : roles.free(ages.and(column -> column.says(Topic.FAILED) && !column.says(Topic.NOT, Topic.SUSPENDED)));
        if (failures.size() != 1) {
            return;
        }
        Column failed = failures.get(0);
        List<Column> others =
                roles.free(ages.and(column -> !column.equals(failed) && holdsSuspensions(column, failed)));
        if (!others.isEmpty() || roles.has(Role.SUSPENSION_TIME)) {
            roles.giveOne(Role.FAILURE_TIME, failures);
            roles.giveOne(Role.SUSPENSION_TIME, others);
        }
    }

    private static boolean holdsSuspensions(Column column, Column failed) {
        if (column.says(Topic.SUSPENDED, Topic.CENSORING)
                || (column.says(Topic.NOT) && column.says(Topic.FAILED))
                || (column.wording().speaksOfSurvival() && isBareStatusWord(column))) {
            return true;
        }
        // Otherwise the values must show it: where no failure is given, this column has the age.
        return failed.hasBlanks()
                && !column.isEmpty()
                && (AgeEvidence.isNamed(column) || column.wording().speaksOfSurvival())
                && !AgeEvidence.mayBeJob(column)
                && IntStream.range(0, failed.cells().size())
                        .allMatch(row -> failed.isFilled(row) || column.isFilled(row));
    }

    private static boolean isBareStatusWord(Column column) {
        return StatusWords.plainly(ColumnNames.plain(column.name())).isPresent()
                && !column.says(Topic.NUMBER, Topic.AGE, Topic.TIME);
    }

    private static boolean areFlags(Column column) {
        return column.numerals().areWhole() && column.numerals().areWithin(-1, 1);
    }

    private void single() {
        List<Column> named = narrowed(candidates());
        List<Column> unnamed = roles.free(column -> column.isNumbers()
                && !AgeEvidence.isNamed(column)
                && AgeEvidence.against(column).isEmpty());
        if (roles.isSaid(Role.TIME)) {
            noAges();
        } else if (named.size() == 1 && AgeEvidence.mayBeJob(named.get(0))) {
            briefOnly(named.get(0), unnamed);
        } else if (named.size() > 1
                && named.stream().map(Column::name).distinct().count() == 1) {
            roles.refuse(
                    new InputException(
                            named.get(0).mention()
                                    + " is there several times, as in blocks side by side; put them one under the other, or give the number of one with --time"));
        } else if (!named.isEmpty()) {
            roles.giveOne(Role.TIME, named);
        } else if (roles.all().size() == 1 && isList(roles.all().get(0))) {
            roles.give(Role.TIME, roles.all().get(0));
        } else {
            unnamedOnly(unnamed);
        }
    }

    /** Of several, drops those that the values show to be something else, or the same in another unit. */
    private static List<Column> narrowed(List<Column> candidates) {
        List<Column> kept = new ArrayList<>(candidates);
        List<Predicate<Column>> unlikely = List.of(
                column -> column.numerals().areConstant() || areFlags(column),
                AgeEvidence::mayBeCalendar,
                column -> column.says(Topic.INTERVAL, Topic.PLANNED)
                        && !column.says(Topic.AGE, Topic.FAILED, Topic.SINCE),
                column -> !column.namesUnit()
                        && !column.says(Topic.AGE, Topic.TIME, Topic.DURATION, Topic.METER)
                        && !column.says(Topic.REMOVED),
                column -> column.says(Topic.DURATION)
                        && AgeEvidence.mayBeJob(column)
                        && candidates.stream()
                                .anyMatch(other -> dwarfs(other, column)
                                        && (other.namesUnit() || other.says(Topic.METER, Topic.AGE))));
        for (Predicate<Column> test : unlikely) {
            if (!kept.stream().allMatch(test)) {
                kept.removeIf(test);
            }
        }
        kept.removeIf(column -> !column.equals(kept.get(0)) && isSameAge(column, kept.get(0)));
        return kept;
    }

    private static boolean isSameAge(Column one, Column other) {
        return one.headerScale().isPresent()
                && other.headerScale().filter(one.headerScale().get()::isLike).isPresent()
                && Math.abs(one.numerals().max()
                                        * one.headerScale()
                                                .get()
                                                .in(other.headerScale().orElseThrow())
                                        / other.numerals().max()
                                - 1)
                        < 0.02
                && one.numerals().areProportionalTo(other.numerals());
    }

    private static boolean dwarfs(Column large, Column small) {
        return large.numerals().median() > 10 * small.numerals().max();
    }

    private void briefOnly(Column brief, List<Column> unnamed) {
        List<Column> larger = unnamed.stream()
                .filter(other -> dwarfs(other, brief) && !other.name().isEmpty())
                .toList();
        String values =
                brief.mention() + ", from " + Numbers.brief(brief.numerals().min()) + " to "
                        + Numbers.brief(brief.numerals().max());
        if (!larger.isEmpty() && (brief.namesUnit() || brief.says(Topic.DURATION))) {
            roles.askWhich(
                    Role.TIME,
                    values + ", may be how long a job took, and "
                            + larger.get(0).mention() + " the age",
                    Stream.concat(larger.stream(), Stream.of(brief)).toList());
        } else if (SpanColumns.listsJobs(roles) && !wanted.equals(Optional.of("amounts"))) {
            roles.refuse(
                    new InputException(
                            values
                                    + ", looks like how long each job took, which is no age; if it does hold ages, name it with --time"));
        } else {
            roles.give(Role.TIME, brief);
        }
    }

    /** A single column is a list of values, unless it is headed as names or years. */
    private boolean isList(Column column) {
        return (column.isNumbers() || column.name().isEmpty())
                && !(column.says(Topic.IDENTIFIER, Topic.NUMBER, Topic.ORDER, Topic.SYSTEM, Topic.YEAR, Topic.DATE)
                        && !column.says(Topic.COST, Topic.JOB)
                        && !column.numerals().couldBeAges())
                && !column.says(Topic.ORDER)
                && !(wanted.equals(Optional.of("ages")) && column.says(Topic.COST));
    }

    /** With no header to go by, the values must look like ages, and the table must not look like a list of jobs. */
    private void unnamedOnly(List<Column> unnamed) {
        List<Column> amounts = roles.free(column -> column.isNumbers()
                && column.says(Topic.COST, Topic.VALUE)
                && !column.says(Topic.IDENTIFIER)
                && !(wanted.equals(Optional.of("ages")) && column.says(Topic.COST)));
        boolean statuses = roles.has(Role.STATUS)
                || roles.all().stream().anyMatch(column -> column.says(Topic.STATUS, Topic.CENSORING, Topic.FAILED));
        boolean jobs = roles.all().stream().anyMatch(column -> column.says(Topic.ORDER))
                || (roles.all().stream().anyMatch(Column::isDates)
                        && roles.all().stream().anyMatch(column -> column.says(Topic.SYSTEM, Topic.NOTES)));
        if (amounts.size() == 1 && !jobs && !(statuses && amounts.get(0).says(Topic.COST))) {
            roles.give(Role.TIME, amounts.get(0));
        } else if (unnamed.size() == 1
                && !jobs
                && (statuses || roles.all().stream().noneMatch(Column::isDates))) {
            roles.give(Role.TIME, unnamed.get(0));
        } else if (!unnamed.isEmpty()) {
            roles.askWhich(
                    Role.TIME,
                    "no column is named as the age or amount, and "
                            + unnamed.get(0).mention() + " may hold other numbers",
                    unnamed);
        } else {
            noAges();
        }
    }

    private void noAges() {
        List<String> reasons = roles.free(Column::isNumbers).stream()
                .flatMap(column -> AgeEvidence.against(column).map(why -> column.mention() + " holds " + why).stream())
                .limit(MOST_EXPLAINED)
                .toList();
        roles.refuse(
                new InputException(
                        "no column of ages was found" + (reasons.isEmpty() ? "" : ": " + Words.joined(reasons, "and"))
                                + "; name the ages or amounts with --time, or two columns of dates or readings with --start and --end"));
    }

    /** Beside the age, the age at the last inspection makes each failure an interval, if that is how it was found. */
    private void lastInspection() {
        if (!roles.has(Role.TIME, Role.END) || !roles.isOpen(Role.LOWER)) {
            return;
        }
        Column exit = roles.of(roles.has(Role.TIME) ? Role.TIME : Role.END);
        for (Column column : roles.free(each -> (isBound(each, Topic.LOWER) && each.isNumbers() && !exit.isDates())
                || ((each.says(Topic.LOWER) || each.says(Topic.INSPECTION))
                        && (exit.isDates() ? each.isDates() : each.isNumbers())
                        && !each.says(
                                Topic.NOMINAL,
                                Topic.INTERVAL,
                                Topic.COST,
                                Topic.NUMBER,
                                Topic.COUNT,
                                Topic.DURATION,
                                Topic.SINCE,
                                Topic.QUANTITY)))) {
            if ((exit.numerals().minus(column.numerals()).min() < 0 && !exit.isDates()) || areFlags(column)) {
                continue;
            }
            if (column.says(Topic.LOWER)
                    && (!column.says(Topic.INSPECTION) || exit.says(Topic.END, Topic.UPPER, Topic.INSPECTION))) {
                roles.give(Role.LOWER, column);
                return;
            }
            roles.ask(
                    column.mention() + " looks like the last inspection before each failure",
                    Offer.of(Role.LOWER, column, "failures happened unseen after it"),
                    Offer.of(Role.LOWER, Role.NONE, "their ages are exact"));
        }
    }

    private void requireWhole() {
        if (roles.has(Role.UPPER) && !roles.has(Role.LOWER)) {
            missing(Role.LOWER, roles.of(Role.UPPER));
        } else if (roles.has(Role.END) && !roles.has(Role.START)) {
            missing(Role.START, roles.of(Role.END));
        } else if (roles.has(Role.START)
                && !roles.has(Role.END, Role.FAILURE_TIME, Role.SUSPENSION_TIME)
                && !spans.allRunning()) {
            missing(Role.END, roles.of(Role.START));
        }
    }

    private void missing(Role role, Column partner) {
        roles.askWhich(
                role,
                "the column " + Words.quoted(role.label()) + " is missing",
                roles.free(column -> partner.isDates() ? column.isDates() : column.isNumbers()));
    }
}
