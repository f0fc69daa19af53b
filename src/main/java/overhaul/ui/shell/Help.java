package overhaul.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import overhaul.base.Resources;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Theme;
import overhaul.ui.state.Windows;

/** The Help menu's boxes. */
final class Help {
    private Help() {}

    static void about(Windows windows) {
        TextField home = new TextField(windows.settings().home().toString());
        home.setEditable(false);
        home.setAccessibleText("Folder of the settings and the log");
        VBox words = new VBox(
                8,
                Controls.label("Overhaul " + Resources.version(), "dialog-title"),
                Controls.paragraph("When to repair, when to replace, and why."),
                Controls.paragraph(
                        "Built with JavaFX, AtlantaFX, JFreeChart, Apache Commons and the Inter typeface. Each model's Theory tab names its source.",
                        Styles.TEXT_MUTED),
                Controls.paragraph(
                        "Java " + System.getProperty("java.version") + ", JavaFX "
                                + System.getProperty("javafx.version")
                                + ". Settings, recovery copies and the log are in:",
                        Styles.TEXT_MUTED),
                home);
        words.setPrefWidth(400);
        HBox content = new HBox(20, words);
        Theme.icons().stream()
                .filter(icon -> icon.getWidth() == 64)
                .forEach(icon -> content.getChildren().add(0, new ImageView(icon)));
        show(windows, "About Overhaul", content);
    }

    /** Lists the menus' own shortcuts, so that it cannot fall behind them. */
    static void shortcuts(Windows windows, List<Menu> menus) {
        List<List<String>> rows = new ArrayList<>();
        menus.stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .forEach(item -> rows.add(List.of(
                        item.getAccelerator().getDisplayText(),
                        item.getText().replace("…", "").replaceFirst("^(Undo|Redo) .*", "$1"))));
        rows.addAll(List.of(
                List.of("← →", "Step a slider"),
                List.of("Shift+← →", "Ten steps"),
                List.of("Ctrl+← →", "A tenth of a step"),
                List.of("Enter", "Apply a field; change a slider's range"),
                List.of("Esc", "Restore a field; cancel work")));
        GridPane grid = new GridPane(18, 6);
        int height = (rows.size() + 1) / 2;
        for (int i = 0; i < rows.size(); i++) {
            grid.add(Controls.label(rows.get(i).get(0), Styles.TEXT_MUTED), 2 * (i / height), i % height);
            grid.add(new Label(rows.get(i).get(1)), 2 * (i / height) + 1, i % height);
        }
        grid.getChildren().forEach(cell -> ((Label) cell).setMinWidth(Region.USE_PREF_SIZE));
        show(windows, "Keyboard shortcuts", new VBox(12, Controls.label("Keyboard shortcuts", "dialog-title"), grid));
    }

    private static void show(Windows windows, String title, Node content) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle(title);
        FieldsDialog.setContent(dialog, content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        windows.theme(dialog);
        dialog.show();
    }
}
