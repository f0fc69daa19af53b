package overhaul.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * A table from text, a web page or a workbook, read a row at a time in flat memory. The format is told from the content. Rows are
 * taken by one thread; {@link #number} may be called from any, until the table is closed.
 */
public final class Table implements AutoCloseable {
    private static final int SHEETS_SEARCHED = 20;
    private static final int MOST_COMMENTS = 50;
    private static final int LONGEST_COMMENT = 1_000;

    private final TableSource source;
    private final @Nullable Book book;
    private final Page page;
    private final NumberReader numbers;
    private final DataRows rows;

    /** One sheet or text, with its first rows understood. */
    private record Page(String sheet, Grid grid, List<Row> top, List<Row> comments, Layout layout, Notes notes) {}

    private Table(TableSource source, @Nullable Book book, Page page, Settings settings) throws IOException {
        this.source = source;
        this.book = book;
        this.page = page;
        DecimalMarks sampled = new DecimalMarks(header().size());
        firstRows().forEach(sampled::add);
        numbers = new NumberReader(settings, page.grid().delimiter(), page.notes(), sampled, () -> {
            DecimalMarks all = new DecimalMarks(page.layout().names().size());
            scan(all::add);
            return all;
        });
        if (page.grid() instanceof TextGrid text && text.mayPassRowLimit()) {
            scanAll(row -> {});
        }
        rows = new DataRows(page.grid().rows(page.notes()), page.layout(), page.notes());
    }

    /**
     * Opens a table. Refusals from here and from {@link #next} name the source.
     *
     * @param isKnown whether a cell is a column name that the caller looks for; it tells the header from titles, and the
     *     right sheet from a cover sheet
     */
    public static Table open(TableSource source, Settings settings, Predicate<String> isKnown) {
        return reading(source, () -> {
            Book book = Book.open(source);
            if (book == null) {
                Page page = page("", new TextGrid(source, settings), settings, isKnown)
                        .orElseThrow(() -> new InputException("it is empty"));
                return new Table(source, null, page, settings);
            }
            try {
                return new Table(source, book, sheet(book, settings, isKnown), settings);
            } catch (IOException | RuntimeException fault) {
                book.close();
                throw fault;
            }
        });
    }

    /** A name for each column, as written; empty where the table gives none. */
    public List<String> header() {
        return page.layout().names();
    }

    /** For each column, what the row of units below the header says; empty where it says nothing or there is none. */
    public List<String> units() {
        Layout layout = page.layout();
        Row units = page.top().stream()
                .filter(row -> row.number() == layout.lastLeadingRow() && row.number() != layout.headerRow())
                .findFirst()
                .orElse(new Row(0, new String[0]));
        return IntStream.range(0, header().size()).mapToObj(units::cell).toList();
    }

    /** The text of each row above the header, and of the comments among the first rows. */
    public List<String> remarks() {
        return Stream.concat(
                        page.top().stream()
                                .filter(row -> row.number() < page.layout().headerRow()),
                        page.comments().stream())
                .map(row -> String.join(" ", row.filled()))
                .toList();
    }

    public boolean hasHeader() {
        return page.layout().headerRow() > 0;
    }

    /** The visible sheets of a workbook; none for text. */
    public List<String> sheets() {
        return book == null
                ? List.of()
                : book.visibleSheets().stream().map(Book.Sheet::name).toList();
    }

    /** The sheet being read; empty for text. */
    public String sheet() {
        return page.sheet();
    }

    /** Up to 1,000 rows from below the header, for a look at the table. {@link #next} still delivers them. */
    public List<Row> firstRows() {
        return page.top().stream()
                .filter(row -> row.number() > page.layout().lastLeadingRow())
                .toList();
    }

    /** Whether rows may follow those of {@link #firstRows}. */
    public boolean hasMoreThanFirstRows() {
        return DataRows.isFull(page.top());
    }

    /** The next row of data, or null at the end. */
    public @Nullable Row next() {
        try {
            return rows.next();
        } catch (IOException fault) {
            throw source.refusal(fault);
        } catch (InputException refusal) {
            throw Ambiguity.placed(refusal, source.name());
        }
    }

    /** Goes through every row of data in a pass of its own, which leaves {@link #next} where it was. */
    public void scan(Consumer<Row> action) {
        try {
            scanAll(action);
        } catch (IOException fault) {
            throw source.refusal(fault);
        }
    }

    /** A cell as a number, by the table's own decimal mark; "inf" is infinity. The caller adds the place to a refusal. */
    public double number(Row row, int column) {
        return numbers.read(row.cell(column), row.isNumeric(column), column);
    }

    /** A piece of a cell, such as the 1,5 of "1,5 h", as a number by its column's decimal mark. */
    public double number(String text, int column) {
        return numbers.read(text, false, column);
    }

    /** Whether a point in a column's text is known to be a decimal point. */
    public boolean hasDecimalPoint(int column) {
        return numbers.takesPoint(column);
    }

    /** Refuses a row of text with more cells than the header, since its cells may then be under the wrong names. */
    public void requireAligned(Row row) {
        if (isDelimited(page.grid()) && row.extent() > header().size()) {
            throw new InputException("it has " + row.extent() + " cells but the header has " + header().size()
                    + "; put quotation marks round any cell that holds the delimiter, or name every column");
        }
    }

    /** What has been skipped or assumed so far. */
    public Notes notes() {
        return page.notes();
    }

    /** The share of the table that {@link #next} has read. */
    public double fraction() {
        return rows.fraction();
    }

    @Override
    public void close() {
        try (book) {
            rows.close();
        } catch (IOException fault) {
            throw source.refusal(fault);
        }
    }

    private void scanAll(Consumer<Row> action) throws IOException {
        Notes unheard = new Notes();
        try (DataRows all = new DataRows(page.grid().rows(unheard), page.layout(), unheard)) {
            for (Row row = all.next(); row != null; row = all.next()) {
                action.accept(row);
            }
        }
    }

    /** The sheet asked for, else the first with known names, else the first that holds anything. */
    private static Page sheet(Book book, Settings settings, Predicate<String> isKnown) throws IOException {
        if (settings.all(TableSetting.SHEET).size() > 1) {
            throw new InputException("--sheet: only one sheet can be read here");
        }
        Optional<Book.Sheet> given = settings.get(TableSetting.SHEET).map(book::find);
        List<Book.Sheet> sheets = given.map(List::of).orElse(book.visibleSheets());
        if (sheets.isEmpty()) {
            throw new InputException("the workbook has no visible sheet of cells");
        }
        Page best = null;
        for (Book.Sheet sheet : sheets.subList(0, Math.min(sheets.size(), SHEETS_SEARCHED))) {
            Page page = page(sheet.name(), sheet.grid(), settings, isKnown).orElse(null);
            if (page != null && (best == null || holdsKnownData(page))) {
                best = page;
            }
            if (best != null && holdsKnownData(best)) {
                break;
            }
        }
        if (best == null) {
            throw new InputException(
                    given.map(sheet -> "sheet " + Words.quoted(sheet.name())).orElse("it") + " is empty");
        }
        if (sheets.size() > 1) {
            best.notes()
                    .add("Of " + sheets.size() + " sheets, only " + Words.quoted(best.sheet())
                            + " was read; --sheet picks another.");
        }
        return best;
    }

    private static boolean holdsKnownData(Page page) {
        return page.layout().known() > 0
                && page.top().stream()
                        .anyMatch(row -> row.number() > page.layout().lastLeadingRow()
                                && row.filled().stream().anyMatch(Cells::isValue));
    }

    private static Optional<Page> page(String sheet, Grid grid, Settings settings, Predicate<String> isKnown)
            throws IOException {
        List<Row> comments = new ArrayList<>();
        List<Row> top = DataRows.top(grid, row -> {
            if (comments.size() < MOST_COMMENTS && row.characters() < LONGEST_COMMENT) {
                comments.add(row);
            }
        });
        if (ValueList.isOne(top)) {
            return page(sheet, new ValueList(top.get(0), grid.delimiter()), settings, isKnown);
        }
        Notes notes = new Notes();
        return top.isEmpty()
                ? Optional.empty()
                : Optional.of(new Page(
                        sheet,
                        grid,
                        top,
                        comments,
                        Layout.of(top, settings, isKnown, !isDelimited(grid), notes),
                        notes));
    }

    private static boolean isDelimited(Grid grid) {
        return grid instanceof TextGrid text && text.isDelimited();
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    private static <T> T reading(TableSource source, Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException fault) {
            throw source.refusal(fault);
        } catch (InputException refusal) {
            throw Ambiguity.placed(refusal, source.name());
        }
    }
}
