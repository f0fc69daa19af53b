package overhaul.io.records;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Ambiguity.Answer;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;

/** The roles given so far to a table's columns, and the first question that stands in the way of reading it. */
final class Assignment {
    private static final int MOST_OFFERED = 6;

    private final List<Column> columns;
    private final Settings settings;
    private final Map<Role, Integer> roles = new EnumMap<>(Role.class);
    private @Nullable InputException doubt;

    /** One way to settle a question: the options to type, and the same for the window. */
    record Offer(String options, String meaning, Answer answer, Setting setting) {
        static Offer of(Role role, Column column, String meaning) {
            return new Offer(
                    role.flag() + " " + column.argument(),
                    meaning,
                    new Answer(ColumnNames.position(column.index()), Words.capitalised(meaning)),
                    role);
        }

        static Offer use(Role role, Column column) {
            return of(role, column, "use " + column.mention());
        }

        static Offer of(Setting setting, String value, String meaning) {
            return new Offer(
                    setting.flag() + " " + (value.matches("[\\w-]+") ? value : Words.quoted(value)),
                    meaning,
                    new Answer(value, Words.capitalised(meaning)),
                    setting);
        }

        static Offer ofAll(Setting setting, List<String> values, String meaning) {
            String options = values.stream()
                    .map(value -> of(setting, value, meaning).options())
                    .collect(Collectors.joining(" "));
            return new Offer(
                    options, meaning, new Answer(String.join("\n", values), Words.capitalised(meaning)), setting);
        }

        Offer and(Setting other, String value) {
            return new Offer(
                    options + " " + of(other, value, meaning).options(), meaning, answer.and(other, value), setting);
        }

        Offer and(Role role, Column column) {
            return new Offer(
                    options + " " + role.flag() + " " + column.argument(),
                    meaning,
                    answer.and(role, ColumnNames.position(column.index())),
                    setting);
        }
    }

    Assignment(List<Column> columns, Settings settings) {
        this.columns = columns;
        this.settings = settings;
    }

    /** A question that the first offer's setting stands for. */
    static InputException question(String doubt, List<Offer> offers) {
        Setting first = offers.get(0).setting();
        List<String> options = offers.stream()
                .map(offer ->
                        offer.options() + (offer.meaning().startsWith("use ") ? "" : " (" + offer.meaning() + ")"))
                .toList();
        return Ambiguity.refusal(
                doubt,
                (offers.size() > 1 ? "say which with " : "if so, add ") + Words.joined(options, "or"),
                first,
                offers.stream()
                        .map(offer -> offer.answer().under(offer.setting(), first))
                        .toList());
    }

    Settings settings() {
        return settings;
    }

    List<Column> all() {
        return columns;
    }

    /** The columns that have no role but that of a label. */
    List<Column> free(Predicate<Column> test) {
        return columns.stream()
                .filter(column -> roles.entrySet().stream()
                        .noneMatch(given -> given.getValue() == column.index() && given.getKey() != Role.MODE))
                .filter(test)
                .toList();
    }

    boolean has(Role... any) {
        return Stream.of(any).anyMatch(roles::containsKey);
    }

    boolean hasAges() {
        return has(Role.TIME, Role.UPPER, Role.START, Role.END, Role.FAILURE_TIME, Role.SUSPENSION_TIME);
    }

    /** Whether any column, free or not, passes the test. */
    boolean any(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    boolean anySays(Topic... topics) {
        return any(column -> column.says(topics));
    }

    Column of(Role role) {
        return columns.get(Objects.requireNonNull(roles.get(role)));
    }

    /** Whether the user has named its column, or said that there is none. */
    boolean isSaid(Setting setting) {
        return settings.get(setting).isPresent();
    }

    boolean isOpen(Role role) {
        return !isSaid(role) && !has(role) && role.rivals().stream().noneMatch(roles::containsKey);
    }

    void give(Role role, Column column) {
        roles.put(role, column.index());
    }

    /** Gives an open role to the only candidate, and asks where there are several. */
    void giveOne(Role role, List<Column> candidates) {
        if (isOpen(role) && candidates.size() == 1) {
            give(role, candidates.get(0));
        } else if (isOpen(role) && !candidates.isEmpty()) {
            askWhich(role, "several columns could give the " + role.label().toLowerCase(Locale.ROOT), candidates);
        }
    }

    void askWhich(Role role, String doubt, List<Column> candidates, Offer... others) {
        List<Offer> offers = new ArrayList<>();
        candidates.stream().limit(MOST_OFFERED).forEach(column -> offers.add(Offer.use(role, column)));
        offers.addAll(List.of(others));
        refuse(
                offers.isEmpty()
                        ? new InputException(doubt + "; " + role.flag() + " names it")
                        : question(doubt, offers));
    }

    void ask(String doubt, Offer... offers) {
        refuse(question(doubt, List.of(offers)));
    }

    /** The table cannot be read if the doubt is founded; the offer is for where it is not. */
    void askUnless(String doubt, Offer offer) {
        refuse(Ambiguity.refusal(
                doubt,
                "if instead " + offer.meaning() + ", add " + offer.options(),
                offer.setting(),
                List.of(offer.answer())));
    }

    void refuse(InputException refusal) {
        if (doubt == null) {
            doubt = refusal;
        }
    }

    boolean isInDoubt() {
        return doubt != null;
    }

    Columns finish() {
        return new Columns(columns.stream().map(Column::name).toList(), roles, Optional.ofNullable(doubt));
    }
}
