package overhaul.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import overhaul.base.Cancellation;
import overhaul.base.Progress;
import overhaul.base.Resources;
import overhaul.chart.PdfCanvas;
import overhaul.io.AtomicFile;

/** What every kind of report shares: its file, and the head of its first page. */
final class PdfReport {
    private static final String PURPOSE = "Repair or replace";

    /** Sets a report's words, tables and charts. */
    interface Content {
        void compose(Prose prose) throws IOException;
    }

    private PdfReport() {}

    /** Writes the file whole or not at all, and returns its number of pages. */
    static int write(Path file, String title, Content content, Progress progress) {
        try (PDDocument document = new PDDocument()) {
            PdfCanvas canvas = new PdfCanvas(document);
            PageFlow pages = new PageFlow(new Typesetter(canvas), title);
            content.compose(new Prose(pages));
            new Printer(document, canvas, pages).print(title, progress);
            Cancellation.check();
            AtomicFile.write(file, document::save);
            return document.getNumberOfPages();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static void masthead(Prose prose) throws IOException {
        BufferedImage icon = ImageIO.read(
                new MemoryCacheImageInputStream(new ByteArrayInputStream(Resources.bytes("icons/overhaul-128.png"))));
        String today = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH)
                .format(LocalDate.now(ZoneId.systemDefault()));
        prose.pages.add(new PageFlow.Block(34, graphics -> {
            graphics.drawImage(icon, -1, -2, 26, 26, null);
            prose.type.draw(graphics, List.of(PURPOSE), Style.HEADING, 32, 0, 3);
            prose.type.draw(graphics, List.of(today), Style.ASIDE, PageFlow.WIDTH, 1, 4.5);
            PageFlow.fill(graphics, PageFlow.RULE, 0, 32, PageFlow.WIDTH, 0.75);
        }));
        prose.pages.space(14);
    }
}
