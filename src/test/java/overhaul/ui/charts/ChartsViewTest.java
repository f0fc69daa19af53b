package overhaul.ui.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import overhaul.chart.Scale;
import overhaul.chart.Viewport;
import overhaul.model.group.GroupReplacement;
import overhaul.model.periodic.PeriodicReplacement;
import overhaul.plot.Layer;
import overhaul.policy.Overrides;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.WindowTestBase;

class ChartsViewTest extends WindowTestBase {
    /** With shape 2 and scale 1, C(T) = (100 + 25·T²) / T: least at T = 2, where it is 100. */
    private static Study periodic() {
        Study study = studyOf(new PeriodicReplacement());
        Scenario scenario = study.scenarios().get(0);
        return study.withScenario(
                0,
                scenario.with(Overrides.set(
                        scenario.inputs(),
                        List.of("life.shape", "life.scale", "replacementCost", "repairCost"),
                        List.of("2", "1", "100", "25"))));
    }

    private ChartPane chart() {
        return lookup("#chart").queryAs(ChartPane.class);
    }

    private DrawnFigure drawn() {
        ChartPane chart = chart();
        await(
                "the chart",
                () -> workbench.jobs().busyLanes().isEmpty()
                        && chart.isSettled()
                        && chart.drawing().isPresent());
        return fromFx(() -> chart.drawing().orElseThrow());
    }

    private Point2D onScreen(double x, double y) {
        Point2D local = drawn().locate(0, x, y);
        ChartPane chart = chart();
        return fromFx(() -> chart.localToScreen(local));
    }

    private String textOf(String selector) {
        Node node = lookup(selector).query();
        return fromFx(() -> node.lookupAll(".label").stream()
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n")));
    }

    private void fire(String selector) {
        await(selector, () -> lookup(selector).tryQuery().isPresent());
        onFx(lookup(selector).queryAs(ButtonBase.class)::fire);
    }

    @Test
    void draggingTheDecisionReadsItsPenaltyAndPinsItInOneStep() {
        Study study = periodic();
        open(study);
        List<Viewport> views = drawn().views();
        drag("#decision-handle").dropTo(onScreen(4, 125));
        assertThat(drawn().views()).isEqualTo(views);
        assertThat(textOf("#decision-readout"))
                .contains("T = 4 years", "Costs 125 EUR/year", "+25 EUR/year (25 %) above the optimum");
        assertThat(fromFx(workbench.edits()::study)).isEqualTo(study);

        type(KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(awaitSolution().costRate()).isCloseTo(100 / 4.1 + 25 * 4.1, within(1e-9));
        drawn();
        type(KeyCode.LEFT);
        drawn();
        assertThat(textOf("#decision-readout")).as("against the free optimum").contains("(25 %)");
        onFx(workbench.edits()::undo);
        assertThat(fromFx(workbench.edits()::study)).isEqualTo(study);
    }

    @Test
    void zoomsByDragWheelAndKeysAndReadsOutWithUnits() {
        open(periodic());
        Viewport whole = drawn().views().get(0);
        moveTo(onScreen(4, 125));
        assertThat(textOf("#chart-readout")).contains("(years): ", "Cost rate (EUR/year): 12");

        drag(onScreen(1, 125)).dropTo(onScreen(3, 100));
        Viewport zoomed = drawn().views().get(0);
        assertThat(zoomed.x().from()).isCloseTo(1, within(0.02));
        assertThat(zoomed.x().to()).isCloseTo(3, within(0.02));
        assertThat(zoomed.y().to()).isCloseTo(125, within(0.5));
        assertThat(fromFx(() ->
                        Viewport.fitted(workbench.windows().figureProperty().get())))
                .containsExactly(zoomed);

        type(KeyCode.DIGIT0);
        assertThat(drawn().views()).containsExactly(whole);
        type(KeyCode.EQUALS);
        Scale closer = drawn().views().get(0).x();
        assertThat(closer.to() - closer.from())
                .isCloseTo((whole.x().to() - whole.x().from()) / 1.5, within(1e-9));
        fire(".chart-reset");
        assertThat(drawn().views()).containsExactly(whole);
        // The headless robot has no wheel.
        Point2D at = onScreen(4, 125);
        onFx(() -> {
            Node gestures = chart().getChildren().get(1);
            Point2D inScene = gestures.localToScene(gestures.screenToLocal(at));
            gestures.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    inScene.getX(),
                    inScene.getY(),
                    at.getX(),
                    at.getY(),
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    0,
                    80,
                    0,
                    80,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    null));
        });
        await(
                "the wheel to zoom",
                () -> !chart().drawing().orElseThrow().views().contains(whole));
    }

    @Test
    void axesStayStillDuringADragUntilTheOptimumWouldLeave() {
        open(periodic());
        Viewport before = drawn().views().get(0);
        onFx(workbench.edits()::beginDrag);
        setRepairCost(27);
        assertThat(drawn().views()).containsExactly(before);
        setRepairCost(400);
        assertThat(drawn().panels().get(0).shows(0.5, 400)).isTrue();
        onFx(workbench.edits()::endDrag);
        assertThat(drawn().views().get(0).x().to()).isLessThan(before.x().to());
    }

    private void setRepairCost(double cost) {
        onFx(() -> workbench.edits().editInputs("cost", inputs -> Overrides.set(inputs, "repairCost", cost)));
        awaitSolution();
    }

    @Test
    void aComparedScenarioIsAFadedCurveWithItsValleyInView() {
        Study study = periodic();
        Scenario first = study.scenarios().get(0);
        open(study.withScenarios(List.of(
                first,
                first.named("Dear")
                        .with(Overrides.set(first.inputs(), "repairCost", 100))
                        .withCompared(true))));
        assertThat(drawn().figure().panels().get(0).layers())
                .anyMatch(layer -> layer instanceof Layer.Line line
                        && line.name().equals("Compared: Dear")
                        && line.style() == Layer.Line.Style.FAINT);
        assertThat(drawn().panels().get(0).shows(1, 200)).isTrue();
        onFx(() -> workbench
                .edits()
                .editStudy(
                        "leaving out",
                        old -> old.withScenario(1, old.scenarios().get(1).withCompared(false))));
        assertThat(drawn().panels().get(0).shows(1, 200)).isFalse();
    }

    @Test
    void variesAChosenInputOverATypedRangeAndRemembersTheChartOfEachModel() {
        open(studyOf(new GroupReplacement())
                .withScenarios(List.of(
                        studyOf(new GroupReplacement()).scenarios().get(0),
                        periodic().scenarios().get(0))));
        clickOn("#chart-breakeven");
        String title = drawn().figure().title();
        ComboBox<?> inputs = lookup("#chart-vary").queryComboBox();
        onFx(() -> inputs.getSelectionModel().select(1));
        drawn();
        doubleClickOn("#chart-vary-to").write("-5").type(KeyCode.ENTER);
        assertThat(textOf("#chart-vary-complaint")).contains("-5 is not allowed");
        eraseText(2).write("900").type(KeyCode.ENTER);
        assertThat(drawn().views().get(0).x().to()).isEqualTo(900);
        onFx(() -> workbench.edits().select(1));
        awaitSolution();
        assertThat(drawn().figure().title()).isNotEqualTo(title);
        onFx(() -> workbench.edits().select(0));
        awaitSolution();
        assertThat(drawn().figure().title()).isEqualTo(title);
    }

    @Test
    void exportsALightPngOfTheChosenSizeFromTheDarkThemeAndCopies() throws IOException {
        open(periodic());
        onFx(() -> workbench.windows().darkProperty().set(true));
        drawn();
        Path file = folder.resolve("cost.png");
        dialogs.files.add(file);
        onFx(chart().exportMenu().getItems().get(0)::fire);
        TextField width = lookup("#export-width").query();
        assertThat(width.getWidth()).isGreaterThanOrEqualTo(width.getPrefWidth());
        onFx(() -> width.setText("16001"));
        assertThat(textOf("#export-note")).contains("16,000 pixels");
        assertThat(lookup("#export-go").queryButton().isDisabled()).isTrue();
        onFx(() -> width.setText("1234"));
        fire("#export-go");
        await("the file", () -> Files.exists(file));
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(1, 1)))
                .containsExactly(1234, 1000, 0xffffffff);

        onFx(() -> ChartActions.copyShown(workbench.jobs(), workbench.windows()));
        awaitIdle();
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().getImage().getWidth()))
                .isEqualTo(1600);
    }

    @Test
    void exportsAllChartsUnderSafeNamesAndAsksBeforeReplacing() throws IOException {
        Study study = periodic();
        open(study.withScenario(0, study.scenarios().get(0).named("../Pump: A/B?")));
        Path old = Files.writeString(folder.resolve("pump-a-b-cost.png"), "old");
        for (boolean replace : new boolean[] {false, true}) {
            dialogs.files.add(folder);
            if (replace) {
                dialogs.answers.add("Replace");
            }
            onFx(() -> ChartActions.exportAll(workbench.answers(), workbench.jobs(), workbench.windows()));
            fire("#export-go");
            await("the question", () -> dialogs.questions.size() == (replace ? 2 : 1));
            awaitIdle();
            assertThat(Files.size(old) > 3).isEqualTo(replace);
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "pump-a-b-cost.png",
                        "pump-a-b-repairs.png",
                        "pump-a-b-trade-off.png",
                        "pump-a-b-cost-split.png",
                        "pump-a-b-sweep.png",
                        "pump-a-b-tornado.png",
                        "pump-a-b-simulation.png",
                        "pump-a-b-life.png");
    }
}
