package overhaul.report;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import overhaul.base.Cancellation;
import overhaul.base.Progress;
import overhaul.base.Resources;
import overhaul.chart.PdfCanvas;

/** Paints composed pages into a document, with their footers, links and outline. */
final class Printer {
    private static final float HEIGHT = PageFlow.PAPER.getHeight();

    private final PDDocument document;
    private final PdfCanvas canvas;
    private final PageFlow pages;
    private final List<PDPage> printed = new ArrayList<>();
    private final String maker = "Overhaul " + Resources.version();

    Printer(PDDocument document, PdfCanvas canvas, PageFlow pages) {
        this.document = document;
        this.canvas = canvas;
        this.pages = pages;
    }

    void print(String title, Progress progress) throws IOException {
        for (PageFlow.Sheet sheet : pages.sheets) {
            PDPage page = new PDPage(PageFlow.PAPER);
            document.addPage(page);
            printed.add(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                canvas.draw(content, PageFlow.PAPER, graphics -> paint(graphics, sheet));
            }
            progress.report(printed.size() / (double) pages.sheets.size());
            // Before the outline is built, which can clear the thread's interrupt.
            Cancellation.check();
        }
        for (PageFlow.Link link : pages.links) {
            add(link);
        }
        document.getDocumentCatalog().setDocumentOutline(outline());
        document.getDocumentCatalog().setLanguage("en-GB");
        PDDocumentInformation information = document.getDocumentInformation();
        information.setTitle(oneLine(title, PageFlow.WIDTH));
        information.setCreator(maker);
    }

    private void paint(Graphics2D graphics, PageFlow.Sheet sheet) {
        graphics.translate(PageFlow.MARGIN, 0);
        AffineTransform column = graphics.getTransform();
        for (PageFlow.Placed placed : sheet.blocks()) {
            Cancellation.check();
            graphics.translate(0, placed.top());
            placed.block().painter().accept(graphics);
            graphics.setTransform(column);
        }
        double top = PageFlow.BOTTOM + 18;
        String number = maker + "  ·  Page " + printed.size() + " of " + pages.sheets.size();
        PageFlow.fill(graphics, PageFlow.RULE, 0, top, PageFlow.WIDTH, 0.5);
        pages.type.draw(graphics, List.of(oneLine(sheet.footer(), 0.6 * PageFlow.WIDTH)), Style.SMALL, 0, 0, top + 5);
        pages.type.draw(graphics, List.of(number), Style.SMALL, PageFlow.WIDTH, 1, top + 5);
    }

    private String oneLine(String text, double width) {
        return String.join("", pages.type.lines(text, Style.SMALL, width, 1));
    }

    private void add(PageFlow.Link link) throws IOException {
        PDAnnotationLink annotation = new PDAnnotationLink();
        PDBorderStyleDictionary border = new PDBorderStyleDictionary();
        border.setWidth(0);
        annotation.setBorderStyle(border);
        annotation.setRectangle(new PDRectangle(
                (float) PageFlow.MARGIN,
                (float) (HEIGHT - link.from().top - link.height()),
                (float) PageFlow.WIDTH,
                (float) link.height()));
        annotation.setDestination(destination(link.to()));
        printed.get(link.from().page).getAnnotations().add(annotation);
    }

    private PDDocumentOutline outline() {
        PDDocumentOutline outline = new PDDocumentOutline();
        PDOutlineNode chapter = outline;
        for (PageFlow.Bookmark bookmark : pages.bookmarks) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(oneLine(bookmark.title(), PageFlow.WIDTH));
            item.setDestination(destination(bookmark.anchor()));
            if (bookmark.minor()) {
                chapter.addLast(item);
            } else {
                outline.addLast(item);
                chapter = item;
            }
        }
        return outline;
    }

    private PDPageXYZDestination destination(PageFlow.Anchor anchor) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(printed.get(anchor.page));
        destination.setTop((int) (HEIGHT - anchor.top + 12));
        return destination;
    }
}
