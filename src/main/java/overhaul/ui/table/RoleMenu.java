package overhaul.ui.table;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** Says above a table's column what the column is taken for, and lets the user change that. */
public final class RoleMenu extends MenuButton {
    private static final PseudoClass USED = PseudoClass.getPseudoClass("used");
    static final String STYLES = Objects.requireNonNull(RoleMenu.class.getResource("/overhaul/ui/table.css"))
            .toExternalForm();

    /** One role that the column could have. */
    public record Choice(String label, Runnable action) {}

    private RoleMenu(String role) {
        super(role);
    }

    /**
     * @param used whether the column has any part in the answer
     * @param choices asked for when the menu opens, since a wide table may have many columns and many roles
     */
    public static void above(TableColumn<?, ?> column, String role, boolean used, Supplier<List<Choice>> choices) {
        withItems(
                column,
                role,
                used,
                () -> choices.get().stream().map(choice -> item(choice, role)).toList());
    }

    /** For a menu with submenus or separators. */
    static void withItems(TableColumn<?, ?> column, String role, boolean used, Supplier<List<MenuItem>> items) {
        RoleMenu menu = new RoleMenu(role);
        menu.setId("role-" + column.getId());
        menu.setMnemonicParsing(false);
        menu.setAccessibleText("Column " + column.getText() + ": " + role);
        menu.getStyleClass().add("role-menu");
        menu.pseudoClassStateChanged(USED, used);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        // The header would take the click as a wish to sort.
        menu.addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        menu.addEventHandler(MouseEvent.MOUSE_RELEASED, MouseEvent::consume);
        // A header centres its text under its graphic, so the graphic holds the title too.
        VBox heading = new VBox(5, menu, new Label(column.getText()));
        heading.getStyleClass().add("role-heading");
        column.setGraphic(heading);
        column.getStyleClass().add("with-role");
        column.setPrefWidth(Math.max(column.getPrefWidth(), Math.min(260, role.length() * 6.2 + 44)));
        column.tableViewProperty().addListener((property, was, table) -> {
            if (table != null && !table.getStylesheets().contains(STYLES)) {
                table.getStylesheets().add(STYLES);
            }
        });
    }

    /** Opens a column's menu, if it has one, as from the keyboard. */
    public static void open(TableColumn<?, ?> column) {
        if (column.getGraphic() != null && column.getGraphic().lookup(".role-menu") instanceof RoleMenu menu) {
            menu.show();
        }
    }

    /** It is ticked if it is the present role. */
    public static MenuItem item(Choice choice, String role) {
        RadioMenuItem item = new RadioMenuItem(choice.label());
        item.setMnemonicParsing(false);
        item.setSelected(choice.label().equals(role));
        item.setOnAction(event -> choice.action().run());
        return item;
    }
}
