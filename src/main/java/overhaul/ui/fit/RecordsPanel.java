package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.io.records.AgeScale;
import overhaul.io.records.AgeUnit;
import overhaul.io.records.Inspection;
import overhaul.io.records.Reading;
import overhaul.io.records.RecordSetting;
import overhaul.io.table.TableSetting;
import overhaul.io.table.TableSource;
import overhaul.ui.state.Controls;

/** The left of the dialog: the table, and how it was understood. */
final class RecordsPanel extends VBox {
    private final FitSession session;
    private final Label name = Controls.label("", "study-title");
    private final Label understood = Controls.paragraph("");
    private final MenuButton sheet = new MenuButton();
    private final ComboBox<AgeScale> unit = new ComboBox<>();
    private final ToggleButton showWords = new ToggleButton("Statuses");
    private final ToggleButton showOptions = new ToggleButton("Options", new FontIcon(Feather.SLIDERS));
    private final ReadingOptions options;
    private final StatusSorter words;
    private final HBox recalled;
    private final QuestionCard question;
    private final RecordsPreview preview;
    private final VBox notes = new VBox(3);
    private final Node remarks = Remarks.scrolling(notes, 84);
    private boolean refreshing;

    RecordsPanel(FitSession session, Consumer<Supplier<TableSource>> openAsLog) {
        super(8);
        this.session = session;
        getStyleClass().add("fit-records");
        options = new ReadingOptions(session.choices);
        words = new StatusSorter("fit-words", session.choices, true);
        question = new QuestionCard(session, openAsLog);
        preview = new RecordsPreview(session);
        recalled = Controls.row(
                0,
                Remarks.note("Read as you chose for a table with these headers."),
                Controls.link("fit-forget", "Start afresh", session::forgetChoices));
        understood.setId("fit-tally");
        notes.setId("fit-notes");
        sheet.setId("fit-sheet");
        sheet.setAccessibleText("Sheet");
        sheet.setMnemonicParsing(false);
        sheet.setMaxWidth(130);
        unit.setId("fit-unit");
        unit.setAccessibleText("The unit of the table's ages");
        unit.setPromptText("Unit");
        unit.setMaxWidth(170);
        unit.setConverter(Controls.spelling(each -> "In " + each.plural()));
        Controls.explain(unit, "The unit of the table's ages. They are converted to the study's unit.");
        unit.setOnAction(event -> {
            if (!refreshing && unit.getValue() != null) {
                session.choices.set(RecordSetting.AGE_UNIT, unit.getValue().plural());
            }
        });
        ToggleGroup folds = new ToggleGroup();
        Map.of("fit-statuses", showWords, "fit-options", showOptions).forEach((id, button) -> {
            button.setId(id);
            button.setMinWidth(USE_PREF_SIZE);
            button.setToggleGroup(folds);
            button.setOnAction(event -> unfold());
        });
        Controls.explain(showWords, "Sort the words of the status column into failures and others.");
        VBox.setVgrow(preview.table(), Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.row(6, name, Controls.spacer(), sheet, unit, showWords, showOptions),
                        understood,
                        recalled,
                        options,
                        words.control(),
                        question,
                        preview.table(),
                        remarks);
        session.inspection.addListener((property, was, now) -> {
            if (now != null) {
                show(now);
            }
        });
    }

    private void show(Inspection inspection) {
        refreshing = true;
        name.setText(session.sourceName());
        understood.setText(inspection
                .reading()
                .map(reading -> Controls.sentence(reading.summary()))
                .orElse(""));
        Controls.setShown(understood, inspection.reading().isPresent());
        Controls.setShown(recalled, session.isRecalled());
        showSheets(inspection);
        AgeScale scale = inspection
                .tableScale()
                .or(() -> AgeScale.named(session.studyUnits()))
                .orElse(null);
        unit.getItems()
                .setAll(Stream.concat(Stream.of(AgeUnit.values()).map(AgeScale::of), Stream.ofNullable(scale))
                        .distinct()
                        .toList());
        unit.setValue(scale);
        Controls.setShown(
                unit,
                session.hasTable()
                        && session.isOfTime()
                        && (inspection.reading().isPresent()
                                || inspection.tableScale().isPresent()));
        Controls.setShown(showOptions, session.hasTable());
        Controls.setShown(
                showWords,
                !inspection.statusWords().isEmpty()
                        && inspection.statusWords().stream()
                                .allMatch(word -> word.status().isPresent()));
        words.show(inspection.statusWords());
        options.refresh();
        question.show(inspection);
        preview.show(inspection);
        notes.getChildren()
                .setAll(inspection.reading().map(reading -> sentences(reading, inspection)).orElse(List.of()).stream()
                        .map(Remarks::note)
                        .toList());
        unfold();
        refreshing = false;
    }

    /** The options take the room of the notes. */
    private void unfold() {
        Controls.setShown(options, showOptions.isVisible() && showOptions.isSelected());
        Controls.setShown(words.control(), showWords.isVisible() && showWords.isSelected());
        Controls.setShown(remarks, !options.isVisible());
    }

    private void showSheets(Inspection inspection) {
        Controls.setShown(sheet, inspection.sheets().size() > 1);
        sheet.setText(Words.oneLine(String.join(" + ", inspection.sheetsRead())));
        sheet.getItems().clear();
        Menu together = new Menu("Read together");
        for (String each : inspection.sheets()) {
            sheet.getItems()
                    .add(Controls.item(Words.oneLine(each), () -> session.choices.set(TableSetting.SHEET, each)));
            CheckMenuItem item = new CheckMenuItem(Words.oneLine(each));
            item.setMnemonicParsing(false);
            item.setSelected(inspection.sheetsRead().contains(each));
            item.setDisable(inspection.sheetsRead().equals(List.of(each)));
            item.setOnAction(event -> session.choices.set(
                    TableSetting.SHEET,
                    String.join(
                            "\n",
                            inspection.sheets().stream()
                                    .filter(other -> other.equals(each)
                                            != inspection.sheetsRead().contains(other))
                                    .toList())));
            together.getItems().add(item);
        }
        sheet.getItems().addAll(new SeparatorMenuItem(), together);
    }

    private List<String> sentences(Reading reading, Inspection inspection) {
        List<String> sentences = new ArrayList<>(
                session.hasTable()
                        ? reading.notes()
                        : List.of("These are the records that the study keeps for this law."));
        if (reading.rows() > inspection.lines().size()) {
            sentences.add("The first " + inspection.lines().size() + " of " + Words.counted(reading.rows(), "row")
                    + " are shown; all are fitted.");
        }
        return sentences;
    }
}
