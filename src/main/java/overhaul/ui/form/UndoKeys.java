package overhaul.ui.form;

import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import overhaul.ui.state.Edits;

/** Makes undo and redo act on the study, except in a field that has typing of its own to take back. */
public final class UndoKeys {
    public static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    public static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Shift+Z");
    private static final KeyCombination OTHER_REDO = KeyCombination.valueOf("Shortcut+Y");

    private UndoKeys() {}

    public static void install(Scene scene, Edits edits) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            boolean undo = UNDO.match(key);
            if (!undo && !REDO.match(key) && !OTHER_REDO.match(key)) {
                return;
            }
            key.consume();
            if (scene.getFocusOwner() instanceof TextInputControl field
                    && (undo ? field.isUndoable() : field.isRedoable())) {
                if (undo) {
                    field.undo();
                } else {
                    field.redo();
                }
            } else if (undo) {
                edits.undo();
            } else {
                edits.redo();
            }
        });
    }
}
