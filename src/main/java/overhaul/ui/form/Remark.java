package overhaul.ui.form;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import overhaul.base.InputException;
import overhaul.ui.state.Answers;
import overhaul.ui.state.Controls;

/** The line under a field that says what is wrong with it, or asks what was meant. It takes no room otherwise. */
final class Remark extends VBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private final Answers answers;
    private final Node field;
    private String refusal = "";
    private String blame = "";

    Remark(Answers answers, Node field) {
        this.answers = answers;
        this.field = field;
        setSpacing(4);
        Controls.setShown(this, false);
        sceneProperty().addListener((property, was, now) -> {
            if (now == null) {
                clear();
            }
        });
    }

    /** Runs an edit, and shows its refusal here. Returns whether it was accepted. */
    boolean attempt(Runnable edit) {
        try {
            edit.run();
            clear();
            return true;
        } catch (InputException refused) {
            refuse(Controls.sentence(refused.reason()));
            return false;
        }
    }

    /** Holds the answer out of date until cleared. The choices, if any, stand under the text. */
    void refuse(String text, Node... choices) {
        refusal = text;
        update();
        if (choices.length > 0) {
            getChildren().add(new HBox(6, choices));
        }
    }

    boolean isAsking(String question) {
        return refusal.equals(question);
    }

    void clear() {
        if (!refusal.isEmpty()) {
            refuse("");
        }
    }

    /** Shows the solver's objection to a value that the field accepted; empty withdraws it. */
    void blame(String reason) {
        if (!reason.equals(blame)) {
            blame = reason;
            if (refusal.isEmpty()) {
                update();
            }
        }
    }

    private void update() {
        String text = refusal.isEmpty() ? Controls.sentence(blame) : refusal;
        getChildren().setAll(text.isEmpty() ? List.of() : List.of(Controls.paragraph(text, "remark")));
        Controls.setShown(this, !text.isEmpty());
        field.pseudoClassStateChanged(DANGER, !text.isEmpty());
        answers.markInvalid(this, !refusal.isEmpty());
    }
}
