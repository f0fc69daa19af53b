package overhaul.ui.state;

import java.nio.file.Path;
import java.util.Optional;

/** File choosers and messages. Each call waits for the user; tests replace them all. Choosers remember their folder. */
public interface Dialogs {
    Optional<Path> chooseToOpen(String title, FileKind... kinds);

    /** The path has an ending of one of the kinds, and the user has agreed to overwrite any file there. */
    Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds);

    Optional<Path> chooseFolder(String title);

    void error(String heading, String message);

    void inform(String heading, String message);

    /** Offers the choices, the first as the default, beside Cancel. Returns the one picked, or empty for Cancel. */
    Optional<String> ask(String heading, String message, String... choices);
}
