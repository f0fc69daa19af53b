package overhaul.ui.register;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Overrides;
import overhaul.ui.WindowTestBase;

class RegisterWindowTest extends WindowTestBase {
    private void openRegister(String table) throws IOException {
        open(studyOf(new AgeReplacement()));
        dialogs.files.add(Files.writeString(folder.resolve("assets.csv"), table));
        onFx(() -> RegisterWindow.open(workbench));
        fireWhenEnabled("#register-open");
    }

    private void awaitSummary(String words) {
        await(
                words,
                () -> workbench.jobs().busyLanes().isEmpty()
                        && lookup("#register-summary .label").queryAllAs(Label.class).stream()
                                .anyMatch(label -> label.getText().contains(words)));
    }

    private List<String> names() {
        return lookup("#register-assets").queryAs(AssetTable.class).getItems().stream()
                .map(line -> line.asset().row().cell(0))
                .toList();
    }

    @Test
    void sortsByNumberAndExportsInThatOrder() throws IOException {
        openRegister("pump,life.scale,age\nA,10,1\nB,9,30\nC,100,2\nD,-1,2\n");
        awaitSummary("1 is overdue");
        awaitSummary("1 row could not be solved");
        onFx(() -> {
            AssetTable table = lookup("#register-assets").queryAs(AssetTable.class);
            table.getSortOrder()
                    .add(table.getColumns().stream()
                            .filter(column -> column.getText().equals("life.scale"))
                            .findFirst()
                            .orElseThrow());
        });
        await("the sorted rows", () -> names().equals(List.of("D", "B", "A", "C")));
        Path out = folder.resolve("out.csv");
        dialogs.files.add(out);
        fireWhenEnabled("#register-export");
        await("the file", () -> Files.exists(out));
        assertThat(Files.readAllLines(out))
                .extracting(line -> line.substring(0, 1))
                .containsExactly("\uFEFF", "D", "B", "A", "C");

        onFx(() -> workbench.edits().editInputs("cheap failures", inputs -> Overrides.set(inputs, "failureCost", 1.0)));
        awaitSummary("3 run to failure");
        assertThat(fromFx(this::names)).containsExactly("D", "B", "A", "C");
    }

    @Test
    void forecastsThePeriodsAskedFor() throws IOException {
        openRegister("pump,age\nA,1\nB,30\n");
        awaitSummary("2 assets solved");
        onFx(() -> {
            lookup(".register .tab-pane")
                    .queryAs(TabPane.class)
                    .getSelectionModel()
                    .select(1);
        });
        await("the fields", () -> lookup("#forecast-periods").tryQuery().isPresent());
        onFx(() -> {
            lookup("#forecast-periods").queryTextInputControl().setText("3");
            lookup("#forecast-period").queryTextInputControl().setText("0.5");
        });
        Path out = folder.resolve("plan.csv");
        dialogs.files.add(out);
        fireWhenEnabled("#forecast-export");
        await("the file", () -> Files.exists(out));
        assertThat(Files.readAllLines(out)).hasSize(4).element(1).asString().startsWith("1,0,0.5,1,");
    }

    @Test
    void aMenuAboveAColumnChangesWhatItGives() throws IOException {
        openRegister("Pümpe,Beta,Clock\nA,3,1\nB,3,30\n");
        awaitSummary("2 assets solved");
        await("the menus", () -> lookup("#role-own-2").tryQuery().isPresent());
        onFx(() -> {
            assertThat(lookup("#role-own-1").queryAs(MenuButton.class).getText())
                    .isEqualTo("Life: shape β");
            MenuButton menu = lookup("#role-own-2").query();
            menu.show();
            menu.getItems().stream()
                    .filter(item -> item.getText().equals("Present age"))
                    .forEach(MenuItem::fire);
            menu.hide();
        });
        awaitSummary("1 is overdue");
        Path out = folder.resolve("out.csv");
        dialogs.files.add(out);
        fireWhenEnabled("#register-export");
        await("the file", () -> Files.exists(out));
        assertThat(Files.readString(out))
                .startsWith("\uFEFFPümpe,Beta,Clock,costRate,T,error,overdue,dueIn,cautions\n");

        dialogs.files.add(Files.writeString(folder.resolve("next.csv"), "Pümpe,Beta,Clock\nA,3,40\nB,3,30\n"));
        fireWhenEnabled("#register-open");
        awaitSummary("2 are overdue");

        Node assets = lookup("#register-assets").query();
        onFx(() -> assets.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false)));
        assertThat(fromFx(() -> assets.getScene().getWindow().isShowing())).isFalse();
    }

    @Test
    void asksAboutADoubtfulNumber() throws IOException {
        openRegister("pump;failureCost\nA;2.500\nB;3.500\n");
        fireWhenEnabled("#register-answer-comma");
        awaitSummary("2 assets solved");
    }

    @Test
    void saysWhyATableCannotBeRead() throws IOException {
        openRegister("");
        await(
                "the reason",
                () -> lookup(".register .problem").queryAllAs(Label.class).stream()
                        .anyMatch(label -> label.getText().contains("empty")));
        assertThat(fromFx(() -> lookup("#register-export").queryButton().isDisabled()))
                .isTrue();
    }
}
