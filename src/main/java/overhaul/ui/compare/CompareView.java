package overhaul.ui.compare;

import javafx.scene.control.Label;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Compare tab. */
public final class CompareView extends View {
    public CompareView(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void refresh(Solved solved) {
        setCenter(new Label(solved.solution().explanation().sentence()));
    }
}
