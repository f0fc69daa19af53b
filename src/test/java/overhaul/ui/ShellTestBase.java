package overhaul.ui;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import overhaul.policy.Variables;
import overhaul.study.Catalogue;

/** Works the form and the menus as a user would. */
abstract class ShellTestBase extends WindowTestBase {
    <T extends Node> T node(String id) {
        return fromFx(() -> {
            Window.getWindows().forEach(window -> {
                window.getScene().getRoot().applyCss();
                window.getScene().getRoot().layout();
            });
            return lookup((Node node) -> id.equals(node.getId())).query();
        });
    }

    void enter(String path, String text) {
        TextInputControl field = node("field-" + path);
        onFx(() -> {
            field.requestFocus();
            field.setText(text);
        });
        key(field, KeyCode.ENTER);
    }

    void fill(String id, String text) {
        TextInputControl field = node(id);
        onFx(() -> field.setText(text));
    }

    String text(String id) {
        Node node = node(id);
        return fromFx(() -> node instanceof Labeled label ? label.getText() : ((TextInputControl) node).getText());
    }

    void fire(String id) {
        ButtonBase button = node(id);
        onFx(button::fire);
    }

    void pick(String path, int position) {
        ComboBox<?> box = node("field-" + path);
        onFx(() -> box.getSelectionModel().select(position));
    }

    static void key(Node target, KeyCode code, KeyCode... held) {
        List<KeyCode> modifiers = List.of(held);
        onFx(() -> Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)
                .forEach(type -> target.fireEvent(new KeyEvent(
                        type,
                        "",
                        "",
                        code,
                        modifiers.contains(KeyCode.SHIFT),
                        modifiers.contains(KeyCode.CONTROL),
                        false,
                        false))));
    }

    void menu(String name) {
        MenuBar bar =
                fromFx(() -> (MenuBar) workbench.windows().owner().getScene().lookup(".menu-bar"));
        onFx(() -> bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> ("menu-" + name).equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    double value(String path) {
        return fromFx(() ->
                Variables.find(workbench.edits().scenario().inputs(), path).value());
    }

    List<String> remarks() {
        return fromFx(() -> workbench.windows().owner().getScene().getRoot().lookupAll(".form .remark").stream()
                .filter(Node::isVisible)
                .map(label -> ((Label) label).getText())
                .toList());
    }

    void openModel(String id) {
        open(studyOf(Catalogue.byId(id)));
    }

    static void copy(String text) {
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }
}
