package overhaul.ui.form;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;

/** Moves a list's items to and from a spreadsheet's clipboard text. A paste is taken whole or refused whole. */
final class ItemPaste {
    private static final int MOST_CHARACTERS = 1_000_000;

    private final ListParameter list;
    private final List<Values> items;
    private final ToDoubleFunction<String> numbers;

    ItemPaste(ListParameter list, List<Values> items, ToDoubleFunction<String> numbers) {
        this.list = list;
        this.items = items;
        this.numbers = numbers;
    }

    /** The whole table under its headings. A name that a spreadsheet would run as a formula gets a leading space. */
    static String text(ListParameter list, List<Values> items) {
        List<ItemColumn> columns = ItemColumn.of(list, items);
        StringBuilder text = new StringBuilder(
                columns.stream().map(column -> column.term().caption()).collect(Collectors.joining("\t", "", "\n")));
        for (Values item : items) {
            text.append(columns.stream()
                    .map(column -> cell(column.text(item)))
                    .collect(Collectors.joining("\t", "", "\n")));
        }
        return text.toString();
    }

    private static String cell(String value) {
        String text = Words.oneLine(value);
        String safe = text.matches("[=+@-].*") && !TypedNumber.isNumber(text) ? " " + text : text;
        return safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    /**
     * The items after a paste. Rows under headings that include the name replace the list; other rows are laid over it
     * from the given cell, and lengthen it if need be. What a row leaves out stays as it was, or as in the row above.
     */
    List<Values> pasted(String text, int firstRow, int firstColumn) {
        List<List<String>> rows = rows(text);
        List<ItemColumn> known = Stream.concat(ItemColumn.of(list, items).stream(), ItemColumn.all(list).stream())
                .toList();
        List<String> top = rows.get(0);
        boolean headed = rows.size() > 1
                && top.stream().noneMatch(TypedNumber::isNumber)
                && top.stream().anyMatch(cell -> known.stream().anyMatch(column -> column.answersTo(cell)));
        List<ItemColumn> columns = headed
                ? named(top, known)
                : from(firstColumn, Collections.max(rows, Comparator.comparingInt(List::size)));
        int nameAt = columns.stream().map(ItemColumn::parameter).toList().indexOf(ListParameter.NAME);
        boolean replaces = headed && nameAt >= 0;
        List<Values> result = new ArrayList<>(replaces ? List.of() : items);
        int at = headed ? 0 : firstRow;
        for (int i = headed ? 1 : 0; i < rows.size(); i++, at++) {
            List<String> row = rows.get(i);
            if (at >= ListParameter.MOST_ITEMS) {
                throw new InputException("that would make more than " + ListParameter.MOST_ITEMS + " " + list.noun()
                        + "s, which is the limit");
            }
            if (at == result.size()) {
                int namesake =
                        replaces && nameAt < row.size() ? ItemEdits.names(items).indexOf(row.get(nameAt)) : -1;
                result.add(
                        namesake >= 0
                                ? items.get(namesake)
                                : ItemEdits.another(list, result, at == 0 ? items.get(0) : result.get(at - 1)));
            }
            result.set(at, filled(result.get(at), row, columns, i + 1));
        }
        return result;
    }

    private Values filled(Values item, List<String> row, List<ItemColumn> columns, int line) {
        if (row.size() > columns.size()) {
            throw new InputException(
                    "row " + line + " has " + row.size() + " cells, but there is room for " + columns.size());
        }
        Values changed = item;
        // The family comes first, since it decides which numbers a law has.
        for (int i : IntStream.range(0, row.size())
                .boxed()
                .sorted(Comparator.comparing(at -> !columns.get(at).isFamily()))
                .toList()) {
            try {
                changed = row.get(i).isEmpty() ? changed : columns.get(i).set(changed, row.get(i), numbers);
            } catch (InputException refused) {
                throw new InputException(
                        "row " + line + ", " + columns.get(i).term().caption() + ": " + refused.reason());
            }
        }
        return changed;
    }

    private static List<ItemColumn> named(List<String> headings, List<ItemColumn> known) {
        List<ItemColumn> columns = new ArrayList<>();
        for (String heading : headings) {
            ItemColumn column = known.stream()
                    .filter(candidate -> candidate.answersTo(heading))
                    .findFirst()
                    .orElseThrow(() -> new InputException(Words.unknown(
                            "column",
                            heading,
                            known.stream()
                                    .map(candidate -> candidate.term().label())
                                    .distinct()
                                    .toList())));
            if (columns.contains(column)) {
                throw new InputException(
                        "two columns are headed " + Words.quoted(column.term().label()));
            }
            columns.add(column);
        }
        return columns;
    }

    /** The table's columns from one on, without the law's family where the paste has a number in its place. */
    private List<ItemColumn> from(int first, List<String> row) {
        List<ItemColumn> columns = new ArrayList<>();
        ItemColumn.of(list, items).stream().skip(first).forEach(column -> {
            if (!(column.isFamily() && columns.size() < row.size() && TypedNumber.isNumber(row.get(columns.size())))) {
                columns.add(column);
            }
        });
        return columns;
    }

    private static List<List<String>> rows(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException("the clipboard holds far more than " + ListParameter.MOST_ITEMS + " rows");
        }
        char delimiter = text.contains("\t")
                ? '\t'
                : text.contains(";")
                        ? ';'
                        : text.lines()
                                        .filter(line -> !line.isBlank())
                                        .allMatch(line -> line.contains(",") && !TypedNumber.isNumber(line))
                                ? ','
                                : '\t';
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.DEFAULT.builder().setDelimiter(delimiter).get())) {
            parser.forEach(record -> {
                List<String> cells =
                        new ArrayList<>(record.stream().map(String::strip).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    rows.add(cells);
                }
            });
        } catch (IOException | UncheckedIOException mangled) {
            throw new InputException("the clipboard's text has a quotation mark out of place");
        }
        if (rows.isEmpty()) {
            throw new InputException("the clipboard holds no rows; copy some cells in a spreadsheet first");
        }
        return rows;
    }
}
