package overhaul.ui.watch;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import overhaul.analysis.Cases;
import overhaul.law.ConstantLaw;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.policy.Overrides;
import overhaul.ui.analysis.AnalysisTestBase;
import overhaul.ui.state.Page;

class WatchViewTest extends AnalysisTestBase {
    private boolean playing() {
        return lookup("#watch-play").queryButton().getText().equals("Pause");
    }

    @Test
    void itPlaysPausesAndStepsFromEventToEvent() {
        // A life of exactly 4 that runs to failure, at 100 a time.
        open(Page.WATCH, Cases.age(new ConstantLaw(4), 200, 100));
        awaitFigure("a failure, unprompted", figure -> figure.subtitle().startsWith("Failure"));
        clickOn("#watch-play");
        await("a pause", () -> !playing());
        clickOn("#watch-rewind")
                .clickOn("#watch-step")
                .clickOn("#watch-step")
                .clickOn("#watch-step")
                .clickOn("#watch-back");
        Figure frame =
                awaitFigure("the second failure", figure -> figure.subtitle().equals("Failure at 8 years"));
        assertThat(Cases.layers(frame.panels().get(1), Layer.Marker.class))
                .extracting(Layer.Marker::x, Layer.Marker::y)
                .containsExactly(org.assertj.core.groups.Tuple.tuple(8.0, 25.0));
        enter("#watch-seed", "12");
        awaitFigure("another seed", figure -> figure.title().contains("seed 12"));
        assertThat(fromFx(this::playing)).isFalse();
    }

    @Test
    void highSpeedShowsTheLongRunAndHidingStopsIt() {
        open(Page.WATCH, Cases.example("shock-damage").inputs());
        awaitFigure("damage, bills and cost", figure -> figure.panels().size() == 3);
        pick("#watch-speed", "64");
        awaitFigure(
                "the long run",
                figure -> figure.panels().size() == 1
                        && figure.panels().get(0).x().to() > 200);
        Button play = lookup("#watch-play").queryButton();
        show(Page.THEORY);
        assertThat(fromFx(play::getText)).isEqualTo("Play");
        show(Page.WATCH);
        await("it to play on", this::playing);
        onFx(() -> workbench.edits().editInputs("replay", inputs -> Overrides.set(inputs, "publishedGaps", "true")));
        awaitWords("#watch-refusal", "cannot be simulated");
        assertThat(fromFx(this::playing)).isFalse();
    }
}
