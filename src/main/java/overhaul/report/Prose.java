package overhaul.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import overhaul.chart.ChartTheme;
import overhaul.chart.FigurePainter;
import overhaul.chart.theory.Drawing;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.report.PageFlow.Block;

/** Sets headings, paragraphs, panels and pictures on the pages. */
final class Prose {
    /** Charts' text, 12 to 17 units high, comes out at 7.7 to 11 points. */
    private static final double CHART_SCALE = 0.64;

    private static final double DRAWING_SCALE = 0.68;
    private static final double PADDING = 13;
    private static final int MOST_HEADING_LINES = 3;

    final PageFlow pages;
    final Typesetter type;

    Prose(PageFlow pages) {
        this.pages = pages;
        type = pages.type;
    }

    /** Leads the next block, and is cut short if very long. */
    void title(String text, Style style) {
        pages.lead(block(type.lines(text, style, PageFlow.WIDTH, MOST_HEADING_LINES), style));
    }

    void chapter(String text, Style style, PageFlow.Anchor anchor) {
        pages.bookmarks.add(new PageFlow.Bookmark(text, false, pages.mark(anchor)));
        title(text, style);
        pages.space(3);
    }

    void heading(String text) {
        pages.space(20);
        pages.bookmarks.add(new PageFlow.Bookmark(text, true, pages.mark(new PageFlow.Anchor())));
        title(text, Style.HEADING);
        pages.space(6);
    }

    void subheading(String text) {
        pages.space(12);
        title(text, Style.SUBHEADING);
        pages.space(3);
    }

    /** A paragraph that stays with what it introduces. */
    void introduction(String text) {
        pages.lead(block(type.lines(text, Style.BODY, PageFlow.WIDTH, 12), Style.BODY));
        pages.space(8);
    }

    void paragraph(String text, Style style) {
        flow(type.lines(text, style, PageFlow.WIDTH).stream()
                .map(line -> block(List.of(line), style))
                .toList());
        pages.space(6);
    }

    void bullet(String text) {
        List<String> lines = type.lines(text, Style.BODY, PageFlow.WIDTH - PADDING, 12);
        pages.add(new Block(lines.size() * Style.BODY.lineHeight, graphics -> {
            type.draw(graphics, List.of("•"), Style.ASIDE, 2, 0, 0);
            type.draw(graphics, lines, Style.BODY, PADDING, 0, 0);
        }));
        pages.space(2);
    }

    /** Labelled paragraphs on a tint, with a bar of the ink beside them. A long panel runs on over the page. */
    void panel(String label, List<String> paragraphs, Style style, Ink ink) {
        List<Block> strips = new ArrayList<>();
        pages.lead(strip("", style, 9, ink));
        pages.lead(strip(label, Style.LABEL, Style.LABEL.lineHeight + 3, ink));
        for (String paragraph : paragraphs) {
            List<String> lines = type.lines(paragraph, style, PageFlow.WIDTH - 2 * PADDING);
            for (int i = 0; i < lines.size(); i++) {
                strips.add(strip(lines.get(i), style, style.lineHeight + (i == lines.size() - 1 ? 4 : 0), ink));
            }
        }
        strips.add(strip("", style, 6, ink));
        flow(strips);
        pages.space(10);
    }

    void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            panel(warnings.size() == 1 ? "WARNING" : "WARNINGS", warnings, Style.BODY, Ink.ORANGE);
        }
    }

    /** A chart may give up a fifth of its height to stay on this page. */
    void chart(Figure figure, double wanted) {
        pages.space(14);
        double height = pages.room() >= 0.8 * wanted ? Math.min(wanted, pages.room()) : wanted;
        pages.add(new Block(height, graphics -> {
            // The chart's own margin goes outside the column, so that its title lines up with the text.
            double outset = 16;
            graphics.scale(CHART_SCALE, CHART_SCALE);
            graphics.translate(-outset, 0);
            FigurePainter.paint(
                    graphics,
                    figure,
                    ChartTheme.LIGHT,
                    PageFlow.WIDTH / CHART_SCALE + 2 * outset,
                    height / CHART_SCALE);
        }));
        pages.space(8);
    }

    /** Centred, and above its caption, which may be empty. */
    void drawing(Drawing drawing, String caption) {
        double scale = drawing.scaleFor(PageFlow.WIDTH, DRAWING_SCALE);
        double height = scale * drawing.height() + 5;
        List<String> lines = type.lines(caption, Style.SMALL, PageFlow.WIDTH);
        pages.space(12);
        pages.add(new Block(height + lines.size() * Style.SMALL.lineHeight, graphics -> {
            type.draw(graphics, lines, Style.SMALL, PageFlow.WIDTH / 2, 0.5, height);
            graphics.translate((PageFlow.WIDTH - scale * drawing.width()) / 2, 0);
            graphics.scale(scale, scale);
            drawing.paint(graphics, ChartTheme.LIGHT);
        }));
        pages.space(10);
    }

    /** Adds lines so that neither the first nor the last stands alone on a page. */
    private void flow(List<Block> lines) {
        for (int i = 0; i < lines.size(); i++) {
            if (i < lines.size() - 1 && (i == 0 || i == lines.size() - 2)) {
                pages.lead(lines.get(i));
            } else {
                pages.add(lines.get(i));
            }
        }
    }

    private Block block(List<String> lines, Style style) {
        return new Block(lines.size() * style.lineHeight, graphics -> type.draw(graphics, lines, style, 0, 0, 0));
    }

    private Block strip(String line, Style style, double height, Ink ink) {
        Color bar = ChartTheme.LIGHT.of(ink);
        Color tint = new Color(paled(bar.getRed()), paled(bar.getGreen()), paled(bar.getBlue()));
        return new Block(height, graphics -> {
            // Strips overlap, or some readers would show hairlines between them.
            PageFlow.fill(graphics, tint, 0, 0, PageFlow.WIDTH, height + 1);
            PageFlow.fill(graphics, bar, 0, 0, 3, height + 1);
            type.draw(graphics, line.isEmpty() ? List.of() : List.of(line), style, PADDING, 0, 0);
        });
    }

    private static int paled(int channel) {
        return 255 - (255 - channel) / 12;
    }
}
