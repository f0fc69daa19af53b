package overhaul.ui.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import overhaul.cli.Run;
import overhaul.io.Example;
import overhaul.io.table.Row;
import overhaul.plot.Layer;
import overhaul.study.Scenario;
import overhaul.ui.WindowTestBase;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.fit.FitDialog;

class LogWindowTest extends WindowTestBase {
    private static final String LOG = """
            Order,Date,Equipment,Order type,Description,Cost
            1,2021-01-01,A,Z1,Seal leaks,100
            2,2021-02-01,A,Z2,Change seal,50
            3,2021-03-01,A,Z1,Gland leaks,100
            4,2021-04-01,A,Z1,Motor hot,900
            5,not known,A,Z1,Seal,1
            """;

    @Test
    void theSampleLeadsFromThePlanToOrdersScenariosAndATable() throws IOException {
        open(Example.find("bearing").orElseThrow().study());
        onFx(() -> LogWindow.openSample(workbench));
        awaitIdle();
        assertThat(text("#log-headline")).contains("Gearbox, Mechanical seal and Bearing");
        PlanTable table = find("#log-plan");
        double age =
                fromFx(() -> table.getItems().get(1).part().replacementAge().orElseThrow());
        enter("#log-lost-production", "20000");
        assertThat(fromFx(() -> table.getItems().stream()
                        .map(ShownPlan.Line::part)
                        .filter(part -> part.name().endsWith("seal"))
                        .findFirst()
                        .orElseThrow()
                        .replacementAge()
                        .orElseThrow()))
                .isLessThan(0.7 * age);

        onFx(() -> table.getSortOrder().add(table.getColumns().get(0)));
        Path exported = folder.resolve("plan.csv");
        dialogs.files.add(exported);
        onFx(() -> this.<MenuButton>here("#log-export").getItems().get(1).fire());
        awaitIdle();
        assertThat(Files.readAllLines(exported).stream().skip(1).map(line -> line.substring(0, 4)))
                .containsExactly("Bear", "Coup", "Gear", "Impe", "Mech", "Pres");

        press("#log-step-charts");
        press("#log-chart-timeline");
        ChartPane chart = find("#log-chart");
        await(
                "the timeline",
                () -> chart.isSettled()
                        && chart.drawing()
                                .filter(drawn -> drawn.figure().title().startsWith("Timeline"))
                                .isPresent());
        Layer.Points planned = (Layer.Points)
                fromFx(chart::figure).orElseThrow().panels().get(0).layers().get(2);
        Point2D point = fromFx(
                () -> chart.localToScreen(chart.drawing().orElseThrow().locate(0, planned.x()[0], planned.y()[0])));
        clickOn(point);
        TableView<Row> orders = find("#log-orders");
        await("the orders", () -> !orders.getItems().isEmpty());
        assertThat(fromFx(() -> orders.getItems().get(0).cell(3))).isEqualTo("Preventive");

        press("#log-step-plan");
        for (int row : List.of(0, 2, 0)) {
            onFx(() -> {
                table.getSelectionModel().select(row);
                table.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
            });
            awaitIdle();
        }
        assertThat(fromFx(() -> workbench.edits().study().scenarios()))
                .extracting(Scenario::name)
                .containsExactly("Bearing", "Gearbox");
        assertThat(fromFx(() -> workbench.edits().scenario().evidence())).containsKey("life");
        assertThat(awaitSolution().policy().numbers().get("T"))
                .isEqualTo(fromFx(
                        () -> table.getItems().get(0).part().replacementAge().orElseThrow()));
    }

    @Test
    void aDroppedLogIsSetUpByClicksAndTheSetUpLasts() throws IOException {
        open(Example.find("bearing").orElseThrow().study());
        Path log = Files.writeString(folder.resolve("january.csv"), LOG);
        onFx(() -> mainWindow.accept(log));
        awaitIdle();
        assertThat(fromFx(() -> here("#log-see-plan").isDisabled()))
                .as("the types are unknown")
                .isTrue();
        press("#log-type-1-1");
        press("#log-type-2-2");
        assertThat(text("#log-tally"))
                .isEqualTo("5 orders: 4 used (3 after a failure, 1 planned). Set aside: unreadable 1.");
        press("#log-word-seal");
        assertThat(text("#log-rule-count-1")).isEqualTo("2");
        enter("#log-rule-words-1", "seal, gland");
        enter("#log-new-rule", "Drive=motor");
        assertThat(text("#log-rule-count-1")).isEqualTo("3");
        assertThat(text("#log-rules-summary")).isEqualTo("Every order has a part.");
        enter("#log-merge-days", "half");
        onFx(() -> this.<ComboBox<String>>here("#log-until").setValue("last-order"));
        awaitIdle();

        Path setUp = folder.resolve("set-up.json");
        dialogs.files.add(setUp);
        press("#log-save-set-up");
        assertThat(Files.readString(setUp)).contains("last-order").doesNotContain("half");
        assertThat(Run.of("log", log, "--settings", setUp, "--json")
                        .json()
                        .at("/parts/1/events")
                        .asInt())
                .isEqualTo(3);

        dialogs.files.add(Files.writeString(folder.resolve("february.csv"), LOG + "6,2021-05-01,A,Z2,Gland,50\n"));
        press("#log-open");
        assertThat(text("#log-rule-count-1")).as("remembered by the headers").isEqualTo("4");
        press("#log-reset");
        assertThat(text("#log-tally")).contains("0 used");
        dialogs.files.add(setUp);
        press("#log-use-set-up");
        assertThat(text("#log-tally")).contains("5 used");
        assertThat(dialogs.errors).isEmpty();
    }

    @Test
    void theFitDialogPointsALogHere() throws IOException {
        open(Example.find("bearing").orElseThrow().study());
        Path log = Files.writeString(folder.resolve("january.csv"), LOG);
        onFx(() -> FitDialog.openTable(workbench, log));
        awaitIdle();
        fireWhenEnabled("#fit-open-log");
        awaitIdle();
        assertThat(fromFx(() -> lookup("#fit-dialog").tryQuery())).isEmpty();
        assertThat(text("#log-tally")).startsWith("5 orders");
    }

    private void press(String id) {
        onFx(() -> this.<ButtonBase>here(id).fire());
        awaitIdle();
    }

    private void enter(String id, String text) {
        onFx(() -> {
            TextField field = here(id);
            field.setText(text);
            field.fireEvent(new ActionEvent());
        });
        awaitIdle();
    }

    private String text(String id) {
        return fromFx(() -> this.<Label>here(id).getText());
    }

    private <T extends Node> T find(String id) {
        return fromFx(() -> here(id));
    }

    /** Scroll panes hold their content only once they are laid out. */
    private <T extends Node> T here(String id) {
        Parent window = lookup("#log-window").queryParent();
        window.applyCss();
        window.layout();
        return from(window).lookup(id).query();
    }
}
