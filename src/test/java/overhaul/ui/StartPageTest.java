package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import overhaul.io.Example;
import overhaul.policy.Model;
import overhaul.schema.Units;

class StartPageTest extends ShellTestBase {
    private String focus() {
        return fromFx(() -> String.valueOf(
                workbench.windows().owner().getScene().getFocusOwner().getId()));
    }

    private boolean showsStartPage() {
        return lookup(".start-page").tryQuery().isPresent();
    }

    @Test
    void theKeyboardReachesEveryEntryAndOpensASolvedExampleOnItsChart() {
        open(Example.first().study());
        menu("start-page");
        List<String> stops = new ArrayList<>();
        for (int i = 0; i < 14; i++) {
            stops.add(focus().replace("start-", ""));
            type(KeyCode.TAB);
        }
        assertThat(stops)
                .containsExactly(
                        "bearing",
                        "packaging-line",
                        "conveyor",
                        "fan-records",
                        "log",
                        "lai",
                        "hsu",
                        "rangan",
                        "nursanti",
                        "lesson-records",
                        "lesson-lai",
                        "lesson-hsu",
                        "lesson-rangan",
                        "lesson-nursanti");
        type(KeyCode.ESCAPE);
        assertThat(fromFx(this::showsStartPage)).isFalse();

        menu("start-page");
        type(KeyCode.RIGHT, KeyCode.SPACE);
        await(
                "the timeline",
                () -> workbench.windows().figureProperty().get() != null
                        && workbench.windows().figureProperty().get().title().contains("replaced together"));
        assertThat(fromFx(this::showsStartPage)).isFalse();
        assertThat(fromFx(() -> workbench.edits().scenario().name())).isEqualTo("Packaging line");
    }

    @Test
    void plainAnswersProposeAModelAndANewStudyHasNoUnits() {
        open(Example.first().study());
        menu("new-study");
        fire("situation-calendar");
        ComboBox<Model> models = node("models");
        assertThat(fromFx(models::getValue).id()).isEqualTo("block-replacement");
        fire("situation-inspected");
        fire("situation-hidden-failure");
        fire("dialog-ok");
        await("the new study", () -> workbench.edits().scenario().model().id().equals("failure-finding"));
        assertThat(fromFx(() -> workbench.edits().study().units())).isEqualTo(Units.NONE);
    }
}
