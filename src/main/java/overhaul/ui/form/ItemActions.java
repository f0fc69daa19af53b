package overhaul.ui.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.Words;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Windows;

/** What can be done to the items of a list, from the form or from the table. Each action may refuse. */
record ItemActions(Edits edits, Jobs jobs, Windows windows, ListParameter list) {
    static final KeyCombination PASTE = new KeyCodeCombination(KeyCode.V, KeyCombination.SHORTCUT_DOWN);

    List<Values> items() {
        return edits.scenario().inputs().values().get(list);
    }

    /** Buttons that add, remove and move, acting on the selected position and then selecting another. */
    List<Button> buttons(String prefix, IntSupplier selected, IntConsumer select, Consumer<Runnable> attempt) {
        Function<IntUnaryOperator, Runnable> act = action ->
                () -> attempt.accept(() -> select.accept(action.applyAsInt(Math.max(0, selected.getAsInt()))));
        return List.of(
                Controls.iconButton(
                        prefix + "-add",
                        Feather.PLUS,
                        "Add a " + list.noun() + " like the selected one",
                        act.apply(this::add)),
                Controls.iconButton(
                        prefix + "-remove",
                        Feather.MINUS,
                        "Remove the selected " + list.noun(),
                        act.apply(this::remove)),
                Controls.iconButton(prefix + "-up", Feather.ARROW_UP, "Move up", act.apply(at -> move(at, at - 1))),
                Controls.iconButton(
                        prefix + "-down", Feather.ARROW_DOWN, "Move down", act.apply(at -> move(at, at + 1))));
    }

    void set(int at, ItemColumn column, String text) {
        Values changed = column.set(items().get(at), text, new NumberBatch(windows.dialogs()));
        edit("change of " + column.term().caption(), items -> items.set(at, changed));
    }

    void paste(int row, int column) {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        List<Values> pasted =
                new ItemPaste(list, items(), new NumberBatch(windows.dialogs())).pasted(text, row, column);
        edits.editScenario("paste", scenario -> ItemEdits.withItems(scenario, list, pasted));
        jobs.status("Pasted. The list has " + Words.counted(pasted.size(), list.noun()) + ".");
    }

    void copy() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, ItemPaste.text(list, items())));
        jobs.status("Copied " + Words.counted(items().size(), list.noun()) + ".");
    }

    private int add(int at) {
        edit("adding a " + list.noun(), items -> items.add(ItemEdits.another(list, items, items.get(at))));
        return items().size() - 1;
    }

    private int remove(int at) {
        if (items().size() == 1) {
            jobs.status("A scenario needs at least one " + list.noun() + ".");
            return at;
        }
        edit("removing a " + list.noun(), items -> items.remove(at));
        return Math.min(at, items().size() - 1);
    }

    private int move(int from, int to) {
        if (to < 0 || to >= items().size()) {
            return from;
        }
        edit("moving a " + list.noun(), items -> Collections.swap(items, from, to));
        return to;
    }

    private void edit(String label, Consumer<List<Values>> change) {
        List<Values> items = new ArrayList<>(items());
        change.accept(items);
        edits.editScenario(label, scenario -> ItemEdits.withItems(scenario, list, items));
    }
}
