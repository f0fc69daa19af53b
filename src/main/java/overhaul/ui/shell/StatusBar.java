package overhaul.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import overhaul.base.Words;
import overhaul.task.Lane;
import overhaul.ui.state.Answers;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Jobs;

/** The latest message or the focused control's help, and the work in progress with its Cancel button. */
final class StatusBar extends HBox {
    private final Answers answers;
    private final Jobs jobs;
    private final Label message = new Label();
    private final Label activity = new Label();
    private final ProgressBar progress = new ProgressBar(0);
    private final Button cancel;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final Lingering slow = new Lingering(busy);
    private String help = "";

    StatusBar(Answers answers, Jobs jobs) {
        this.answers = answers;
        this.jobs = jobs;
        cancel = Controls.link("cancel", "Cancel", this::cancelNewest);
        message.setId("status");
        activity.setMinWidth(USE_PREF_SIZE);
        progress.getStyleClass().add(Styles.SMALL);
        progress.setMinWidth(140);
        progress.setAccessibleText("Progress");
        getStyleClass().add("status-bar");
        getChildren().addAll(message, Controls.spacer(), activity);
        PauseTransition fade = new PauseTransition(Duration.seconds(10));
        fade.setOnFinished(event -> message.setText(help));
        jobs.statusProperty().addListener((property, was, now) -> {
            message.setText(Words.oneLine(now));
            fade.playFromStart();
        });
        answers.timingProperty().addListener((property, was, now) -> refresh());
        jobs.busyLanes().addListener((ListChangeListener<Lane>) change -> refresh());
        slow.addListener((property, was, now) -> refresh());
        refresh();
    }

    void showHelp(@Nullable Node focused) {
        boolean showingHelp = message.getText().equals(help);
        help = focused == null || focused.getAccessibleHelp() == null ? "" : Words.oneLine(focused.getAccessibleHelp());
        if (showingHelp) {
            message.setText(help);
        }
    }

    void cancelNewest() {
        List<Lane> lanes = jobs.busyLanes();
        if (!lanes.isEmpty()) {
            Lane lane = lanes.get(lanes.size() - 1);
            lane.cancel();
            jobs.status(lane.name() + " was cancelled.");
        }
    }

    private void refresh() {
        List<Lane> lanes = jobs.busyLanes();
        busy.set(!lanes.isEmpty());
        Lane shown = slow.get() && !lanes.isEmpty() ? lanes.get(lanes.size() - 1) : null;
        activity.setText(
                shown == null
                        ? answers.timingProperty().get()
                        : shown.name() + (lanes.size() > 1 ? " and " + (lanes.size() - 1) + " more…" : "…"));
        progress.setProgress(shown == null ? 0 : shown.progress());
        Controls.setShownIn(this, progress, shown != null);
        Controls.setShownIn(this, cancel, shown != null);
    }
}
