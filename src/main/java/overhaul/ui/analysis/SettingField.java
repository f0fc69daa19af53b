package overhaul.ui.analysis;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import overhaul.base.InputException;

/** A small field of a control bar. It takes effect on Enter or on leaving it, and goes back on Escape. */
public final class SettingField extends TextField {
    private final Consumer<String> accept;
    private final Consumer<String> complain;
    private String shown = "";

    /**
     * @param accept may refuse the text with an {@link InputException}
     * @param complain hears the reason for a refusal, and an empty one when it is over
     */
    public SettingField(String id, String name, int columns, Consumer<String> accept, Consumer<String> complain) {
        this.accept = accept;
        this.complain = complain;
        setId(id);
        setAccessibleText(name);
        setPrefColumnCount(columns);
        setOnAction(event -> commit());
        focusedProperty().addListener((property, was, now) -> {
            if (!now) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && !getText().equals(shown)) {
                revert();
                key.consume();
            }
        });
    }

    /** Shows a value's text, unless it is unchanged: that would wipe what is being typed. */
    public void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            revert();
        }
    }

    /** Drops whatever was typed and not accepted. */
    public void revert() {
        setText(shown);
        mark("");
    }

    private void commit() {
        try {
            String typed = getText();
            if (!typed.equals(shown)) {
                accept.accept(typed);
                shown = getText();
            }
            mark("");
        } catch (InputException refused) {
            mark(getAccessibleText() + ": " + refused.reason());
        }
    }

    private void mark(String reason) {
        if (!reason.isEmpty() || getPseudoClassStates().contains(Styles.STATE_DANGER)) {
            pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
            complain.accept(reason);
        }
    }
}
