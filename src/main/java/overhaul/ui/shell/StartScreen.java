package overhaul.ui.shell;

import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import overhaul.io.Example;
import overhaul.ui.files.Document;
import overhaul.ui.log.LogWindow;
import overhaul.ui.start.StartPage;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** Shows the start page in place of the study, until anything happens to that study. */
final class StartScreen implements StartPage.Actions {
    private final Workbench workbench;
    private final Document document;
    private final ScenarioCommands commands;
    private final Pane column;
    private final Region body;
    private @Nullable StartPage page;

    /** @param column holds the body, whose place the page takes */
    StartScreen(Workbench workbench, Document document, ScenarioCommands commands, Pane column, Region body) {
        this.workbench = workbench;
        this.document = document;
        this.commands = commands;
        this.column = column;
        this.body = body;
        Stream.of(
                        workbench.edits().studyProperty(),
                        workbench.edits().switchesProperty(),
                        workbench.windows().pageProperty(),
                        workbench.windows().presentingProperty())
                .forEach(source -> source.addListener((property, was, now) -> close()));
    }

    boolean isShowing() {
        return body.getParent() == null;
    }

    void show() {
        if (page == null) {
            page = new StartPage(this, document);
            Controls.fillColumn(page);
        }
        if (!isShowing()) {
            column.getChildren().set(column.getChildren().indexOf(body), page);
        }
        page.takeFocus();
    }

    @Override
    public void close() {
        if (isShowing()) {
            column.getChildren().set(column.getChildren().indexOf(page), body);
            body.lookup(".pages").requestFocus();
        }
    }

    @Override
    public void open(Example example) {
        workbench.edits().open(example.study());
    }

    @Override
    public void teach(Example lesson) {
        workbench.edits().open(lesson.study(), () -> LessonStage.present(workbench.edits(), workbench.windows()));
    }

    @Override
    public void openSampleLog() {
        LogWindow.openSample(workbench);
    }

    @Override
    public void newStudy() {
        commands.newStudy();
    }
}
