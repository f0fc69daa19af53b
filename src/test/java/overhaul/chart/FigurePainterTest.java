package overhaul.chart;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import overhaul.analysis.Figures;
import overhaul.numeric.Grids;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Catalogue;

class FigurePainterTest {
    private final BufferedImage image = new BufferedImage(800, 480, BufferedImage.TYPE_INT_RGB);

    private Panel paint(Figure figure) {
        return ChartImage.paint(image, figure, ChartTheme.LIGHT, 1, 0).get(0);
    }

    private int colourAt(Panel panel, double x, double y) {
        return image.getRGB((int) panel.left(x), (int) panel.down(y)) & 0xffffff;
    }

    private List<String> ticks(Axis axis) {
        Scale scale = new Extent(axis).scale();
        return Ticks.up(axis, scale, 200, 200, new Pen(image.createGraphics(), ChartTheme.LIGHT).small()).stream()
                .map(Axis.Tick::label)
                .toList();
    }

    @Test
    void tickLabelsAreTidyAtEverySize() {
        Axis axis = Axis.of("");
        assertThat(ticks(axis.between(-0.2, 0.2))).containsExactly("−0.2", "−0.1", "0", "0.1", "0.2");
        assertThat(ticks(axis.between(0, 2e-9))).containsExactly("0", "0.5×10⁻⁹", "1.0×10⁻⁹", "1.5×10⁻⁹", "2.0×10⁻⁹");
        assertThat(ticks(axis.between(0, 3e12))).containsExactly("0", "1×10¹²", "2×10¹²", "3×10¹²");
        assertThat(ticks(axis.between(1000.001, 1000.004)))
                .containsExactly("1,000.001", "1,000.002", "1,000.003", "1,000.004");
        assertThat(ticks(axis.between(0.6, 2.4).whole())).containsExactly("1", "2");
        assertThat(ticks(axis.between(0.1, 100).log())).containsExactly("0.1", "1", "10", "100");
        assertThat(ticks(axis.between(1e-9, 1e-6).log())).containsExactly("10⁻⁹", "10⁻⁸", "10⁻⁷", "10⁻⁶");
    }

    @Test
    void aLineIsCutAtTheEdgeAndBrokenWhereItIsNotFinite() {
        Layer.Line line = Layer.Line.of(
                "", new double[] {0, 1, 2, 3, 4}, new double[] {1e200, 0.5, Double.NaN, 0.5, 0.5}, Ink.BLUE);
        Panel panel = paint(Samples.of(Axis.of(""), Axis.of("").between(0, 1), line));
        assertThat(Arrays.stream(Trace.ofLine(line, panel)[1]).filter(Double::isFinite))
                .allMatch(share -> share >= 0 && share < 1.1);
        assertThat(colourAt(panel, 3.4, 0.5)).isEqualTo(0x0072b2);
        assertThat(colourAt(panel, 2.2, 0.5)).isNotEqualTo(0x0072b2);
    }

    @Test
    void mapCellsSitOnUnevenGridsAndReadOut() {
        Layer.Heat heat = new Layer.Heat(
                "Cost (EUR)",
                new double[] {1, 10, 100},
                new double[] {0, 1},
                new double[] {1, 2, 3, 4, Double.NaN, 9},
                false);
        Panel panel = paint(Samples.of(Axis.of("Age (years)").log(), Axis.of("y"), heat));
        assertThat(colourAt(panel, 3, 0.1)).isEqualTo(0xfde725);
        assertThat(colourAt(panel, 33, 0.9)).isEqualTo(0x440154);
        assertThat(colourAt(panel, 30, 0.9)).isEqualTo(0xffffff);
        assertThat(Readout.at(panel, panel.left(4), panel.down(0.2))
                        .orElseThrow()
                        .sentence())
                .isEqualTo("Cost (EUR): 2. Age (years): 10, y: 0");
    }

    @Test
    void valleyShadingSpendsColoursNearTheLeast() {
        double[] x = Grids.linear(0, 1, 201);
        ColourScale colours = new ColourScale(new Layer.Heat(
                "", x, new double[] {0}, Grids.map(x, t -> 360 + 1000 * Math.pow(t, 6)), true));
        assertThat(colours.share(360)).isZero();
        assertThat(colours.share(361)).isGreaterThan(0.4);
        assertThat(colours.value(colours.share(361))).isCloseTo(361, within(1e-9));
    }

    @Test
    void seriesDifferInDashAsWellAsColour() {
        Figure figure = Samples.series(40);
        Strokes strokes = new Strokes(figure);
        List<Layer.Line> lines = Panel.layers(figure.panels().get(0), Layer.Line.class);
        assertThat(lines.stream().limit(6).map(strokes::of)).doesNotHaveDuplicates();
        assertThat(lines.stream().map(line -> List.of(line.ink(), strokes.of(line))))
                .doesNotHaveDuplicates();
    }

    @Test
    void anyValuesCanBeDrawn() {
        double[] awkward = {
            0, 1, -1, 1e-320, 1e-9, 1 + 1e-15, 1e12, -1e308, 1e308, Double.NaN, POSITIVE_INFINITY, -POSITIVE_INFINITY
        };
        Random random = new Random(1);
        DoubleSupplier any = () -> awkward[random.nextInt(awkward.length)];
        Supplier<Axis> axis = () ->
                new Axis("", any.getAsDouble(), any.getAsDouble(), Axis.Scale.values()[random.nextInt(3)], List.of());
        for (int round = 0; round < 150; round++) {
            double[] x = DoubleStream.generate(any).limit(round % 5).toArray();
            double[] y = DoubleStream.generate(any).limit(round % 5).toArray();
            Panel panel = paint(Samples.of(
                    axis.get(),
                    axis.get(),
                    Layer.Line.of("a", x, y, Ink.BLUE),
                    Layer.Line.of("b", y, x, Ink.BAD).styled(Layer.Line.Style.STEPS),
                    new Layer.Band("", x, x, y, Ink.BLUE),
                    new Layer.Span("", any.getAsDouble(), any.getAsDouble(), Ink.GOOD),
                    new Layer.Marker("m", any.getAsDouble(), any.getAsDouble()),
                    Layer.Rule.vertical("r", any.getAsDouble(), Ink.BAD),
                    new Layer.Note("n", any.getAsDouble(), any.getAsDouble()),
                    new Layer.Boxes(
                            "",
                            List.of(new Layer.Box(
                                    any.getAsDouble(), any.getAsDouble(), any.getAsDouble(), any.getAsDouble(), "box")),
                            Ink.BLUE,
                            false),
                    new Layer.Heat("h", Grids.map(x, t -> 1), new double[] {1}, y, round % 2 == 0)));
            assertThat(List.of(panel.view().x(), panel.view().y())).allMatch(Scale::isDrawable);
            Readout.at(panel, 300, 300)
                    .ifPresent(found -> assertThat(found.sentence()).doesNotContain("NaN"));
        }
    }

    @Test
    void noTextIsClippedOrOverlapsInAnyChartOfAnyModel() throws ParserConfigurationException {
        List<Figure> figures = new ArrayList<>(List.of(
                Samples.everyLayer("Long name ".repeat(90)),
                Samples.regions(),
                Samples.rows(4),
                Samples.rows(200),
                Samples.series(40),
                Samples.stacked()));
        for (Model model : Catalogue.models()) {
            Solution solution = Solution.of(Inputs.exampleOf(model), new Units("year", "EUR"));
            Figures.kinds(model).forEach(kind -> figures.add(Figures.of(solution, kind.id(), null)));
        }
        for (Figure figure : figures) {
            for (Rectangle2D page :
                    List.of(new Rectangle2D.Double(0, 0, 900, 440), new Rectangle2D.Double(0, 0, 500, 320))) {
                TextRecorder recorder = new TextRecorder();
                FigurePainter.paint(recorder, figure, ChartTheme.LIGHT, page.getWidth(), page.getHeight());
                assertThat(recorder.texts).isNotEmpty().allSatisfy(text -> {
                    assertThat(page.contains(text.getValue()))
                            .as("%s: %s is inside", figure.title(), text)
                            .isTrue();
                    assertThat(recorder.texts)
                            .as(figure.title())
                            .filteredOn(other -> other.getValue().intersects(text.getValue()))
                            .hasSize(1);
                });
            }
        }
    }

    /** Notes where the ink of each string falls. */
    private static final class TextRecorder extends SVGGraphics2D {
        final List<Map.Entry<String, Rectangle2D>> texts;

        TextRecorder() throws ParserConfigurationException {
            super(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            texts = new ArrayList<>();
        }

        TextRecorder(TextRecorder parent) {
            super(parent);
            texts = parent.texts;
        }

        @Override
        public Graphics create() {
            return new TextRecorder(this);
        }

        @Override
        public boolean drawImage(
                java.awt.Image picture, java.awt.geom.AffineTransform place, java.awt.image.ImageObserver observer) {
            return true;
        }

        @Override
        public void drawString(String text, float x, float y) {
            if (!text.isBlank()) {
                texts.add(Map.entry(
                        text,
                        getTransform()
                                .createTransformedShape(getFont()
                                        .createGlyphVector(new FontRenderContext(null, true, true), text)
                                        .getOutline(x, y))
                                .getBounds2D()));
            }
        }
    }
}
