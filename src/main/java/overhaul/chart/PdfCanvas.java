package overhaul.chart;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;
import overhaul.base.Resources;
import overhaul.plot.Figure;

/** Fonts and vector drawings for one PDF document. Its text is real text. */
public final class PdfCanvas {
    private final PDDocument document;
    private final PDFont regular;
    private final PDFont bold;

    public PdfCanvas(PDDocument document) throws IOException {
        this.document = document;
        regular = new OutlineFont(document, Typeface.REGULAR);
        bold = new OutlineFont(document, Typeface.BOLD);
    }

    /** A font for {@code setFont}, {@code showText} and {@code getStringWidth} that refuses no letter. */
    public PDFont font(Typeface face) {
        return face == Typeface.BOLD ? bold : regular;
    }

    /** Draws a figure in a box of a page. At a scale of 0.7, its text is 8.4 to 12 points. */
    public void draw(PDPageContentStream page, Figure figure, ChartTheme theme, PDRectangle box, double scale)
            throws IOException {
        draw(page, box, graphics -> {
            graphics.scale(scale, scale);
            FigurePainter.paint(graphics, figure, theme, box.getWidth() / scale, box.getHeight() / scale);
        });
    }

    /** Draws anything in a box of a page, in points from the box's top left corner. Strings are set in {@link Typeface}. */
    public void draw(PDPageContentStream page, PDRectangle box, Consumer<Graphics2D> drawing) throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, box.getWidth(), box.getHeight());
        graphics.setFontTextDrawer(new RealText());
        drawing.accept(graphics);
        graphics.dispose();
        page.saveGraphicsState();
        page.transform(Matrix.getTranslateInstance(box.getLowerLeftX(), box.getLowerLeftY()));
        page.drawForm(graphics.getXFormObject());
        page.restoreGraphicsState();
    }

    /** Writes a document of one page that the figure fills. */
    static void write(Figure figure, ExportOptions options, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            double points = options.pointsPerPixel();
            PDPage page = new PDPage(
                    new PDRectangle((float) (options.width() * points), (float) (options.height() * points)));
            document.addPage(page);
            document.getDocumentInformation().setTitle(Typeface.printable(figure.title()));
            document.getDocumentInformation().setCreator("Overhaul " + Resources.version());
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                new PdfCanvas(document)
                        .draw(content, figure, options.theme(), page.getMediaBox(), options.scale() * points);
            }
            document.save(out);
        }
    }

    private final class RealText implements IPdfBoxGraphics2DFontTextDrawer {
        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv surface) {
            return true;
        }

        @Override
        public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv surface) throws IOException {
            text.first();
            Font font = text.getAttribute(TextAttribute.FONT) instanceof Font own ? own : surface.getFont();
            StringBuilder letters = new StringBuilder();
            for (int i = text.getBeginIndex(); i < text.getEndIndex(); i++) {
                letters.append(text.setIndex(i));
            }
            PDPageContentStream content = surface.getContentStream();
            surface.applyPaint(surface.getPaint(), null);
            content.beginText();
            content.setFont(font(Typeface.of(font)), font.getSize2D());
            content.setTextMatrix(Matrix.getScaleInstance(1, -1));
            content.showText(letters.toString());
            content.endText();
        }

        @Override
        public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv surface) {
            return surface.getCalculationGraphics().getFontMetrics(font);
        }
    }
}
