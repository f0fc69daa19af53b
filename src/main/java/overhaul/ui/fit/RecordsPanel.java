package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.io.records.AgeUnit;
import overhaul.io.records.Inspection;
import overhaul.io.records.Reading;
import overhaul.io.table.TableSetting;
import overhaul.ui.state.Controls;

/** The left of the dialog: the table, and how it was understood. */
final class RecordsPanel extends VBox {
    private final FitSession session;
    private final Label name = Controls.label("", "study-title");
    private final Label tally = Controls.label("", "aside");
    private final ComboBox<String> sheet = new ComboBox<>();
    private final ComboBox<AgeUnit> unit = new ComboBox<>(FXCollections.observableArrayList(AgeUnit.values()));
    private final ToggleButton showOptions = new ToggleButton("Options", new FontIcon(Feather.SLIDERS));
    private final ReadingOptions options;
    private final QuestionCard question;
    private final PreviewTable preview;
    private final VBox notes = new VBox(3);
    private boolean refreshing;

    RecordsPanel(FitSession session) {
        super(8);
        this.session = session;
        getStyleClass().add("fit-records");
        options = new ReadingOptions(session);
        question = new QuestionCard(session);
        preview = new PreviewTable(session);
        tally.setId("fit-tally");
        notes.setId("fit-notes");
        sheet.setId("fit-sheet");
        sheet.setAccessibleText("Sheet");
        sheet.setMaxWidth(130);
        sheet.setConverter(Controls.spelling(Words::oneLine));
        sheet.setOnAction(event -> {
            if (!refreshing) {
                session.set(TableSetting.SHEET, sheet.getValue());
            }
        });
        unit.setId("fit-unit");
        unit.setAccessibleText("The unit of the table's ages");
        unit.setMinWidth(USE_PREF_SIZE);
        unit.setConverter(Controls.spelling(each -> "In " + each.plural()));
        Controls.explain(unit, "The unit of the table's ages. They are converted to the study's unit of time.");
        unit.setOnAction(event -> {
            if (!refreshing) {
                session.stateUnit(unit.getValue());
            }
        });
        showOptions.setId("fit-options");
        showOptions.setMinWidth(USE_PREF_SIZE);
        showOptions.setOnAction(event -> Controls.setShown(options, showOptions.isSelected()));
        VBox.setVgrow(preview, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.row(6, new VBox(1, name, tally), Controls.spacer(), sheet, unit, showOptions),
                        options,
                        question,
                        preview,
                        Remarks.scrolling(notes, 104));
        session.inspection.addListener((property, was, now) -> {
            if (now != null) {
                show(now);
            }
        });
        session.candidates.addListener((property, was, now) -> {
            if (now != null) {
                show(now);
            }
        });
    }

    private void show(Inspection inspection) {
        refreshing = true;
        name.setText(session.sourceName());
        if (inspection.reading().isEmpty()) {
            tally.setText("Not read yet");
            notes.getChildren().clear();
        }
        sheet.getItems().setAll(inspection.sheets());
        sheet.setValue(inspection.sheet());
        Controls.setShown(sheet, inspection.sheets().size() > 1);
        Controls.setShown(
                unit,
                session.hasTable()
                        && session.studyUnit().isPresent()
                        && inspection.reading().isPresent());
        session.tableUnit().ifPresent(unit::setValue);
        Controls.setShown(showOptions, session.hasTable());
        Controls.setShown(options, session.hasTable() && showOptions.isSelected());
        options.refresh();
        question.show(inspection);
        preview.show(inspection);
        refreshing = false;
    }

    private void show(Candidates candidates) {

        Reading reading = candidates.reading();
        tally.setText(candidates.counted(session.isOfTime()));
        List<String> sentences = new ArrayList<>(
                session.hasTable()
                        ? reading.notes()
                        : List.of("These are the records that the study keeps for this law."));
        if (reading.rows() > preview.getItems().size()) {
            sentences.add("The first " + preview.getItems().size() + " of " + Words.counted(reading.rows(), "row")
                    + " are shown; all are fitted.");
        }
        notes.getChildren().setAll(sentences.stream().map(Remarks::note).toList());
    }
}
