package overhaul.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.report.PageFlow.Block;

/** A ruled table as wide as the page. It runs on over pages, repeating its headings. */
final class RuledTable {
    private static final double GUTTER = 12;
    private static final double PADDING = 3.6;
    private static final int MOST_LINES = 14;
    /** A table of up to this many rows is not split. */
    private static final int FEW_ROWS = 6;

    /** A column; a table whose headings are all empty has no heading row. */
    record Column(String heading, Style style, boolean numeric) {
        static Column text(String heading) {
            return new Column(heading, Style.CELL, false);
        }

        static Column strong(String heading) {
            return new Column(heading, Style.STRONG_CELL, false);
        }

        static Column number(String heading) {
            return new Column(heading, Style.CELL, true);
        }

        static Column remark(String heading) {
            return new Column(heading, Style.SMALL, false);
        }
    }

    private record Row(List<String> cells, PageFlow.@Nullable Anchor target) {}

    private final PageFlow pages;
    private final Typesetter type;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();

    RuledTable(PageFlow pages, List<Column> columns) {
        this.pages = pages;
        this.columns = columns;
        type = pages.type;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void row(String... cells) {
        row(List.of(cells));
    }

    void row(List<String> cells) {
        rows.add(new Row(cells, null));
    }

    /** A row that leads to an anchor, whose page number stands in the table's last column. */
    void row(List<String> cells, PageFlow.Anchor target) {
        rows.add(new Row(cells, target));
    }

    /** Adds the table, sharing the width out by what the columns hold. */
    void finish() {
        finish(fittedWidths());
    }

    /** Adds the table, with widths in the given proportions. */
    void finish(double... shares) {
        double scale = (PageFlow.WIDTH - GUTTER * (shares.length - 1))
                / Arrays.stream(shares).sum();
        double[] widths = Arrays.stream(shares).map(share -> scale * share).toArray();
        Block headings = columns.stream().allMatch(column -> column.heading().isEmpty())
                ? new Block(0, graphics -> PageFlow.fill(graphics, PageFlow.RULE, 0, 0, PageFlow.WIDTH, 0.5))
                : block(new Row(columns.stream().map(Column::heading).toList(), null), widths, true);
        List<Block> blocks = rows.stream().map(row -> block(row, widths, false)).toList();
        double opening = headings.height()
                + blocks.stream()
                        .limit(rows.size() <= FEW_ROWS ? FEW_ROWS : 3)
                        .mapToDouble(Block::height)
                        .sum();
        pages.reserve(opening);
        pages.add(headings);
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).height() > pages.room()) {
                pages.turn();
                pages.add(headings);
            }
            PageFlow.Anchor target = rows.get(i).target();
            if (target != null) {
                pages.links.add(new PageFlow.Link(
                        pages.mark(new PageFlow.Anchor()), blocks.get(i).height(), target));
            }
            pages.add(blocks.get(i));
        }
        pages.space(10);
    }

    /** Narrow columns get all that they need, and the wide ones share what is left equally. */
    private double[] fittedWidths() {
        double[] widths = IntStream.range(0, columns.size())
                .mapToDouble(this::neededWidth)
                .toArray();
        double[] ascending = Arrays.stream(widths).sorted().toArray();
        double left = PageFlow.WIDTH - GUTTER * (widths.length - 1);
        for (int i = 0; i < ascending.length; i++) {
            double share = left / (ascending.length - i);
            if (ascending[i] > share) {
                return Arrays.stream(widths)
                        .map(width -> Math.min(width, share))
                        .toArray();
            }
            left -= ascending[i];
        }
        double spare = left / widths.length;
        return Arrays.stream(widths).map(width -> width + spare).toArray();
    }

    /** That of its widest cell, or of the longest word of its heading. */
    private double neededWidth(int index) {
        Column column = columns.get(index);
        DoubleStream words =
                Stream.of(column.heading().split(" ", -1)).mapToDouble(word -> type.width(word, Style.LABEL));
        DoubleStream cells = rows.stream()
                .filter(row -> index < row.cells().size())
                .flatMap(row -> type.lines(row.cells().get(index), column.style(), PageFlow.WIDTH, 1).stream())
                .mapToDouble(line -> type.width(line, column.style()));
        return 1 + DoubleStream.concat(words, cells).max().orElse(0);
    }

    private Block block(Row row, double[] widths, boolean isHeading) {
        List<Style> styles = columns.stream()
                .map(column -> isHeading ? Style.LABEL : column.style())
                .toList();
        List<List<String>> cells = new ArrayList<>();
        double tallest = 0;
        for (int i = 0; i < row.cells().size(); i++) {
            cells.add(type.lines(row.cells().get(i), styles.get(i), widths[i], MOST_LINES));
            tallest = Math.max(tallest, cells.get(i).size() * styles.get(i).lineHeight);
        }
        double height = tallest + 2 * PADDING;
        return new Block(height, graphics -> {
            double left = 0;
            for (int i = 0; i < cells.size(); i++) {
                Style style = styles.get(i);
                double alignment = columns.get(i).numeric() ? 1 : 0;
                double top = isHeading ? height - PADDING - cells.get(i).size() * style.lineHeight : PADDING;
                type.draw(graphics, cells.get(i), style, left + alignment * widths[i], alignment, top);
                left += widths[i] + GUTTER;
            }
            PageFlow.Anchor target = row.target();
            if (target != null) {
                type.draw(graphics, List.of(Integer.toString(target.page + 1)), Style.CELL, PageFlow.WIDTH, 1, PADDING);
            }
            PageFlow.fill(
                    graphics, isHeading ? Style.LABEL.colour : PageFlow.RULE, 0, height - 0.5, PageFlow.WIDTH, 0.5);
        });
    }
}
