package overhaul.ui.watch;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.analysis.simulation.SamplePath;
import overhaul.analysis.simulation.SamplePathFigure;
import overhaul.base.Numbers;
import overhaul.policy.Solution;
import overhaul.ui.analysis.AnalysisView;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.SeedPicker;
import overhaul.ui.analysis.Segments;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** The Watch tab: one life of the plant, played out event by event. */
public final class WatchView extends AnalysisView {
    private enum Framing {
        CLOSE_UP,
        LONG_RUN
    }

    /** From this speed on, single events are a blur. */
    private static final double BLURRING_SPEED = 16;

    private final Playhead playhead = new Playhead(this::drawAt);
    private final Segments<Framing> framing = new Segments<>(
            "watch", List.of(Framing.values()), option -> option == Framing.CLOSE_UP ? "Close up" : "Long run");
    private final SeedPicker seed = new SeedPicker("watch-seed", this::complain);
    private final Label note = Controls.paragraph("", "verdict");
    private @Nullable SamplePathFigure figure;
    private boolean playsOnArrival = true;
    private int switches;

    public WatchView(Workbench workbench) {
        super(workbench, "watch", "Playing out a life");
        Button play = Controls.button("watch-play", "", playhead::togglePlay, Styles.ACCENT, "play");
        playhead.playing.subscribe(playing -> {
            // A zoom would hold the view still while the life ran out of it.
            if (playing) {
                chart.resetZoom();
            }
            play.setText(playing ? "Pause" : "Play");
            play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
        });
        HBox transport = Controls.row(
                2,
                Controls.iconButton("watch-rewind", Feather.SKIP_BACK, "Back to the start", playhead::rewind),
                Controls.iconButton(
                        "watch-back", Feather.CHEVRON_LEFT, "Step back one event", () -> playhead.step(false)),
                play,
                Controls.iconButton(
                        "watch-step", Feather.CHEVRON_RIGHT, "Step on one event", () -> playhead.step(true)));
        bar.getChildren().addAll(transport, Controls.row(6, new Label("Speed"), speedChoice()), framing, seed);
        chart.setHoldsAxes(false);
        Controls.setShown(note, false);
        setBottom(note);

        framing.valueProperty().addListener((property, was, now) -> playhead.redraw());
        seed.seedProperty().addListener((property, was, now) -> invalidate());
    }

    private DropDown<Double> speedChoice() {
        DropDown<Double> speed = new DropDown<>(
                "watch-speed",
                "Speed",
                List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 64.0),
                value -> Numbers.brief(value) + "×");
        speed.setValue(playhead.speed.get());
        speed.valueProperty().addListener((property, was, now) -> {
            playhead.speed.set(now);
            if ((now >= BLURRING_SPEED) != (was >= BLURRING_SPEED)) {
                framing.valueProperty().set(now >= BLURRING_SPEED ? Framing.LONG_RUN : Framing.CLOSE_UP);
            }
        });
        return speed;
    }

    @Override
    protected void refresh(Solved solved) {
        Solution solution = solved.solution();
        long chosen = seed.seed();
        if (!compute(
                solution, List.of(chosen), job -> new SamplePathFigure(SamplePath.of(solution, chosen)), this::load)) {
            resume();
        }
    }

    private void load(SamplePathFigure loaded) {
        if (switches != workbench.edits().switchesProperty().get()) {
            switches = workbench.edits().switchesProperty().get();
            playhead.unload();
            playsOnArrival = true;
        }
        figure = loaded;
        note.setText(loaded.life().note());
        Controls.setShown(note, !note.getText().isEmpty());
        playhead.load(loaded.life());
        resume();
    }

    private void resume() {
        if (playsOnArrival && figure != null) {
            playsOnArrival = false;
            playhead.playing.set(true);
        }
    }

    private void drawAt(double now) {
        if (figure != null) {
            draw(framing.value() == Framing.CLOSE_UP ? figure.closeUp(now) : figure.longRun(now));
        }
    }

    @Override
    protected void refuse(String reason) {
        playsOnArrival |= playhead.playing.get();
        playhead.unload();
        figure = null;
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
