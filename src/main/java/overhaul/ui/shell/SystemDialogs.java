package overhaul.ui.shell;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Settling;
import overhaul.ui.state.UserPreferences;

/** The real file choosers and message boxes. */
public final class SystemDialogs implements Dialogs {
    private static final String FOLDER = "folder";
    private final Stage main;
    private final UserPreferences settings;

    public SystemDialogs(Stage main, UserPreferences settings) {
        this.main = main;
        this.settings = settings;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind... kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return remembered(chooser.showOpenDialog(owner()));
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(suggestedName);
        Optional<Path> chosen = remembered(chooser.showSaveDialog(owner()));
        if (chosen.isEmpty() || kinds.length == 0 || Stream.of(kinds).anyMatch(kind -> kind.matches(chosen.get()))) {
            return chosen;
        }
        // GTK adds no ending, and so has not asked about the file that will really be written.
        FileKind kind = kinds[Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()))];
        Path file = Path.of(chosen.get() + "." + kind.endings().get(0));
        return Files.exists(file)
                ? ask("Replace " + file.getFileName() + "?", "A file of this name is already there.", "Replace")
                        .map(yes -> file)
                : Optional.of(file);
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        folder().ifPresent(chooser::setInitialDirectory);
        return remembered(chooser.showDialog(owner()));
    }

    @Override
    public void error(String heading, String message) {
        show(Alert.AlertType.ERROR, heading, message, List.of(ButtonType.OK));
    }

    @Override
    public void inform(String heading, String message) {
        show(Alert.AlertType.INFORMATION, heading, message, List.of(ButtonType.OK));
    }

    @Override
    public Optional<String> ask(String heading, String message, String... choices) {
        List<ButtonType> buttons = new ArrayList<>();
        for (String choice : choices) {
            buttons.add(new ButtonType(
                    choice, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
        }
        buttons.add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        return show(Alert.AlertType.CONFIRMATION, heading, message, buttons)
                .filter(button -> !button.getButtonData().isCancelButton())
                .map(ButtonType::getText);
    }

    private Optional<ButtonType> show(Alert.AlertType type, String heading, String message, List<ButtonType> buttons) {
        Alert alert = new Alert(type, message, buttons.toArray(ButtonType[]::new));
        alert.setTitle("Overhaul");
        alert.setHeaderText(heading);
        Window owner = owner();
        if (owner.isShowing()) {
            alert.initOwner(owner);
        }
        FontIcon icon = new FontIcon(
                type == Alert.AlertType.ERROR
                        ? Feather.ALERT_TRIANGLE
                        : type == Alert.AlertType.INFORMATION ? Feather.INFO : Feather.HELP_CIRCLE);
        icon.getStyleClass().addAll("alert-icon", type == Alert.AlertType.ERROR ? Styles.DANGER : Styles.ACCENT);
        alert.setGraphic(icon);
        Settling.watch(alert);
        Settling.centre((Stage) alert.getDialogPane().getScene().getWindow(), owner);
        DialogPane pane = alert.getDialogPane();
        pane.setMinHeight(Region.USE_PREF_SIZE);
        pane.setPrefWidth(520);
        for (ButtonType button : buttons) {
            Button control = (Button) pane.lookupButton(button);
            control.setMnemonicParsing(false);
            ButtonBar.setButtonUniformSize(control, false);
        }
        return alert.showAndWait();
    }

    private Window owner() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(main);
    }

    private FileChooser chooser(String title, FileKind... kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder().ifPresent(chooser::setInitialDirectory);
        for (FileKind kind : kinds) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            kind.label(),
                            kind.endings().stream()
                                    .flatMap(ending -> Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                                    .toList()));
        }
        return chooser;
    }

    private Optional<File> folder() {
        return settings.path(FOLDER).filter(Files::isDirectory).map(Path::toFile);
    }

    private Optional<Path> remembered(@Nullable File chosen) {
        if (chosen == null) {
            return Optional.empty();
        }
        settings.put(
                FOLDER, chosen.isDirectory() ? chosen : chosen.getAbsoluteFile().getParentFile());
        return Optional.of(chosen.toPath());
    }
}
