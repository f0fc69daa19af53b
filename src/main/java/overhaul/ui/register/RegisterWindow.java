package overhaul.ui.register;

import overhaul.ui.state.Workbench;

/** Solves the selected scenario for each row of an asset table. */
public final class RegisterWindow {
    private RegisterWindow() {}

    public static void open(Workbench workbench) {
        workbench.status("Asset register");
    }
}
