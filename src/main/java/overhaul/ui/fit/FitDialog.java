package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.ui.log.LogWindow;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** Fit from records: from a table to a law in the selected scenario. */
public final class FitDialog {
    private static final double WIDTH = 1220;
    private static final double HEIGHT = 660;
    private static final double LARGEST_GROWTH = 1.3;

    private final Stage stage = new Stage();
    private final FitSession session;
    private final Sources sources;

    private FitDialog(Workbench workbench, Optional<String> lawPath) {
        session = new FitSession(
                workbench.edits(), workbench.jobs(), workbench.windows().settings(), lawPath);
        sources = new Sources(workbench.windows(), session);
        FitsPanel fits = new FitsPanel(workbench, session);
        SplitPane work = new SplitPane(
                new RecordsPanel(session, log -> {
                    stage.close();
                    LogWindow.open(workbench, log);
                }),
                fits);
        work.setDividerPositions(0.445);
        work.visibleProperty().bind(session.inspection.isNotNull());
        Node invitation = invitation();
        invitation.visibleProperty().bind(session.inspection.isNull());
        BorderPane root = new BorderPane(new StackPane(work, invitation), header(), null, footer(fits), null);
        root.setId("fit-dialog");
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double growth = Math.max(
                1, Math.min(LARGEST_GROWTH, 0.85 * Math.min(screen.getWidth() / WIDTH, screen.getHeight() / HEIGHT)));
        Scene scene = new Scene(
                root,
                Math.min(growth * WIDTH, screen.getWidth() - 20),
                Math.min(growth * HEIGHT, screen.getHeight() - 50));
        scene.getStylesheets()
                .add(Objects.requireNonNull(FitDialog.class.getResource("/overhaul/ui/fit.css"))
                        .toExternalForm());
        sources.attachTo(scene);
        stage.setScene(scene);
        stage.setTitle("Fit from records – Overhaul");
        stage.initOwner(workbench.windows().owner());
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setMinWidth(Math.min(900, scene.getWidth()));
        stage.setMinHeight(Math.min(560, scene.getHeight()));
        stage.setOnHidden(event -> {
            session.stop();
            fits.stop();
        });
        workbench.windows().theme(stage);
        stage.show();
    }

    /** For the selected scenario's law at a path such as {@code components.2.life}. */
    public static void open(Workbench workbench, String lawPath) {
        new FitDialog(workbench, Optional.of(lawPath)).session.showStored();
    }

    /** For a table dropped on a study; the user picks which law it is for. A scenario with no law leaves it to a new study. */
    public static void openTable(Workbench workbench, Path table) {
        Optional<String> first = Variables.laws(workbench.edits().scenario().inputs()).keySet().stream()
                .findFirst();
        new FitDialog(workbench, first).sources.open(table);
    }

    /** For a table opened where no study is on show. */
    public static void openForNewStudy(Workbench workbench, Path table) {
        new FitDialog(workbench, Optional.empty()).sources.open(table);
    }

    private Node header() {
        Map<String, LawSlot> slots = session.slots();
        ComboBox<String> law = new ComboBox<>(FXCollections.observableArrayList(slots.keySet()));
        law.setId("fit-law");
        law.setAccessibleText("The law to fit");
        law.setConverter(Controls.spelling(
                path -> Words.oneLine(Objects.requireNonNull(slots.get(path)).caption())));
        law.setValue(session.path());
        law.setMaxWidth(420);
        law.setOnAction(event -> session.aimAt(law.getValue()));
        Node buttons = sources.buttons("fit-other");
        buttons.visibleProperty().bind(session.inspection.isNotNull());
        Node subject = slots.size() > 1
                ? law
                : Controls.label(Words.oneLine(session.slot().caption()), "fit-subject");
        Node newStudy = Controls.label("For a new study", "fit-subject");
        Runnable showSubject = () -> {
            Controls.setShown(subject, !session.forNewStudy.get());
            Controls.setShown(newStudy, session.forNewStudy.get());
        };
        session.forNewStudy.addListener((property, was, now) -> showSubject.run());
        showSubject.run();
        HBox header = Controls.row(
                12, Controls.label("Fit from records", "dialog-title"), subject, newStudy, Controls.spacer(), buttons);
        header.getStyleClass().add("fit-header");
        return header;
    }

    private Node invitation() {
        HBox buttons = sources.buttons("fit-first");
        buttons.setAlignment(Pos.CENTER);
        buttons.getChildren().get(0).getStyleClass().add(Styles.ACCENT);
        GridPane layouts = new GridPane();
        layouts.getStyleClass().add("layouts");
        layouts.setAlignment(Pos.CENTER);
        List.of(
                        List.of("Lives", "a column of ages, and a status such as failed or running"),
                        List.of("Dates", "installed and removed, with no end date for units still running"),
                        List.of("Inspections", "lower and upper ages between which each unit failed"),
                        List.of("Repairs", "each machine's name, and its age at every repair"),
                        List.of("Amounts", "a single column of bills, damage or gaps between shocks"))
                .forEach(layout -> layouts.addRow(
                        layouts.getRowCount(),
                        Controls.label(layout.get(0), "section-title"),
                        Controls.label(layout.get(1), "aside")));
        VBox zone = new VBox(
                new FontIcon(Feather.UPLOAD),
                Controls.label("Drop a table of records here", "dialog-title"),
                Controls.label("CSV, TSV or XLSX as your spreadsheet saves it, or cells copied from it.", "aside"),
                buttons,
                layouts);
        zone.getStyleClass().add("drop-zone");
        StackPane.setMargin(zone, new Insets(18));
        return zone;
    }

    private Node footer(FitsPanel fits) {
        Label choice = new Label();
        choice.setId("fit-choice");
        choice.textProperty()
                .bind(session.chosen
                        .map(candidate -> Words.oneLine(
                                        Objects.requireNonNull(candidate).law().describe())
                                + ". The study will keep the records.")
                        .orElse(""));
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText("Reading and fitting");
        // An indeterminate bar animates even while hidden.
        progress.progressProperty()
                .bind(Bindings.when(session.busy).then(session.progress).otherwise(0));
        progress.visibleProperty().bind(session.busy);
        Button cancel = Controls.button("fit-cancel", "Cancel", stage::close);
        cancel.setCancelButton(true);
        Button apply = Controls.button("fit-apply", "Apply", () -> session.apply(stage::close), Styles.ACCENT);
        apply.disableProperty().bind(session.chosen.isNull().or(session.busy).or(fits.invalidProperty()));
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !(stage.getScene().getFocusOwner() instanceof TextInputControl
                            || stage.getScene().getFocusOwner() instanceof ButtonBase)) {
                apply.fire();
            }
        });
        HBox footer = Controls.row(10, choice, Controls.spacer(), progress, cancel, apply);
        footer.getStyleClass().add("fit-footer");
        return footer;
    }
}
