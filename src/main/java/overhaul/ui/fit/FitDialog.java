package overhaul.ui.fit;

import java.nio.file.Path;
import overhaul.ui.state.Workbench;

/** Fit from records. */
public final class FitDialog {
    private FitDialog() {}

    /** For the selected scenario's law at a path such as {@code components.2.life}. */
    public static void open(Workbench workbench, String lawPath) {
        workbench.status("Fit " + lawPath);
    }

    /** For a table dropped on the window; the user picks which law it is for. */
    public static void openTable(Workbench workbench, Path table) {
        workbench.status("Fit from " + table);
    }
}
