package overhaul.ui.log;

import atlantafx.base.theme.Styles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Resources;
import overhaul.base.Words;
import overhaul.io.ProtectedTables;
import overhaul.io.log.LogColumns;
import overhaul.io.table.TableSource;
import overhaul.task.Lane;
import overhaul.ui.analysis.Segments;
import overhaul.ui.state.Controls;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Workbench;

/**
 * File ▸ Work-order log. The main window does not own it, so that a part opened as a scenario can come to the front;
 * the menu brings the same log back.
 */
public final class LogWindow {
    private static final FileKind TABLES = new FileKind("Tables", ProtectedTables.ENDINGS);

    private enum Step {
        SET_UP("1  Set-up"),
        PLAN("2  Plan"),
        CHARTS("3  Charts");

        final String label;

        Step(String label) {
            this.label = label;
        }
    }

    private final Workbench workbench;
    private final Stage stage = new Stage();
    private final BorderPane root = new BorderPane();
    private final Lane lane;
    private final LogSession session;
    private final LogExports exports;
    private final Segments<Step> steps = new Segments<>("log-step", List.of(Step.values()), step -> step.label);
    private final Label heading = Controls.label("", "dialog-title");
    private final Label status = Controls.label("", "aside");
    private final ProgressBar progress = new ProgressBar();
    private final Button cancel;
    private final MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
    private final SetUpPage setUp;
    private final PlanPage plan;
    private final PlantPage charts;
    private final Label openingProblem = Controls.paragraph("", "remark");
    private final Node welcome = welcome();

    private LogWindow(Workbench workbench) {
        this.workbench = workbench;
        lane = workbench.jobs().lane("Reading the log");
        session = new LogSession(lane, workbench.windows().settings());
        exports = new LogExports(workbench, session);
        setUp = new SetUpPage(session, exports, () -> go(Step.PLAN));
        charts = new PlantPage(workbench, session);
        plan = new PlanPage(session, exports, () -> go(Step.SET_UP));
        cancel = Controls.button(
                "log-cancel",
                "Cancel",
                () -> List.copyOf(workbench.jobs().busyLanes()).forEach(Lane::cancel));
        root.setTop(bar());
        root.getStyleClass().add("log");
        root.setId("log-window");
        session.onChange(this::show);
        steps.valueProperty().subscribe(this::show);
        acceptDrops();
        prepareStage();
        show();
    }

    public static void open(Workbench workbench) {
        shown(workbench);
    }

    public static void open(Workbench workbench, Supplier<TableSource> log) {
        LogWindow window = shown(workbench);
        window.go(Step.SET_UP);
        window.session.open(log);
    }

    public static void openIfLog(Workbench workbench, Path file, Runnable otherwise) {
        workbench
                .jobs()
                .lane("Opening the table")
                .submit(
                        job -> Files.isRegularFile(file) && LogColumns.isLog(TableSource.of(file)),
                        isLog -> {
                            if (isLog) {
                                shown(workbench).load(file);
                            } else {
                                otherwise.run();
                            }
                        },
                        unreadable -> otherwise.run());
    }

    /** Opens on the plan, since the sample needs no set-up. */
    public static void openSample(Workbench workbench) {
        shown(workbench).loadSample();
    }

    private static LogWindow shown(Workbench workbench) {
        LogWindow window = (LogWindow) workbench
                .windows()
                .owner()
                .getProperties()
                .computeIfAbsent(LogWindow.class, key -> new LogWindow(workbench));
        window.stage.show();
        window.stage.setIconified(false);
        window.stage.toFront();
        return window;
    }

    private void prepareStage() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1320, screen.getWidth() - 24), Math.min(820, screen.getHeight() - 48));
        scene.getStylesheets()
                .add(Objects.requireNonNull(LogWindow.class.getResource("/overhaul/ui/log.css"))
                        .toExternalForm());
        scene.getAccelerators()
                .putAll(Map.of(
                        KeyCombination.valueOf("Shortcut+O"), this::choose,
                        KeyCombination.valueOf("Shortcut+E"), exports::table,
                        KeyCombination.valueOf("Shortcut+P"), exports::report,
                        KeyCombination.valueOf("Shortcut+W"), stage::close,
                        KeyCombination.valueOf("Shortcut+1"), () -> go(Step.SET_UP),
                        KeyCombination.valueOf("Shortcut+2"), () -> go(Step.PLAN),
                        KeyCombination.valueOf("Shortcut+3"), () -> go(Step.CHARTS)));
        scene.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setScene(scene);
        stage.setTitle("Work-order log – Overhaul");
        stage.setMinWidth(960);
        stage.setMinHeight(560);
        workbench.windows().theme(stage);
        // Closing keeps the log and its set-up for the next time, but not the work in hand.
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> lane.cancel());
        EventHandler<WindowEvent> follow = event -> stage.close();
        workbench.windows().owner().addEventHandler(WindowEvent.WINDOW_HIDDEN, follow);
        workbench.jobs().busyLanes().subscribe(this::showProgress);
        workbench.jobs().statusProperty().subscribe((was, now) -> status.setText(now));
        showProgress();
    }

    private HBox bar() {
        export.setId("log-export");
        export.getItems()
                .addAll(
                        Controls.item("Report as PDF…", exports::report),
                        Controls.item("Plan as a table…", exports::table),
                        new SeparatorMenuItem(),
                        Controls.item("Open all parts as a study", exports::openAll));
        export.setMinWidth(HBox.USE_PREF_SIZE);
        HBox bar = Controls.row(
                12,
                steps,
                heading,
                Controls.spacer(),
                status,
                progress,
                cancel,
                Controls.button("log-open", "Open log…", this::choose),
                export);
        bar.getStyleClass().add("log-bar");
        return bar;
    }

    private Node welcome() {
        VBox page = new VBox(
                new FontIcon(Feather.CLIPBOARD),
                Controls.label("Drop a work-order export here", "dialog-title"),
                Controls.paragraph(
                        "It needs a row for each job, with a date, an asset and an order type, as SAP PM and Maximo write it."
                                + " With a part or a line of text, and a cost, you learn which parts eat the budget, which wear out, and what to do."),
                new HBox(
                        8,
                        Controls.button("log-choose", "Open log…", this::choose, Styles.ACCENT),
                        Controls.button("log-sample", "Try the generated sample", this::loadSample)),
                openingProblem);
        page.getStyleClass().add("log-welcome");
        return page;
    }

    private void acceptDrops() {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> load(file.toPath())));
            event.setDropCompleted(true);
        });
    }

    private void choose() {
        workbench
                .windows()
                .dialogs()
                .chooseToOpen("Open a work-order log", TABLES)
                .ifPresent(this::load);
    }

    private void load(Path file) {
        go(Step.SET_UP);
        if (LogExports.SET_UP.matches(file)) {
            exports.useSetUp(file);
        } else {
            session.open(() -> TableSource.of(file));
        }
    }

    private void loadSample() {
        go(Step.PLAN);
        session.open(() -> TableSource.of("work-orders.csv (generated)", Resources.bytes("examples/work-orders.csv")));
    }

    private void go(Step step) {
        steps.valueProperty().set(step);
    }

    private void show() {
        boolean loaded = session.source().isPresent();
        heading.setText(session.source()
                .map(source -> Words.oneLine(source.shortName()))
                .orElse("Work-order log"));
        openingProblem.setText(session.problem().map(Controls::sentence).orElse(""));
        Controls.setShown(steps, loaded);
        export.setDisable(!session.isCurrent());
        Step step = session.problem().isPresent() && session.plan().isEmpty() ? Step.SET_UP : steps.value();
        if (step != steps.value() && loaded) {
            go(step);
        } else if (!loaded) {
            root.setCenter(welcome);
        } else {
            root.setCenter(
                    switch (step) {
                        case SET_UP -> setUp.refreshed();
                        case PLAN -> plan.refreshed();
                        case CHARTS -> charts.refreshed();
                    });
        }
    }

    private void showProgress() {
        List<Lane> busy = workbench.jobs().busyLanes();
        progress.setProgress(busy.isEmpty() ? 0 : busy.get(0).progress());
        Controls.setShown(progress, !busy.isEmpty());
        Controls.setShown(cancel, !busy.isEmpty());
    }
}
