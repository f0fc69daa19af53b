package overhaul.io.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.analysis.register.RegisterField;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Cells;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.schema.Units;

/**
 * What the columns of an asset table mean to a scenario. The user's word comes first, then a heading that is a path, and then
 * a label or usual name above numbers. Any other column that might have been meant earns a warning.
 */
final class RegisterColumns {
    private final Table table;
    private final List<String> header;
    private final List<Heading> headings;
    private final FieldNames names;
    private final Units units;
    private final Map<RegisterField, MappedColumn> taken = new LinkedHashMap<>();
    private final Set<Integer> settled = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> options = new HashMap<>();

    RegisterColumns(Table table, FieldNames names, Settings settings, Units units) {
        this.table = table;
        this.names = names;
        this.units = units;
        header = table.header();
        List<String> below = table.units();
        headings = IntStream.range(0, header.size())
                .mapToObj(column -> names.at(header.get(column)).isPresent()
                        ? Heading.whole(header.get(column), below.get(column))
                        : Heading.of(header.get(column), below.get(column)))
                .toList();
        settings.all(RegisterSetting.COLUMN).forEach(this::takeStated);
        Set<RegisterField> stated = Set.copyOf(taken.keySet());
        unsettled()
                .forEach(column -> names.byPath(header.get(column))
                        .filter(field -> !stated.contains(field))
                        .ifPresent(field ->
                                take(column, field, factor(column, field).orElse(1))));
        takeNamed();
        unsettled().forEach(this::doubt);
        if (taken.isEmpty()) {
            warnings.add("No column gives a value such as "
                    + names.paths().iterator().next() + ", so every row has the scenario's own answer.");
        }
    }

    /** Recognises the headings that mean something to the scenario, which tells the header from titles. */
    static Predicate<String> known(FieldNames names, Settings settings) {
        List<String> stated = settings.all(RegisterSetting.COLUMN).stream()
                .map(given -> Cells.folded(given.substring(0, Math.max(0, given.lastIndexOf('=')))))
                .filter(heading -> !Cells.isNumber(heading))
                .toList();
        return heading -> heading.equalsIgnoreCase(RegisterField.AGE.path())
                || names.byPath(heading).isPresent()
                || names.byName(Heading.of(heading, "").name()).isPresent()
                || stated.contains(Cells.folded(heading));
    }

    /** In the order in which to apply them: a mean stretches the law that the others shape, and one item's value beats all's. */
    List<MappedColumn> mapped() {
        return taken.values().stream()
                .sorted(Comparator.comparing(
                                (MappedColumn column) -> column.field().key().equals("mean"))
                        .thenComparing(column -> !column.field().path().contains("*"))
                        .thenComparing(MappedColumn::index))
                .toList();
    }

    /** @param withOptions whether to add the option that follows each suggestion, for which the window has a menu */
    List<String> warnings(boolean withOptions) {
        return warnings.stream()
                .map(warning -> withOptions && options.containsKey(warning)
                        ? warning + " Then give " + options.get(warning) + "."
                        : warning)
                .toList();
    }

    private void takeStated(String given) {
        int sign = given.lastIndexOf('=');
        if (sign < 0) {
            throw new InputException("--column: " + Words.quoted(given)
                    + " is not allowed; write HEADER=PATH, or HEADER= to pass the column through");
        }
        int column = ColumnNames.find(
                header, RegisterSetting.COLUMN, given.substring(0, sign).strip());
        String path = given.substring(sign + 1).strip();
        if (!settled.add(column)) {
            throw new InputException("--column: " + ColumnNames.mention(header, column) + " is named twice");
        }
        if (!path.isEmpty()) {
            RegisterField field = names.at(path)
                    .orElseThrow(() -> new InputException("--column: " + Words.unknown("path", path, names.paths())));
            OptionalDouble factor = factor(column, field);
            if (factor.isEmpty() && ColumnUnits.isUnit(headings.get(column).unit())) {
                warnings.add("Column " + Words.quoted(header.get(column)) + " was read as " + field.path()
                        + " without converting, although " + unsuitable(column, field) + ".");
            }
            take(column, field, factor.orElse(1));
        }
    }

    private void takeNamed() {
        Map<RegisterField, List<Integer>> candidates = new LinkedHashMap<>();
        unsettled()
                .forEach(column -> named(column)
                        .filter(field -> isFree(field) && factor(column, field).isPresent() && holdsNumbers(column))
                        .ifPresent(field -> candidates
                                .computeIfAbsent(field, key -> new ArrayList<>())
                                .add(column)));
        candidates.forEach((field, columns) -> {
            // A mean would stretch the law away from the scale beside it.
            String scale = field.path().replaceFirst("mean$", "scale");
            if (!scale.equals(field.path())
                    && names.at(scale)
                            .filter(other -> !isFree(other) || candidates.containsKey(other))
                            .isPresent()) {
                return;
            }
            List<Integer> unconverted = columns.stream()
                    .filter(column -> factor(column, field).orElseThrow() == 1)
                    .toList();
            int column = only(field, unconverted.isEmpty() ? columns : unconverted);
            take(column, field, factor(column, field).orElseThrow());
        });
    }

    private int only(RegisterField field, List<Integer> columns) {
        if (columns.size() > 1) {
            throw Ambiguity.refusal(
                    Words.joined(
                                    columns.stream()
                                            .map(column -> ColumnNames.mention(header, column))
                                            .toList(),
                                    "and") + " could each give " + field.path(),
                    "say which with " + option(columns.get(0), field),
                    RegisterSetting.COLUMN,
                    columns.stream()
                            .map(column -> new Ambiguity.Answer(
                                    ColumnNames.position(column) + "=" + field.path(),
                                    ColumnNames.name(header, column)))
                            .toList());
        }
        return columns.get(0);
    }

    private void take(int column, RegisterField field, double factor) {
        settled.add(column);
        MappedColumn earlier = taken.put(field, new MappedColumn(column, field, factor));
        if (earlier != null) {
            throw new InputException("columns " + (earlier.index() + 1) + " and " + (column + 1) + " both give "
                    + field.path() + "; remove or rename one");
        }
        String about = "Column " + Words.quoted(ColumnNames.name(header, column));
        String unit = headings.get(column).unit();
        if (field.kind() == RegisterField.Kind.DECISION) {
            warnings.add(about + " pins that decision in each row that fills it.");
        }
        if (factor != 1) {
            warnings.add(about + " was converted: 1 in it is " + units.duration(factor) + ".");
        } else if (ColumnUnits.isOtherCurrency(unit, units)) {
            warnings.add(
                    about + " is in " + unit + " and the study in " + units.currency() + "; nothing was converted.");
        }
    }

    /** Warns where a column that passes through may have been meant for more. */
    private void doubt(int column) {
        String heading = header.get(column);
        Optional<RegisterField> named = named(column);
        Optional<String> usual = FieldNames.usualKey(headings.get(column).name());
        if (named.isPresent() && !isFree(named.get())) {
            passes(column, ": another column gives " + named.get().path() + ".");
        } else if (named.isPresent() && !holdsNumbers(column)) {
            passes(column, ": it does not hold numbers, as " + named.get().path() + " must.");
        } else if (named.isPresent() && factor(column, named.get()).isEmpty()) {
            passes(column, ": " + unsuitable(column, named.get()) + ".");
        } else if (!holdsNumbers(column) && !heading.contains(".")) {
            names.at(heading)
                    .filter(field -> field.path().equals(heading) && isFree(field))
                    .ifPresent(field -> suggest(column, field));
        } else if (named.isEmpty() && usual.equals(Optional.of(RegisterField.AGE.path()))) {
            passes(column, ": due dates need an age-replacement scenario.");
        } else {
            named.or(() -> names.near(heading, this::isFree))
                    .ifPresentOrElse(
                            field -> suggest(column, field),
                            () -> usual.ifPresent(key -> passes(column, ": this scenario has no " + key + ".")));
        }
    }

    private String passes(int column, String why) {
        String warning = "Column " + Words.quoted(header.get(column)) + " only passes through" + why;
        warnings.add(warning);
        return warning;
    }

    private void suggest(int column, RegisterField field) {
        String doubt = header.get(column).equalsIgnoreCase(field.path()) && !field.byPlainName()
                ? ", since registers often use that name for something else. Is it the scenario's "
                        + Words.quoted(field.path()) + "?"
                : ". Did you mean " + Words.quoted(field.path()) + "?";
        options.put(passes(column, doubt), option(column, field));
    }

    private String unsuitable(int column, RegisterField field) {
        String own = units.symbol(field.unit());
        return Words.quoted(headings.get(column).unit())
                + (own.isEmpty() ? " is not a unit of " + field.path() : " cannot be converted to " + own);
    }

    private String option(int column, RegisterField field) {
        return "--column " + ColumnNames.argument(header, column) + "="
                + field.path().replace("*", "\\*");
    }

    private Optional<RegisterField> named(int column) {
        return names.byName(headings.get(column).name());
    }

    private OptionalDouble factor(int column, RegisterField field) {
        return ColumnUnits.factor(headings.get(column).unit(), field.unit(), units);
    }

    private boolean isFree(RegisterField field) {
        return !taken.containsKey(field);
    }

    /** One number is enough: the rest are then bad rows, which is safer than passing the column over. */
    private boolean holdsNumbers(int column) {
        List<String> filled = table.firstRows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return filled.isEmpty()
                || filled.stream().anyMatch(cell -> cell.startsWith("=") || MappedColumn.isQuantity(cell));
    }

    private IntStream unsettled() {
        return IntStream.range(0, header.size()).filter(column -> !settled.contains(column));
    }
}
