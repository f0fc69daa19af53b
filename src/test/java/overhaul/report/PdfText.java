package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The text of each page of a PDF, with every run of white space as one space. */
public record PdfText(List<String> pages) {
    /** Also asserts that every letter lies inside the page's margins. */
    public static PdfText of(Path file) {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            List<String> strays = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    float x = letter.getTextMatrix().getTranslateX();
                    float y = letter.getTextMatrix().getTranslateY();
                    if (x < 45 || x > 550 || y < 25 || y > 800) {
                        strays.add(letter.getUnicode() + " on page " + getCurrentPageNo());
                    }
                    super.processTextPosition(letter);
                }
            };
            stripper.setPageEnd("\u0001");
            List<String> pages = Stream.of(stripper.getText(document).split("\u0001"))
                    .map(page -> page.replaceAll("\\s+", " ").strip())
                    .toList();
            assertThat(strays).isEmpty();
            return new PdfText(pages);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public String all() {
        return String.join(" ", pages);
    }
}
