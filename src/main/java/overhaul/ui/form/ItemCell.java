package overhaul.ui.form;

import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;
import overhaul.schema.NumberParameter;
import overhaul.schema.Values;

/** A cell of the item table. As in a spreadsheet, leaving it keeps what was typed, and only Escape drops it. */
final class ItemCell extends TableCell<Values, String> {
    private final boolean numeric;
    private final BiConsumer<Integer, String> commit;
    private @Nullable TextField field;
    private int row;

    ItemCell(ItemColumn column, BiConsumer<Integer, String> commit) {
        this.commit = commit;
        numeric =
                column.parameter() instanceof NumberParameter || (!column.part().isEmpty() && !column.isFamily());
        setAlignment(numeric ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        row = getIndex();
        TextField editor = new TextField(getItem());
        field = editor;
        editor.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            switch (key.getCode()) {
                case ESCAPE -> {
                    editor.setText(getItem());
                    leave(key, () -> {});
                }
                case ENTER, DOWN -> leave(key, getTableView().getSelectionModel()::selectBelowCell);
                case UP -> leave(key, getTableView().getSelectionModel()::selectAboveCell);
                case TAB ->
                    leave(
                            key,
                            key.isShiftDown()
                                    ? getTableView().getSelectionModel()::selectPrevious
                                    : getTableView().getSelectionModel()::selectNext);
                default -> {}
            }
        });
        editor.focusedProperty().addListener((property, was, now) -> {
            if (!now && editor.equals(field)) {
                cancelEdit();
            }
        });
        setText(null);
        setGraphic(editor);
        editor.requestFocus();
        editor.selectAll();
    }

    @Override
    public void cancelEdit() {
        TextField editor = field;
        field = null;
        super.cancelEdit();
        display();
        if (editor != null && !editor.getText().equals(getItem())) {
            int edited = row;
            // The table may be in the middle of a layout or of a change of selection.
            Platform.runLater(() -> commit.accept(edited, editor.getText()));
        }
    }

    @Override
    protected void updateItem(@Nullable String text, boolean empty) {
        super.updateItem(text, empty);
        if (field == null) {
            display();
        }
    }

    private void leave(KeyEvent key, Runnable move) {
        key.consume();
        cancelEdit();
        getTableView().requestFocus();
        move.run();
    }

    private void display() {
        String text = isEmpty() || getItem() == null ? "" : getItem();
        setGraphic(null);
        setText(numeric && !text.isEmpty() ? TypedNumber.write(Numbers.parse(text), 7) : text);
    }
}
