package overhaul.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Windows;

/** A small dialog of labelled fields that stays open, and says why, while its content is refused. */
public final class FieldsDialog extends Dialog<ButtonType> {
    private final VBox content = new VBox(6);
    private final Label refusal = Controls.paragraph("", "remark");
    private @Nullable Control first;

    public FieldsDialog(Windows windows, String title, String introduction) {
        setTitle(title);
        content.setPrefWidth(440);
        content.getChildren().add(Controls.label(title, "dialog-title"));
        if (!introduction.isEmpty()) {
            content.getChildren().add(Controls.paragraph(introduction, Styles.TEXT_MUTED));
        }
        setContent(this, content);
        getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        getDialogPane().lookupButton(ButtonType.OK).setId("dialog-ok");
        windows.theme(this);
    }

    /** Fills a dialog so that it opens at the content's full size, padding included. */
    public static void setContent(Dialog<?> dialog, Node content) {
        dialog.getDialogPane().setContent(new StackPane(content));
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    }

    public TextField field(String id, String label, String text) {
        return add(id, label, new TextField(text));
    }

    public <C extends Control> C add(String id, String text, C control) {
        VBox field = labelled(id, text, control);
        VBox.setMargin(field, new Insets(6, 0, 0, 0));
        content.getChildren().add(field);
        if (first == null) {
            first = control;
        }
        return control;
    }

    /** Adds fields side by side. */
    public void addRow(List<? extends Node> fields) {
        GridPane row = columns(fields);
        VBox.setMargin(row, new Insets(6, 0, 0, 0));
        content.getChildren().add(row);
    }

    /** Adds content that needs a wider dialog. */
    public void addWide(Node node, double width) {
        content.setPrefWidth(width);
        content.getChildren().add(node);
    }

    /** A control under its label. */
    public static VBox labelled(String id, String text, Control control) {
        Label label = new Label(text);
        label.setLabelFor(control);
        control.setId(id);
        control.setMaxWidth(Double.MAX_VALUE);
        return new VBox(6, label, control);
    }

    /** Columns of equal width. */
    public static GridPane columns(List<? extends Node> nodes) {
        GridPane grid = new GridPane(12, 0);
        for (Node node : nodes) {
            ColumnConstraints column = new ColumnConstraints(0, 0, Double.MAX_VALUE);
            column.setPercentWidth(100.0 / nodes.size());
            grid.add(node, grid.getColumnConstraints().size(), 0);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    /** Makes Tab move on from a text area, as it does from every other control. */
    public static void letTabLeave(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
                key.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
    }

    /** Presses OK. */
    public void accept() {
        ((Button) getDialogPane().lookupButton(ButtonType.OK)).fire();
    }

    /** Shows the dialog. OK runs the action, which may refuse with an {@link InputException}. */
    public void showThen(Runnable action) {
        content.getChildren().add(refusal);
        getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                action.run();
            } catch (InputException refused) {
                event.consume();
                refusal.setText(Controls.sentence(refused.reason()));
                getDialogPane().getScene().getWindow().sizeToScene();
            }
        });
        show();
        if (first != null) {
            first.requestFocus();
        }
    }
}
