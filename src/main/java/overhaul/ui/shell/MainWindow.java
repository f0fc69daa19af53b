package overhaul.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import overhaul.io.table.TableSource;
import overhaul.study.Study;
import overhaul.task.Lane;
import overhaul.ui.charts.ChartsView;
import overhaul.ui.files.Document;
import overhaul.ui.fit.FitDialog;
import overhaul.ui.form.Entry;
import overhaul.ui.form.ScenarioForm;
import overhaul.ui.form.UndoKeys;
import overhaul.ui.lesson.LessonDialog;
import overhaul.ui.lesson.LessonStrip;
import overhaul.ui.log.LogWindow;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Page;
import overhaul.ui.state.UserPreferences;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** Puts the window together, and rearranges it for a wide screen and for presenting. */
public final class MainWindow {
    private static final FileKind TABLES = new FileKind("Tables", TableSource.ENDINGS);
    /** From this width, the scenarios get a column of their own. */
    private static final double WIDE = 1700;

    /** The sidebar waits no longer than this for the first chart. */
    private static final Duration SIDEBAR_PATIENCE = Duration.millis(700);

    private final Stage stage;
    private final Workbench workbench;
    private final Document document;
    private final PageTabs pages;
    private final Menus menus;
    private final StatusBar status;
    private final ScenarioCommands commands;
    private final VBox scenarios = new VBox();
    private final VBox sidebar = new VBox();
    private final HBox left = new HBox(sidebar);
    private final HBox body;
    private final VBox root;
    private final StartScreen start;
    private @Nullable Presentation presentation;
    private boolean sidebarFilled;

    public MainWindow(Stage stage, Dialogs dialogs, UserPreferences settings, Study study) {
        this.stage = stage;
        workbench = Workbench.of(stage, dialogs, settings, study);
        document = new Document(workbench.edits(), workbench.jobs(), workbench.windows());
        commands = new ScenarioCommands(workbench.edits(), workbench.jobs(), workbench.windows(), document);
        menus = new Menus(workbench, document, commands, this::showStartPage, this::quit);
        Results results = new Results(workbench);
        pages = results.pages;
        status = new StatusBar(workbench.answers(), workbench.jobs());
        scenarios.getStyleClass().add("scenario-column");
        scenarios.setMinHeight(Region.USE_PREF_SIZE);
        sidebar.getChildren().add(scenarios);
        sidebar.getStyleClass().add("form-column");
        left.getStyleClass().add("sidebar");
        body = new HBox(left, results);
        root = new VBox(menus, body, status);
        Controls.fillColumn(body);
        start = new StartScreen(workbench, document, commands, root, body);
        Scene scene = new Scene(root, 1280, 690);
        stage.setScene(scene);
        stage.titleProperty().bind(document.titleProperty());
        workbench.windows().theme(stage);
        listen(scene);
        document.setOpener(this::accept);
        pages.requestFocus();
    }

    /** Shows the answer and its chart first, since styling the sidebar takes as long as all the rest. */
    public void show() {
        stage.show();
        PauseTransition wait = new PauseTransition(SIDEBAR_PATIENCE);
        wait.setOnFinished(event -> fillSidebar());
        wait.play();
        ((ChartsView) view(Page.CHARTS)).whenFirstDrawn(() -> afterNextFrame(this::fillSidebar));
    }

    private void afterNextFrame(Runnable action) {
        stage.getScene().addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                Platform.runLater(() -> {
                    stage.getScene().removePostLayoutPulseListener(this);
                    action.run();
                });
            }
        });
    }

    private void fillSidebar() {
        if (!sidebarFilled) {
            sidebarFilled = true;
            ScenarioList list = new ScenarioList(workbench.edits(), commands, menus::contextItems);
            list.getChildren()
                    .add(new LessonStrip(
                            workbench.edits(),
                            () -> new LessonDialog(workbench.edits(), workbench.windows()).show(),
                            () -> LessonStage.present(workbench.edits(), workbench.windows())));
            VBox.setVgrow(list, Priority.ALWAYS);
            scenarios.getChildren().add(list);
            ScenarioForm form = new ScenarioForm(workbench);
            Controls.fillColumn(form);
            sidebar.getChildren().add(form);
        }
    }

    public void showStartPage() {
        start.show();
    }

    public Workbench workbench() {
        return workbench;
    }

    public Document document() {
        return document;
    }

    /** The view of a tab, built if need be. */
    public View view(Page page) {
        return pages.view(page);
    }

    /** Opens a dropped study or a picture that carries one, plans from a log, or fits a law to any other table. */
    public void accept(Path file) {
        if (TABLES.matches(file)) {
            LogWindow.openIfLog(
                    workbench,
                    file,
                    start.isShowing()
                            ? () -> FitDialog.openForNewStudy(workbench, file)
                            : () -> FitDialog.openTable(workbench, file));
        } else {
            document.open(file);
        }
    }

    /** Stops all work and closes the window without asking, leaving unsaved work to be recovered. */
    public void dispose() {
        close(false);
    }

    private void quit() {
        Entry.commitTyping(stage.getScene());
        document.whenSafe(() -> close(true));
    }

    private void close(boolean givenUp) {
        workbench.edits().endDrag();
        view(workbench.windows().pageProperty().get()).setShowing(false);
        List.copyOf(workbench.jobs().busyLanes()).forEach(Lane::cancel);
        document.close(givenUp);
        workbench.windows().settings().save();
        stage.hide();
    }

    private void listen(Scene scene) {
        UndoKeys.install(scene, workbench.edits());
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.setFullScreenExitHint("");
        stage.fullScreenProperty().addListener((property, was, now) -> {
            if (!now) {
                workbench.windows().presentingProperty().set(false);
            }
        });
        workbench.windows().presentingProperty().addListener((property, was, now) -> present(now));
        scene.focusOwnerProperty().addListener((property, was, now) -> status.showHelp(now));
        scene.widthProperty().addListener((property, was, now) -> arrange());
        scene.heightProperty().addListener((property, was, now) -> arrange());
        scene.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() != KeyCode.ESCAPE) {
                return;
            }
            if (workbench.windows().presentingProperty().get()) {
                workbench.windows().presentingProperty().set(false);
            } else if (start.isShowing() && workbench.jobs().busyLanes().isEmpty()) {
                start.close();
            } else {
                status.cancelNewest();
            }
        });
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<File> files = drop.getDragboard().getFiles();
            drop.setDropCompleted(!files.isEmpty());
            // Later, since a dialog would hold up the program that the file came from.
            files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> accept(file.toPath())));
        });
    }

    private void present(boolean presenting) {
        Entry.commitTyping(stage.getScene());
        if (presentation == null) {
            presentation = new Presentation(workbench);
            body.getChildren().add(0, presentation);
        }
        Controls.setShown(presentation, presenting);
        List.of(menus, left, status).forEach(chrome -> Controls.setShown(chrome, !presenting));
        root.getStyleClass().remove("presenting");
        if (presenting) {
            root.getStyleClass().add("presenting");
        }
        arrange();
        stage.setFullScreen(presenting);
    }

    private void arrange() {
        Scene scene = stage.getScene();
        root.setStyle(workbench.windows().presentingProperty().get() ? Presentation.largeType(scene) : "");
        Pane column = scene.getWidth() >= WIDE ? left : sidebar;
        if (!column.equals(scenarios.getParent())) {
            column.getChildren().add(0, scenarios);
        }
    }
}
