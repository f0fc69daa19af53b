package overhaul.ui.papers;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import overhaul.io.table.TableWriter;
import overhaul.papers.Exhibit;
import overhaul.papers.Paper;
import overhaul.papers.Replay;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.TableExport;
import overhaul.ui.state.Workbench;

/** One replayed table or figure, with its notes. */
final class ReplayWindow {
    private final Workbench workbench;
    private final Stage stage = new Stage();

    ReplayWindow(Workbench workbench, Paper paper, Replay replay, Exhibit exhibit) {
        this.workbench = workbench;
        HBox buttons = Controls.row(8, Controls.spacer());
        Node body;
        if (exhibit instanceof Exhibit.Table table) {
            body = ReplayTable.of(table);
            buttons.getChildren().add(Controls.button("replay-export", "Export table…", () -> export(table)));
        } else {
            ChartPane chart = new ChartPane(workbench);
            chart.setFigure(((Exhibit.Chart) exhibit).figure());
            body = chart;
        }
        VBox.setVgrow(body, Priority.ALWAYS);
        Button close = Controls.button("replay-close", "Close", stage::close);
        close.setCancelButton(true);
        buttons.getChildren()
                .addAll(
                        Controls.button(
                                "replay-open",
                                "Open as a study",
                                () -> workbench.edits().open(exhibit.study(), stage::close),
                                Styles.ACCENT),
                        close);
        VBox notes = new VBox(5);
        exhibit.notes().forEach(note -> notes.getChildren().add(Controls.paragraph(note)));
        VBox root = new VBox(
                12,
                new VBox(
                        2,
                        Controls.label(replay.label(), "dialog-title"),
                        Controls.label(paper.authors() + ", computed live", "aside")),
                body,
                notes,
                buttons);
        root.setPadding(new Insets(16, 20, 16, 20));
        root.setId("replay");
        stage.initOwner(workbench.windows().owner());
        stage.setTitle(replay.label() + " – Overhaul");
        stage.setScene(new Scene(
                root, 1000, Math.min(820, Screen.getPrimary().getVisualBounds().getHeight() - 60)));
        stage.getScene()
                .getStylesheets()
                .add(Objects.requireNonNull(ReplayWindow.class.getResource("/overhaul/ui/papers.css"))
                        .toExternalForm());
        workbench.windows().theme(stage);
    }

    void show() {
        stage.show();
    }

    private void export(Exhibit.Table table) {
        List<String> header = table.columns().stream()
                .map(column -> column.group().isEmpty() ? column.heading() : column.group() + ": " + column.heading())
                .toList();
        TableExport.save(
                workbench.jobs(),
                workbench.windows(),
                "table",
                (file, mark) -> TableWriter.write(
                        file,
                        mark,
                        header,
                        writer -> table.rows()
                                .forEach(row -> writer.row(row.stream()
                                        .<Object>map(cell -> Double.isNaN(cell.value()) ? cell.text() : cell.value())
                                        .toList()))));
    }
}
