package overhaul.ui.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import javafx.scene.control.Menu;
import org.junit.jupiter.api.Test;
import overhaul.io.Example;
import overhaul.ui.WindowTestBase;

class ReplayWindowTest extends WindowTestBase {
    private void replay(int paper, int item) {
        open(Example.first().study());
        onFx(() -> ((Menu) PaperMenus.items(workbench).get(paper))
                .getItems()
                .get(item)
                .fire());
        await("the replay", () -> lookup("#replay").tryQuery().isPresent());
    }

    @Test
    void aTableMarksItsErratumAndExports() {
        replay(2, 2);
        await("the wrong figure", () -> lookup("≠ −4.34709").tryQuery().isPresent());
        dialogs.files.add(folder.resolve("table.csv"));
        clickOn("#replay-export");
        await("the file", () -> Files.exists(folder.resolve("table.csv")));
        assertThat(folder.resolve("table.csv")).content().contains("19,-8.01786,-8.0178");
    }

    @Test
    void aFigureOpensAsAStudy() {
        replay(1, 2);
        clickOn("#replay-open");
        await("the study", () -> workbench.edits().study().title().equals("Hsu et al., Figure 5"));
        assertThat(awaitSolution().model().id()).isEqualTo("group-replacement");
    }
}
