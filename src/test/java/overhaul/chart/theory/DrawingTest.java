package overhaul.chart.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.chart.ChartTheme;
import overhaul.plot.Ink;
import overhaul.policy.Diagram;
import overhaul.policy.Model;
import overhaul.policy.Theory;
import overhaul.study.Catalogue;

class DrawingTest {
    static Stream<String> models() {
        return Catalogue.models().stream().map(Model::id);
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyFormulaTypesetsAndFitsAPage(String id) {
        List<Theory.Formula> formulas = Catalogue.byId(id).theory().formulas();
        assertThat(formulas).isNotEmpty();
        for (Theory.Formula formula : formulas) {
            // Other letters would call for the font packs that are left out.
            assertThat(formula.latex()).matches("\\p{ASCII}+");
            Drawing drawing = Drawing.of(formula);
            assertThat(drawing.width()).as(formula.latex()).isBetween(30.0, 800.0);
            assertThat(solidPixels(drawing.image(ChartTheme.DARK, 2)))
                    .as(formula.latex())
                    .hasSizeGreaterThan(100)
                    .containsOnly(ChartTheme.DARK.text().getRGB());
        }
    }

    @Test
    void aFractionIsTallerThanALine() {
        assertThat(Drawing.of(new Theory.Formula("\\frac{X}{Y}", "")).height())
                .isGreaterThan(2 * Drawing.of(new Theory.Formula("X", "")).height());
    }

    @Test
    void aMistypedCommandIsNotDrawnAsText() {
        assertThatThrownBy(() -> Drawing.of(new Theory.Formula("\\fraction{a}{b}", "")))
                .hasMessageContaining("fraction");
    }

    @ParameterizedTest
    @MethodSource("models")
    void nothingOverlapsInAModelsDiagram(String id) {
        assertClear(Catalogue.byId(id).theory().diagram());
    }

    @Test
    void arrowsGoRoundBoxesAndLoopsFindAFreeSide() {
        assertClear(new Diagram(
                List.of(
                        new Diagram.State("New", 0, 1, Ink.BLUE),
                                new Diagram.State("Worn, and then worn some more", 1, 1, Ink.ORANGE),
                        new Diagram.State("Failed", 2, 1, Ink.BAD), new Diagram.State("Spare", 1, 0, Ink.GOOD)),
                List.of(
                        new Diagram.Arrow(1, 1, "patched up"),
                        new Diagram.Arrow(0, 1, "wears"),
                        new Diagram.Arrow(1, 2, "wears out"),
                        new Diagram.Arrow(3, 1, "fitted"),
                        new Diagram.Arrow(2, 0, "replaced by a new one"),
                        new Diagram.Arrow(0, 2, "breaks at once"))));
    }

    private static void assertClear(Diagram diagram) {
        DiagramLayout layout = DiagramLayout.of(diagram, DiagramDrawing::widthOf);
        assertThat(layout.labels.stream().map(label -> String.join(" ", label.lines())))
                .containsExactlyElementsOf(diagram.arrows().stream()
                        .map(Diagram.Arrow::label)
                        .filter(label -> !label.isEmpty())
                        .toList());
        List<Rectangle2D> solids = Stream.concat(
                        layout.boxes.stream(), layout.labels.stream().map(Caption::bounds))
                .toList();
        for (int i = 0; i < solids.size(); i++) {
            Rectangle2D solid = solids.get(i);
            assertThat(layout.bounds().contains(solid)).isTrue();
            assertThat(solids.subList(0, i)).noneMatch(solid::intersects);
            assertThat(layout.routes.stream().flatMap(route -> route.points().stream()))
                    .noneMatch(solid::contains);
        }
        for (int i = 0; i < layout.boxes.size(); i++) {
            assertThat(layout.boxes.get(i).contains(layout.names.get(i).bounds()))
                    .isTrue();
        }
        for (int i = 0; i < diagram.arrows().size(); i++) {
            Point2D tip = layout.routes.get(i).at(1);
            assertThat(Route.grown(layout.boxes.get(diagram.arrows().get(i).to()), 6)
                            .contains(tip))
                    .isTrue();
        }
    }

    private static int[] solidPixels(BufferedImage image) {
        return IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> pixel >>> 24 == 255)
                .toArray();
    }
}
