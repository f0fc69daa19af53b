package overhaul.ui.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Resources;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.io.register.Register;
import overhaul.io.register.RegisterSetting;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.policy.Inputs;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.task.Lane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.TableExport;
import overhaul.ui.state.Workbench;
import overhaul.ui.table.ChoiceMemory;

/** Solves the selected scenario for each row of an asset table, and again whenever that scenario changes. */
public final class RegisterWindow {
    private static final FileKind TABLES = new FileKind("Tables", TableSource.ENDINGS);

    private final Workbench workbench;
    private final Stage stage = new Stage();
    private final ChoiceMemory memory;
    private final Lane solving;
    private final List<Lane> lanes;
    private final RegisterResults results;
    private final BorderPane root = new BorderPane();
    private final Label heading = Controls.label("", "dialog-title");
    private final ProgressBar progress = new ProgressBar();
    private final Button stop;
    private final Button export = Controls.button("register-export", "Export…", this::export);
    private @Nullable TableSource source;
    private List<String> header = List.of();
    private Settings settings = Settings.NONE;
    private @Nullable Job asked;

    private record Job(TableSource source, Settings settings, Scenario scenario, Units units) {}

    private RegisterWindow(Workbench workbench) {
        this.workbench = workbench;
        memory = new ChoiceMemory(workbench.windows().settings(), "register", List.of(RegisterSetting.COLUMN));
        solving = workbench.jobs().lane("Solving the register");
        lanes = List.of(
                solving, workbench.jobs().lane("Sorting"), workbench.jobs().lane("Forecasting"));
        results =
                new RegisterResults(new AssetTable(lanes.get(1), this::map), new ForecastPane(workbench, lanes.get(2)));
        stop = Controls.button("register-stop", "Stop", () -> lanes.forEach(Lane::cancel));
        HBox bar = Controls.row(
                8,
                heading,
                Controls.spacer(),
                progress,
                stop,
                Controls.button("register-open", "Open table…", this::choose),
                Controls.button("register-paste", "Paste", this::paste),
                export);
        root.setTop(bar);
        root.getStyleClass().add("register");
        lanes.forEach(lane -> lane.onChange(this::showProgress));
        solving.onCancel(() -> showProblem("Solving was stopped.", Optional.empty()));
        showProgress();
        acceptDrops();
        Scene scene = new Scene(root, 1120, 620);
        scene.getStylesheets()
                .add(Objects.requireNonNull(RegisterWindow.class.getResource("/overhaul/ui/register.css"))
                        .toExternalForm());
        scene.getAccelerators()
                .putAll(Map.of(
                        KeyCombination.valueOf("Shortcut+O"),
                        this::choose,
                        KeyCombination.valueOf("Shortcut+V"),
                        this::paste,
                        KeyCombination.valueOf("Shortcut+E"),
                        export::fire,
                        KeyCombination.valueOf("Shortcut+W"),
                        stage::close));
        // A handler rather than an accelerator, so that Esc first closes an open menu.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setScene(scene);
        stage.setTitle("Asset register – Overhaul");
        stage.setMinWidth(760);
        stage.setMinHeight(460);
        stage.initOwner(workbench.windows().owner());
        workbench.windows().theme(stage);
        followTheScenario();
    }

    public static void open(Workbench workbench) {
        new RegisterWindow(workbench).stage.show();
    }

    private void followTheScenario() {
        List<ObservableValue<?>> causes = List.of(
                workbench.edits().scenarioProperty(),
                workbench.edits().studyProperty(),
                workbench.edits().draggingProperty());
        ChangeListener<Object> listener = (property, was, now) -> update();
        causes.forEach(cause -> cause.addListener(listener));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            causes.forEach(cause -> cause.removeListener(listener));
            lanes.forEach(Lane::cancel);
        });
        update();
    }

    private void acceptDrops() {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> load(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    private void choose() {
        workbench
                .windows()
                .dialogs()
                .chooseToOpen("Open an asset table", TABLES)
                .ifPresent(this::load);
    }

    private void load(Path file) {
        solving.submit(
                job -> TableSource.of(file), this::load, failure -> showProblem(failure.message(), Optional.empty()));
    }

    private void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        load(TableSource.pasted(text == null ? "" : text));
    }

    private void loadSample() {
        workbench
                .edits()
                .open(
                        Example.find("bearing").orElseThrow().study(),
                        () -> load(
                                TableSource.of("register.csv (generated)", Resources.bytes("examples/register.csv"))));
    }

    private void load(TableSource table) {
        Inputs inputs = workbench.edits().scenario().inputs();
        solving.submit(
                job -> Register.header(table, inputs),
                headings -> {
                    source = table;
                    header = headings;
                    settings = memory.recall(headings);
                    asked = null;
                    results.clear();
                    update();
                },
                failure -> showProblem(failure.message(), Optional.empty()));
    }

    private void update() {
        Scenario scenario = workbench.edits().scenario();
        heading.setText(Words.oneLine(
                source == null ? "Asset register" : source.shortName() + " under " + Words.quoted(scenario.name())));
        if (source == null) {
            export.setDisable(true);
            root.setCenter(RegisterHints.introduction(scenario, this::choose, this::loadSample));
            return;
        }
        // Without its chart and notes, which change no answer.
        Job job = new Job(
                source,
                RegisterSetting.suiting(settings, scenario.inputs()),
                Scenario.of(scenario.name(), scenario.inputs()).withEvidence(scenario.evidence()),
                workbench.edits().study().units());
        if (job.equals(asked)) {
            return;
        }
        export.setDisable(true);
        results.setDisable(true);
        root.setCenter(results);
        asked = workbench.edits().draggingProperty().get() ? null : job;
        if (asked != null) {
            solving.submit(
                    work -> SolvedRegister.of(job.source(), job.settings(), job.scenario(), job.units(), work),
                    this::show,
                    failure -> showProblem(
                            failure.message(),
                            failure.cause() instanceof InputException refused
                                    ? Ambiguity.behind(refused)
                                    : Optional.empty()));
        }
    }

    private void show(SolvedRegister register) {
        memory.remember(header, settings);
        results.show(register, register.question().map(question -> RegisterHints.question(question, this::settle)));
        results.setDisable(workbench.edits().draggingProperty().get());
        export.setDisable(results.isDisable());
    }

    private void settle(Setting setting, String answer) {
        settings = setting == RegisterSetting.COLUMN
                ? settings.withAll(
                        setting,
                        Stream.concat(settings.all(setting).stream(), Stream.of(answer))
                                .toList())
                : settings.with(setting, answer);
        update();
    }

    private void map(int column, String path) {
        settings = RegisterSetting.mapping(settings, column, path);
        update();
    }

    private void showProblem(String message, Optional<Ambiguity> question) {
        asked = null;
        export.setDisable(true);
        root.setCenter(RegisterHints.page(
                question.map(doubt -> RegisterHints.question(doubt, this::settle))
                        .orElseGet(
                                () -> Controls.paragraph(message.endsWith(".") ? message : message + ".", "problem")),
                Controls.button("register-retry", "Try again", this::update)));
    }

    private void showProgress() {
        boolean busy = lanes.stream().anyMatch(Lane::isBusy);
        progress.setProgress(busy ? solving.progress() : 0);
        Controls.setShown(progress, busy);
        Controls.setShown(stop, busy);
    }

    private void export() {
        results.asSorted()
                .ifPresent(writer -> TableExport.save(workbench.jobs(), workbench.windows(), "register", writer));
    }
}
