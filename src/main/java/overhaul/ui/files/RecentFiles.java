package overhaul.ui.files;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import overhaul.ui.state.UserPreferences;

/** The studies last opened or saved, newest first. */
public final class RecentFiles {
    private static final int MOST = 8;
    private final UserPreferences settings;
    private final ObservableList<Path> files = FXCollections.observableArrayList();

    RecentFiles(UserPreferences settings) {
        this.settings = settings;
        for (int i = 0; i < MOST; i++) {
            settings.path(key(i)).ifPresent(files::add);
        }
    }

    public ObservableList<Path> files() {
        return files;
    }

    public void clear() {
        keep(Stream.empty());
    }

    void add(Path file) {
        settings.put("folder", Objects.requireNonNullElse(file.getParent(), file));
        keep(Stream.concat(Stream.of(file), files.stream()));
    }

    private void keep(Stream<Path> wanted) {
        files.setAll(wanted.distinct().limit(MOST).toList());
        for (int i = 0; i < MOST; i++) {
            settings.put(key(i), i < files.size() ? files.get(i) : "");
        }
    }

    private static String key(int position) {
        return "recent." + (position + 1);
    }
}
