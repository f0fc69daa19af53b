package overhaul.ui.report;

import overhaul.ui.state.Workbench;

/** File ▸ Report. */
public final class ReportAction {
    private ReportAction() {}

    public static void run(Workbench workbench) {
        workbench.status("Report");
    }
}
