package overhaul.ui.theory;

import javafx.scene.control.Label;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Theory tab. */
public final class TheoryView extends View {
    public TheoryView(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void refresh(Solved solved) {
        setCenter(new Label(solved.solution().explanation().sentence()));
    }
}
