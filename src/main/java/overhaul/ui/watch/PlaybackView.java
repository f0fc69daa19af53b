package overhaul.ui.watch;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.analysis.simulation.Playable;
import overhaul.base.Numbers;
import overhaul.plot.Figure;
import overhaul.policy.Solution;
import overhaul.study.ChartChoice;
import overhaul.ui.analysis.AnalysisView;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.SeedPicker;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** A tab that plays a recording: its transport, speed and seed. It plays on arrival, and pauses while hidden. */
abstract class PlaybackView extends AnalysisView {
    final Playhead playhead = new Playhead(now -> frameAt(now).ifPresent(this::draw));
    final SeedPicker seed;
    private final Label note = Controls.paragraph("", "verdict");
    private boolean playsOnArrival = true;
    private int switches = -1;

    PlaybackView(Workbench workbench, String name, String activity) {
        super(workbench, name, activity);
        seed = new SeedPicker(name + "-seed", this::complain);
        Button play = Controls.button(name + "-play", "", playhead::togglePlay, Styles.ACCENT, "play");
        playhead.playing.subscribe(playing -> {
            // A zoom would hold the view still while the recording ran out of it.
            if (playing) {
                chart.resetZoom();
            }
            play.setText(playing ? "Pause" : "Play");
            play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
        });
        HBox transport = Controls.row(
                2,
                Controls.iconButton(name + "-rewind", Feather.SKIP_BACK, "Back to the start", playhead::rewind),
                Controls.iconButton(
                        name + "-back", Feather.CHEVRON_LEFT, "Step back one event", () -> playhead.step(false)),
                play,
                Controls.iconButton(
                        name + "-step", Feather.CHEVRON_RIGHT, "Step on one event", () -> playhead.step(true)));
        DropDown<Double> speed = new DropDown<>(
                name + "-speed",
                "Speed",
                List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 64.0),
                value -> Numbers.brief(value) + "×");
        speed.setValue(playhead.speed.get());
        speed.valueProperty().addListener((property, was, now) -> playhead.speed.set(now));
        bar.getChildren().addAll(transport, Controls.row(6, new Label("Speed"), speed));
        chart.setHoldsAxes(false);
        Controls.setShown(note, false);
        setBottom(note);
        refreshOn(seed.seedProperty(), workbench.edits().switchesProperty());
    }

    /** Starts the recording's work through {@link #compute}, and returns what that does. */
    abstract boolean record(Solution solution);

    /** Empty until there is a recording. */
    abstract Optional<Figure> frameAt(double now);

    /** Takes up the settings that another scenario remembers. */
    void adopt(ChartChoice view) {
        seed.set(view.seed());
    }

    @Override
    protected final void refresh(Solved solved) {
        if (workbench.answers().isForeign()) {
            return;
        }
        if (switches != workbench.edits().switchesProperty().get()) {
            switches = workbench.edits().switchesProperty().get();
            playhead.unload();
            playsOnArrival = true;
            dropWork();
            adopt(solved.scenario().view());
        }
        if (!record(solved.solution())) {
            resume();
        }
    }

    final void load(Playable recording, String remark) {
        note.setText(remark);
        Controls.setShown(note, !remark.isEmpty());
        playhead.load(recording);
        resume();
    }

    private void resume() {
        if (playsOnArrival && playhead.isLoaded()) {
            playsOnArrival = false;
            playhead.playing.set(true);
        }
    }

    @Override
    protected void refuse(String reason) {
        playsOnArrival |= playhead.playing.get();
        playhead.unload();
        Controls.setShown(note, false);
        super.refuse(reason);
    }

    @Override
    protected void hidden() {
        playsOnArrival |= playhead.playing.get();
        playhead.playing.set(false);
        // Asks for a refresh on coming back, which plays on.
        invalidate();
    }
}
