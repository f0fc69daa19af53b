package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import overhaul.io.StudyFiles;
import overhaul.policy.Variables;
import overhaul.study.Study;
import overhaul.ui.shell.MainWindow;

class DocumentTest extends ShellTestBase {
    private Path file;

    @BeforeEach
    void openAndEdit() {
        file = folder.resolve("fan.json");
        openModel("age-replacement");
        enter("failureCost", "3100");
    }

    @Test
    void aSavedStudyReopensFromTheRecentFiles() {
        assertThat(title()).startsWith("•").contains("Overhaul");
        saveAs(file);
        assertThat(title()).isEqualTo("fan.json – Overhaul");
        Study saved = fromFx(workbench.edits()::study);
        openModel("periodic-replacement");
        onFx(() -> mainWindow.accept(mainWindow.document().recent().files().get(0)));
        await("the study", () -> workbench.edits().study().equals(saved));
        assertThat(text("field-failureCost")).isEqualTo("3100");
        assertThat(dialogs.questions).isEmpty();
    }

    @Test
    void closingAsksFirstAndSavesWhatIsStillBeingTyped() {
        menu("quit");
        assertThat(dialogs.questions).singleElement().asString().startsWith("Save the changes");
        assertThat(fromFx(() -> workbench.windows().owner().isShowing())).isTrue();
        TextField field = node("field-failureCost");
        onFx(() -> {
            field.requestFocus();
            field.setText("77");
        });
        dialogs.answers.add("Save");
        dialogs.files.add(file);
        menu("quit");
        await("the window to close", () -> !workbench.windows().owner().isShowing());
        assertThat(savedCost()).isEqualTo(77);
        assertThat(drafts()).isEmpty();
    }

    @Test
    void aFileChangedElsewhereIsOverwrittenOnlyOnRequest() throws IOException {
        saveAs(file);
        Files.writeString(file, Files.readString(file).replace("3100", "4100"));
        enter("failureCost", "5100");
        menu("save");
        awaitIdle();
        assertThat(dialogs.questions).singleElement().asString().contains("changed by someone else");
        assertThat(savedCost()).isEqualTo(4100);
        dialogs.answers.add("Overwrite");
        menu("save");
        awaitIdle();
        assertThat(savedCost()).isEqualTo(5100);
    }

    @Test
    void aFailedSaveOrOpenKeepsTheWork() throws IOException {
        saveAs(folder.resolve("missing/fan.json"));
        Files.writeString(file, "{\"format\": 2}");
        saveAs(file);
        dialogs.answers.add("Don't save");
        dialogs.files.add(file);
        menu("open");
        awaitIdle();
        assertThat(dialogs.errors)
                .satisfiesExactly(
                        error -> assertThat(error).contains("folder does not exist", "still open"),
                        error -> assertThat(error).contains("never overwritten"),
                        error -> assertThat(error).contains("cannot be opened", "format 2"));
        assertThat(value("failureCost")).isEqualTo(3100);
        assertThat(title()).startsWith("•");
    }

    @Test
    void aFailedSaveDoesNotLetTheWindowClose() throws IOException {
        dialogs.answers.add("Save");
        dialogs.files.add(Files.createDirectory(file));
        menu("quit");
        awaitIdle();
        assertThat(dialogs.errors).singleElement().asString().contains("it is a folder");
        assertThat(fromFx(() -> workbench.windows().owner().isShowing())).isTrue();
    }

    @Test
    void abandonedWorkIsRecoveredWithItsFileButALiveWindowsIsLeftAlone() {
        saveAs(file);
        enter("failureCost", "6100");
        await(
                "a draft",
                () -> drafts().stream()
                        .anyMatch(draft -> StudyFiles.read(draft.toPath())
                                .equals(workbench.edits().study())));
        MainWindow first = mainWindow;
        mainWindow = null;
        openModel("periodic-replacement");
        menu("recover-unsaved-work");
        awaitIdle();
        assertThat(dialogs.messages).singleElement().asString().startsWith("Nothing to recover");
        onFx(first::dispose);
        dialogs.answers.add("Recover");
        menu("recover-unsaved-work");
        awaitIdle();
        assertThat(title()).isEqualTo("• fan.json – Overhaul");
        menu("save");
        awaitIdle();
        assertThat(savedCost()).isEqualTo(6100);
        await("the drafts to go", () -> drafts().isEmpty());
    }

    @Test
    void theThemeIsRemembered() {
        onFx(() -> workbench.windows().darkProperty().set(true));
        openModel("age-replacement");
        assertThat(fromFx(() -> List.copyOf(
                        workbench.windows().owner().getScene().getRoot().getStyleClass())))
                .contains("dark");
    }

    private void saveAs(Path target) {
        dialogs.files.add(target);
        menu("save-as");
        awaitIdle();
    }

    private String title() {
        return fromFx(() -> workbench.windows().owner().getTitle());
    }

    private double savedCost() {
        return Variables.find(StudyFiles.read(file).scenarios().get(0).inputs(), "failureCost")
                .value();
    }

    private List<File> drafts() {
        return List.of(Objects.requireNonNullElse(
                home.resolve("recovery").toFile().listFiles((parent, name) -> name.endsWith(".json")), new File[0]));
    }
}
