package overhaul.ui.watch;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.analysis.simulation.SamplePath;
import overhaul.analysis.simulation.SamplePathFigure;
import overhaul.plot.Figure;
import overhaul.policy.Solution;
import overhaul.study.ChartChoice;
import overhaul.ui.analysis.Segments;
import overhaul.ui.state.Workbench;

/** The Watch tab: one life of the plant, played out event by event. */
public final class WatchView extends PlaybackView {
    private enum Framing {
        CLOSE_UP,
        LONG_RUN
    }

    /** From this speed on, single events are a blur. */
    private static final double BLURRING_SPEED = 16;

    private final Segments<Framing> framing = new Segments<>(
            "watch", List.of(Framing.values()), option -> option == Framing.CLOSE_UP ? "Close up" : "Long run");
    private @Nullable SamplePathFigure figure;

    public WatchView(Workbench workbench) {
        super(workbench, "watch", "Playing out a life");
        bar.getChildren().addAll(framing, seed);
        framing.valueProperty().addListener((property, was, now) -> playhead.redraw());
        playhead.speed.addListener((property, was, now) -> {
            boolean blurs = now.doubleValue() >= BLURRING_SPEED;
            if (blurs != (was.doubleValue() >= BLURRING_SPEED)) {
                framing.valueProperty().set(blurs ? Framing.LONG_RUN : Framing.CLOSE_UP);
            }
        });
    }

    @Override
    public ChartChoice choice() {
        return ChartChoice.of(Figures.LIFE).withSeed(seed.seed());
    }

    @Override
    boolean record(Solution solution) {
        long chosen = seed.seed();
        return compute(
                solution, List.of(chosen), job -> new SamplePathFigure(SamplePath.of(solution, chosen)), loaded -> {
                    figure = loaded;
                    load(loaded.life(), loaded.life().note());
                });
    }

    @Override
    Optional<Figure> frameAt(double now) {
        return Optional.ofNullable(figure)
                .map(life -> framing.value() == Framing.CLOSE_UP ? life.closeUp(now) : life.longRun(now));
    }
}
