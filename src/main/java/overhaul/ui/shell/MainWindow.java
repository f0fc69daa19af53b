package overhaul.ui.shell;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import overhaul.model.Variables;
import overhaul.study.Study;
import overhaul.task.Lane;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.Page;
import overhaul.ui.state.Settings;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** Puts the window together. */
public final class MainWindow {
    private final Workbench workbench;
    private final Pages pages;

    /** Fills the stage, which the caller then shows. */
    public MainWindow(Stage stage, Dialogs dialogs, Settings settings, Study study) {
        workbench = new Workbench(stage, dialogs, settings, study);
        pages = new Pages(workbench);
        Menu file = new Menu(
                "File",
                null,
                item("Export chart…", () -> overhaul.ui.charts.ChartActions.exportShown(workbench)),
                item("Export all charts…", () -> overhaul.ui.charts.ChartActions.exportAll(workbench)),
                item("Copy chart", () -> overhaul.ui.charts.ChartActions.copyShown(workbench)),
                item("Report…", () -> overhaul.ui.report.ReportAction.run(workbench)),
                item("Asset register…", () -> overhaul.ui.register.RegisterWindow.open(workbench)),
                item(
                        "Fit from records…",
                        () -> overhaul.ui.fit.FitDialog.open(
                                workbench,
                                Variables.laws(workbench.scenario().inputs())
                                        .keySet()
                                        .iterator()
                                        .next())));
        Menu examples = new Menu("Examples");
        examples.getItems().addAll(overhaul.ui.papers.PaperMenus.items(workbench));
        Region form = new Region();
        form.setPrefWidth(400);
        Region answer = new Region();
        answer.setPrefHeight(100);
        stage.setScene(new Scene(
                new BorderPane(
                        new BorderPane(pages, answer, null, null, null), new MenuBar(file, examples), null, null, form),
                1280,
                690));
        stage.setTitle("Overhaul");
        workbench.theme(stage);
    }

    public Workbench workbench() {
        return workbench;
    }

    /** The view of a tab, built if need be. */
    public View view(Page page) {
        return pages.view(page);
    }

    /** Stops all work and closes the window, without asking. */
    public void dispose() {
        view(workbench.pageProperty().get()).setShowing(false);
        List.copyOf(workbench.busyLanes()).forEach(Lane::cancel);
        workbench.owner().hide();
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }
}
