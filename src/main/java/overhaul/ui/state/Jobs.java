package overhaul.ui.state;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import overhaul.task.Lane;
import overhaul.task.Work;

/** The window's background work, and the status bar's word on it. */
public final class Jobs {
    private final BooleanSupplier dragging;
    private final Dialogs dialogs;
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
    private final ObservableList<Lane> busy = FXCollections.observableArrayList();
    private final ObservableList<Lane> busyLanes = FXCollections.unmodifiableObservableList(busy);

    Jobs(BooleanSupplier dragging, Dialogs dialogs) {
        this.dragging = dragging;
        this.dialogs = dialogs;
    }

    /**
     * A new lane, to keep for repeated requests. Its progress and a Cancel button show in the status bar. A failure
     * with no handler of its own is shown in a dialog, so work that follows a slider should name one.
     *
     * @param name what it is doing, such as "Simulating"
     */
    public Lane lane(String name) {
        Lane lane = new Lane(
                name,
                Platform::runLater,
                dragging,
                failure -> dialogs.error(name + " did not finish", failure.message()));
        lane.onChange(() -> {
            int at = busy.indexOf(lane);
            if (!lane.isBusy()) {
                busy.remove(lane);
            } else if (at < 0) {
                busy.add(lane);
            } else {
                busy.set(at, lane);
            }
        });
        return lane;
    }

    /** Does one job, such as an export, on a lane of its own, so that no later request overtakes it. */
    public <T> void run(String name, Work<T> work, Consumer<? super T> done) {
        lane(name).submit(work, done);
    }

    /** The lanes at work, oldest first. The list also reports a change when one of them makes progress. */
    public ObservableList<Lane> busyLanes() {
        return busyLanes;
    }

    /** Shows a short message in the status bar. */
    public void status(String message) {
        status.set("");
        status.set(message);
    }

    public ReadOnlyStringProperty statusProperty() {
        return status.getReadOnlyProperty();
    }
}
