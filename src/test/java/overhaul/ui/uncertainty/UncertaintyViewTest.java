package overhaul.ui.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import overhaul.analysis.uncertainty.Bootstrap;
import overhaul.analysis.uncertainty.Fitted;
import overhaul.base.Progress;
import overhaul.model.age.AgeReplacement;
import overhaul.plot.Layer;
import overhaul.policy.Overrides;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.ui.WindowTestBase;
import overhaul.ui.state.Page;

class UncertaintyViewTest extends WindowTestBase {
    private String words() {
        return lookup("#uncertainty-findings .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    private void awaitWords(String expected) {
        await(expected, () -> workbench.jobs().busyLanes().isEmpty() && words().contains(expected));
    }

    @Test
    void invitesAFitAndThenShowsTheBand() {
        open(studyOf(new AgeReplacement()));
        show(Page.UNCERTAINTY);
        await("the invitation", () -> lookup("#uncertainty-fit").tryQuery().isPresent());
        Scenario fitted = Fitted.ageReplacement(12);
        onFx(() -> workbench.edits().editScenario("fit", old -> fitted));
        Units units = fromFx(() -> workbench.edits().study().units());
        awaitWords(Bootstrap.run(fitted, units, Progress.NONE).costRate().describe(units, Unit.MONEY_PER_TIME));
        assertThat(fromFx(() -> workbench.windows().figureProperty().get())
                        .panels()
                        .get(0)
                        .layers())
                .hasAtLeastOneElementOfType(Layer.Band.class);

        clickOn("#uncertainty-optima");
        await(
                "the histograms",
                () -> workbench.windows().figureProperty().get().panels().size() == 2);
        clickOn("#uncertainty-seed");
        await(
                "another seed",
                () -> lookup("#uncertainty-method").queryButton().getText().startsWith("Seed 2"));
    }

    @Test
    void offersToPutBackALawThatLeftItsRecords() {
        Scenario fitted = Fitted.ageReplacement(12);
        open(Fitted.study(fitted.with(Overrides.set(fitted.inputs(), "life.shape", 9.0))));
        show(Page.UNCERTAINTY);
        awaitWords("no longer matches");
        onFx(() -> lookup("#uncertainty-restore").queryButton().fire());
        await("the warning to go", () -> words().contains("Prevention pays") && !words().contains("no longer matches"));
        assertThat(fromFx(workbench.edits()::scenario).inputs()).isEqualTo(fitted.inputs());
    }
}
