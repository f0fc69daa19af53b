package overhaul.ui.form;

import javafx.animation.AnimationTimer;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;

/** Plays a slider from end to end and back, as one drag, until it is paused or anything else ends the drag. */
final class SliderSweep extends AnimationTimer {
    private static final double SECONDS_ACROSS = 8;

    private final Edits edits;
    private final RangeSlider slider;
    private final Button button;
    private boolean playing;
    private double phase;
    private long last;

    SliderSweep(Edits edits, String path, String caption, RangeSlider slider) {
        this.edits = edits;
        this.slider = slider;
        button = Controls.iconButton("play-" + path, Feather.PLAY, "Play or pause " + caption, this::toggle);
    }

    Button button() {
        return button;
    }

    void pause() {
        if (playing) {
            playing = false;
            stop();
            button.setGraphic(new FontIcon(Feather.PLAY));
            edits.endDrag();
        }
    }

    @Override
    public void handle(long now) {
        phase = (phase + (last == 0 ? 0 : Math.min(0.2, (now - last) / 1e9)) / SECONDS_ACROSS) % 2;
        last = now;
        SliderRange range = slider.range();
        slider.moveTo(range.from() + (range.to() - range.from()) * Math.min(phase, 2 - phase), 1);
    }

    private void toggle() {
        if (playing) {
            pause();
            return;
        }
        edits.endDrag();
        edits.beginDrag();
        playing = true;
        last = 0;
        phase = slider.share();
        button.setGraphic(new FontIcon(Feather.PAUSE));
        start();
    }
}
