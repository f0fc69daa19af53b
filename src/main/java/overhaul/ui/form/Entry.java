package overhaul.ui.form;

import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Makes a text field take effect on Enter or on leaving it, and go back on Escape. */
public final class Entry {
    private final TextInputControl field;
    private final Remark remark;
    private final Consumer<String> commit;
    private String shown = "";

    Entry(TextInputControl field, Remark remark, Consumer<String> commit) {
        this.field = field;
        this.remark = remark;
        this.commit = commit;
        field.getProperties().put(Entry.class, this);
        field.focusedProperty().addListener((property, was, now) -> {
            if (!now && field.getScene() != null) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                commit();
                key.consume();
            } else if (key.getCode() == KeyCode.ESCAPE && isEdited()) {
                revert();
                key.consume();
            }
        });
    }

    /** Lets what is being typed take effect, before a command such as Save acts on the study. */
    public static void commitTyping(Scene scene) {
        if (scene.getFocusOwner() != null
                && scene.getFocusOwner().getProperties().get(Entry.class) instanceof Entry entry) {
            entry.commit();
        }
    }

    /** Shows the text of a value, unless it is unchanged: that would wipe what is being typed. */
    void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            revert();
        }
    }

    void revert() {
        field.setText(shown);
        field.end();
        remark.clear();
    }

    boolean isEdited() {
        return !field.getText().equals(shown);
    }

    private void commit() {
        if (isEdited()) {
            commit.accept(field.getText());
        } else {
            remark.clear();
        }
    }
}
