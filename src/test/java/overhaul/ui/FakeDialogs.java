package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.FileKind;

/** Dialogs that answer from queues and remember what they were told. An empty queue answers Cancel. */
public final class FakeDialogs implements Dialogs {
    /** The files and folders that the user will pick, in order. */
    public final Queue<Path> files = new ConcurrentLinkedQueue<>();
    /** The choices that the user will make, in order. */
    public final Queue<String> answers = new ConcurrentLinkedQueue<>();
    /** Each as "heading: message". */
    public final List<String> errors = new CopyOnWriteArrayList<>();

    public final List<String> messages = new CopyOnWriteArrayList<>();
    public final List<String> questions = new CopyOnWriteArrayList<>();
    public final List<String> suggestedNames = new CopyOnWriteArrayList<>();

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind... kinds) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseToSave(String title, String suggestedName, FileKind... kinds) {
        suggestedNames.add(suggestedName);
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseFolder(String title) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public void error(String heading, String message) {
        errors.add(heading + ": " + message);
    }

    @Override
    public void inform(String heading, String message) {
        messages.add(heading + ": " + message);
    }

    @Override
    public Optional<String> ask(String heading, String message, String... choices) {
        String answer = answers.poll();
        if (answer != null) {
            assertThat(choices).contains(answer);
        }
        questions.add(heading + ": " + message);
        return Optional.ofNullable(answer);
    }
}
