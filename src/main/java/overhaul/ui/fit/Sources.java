package overhaul.ui.fit;

import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Resources;
import overhaul.io.records.Role;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.law.LawFamily;
import overhaul.ui.state.Controls;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Windows;

/** The ways in which a table reaches the dialog: opened, pasted, dropped, or a bundled sample. */
final class Sources {
    private static final FileKind TABLES = new FileKind("Tables", TableSource.ENDINGS);

    private final Windows windows;
    private final FitSession session;

    Sources(Windows windows, FitSession session) {
        this.windows = windows;
        this.session = session;
    }

    /** The three buttons; {@code place} keeps their ids apart where they are shown twice. */
    HBox buttons(String place) {
        return Controls.row(
                8,
                button(place + "-open", "Open…", Feather.FOLDER, this::choose),
                button(place + "-paste", "Paste", Feather.CLIPBOARD, this::paste),
                button(place + "-sample", "Try a sample", Feather.PLAY, this::sample));
    }

    void attachTo(Scene scene) {
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+O"), this::choose);
        // A handler hears only the keys that no text field has taken.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (KeyCombination.keyCombination("Shortcut+V").match(event)
                    && !(scene.getFocusOwner() instanceof TextInputControl)) {
                paste();
            }
        });
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> event.setDropCompleted(take(event.getDragboard())));
    }

    void open(Path file) {
        session.load(String.valueOf(file.getFileName()), () -> TableSource.of(file), Settings.NONE);
    }

    private void choose() {
        windows.dialogs().chooseToOpen("Open records", TABLES).ifPresent(this::open);
    }

    private void paste() {
        if (!take(Clipboard.getSystemClipboard())) {
            windows.dialogs()
                    .inform("Nothing to paste", "Copy the cells in your spreadsheet first, with their headers.");
        }
    }

    private boolean take(Clipboard board) {
        if (board.hasFiles() && !board.getFiles().isEmpty()) {
            open(board.getFiles().get(0).toPath());
            return true;
        }
        String text = board.getString();
        if (text == null || text.isBlank()) {
            return false;
        }
        session.load(TableSource.PASTED, () -> TableSource.pasted(text), Settings.NONE);
        return true;
    }

    /** The sample that suits the law: amounts, histories of minimal repair, or lives. */
    private void sample() {
        boolean repairable = !session.slot().parameter().families().contains(LawFamily.EMPIRICAL);
        String name = !session.isOfTime() ? "repair-bills.csv" : repairable ? "compressors.csv" : "fan-bearings.csv";
        session.load(
                name,
                () -> TableSource.of(name, Resources.bytes("examples/records/" + name)),
                Settings.NONE.with(Role.UNIT, repairable ? "Machine" : null));
    }

    private static Button button(String id, String text, Feather icon, Runnable action) {
        Button button = Controls.button(id, text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }
}
