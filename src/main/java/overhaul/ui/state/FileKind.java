package overhaul.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A filter in a file chooser.
 *
 * @param endings without their dots, the usual one first
 */
public record FileKind(String label, List<String> endings) {
    public static FileKind of(String label, String... endings) {
        return new FileKind(label, List.of(endings));
    }

    public boolean matches(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return endings.stream().anyMatch(ending -> name.endsWith("." + ending));
    }
}
