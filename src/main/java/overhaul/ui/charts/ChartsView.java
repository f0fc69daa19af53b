package overhaul.ui.charts;

import javafx.scene.control.Label;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Charts tab. */
public final class ChartsView extends View {
    public ChartsView(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void refresh(Solved solved) {
        setCenter(new Label(solved.solution().explanation().sentence()));
    }
}
