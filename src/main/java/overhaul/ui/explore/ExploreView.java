package overhaul.ui.explore;

import javafx.scene.control.Label;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The Explore tab. */
public final class ExploreView extends View {
    public ExploreView(Workbench workbench) {
        super(workbench);
    }

    @Override
    protected void refresh(Solved solved) {
        setCenter(new Label(solved.solution().explanation().sentence()));
    }
}
