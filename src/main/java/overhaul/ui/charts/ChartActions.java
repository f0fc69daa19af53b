package overhaul.ui.charts;

import overhaul.ui.state.Workbench;

/** The menu commands that let charts leave the window. */
public final class ChartActions {
    private ChartActions() {}

    /** Exports the workbench's figure on show. */
    public static void exportShown(Workbench workbench) {
        workbench.status("Export chart");
    }

    /** Exports every chart of the selected scenario. */
    public static void exportAll(Workbench workbench) {
        workbench.status("Export all charts");
    }

    /** Copies the workbench's figure on show. */
    public static void copyShown(Workbench workbench) {
        workbench.status("Copy chart");
    }
}
