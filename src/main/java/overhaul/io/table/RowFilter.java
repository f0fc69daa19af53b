package overhaul.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import overhaul.base.InputException;
import overhaul.base.Words;

/** The rows that {@code --where} keeps. Every condition must hold, but those with = on one column are alternatives. */
public final class RowFilter {
    private static final int MOST_NAMED = 8;

    /** What one column's cell must be, if any value is wanted, and what it must not be. */
    private record Rule(int column, List<String> wanted, List<String> unwanted) {
        boolean holds(Row row) {
            String cell = composed(row.cell(column));
            return (wanted.isEmpty() || isAmong(cell, wanted)) && !isAmong(cell, unwanted);
        }
    }

    private final List<String> header;
    private final List<Rule> rules;

    private RowFilter(List<String> header, List<Rule> rules) {
        this.header = header;
        this.rules = rules;
    }

    public static RowFilter of(List<String> header, Settings settings) {
        Map<Integer, Rule> rules = new LinkedHashMap<>();
        for (String condition : settings.all(RowSetting.WHERE)) {
            int sign = sign(header, condition);
            Rule rule = rules.computeIfAbsent(
                    ColumnNames.find(header, RowSetting.WHERE, name(condition, sign)),
                    column -> new Rule(column, new ArrayList<>(), new ArrayList<>()));
            (isNegated(condition, sign) ? rule.unwanted() : rule.wanted())
                    .add(composed(Cells.trimmed(condition.substring(sign + 1))));
        }
        return new RowFilter(header, List.copyOf(rules.values()));
    }

    public boolean isActive() {
        return !rules.isEmpty();
    }

    public boolean keeps(Row row) {
        for (Rule rule : rules) {
            if (!rule.holds(row)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a condition is on this column, which accounts for it. */
    public boolean tests(int column) {
        return rules.stream().anyMatch(rule -> rule.column() == column);
    }

    /** Why a row is not kept: Part is "Bearing". */
    public String reason(Row row) {
        int column = rules.stream()
                .filter(rule -> !rule.holds(row))
                .findFirst()
                .orElseThrow()
                .column();
        return ColumnNames.name(header, column) + " is " + shown(row.cell(column));
    }

    /** The refusal for a table of which no row is kept, with values that its first rows do have. */
    public InputException nothingKept(List<Row> firstRows) {
        List<String> held = new ArrayList<>();
        for (Rule rule : rules) {
            Set<String> values = new LinkedHashSet<>();
            firstRows.forEach(row -> values.add(row.cell(rule.column())));
            held.add(ColumnNames.mention(header, rule.column()) + " has "
                    + (values.size() > MOST_NAMED ? "values such as " : "")
                    + Words.joined(
                            values.stream()
                                    .limit(MOST_NAMED)
                                    .map(RowFilter::shown)
                                    .toList(),
                            "and"));
        }
        return new InputException("--where: no row is kept; " + String.join("; ", held));
    }

    /** The place of the = that ends the column's name, which may itself hold one, as "Status (1=failed)" does. */
    private static int sign(List<String> header, String condition) {
        int first = condition.indexOf('=');
        if (first < 0) {
            throw new InputException(
                    "--where: " + Words.quoted(condition) + " is not allowed; write COLUMN=VALUE or COLUMN!=VALUE");
        }
        for (int sign = first; sign >= 0; sign = condition.indexOf('=', sign + 1)) {
            if (!ColumnNames.matching(header, name(condition, sign)).isEmpty()) {
                return sign;
            }
        }
        return first;
    }

    private static String name(String condition, int sign) {
        return Cells.trimmed(condition.substring(0, isNegated(condition, sign) ? sign - 1 : sign));
    }

    private static boolean isNegated(String condition, int sign) {
        return condition.startsWith("!", sign - 1);
    }

    private static boolean isAmong(String cell, List<String> values) {
        for (String value : values) {
            if (value.equalsIgnoreCase(cell)) {
                return true;
            }
        }
        return false;
    }

    /** An accent may be stored as a character of its own. */
    private static String composed(String text) {
        return text.chars().allMatch(c -> c < 0x300) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String shown(String cell) {
        return cell.isEmpty() ? "empty" : Words.quoted(cell);
    }
}
