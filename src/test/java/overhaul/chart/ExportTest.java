package overhaul.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import overhaul.io.table.ByteOrderMark;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;

class ExportTest {
    private static final Figure AWKWARD = Samples.everyLayer(Samples.HOSTILE + Samples.UNPRINTABLE);

    @TempDir
    Path folder;

    private Path written(Figure figure, String name, ExportOptions options) {
        ChartFormat.write(figure, folder.resolve(name), options, ByteOrderMark.NONE);
        return folder.resolve(name);
    }

    @Test
    void pdfTextIsRealWhateverTheLetters() throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(written(AWKWARD, "a.PDF", ExportOptions.Preset.PRINT.options(ChartTheme.LIGHT))
                        .toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Subtitle " + Samples.HOSTILE, "Age (years)", "T* = 3, C = 6", "1,000");
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(170 / 25.4f * 72, within(0.01f));
        }
    }

    @Test
    void theEmbeddedFontDrawsTheSameLettersAsThePicture() throws IOException {
        Figure words = Figure.of("Replace δ ≤ ∞", "");
        ExportOptions options = ExportOptions.standard();
        try (PDDocument pdf = Loader.loadPDF(written(words, "a.pdf", options).toFile())) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0, (float) (1 / options.pointsPerPixel()));
            assertThat(darkness(page))
                    .isGreaterThan(500)
                    .isCloseTo(darkness(ChartImage.of(words, options)), withinPercentage(8));
        }
    }

    private static double darkness(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, 600, 100, null, 0, 600))
                .mapToDouble(rgb -> 1 - (rgb & 255) / 255.0)
                .sum();
    }

    @Test
    void svgIsWellFormedAndNamesStayText() throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(written(AWKWARD, "a.svg", ExportOptions.standard()).toFile());
        NodeList texts = svg.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .contains("Age (years)")
                .anyMatch(text -> text.startsWith(Samples.HOSTILE));
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getElementsByTagName("image").getLength())
                .as("the map and its colour bar")
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "40,30", "3000,20", "20,3000", "801,603"})
    void aPngHasTheSizeAskedFor(int width, int height) throws IOException {
        BufferedImage image =
                ImageIO.read(written(AWKWARD, "a.png", ExportOptions.standard().sized(width, height))
                        .toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
    }

    @Test
    void textGrowsWithThePicture() {
        assertThat(ExportOptions.standard().sized(3200, 2000).scale())
                .isEqualTo(2 * ExportOptions.standard().scale());
    }

    @Test
    void theNumbersCarryUnitsAndFullPrecisionAndStartNoFormula() throws IOException {
        Figure figure = Samples.of(
                Axis.of("Age (years)"),
                Axis.of("Cost"),
                Samples.line("=SUM(A1)", new double[] {1, 3}, x -> 1 / x, Ink.BLUE),
                new Layer.Marker("Best", 3, 0.5));
        List<String> lines = Files.readAllLines(written(figure, "a.csv", ExportOptions.standard()));
        assertThat(lines.get(0)).endsWith("Series,Age (years),Cost,Label");
        assertThat(lines.get(2)).doesNotStartWith("=").contains("SUM(A1)", ",3,0.3333333333333333,");
        assertThat(lines.get(3)).isEqualTo("Marker,3,0.5,Best");
        assertThat(Files.readAllLines(written(Samples.valley(5), "b.csv", ExportOptions.standard())))
                .hasSize(1 + 25 + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"../../etc/x|etc-x", "CON|con-chart", "...|chart", "Pump: A/B?|pump-a-b"})
    void fileNamesAreSafe(String words, String stem) {
        assertThat(ChartNames.stem(words)).isEqualTo(stem);
    }
}
