package overhaul.ui.simulate;

import javafx.scene.control.Label;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Simulate tab. */
public final class SimulateView extends View {
    public SimulateView(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void refresh(Solved solved) {
        setCenter(new Label(solved.solution().explanation().sentence()));
    }
}
