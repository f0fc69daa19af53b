package overhaul.ui.form;

import javafx.scene.Node;

/** The controls of one parameter or decision. They are built once, and then only told what to show. */
interface Editor {
    Node node();

    /** Shows the workbench's present values. */
    void refresh();

    /** Shows a refusal beside the field that it names, if that is here. An empty path withdraws the last one. */
    void blame(String path, String reason);

    static boolean isUnder(String path, String parent) {
        return path.equals(parent) || path.startsWith(parent + ".");
    }
}
