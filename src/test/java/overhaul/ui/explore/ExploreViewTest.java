package overhaul.ui.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import overhaul.analysis.Cases;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.task.Lane;
import overhaul.ui.analysis.AnalysisTestBase;
import overhaul.ui.state.Page;

class ExploreViewTest extends AnalysisTestBase {
    private static Axis across(Figure figure) {
        return figure.panels().get(0).x();
    }

    @Test
    void aCurveShowsAtOnceAndFollowsItsControlsAndTheForm() {
        open(Page.EXPLORE, Cases.periodic(400, 100));
        awaitFigure(
                "the default curve",
                figure -> across(figure).from() == 100 && across(figure).to() == 1000);
        enter("#explore-x-to", "2500,0");
        Figure wider = awaitFigure("a wider curve", figure -> across(figure).to() == 2500);
        assertThat(Cases.line(wider.panels().get(0), "Best cost").y()[128]).isCloseTo(100, within(1e-7));
        change("repairCost", 400);
        awaitFigure(
                "a dearer curve on the same range",
                figure ->
                        Math.abs(Cases.line(figure.panels().get(0), "Best cost").y()[128] - 200) < 1e-7);
        enter("#explore-x-from", "-1");
        awaitWords("#explore-complaint", "at least 0");
        pick("#explore-x", "shape");
        awaitFigure(
                "a curve along the shape",
                figure -> across(figure).label().contains("shape")
                        && across(figure).to() == 4);
        assertThat(lookup("#explore-complaint").query().isVisible()).isFalse();
    }

    @Test
    void theGroupMapPutsItsFrontierOnThePublishedBreakeven() {
        open(Page.EXPLORE, Cases.example("group-replacement").inputs());
        clickOn("#explore-map");
        Plot map = awaitFigure("the regions", figure -> figure.title().contains("together"))
                .panels()
                .get(0);
        Layer.Line frontier = Cases.line(map, "Breakeven");
        // In series, each unit of both components' downtime counts as two of setup; the paper's Figure 5 has Cs =
        // 214.563 at Cdr = 50.
        assertThat(IntStream.range(0, frontier.x().length)
                        .mapToDouble(i -> frontier.x()[i] + 2 * frontier.y()[i])
                        .filter(Double::isFinite))
                .isNotEmpty()
                .allMatch(sum -> Math.abs(sum - 314.563) < 0.02);
        pick("#explore-quantity", "Cost");
        awaitFigure(
                "a heat map",
                figure ->
                        !Cases.layers(figure.panels().get(0), Layer.Heat.class).isEmpty());
        pick("#explore-y", "Setup");
        awaitWords("#explore-refusal", "twice");
    }

    @Test
    void aSlowMapShowsRoughlyAndCanBeStoppedAndStartedAgain() {
        open(Page.EXPLORE, Cases.example("block-replacement").inputs());
        clickOn("#explore-map");
        await("a rough map", () -> onShow() != null && onShow().subtitle().contains("rough"));
        cancelWork();
        assertThat(fromFx(this::onShow).subtitle()).contains("rough");
        await(
                "the offer to start again",
                () -> lookup("#explore-again").query().getBoundsInLocal().getWidth() > 0);
        clickOn("#explore-again");
        await("work", () -> !workbench.jobs().busyLanes().isEmpty());
        show(Page.THEORY);
        assertThat(fromFx(() ->
                        workbench.jobs().busyLanes().stream().map(Lane::name).toList()))
                .doesNotContain("Exploring");
    }

    @Test
    void theTornadoRanksCostAndRegret() {
        open(Page.EXPLORE, Cases.periodic(400, 100));
        clickOn("#explore-tornado");
        pick("#explore-share", "50");
        clickOn("#explore-rank-regret");
        Plot plot = awaitFigure(
                        "the price of being wrong", figure -> figure.title().contains("wrong"))
                .panels()
                .get(0);
        // With half the scale, keeping T = 20 costs 100 where the best is 80.
        assertThat(Cases.layers(plot, Layer.Boxes.class).get(0).boxes())
                .anySatisfy(box -> assertThat(box.right()).isCloseTo(20, within(1e-5)));
    }
}
