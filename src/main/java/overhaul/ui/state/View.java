package overhaul.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import overhaul.plot.Figure;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.task.Lane;

/**
 * The content of a tab. It is built when first shown, and computes only while on show: {@link #refresh} is called for
 * each new answer, at the end of a drag, and on coming back into view if either happened meanwhile.
 */
public abstract class View extends BorderPane {
    protected final Workbench workbench;
    private final List<Lane> lanes = new ArrayList<>();
    private @Nullable Figure figureOnShow;
    private boolean showing;
    private boolean stale = true;

    protected View(Workbench workbench) {
        this.workbench = workbench;
        setMinSize(0, 0);
        workbench.answers().solvedProperty().addListener((property, was, now) -> invalidate());
        workbench.edits().draggingProperty().addListener((property, was, now) -> {
            if (!now) {
                invalidate();
            }
        });
    }

    /**
     * Brings the view up to date, handing anything slow to a {@link #lane}. A view too slow to follow a slider returns
     * at once while the workbench is dragging. Where there is no answer, the window covers the view instead.
     */
    protected abstract void refresh(Solved solved);

    /** Called on leaving the screen, to stop an animation for instance. */
    protected void hidden() {}

    /** Refreshes now if on show, and otherwise when next shown. */
    protected final void invalidate() {
        stale = true;
        if (showing) {
            workbench.answers().solved().ifPresent(solved -> {
                stale = false;
                refresh(solved);
            });
        }
    }

    /** Also refreshes whenever one of these changes, such as the study or a control's value. */
    protected final void refreshOn(ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            source.addListener((property, was, now) -> invalidate());
        }
    }

    /** A {@link Jobs#lane} whose work is cancelled when the view is hidden, and asked for again on its return. */
    protected final Lane lane(String name) {
        Lane lane = workbench.jobs().lane(name);
        lanes.add(lane);
        return lane;
    }

    /** Names the figure that File ▸ Export and Copy act on while this view is on show; null for none. */
    protected final void showFigure(@Nullable Figure figure) {
        figureOnShow = figure;
        if (showing) {
            workbench.windows().figureProperty().set(figure);
        }
    }

    /** The chart nearest to what this view shows, as a lesson or a picture can keep it. */
    public ChartChoice choice() {
        Scenario scenario = workbench.edits().scenario();
        return scenario.view().fittedTo(scenario.inputs());
    }

    /** What a picture of this view carries: the scenario that was last solved, opening on this view's chart. */
    public final Optional<Study> pictured() {
        return workbench
                .answers()
                .solved()
                .map(solved -> workbench.edits().study().picturing(solved.scenario(), choice()));
    }

    public final boolean isShowing() {
        return showing;
    }

    /** Called by the window. */
    public final void setShowing(boolean now) {
        if (showing == now) {
            return;
        }
        showing = now;
        workbench.windows().setViewOnShow(now ? this : null);
        workbench.windows().figureProperty().set(now ? figureOnShow : null);
        if (!now) {
            stale |= lanes.stream().anyMatch(Lane::isBusy);
            lanes.forEach(Lane::cancel);
            hidden();
        } else if (stale) {
            invalidate();
        }
    }
}
