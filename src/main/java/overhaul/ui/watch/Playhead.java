package overhaul.ui.watch;

import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.simulation.Playable;

/** The moment that a recording has reached, and the clock that moves it on. */
final class Playhead {
    /** At normal speed, how long an event takes to cross the view. */
    private static final double SECONDS_ACROSS = 12;

    private static final long NANOS_A_FRAME = 30_000_000;
    /** After a hitch the life goes on from where it was, rather than leap. */
    private static final double LONGEST_SECONDS_A_FRAME = 0.25;

    final BooleanProperty playing = new SimpleBooleanProperty();
    final DoubleProperty speed = new SimpleDoubleProperty(1);

    private final DoubleConsumer onMove;
    private @Nullable Playable life;
    private double now;
    private long lastFrame;

    Playhead(DoubleConsumer onMove) {
        this.onMove = onMove;
        AnimationTimer timer = new AnimationTimer() {
            @Override
            public void handle(long nanos) {
                tick(nanos);
            }
        };
        playing.addListener((property, was, plays) -> {
            lastFrame = 0;
            if (plays) {
                timer.start();
            } else {
                timer.stop();
            }
        });
    }

    /** Takes up another life as far into it as this one was, so that a changed input shows on much the same events. */
    void load(Playable next) {
        double spans = life == null ? 0 : now / life.span();
        life = next;
        move(same -> spans * same.span());
    }

    boolean isLoaded() {
        return life != null;
    }

    void unload() {
        playing.set(false);
        life = null;
    }

    void togglePlay() {
        if (life != null && !playing.get() && now >= life.end()) {
            rewind();
        }
        playing.set(life != null && !playing.get());
    }

    void rewind() {
        move(shown -> 0);
    }

    void step(boolean forwards) {
        playing.set(false);
        move(shown -> forwards ? shown.nextEvent(now) : shown.previousEvent(now));
    }

    void redraw() {
        move(shown -> now);
    }

    private void tick(long nanos) {
        if (lastFrame == 0) {
            lastFrame = nanos;
        } else if (nanos - lastFrame >= NANOS_A_FRAME) {
            double seconds = Math.min(LONGEST_SECONDS_A_FRAME, (nanos - lastFrame) / 1e9);
            lastFrame = nanos;
            move(shown -> now + shown.span() * speed.get() * seconds / SECONDS_ACROSS);
        }
    }

    private void move(ToDoubleFunction<Playable> target) {
        if (life != null) {
            now = Math.min(life.end(), target.applyAsDouble(life));
            if (now == life.end()) {
                playing.set(false);
            }
            onMove.accept(now);
        }
    }
}
