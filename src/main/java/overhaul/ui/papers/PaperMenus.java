package overhaul.ui.papers;

import java.util.List;
import javafx.scene.control.MenuItem;
import overhaul.ui.state.Workbench;

/** The papers' tables and figures in the Examples menu. */
public final class PaperMenus {
    private PaperMenus() {}

    /** Added after the bundled studies. It is called at launch, so it must be quick. */
    public static List<MenuItem> items(Workbench workbench) {
        return List.of();
    }
}
