package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.Limit;
import overhaul.study.Catalogue;

class PlanningEditorTest extends ShellTestBase {

    private Inputs inputs() {
        return fromFx(() -> workbench.edits().scenario().inputs());
    }

    @Test
    void takesPerCentsAndKeepsTheLastAnswerUnderAnImpossibleLimit() {
        open(studyOf(Catalogue.byId("age-replacement")));
        awaitSolution();
        assertThat(lookup("#field-step").tryQuery()).isEmpty();
        onFx(() -> lookup("#unfold-plan").queryAs(Button.class).fire());
        enter("step", "0.02");
        assertThat(fromFx(() -> lookup("#to-step").queryAs(Button.class).getText()))
                .isEqualTo("0.05");
        enter("step", "2");
        enter("limits.failureProbability.max", "5");
        assertThat(inputs().planning().limits()).extracting(Limit::bound).containsExactly(0.05);
        // The 5 % quantile is 3.05.
        assertThat(awaitSolution().axis().at()).isEqualTo(2);

        enter("limits.failureProbability.max", "1");
        await(
                "the refusal",
                () -> lookup("#notice")
                        .queryAs(Label.class)
                        .getText()
                        .contains("no policy on a step of 2 gives at most 1 %; the best that can be reached is 1.77"));
        assertThat(fromFx(() -> lookup("#answer").queryAs(Label.class).getText()))
                .contains("2 years");
        enter("limits.failureProbability.max", "");
        assertThat(inputs().planning().limits()).isEmpty();

        enter("discountRate", "8");
        assertThat(inputs().values().get(Intervals.DISCOUNT_RATE)).isCloseTo(Math.log(1.08), within(1e-15));
        enter("perYear", "0.5");
        assertThat(inputs().values().get(Intervals.DISCOUNT_RATE)).isCloseTo(2 * Math.log(1.08), within(1e-15));
    }
}
