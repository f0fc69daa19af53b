package overhaul.ui.shell;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.study.LessonStep;
import overhaul.study.Study;
import overhaul.task.Lane;
import overhaul.ui.charts.ChartsView;
import overhaul.ui.form.UndoKeys;
import overhaul.ui.lesson.LessonPanel;
import overhaul.ui.lesson.LessonWalk;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Page;
import overhaul.ui.state.Windows;
import overhaul.ui.state.Workbench;

/** A lesson on the full screen. It works on a copy of the steps, so that a class's experiments leave the study alone. */
final class LessonStage extends Stage {
    private final Workbench workbench;
    private final LessonWalk walk;
    private final Results results;
    private final Label invitation =
            Controls.label("Guess first: click on the chart where you would decide", "guess-first");

    private LessonStage(Windows windows, Study study) {
        workbench = Workbench.presenting(
                this,
                windows,
                study.withScenarios(
                        study.lesson().stream().map(LessonStep::scenario).toList()));
        walk = new LessonWalk(study.lesson(), workbench.edits(), workbench.windows());
        walk.go(0);
        results = new Results(workbench);
        ((ChartsView) results.pages.view(Page.CHARTS)).showChartAlone();
        invitation.setGraphic(new FontIcon(Feather.EYE_OFF));
        invitation.setManaged(false);
        results.answer.layoutBoundsProperty().subscribe(room -> invitation.resize(room.getWidth(), room.getHeight()));
        results.getChildren().add(invitation);
        HBox root = new HBox(new LessonPanel(workbench, walk, this::leave), results);
        root.getStyleClass().addAll("presenting", "lesson");
        Stage owner = windows.owner();
        Scene scene =
                new Scene(root, owner.getScene().getWidth(), owner.getScene().getHeight());
        scene.getStylesheets().add(LessonPanel.STYLESHEET);
        setScene(scene);
        setTitle(Words.oneLine(study.title().isBlank() ? "Lesson" : study.title()));
        initOwner(owner);
        windows.theme(this);
        root.layoutBoundsProperty().subscribe(bounds -> root.setStyle(Presentation.largeType(scene)));
        walk.onChange(this::arrange);
        walk.onChange(root::requestFocus);
        workbench.answers().failureProperty().subscribe(this::arrange);
        arrange();
        listen(scene);
        root.requestFocus();
    }

    static void present(Edits edits, Windows windows) {
        LessonStage stage = new LessonStage(windows, edits.study());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.show();
        stage.setFullScreen(true);
    }

    /** Later, since JavaFX fails if a full-screen stage closes while it is handling a key. */
    private void leave() {
        Platform.runLater(this::hide);
    }

    private void arrange() {
        // The answer's pane also says why there is no answer.
        boolean failed = workbench.answers().failureProperty().get() != null;
        boolean guessing = workbench.windows().guessingProperty().get() && !failed;
        Controls.setShown(results.answer, walk.statesThePolicy() || failed);
        // It keeps its room during a guess, so that the chart stays still as the curve appears.
        results.answer.setVisible(results.answer.isManaged() && !guessing);
        invitation.setVisible(guessing);
    }

    private void listen(Scene scene) {
        UndoKeys.install(scene, workbench.edits());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (walk.press(key, scene.getFocusOwner())) {
                key.consume();
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                // On its release, which would otherwise be sent to a stage that has gone.
                scene.addEventFilter(KeyEvent.KEY_RELEASED, release -> leave());
            }
        });
        addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            workbench.edits().endDrag();
            results.pages.view(workbench.windows().pageProperty().get()).setShowing(false);
            List.copyOf(workbench.jobs().busyLanes()).forEach(Lane::cancel);
        });
    }
}
