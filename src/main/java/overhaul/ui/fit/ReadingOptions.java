package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import overhaul.base.Words;
import overhaul.io.records.RecordSetting;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.io.table.TableSetting;
import overhaul.ui.state.Controls;

/** The settings that are worked out from the table unless the user changes them. */
final class ReadingOptions extends GridPane {
    private static final String AUTOMATIC = "Automatic";
    private static final Map<String, String> WORDS = Map.of(
            "dmy", "Day first",
            "mdy", "Month first",
            "yes", "Set aside",
            "exact", "At the row's age",
            "before", "Before it",
            "between", "Since the row above",
            "*", "A star",
            "-", "A minus");

    private final TableChoices choices;
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean refreshing;

    ReadingOptions(TableChoices choices) {
        this.choices = choices;
        getStyleClass().add("reading-options");
        text("Keep rows", RowSetting.WHERE, "Part=Seal; Tag!=");
        choice("Bad rows", RowSetting.SKIP_BAD_ROWS, "Stop", "yes");
        text("As-of date", RecordSetting.AS_OF, "yyyy-mm-dd");
        text("Multiply ages", RecordSetting.CONVERT, "Into study units");
        choice("Repairs", RecordSetting.REPAIR, AUTOMATIC, "minimal", "imperfect");
        choice("Their times", RecordSetting.TIMES, AUTOMATIC, "ages", "gaps");
        choice("Failures came", RecordSetting.FAILURES, AUTOMATIC, "exact", "before", "between");
        choice("Start and end", RecordSetting.NUMBERS_ARE, AUTOMATIC, "dates", "readings");
        choice("Running mark", RecordSetting.SUSPENSION_MARK, "A plus", "*", "-");
        text("Total row", RecordSetting.TOTAL_ROW, "Number, or none");
        text("Header row", TableSetting.HEADER_ROW, "Number, or 0");
        choice("Delimiter", TableSetting.DELIMITER, AUTOMATIC, "comma", "semicolon", "tab", "space", "none");
        choice("Decimal mark", TableSetting.DECIMAL, AUTOMATIC, "point", "comma");
        choice("Dates", TableSetting.DATE_ORDER, AUTOMATIC, "dmy", "mdy");
        choice(
                "Characters",
                TableSetting.ENCODING,
                AUTOMATIC,
                "utf-8",
                "utf-16",
                "windows-1252",
                "windows-1250",
                "windows-1251",
                "windows-1253",
                "gbk",
                "shift_jis",
                "euc-kr");
    }

    /** What is typed into a field, as the setting takes it. */
    static String typed(Setting setting, String text) {
        return setting == RecordSetting.CONVERT
                ? text.strip().replaceFirst("^(0|\\d+(?=,(\\d{1,2}|\\d{4,})$)),", "$1.")
                : text.strip().replaceAll("\\s*;\\s*", "\n");
    }

    void refresh() {
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    private void choice(String label, Setting setting, String unset, String... values) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(unset));
        box.getItems().addAll(values);
        box.setConverter(Controls.spelling(value -> WORDS.getOrDefault(
                value, value.matches("utf.*|gbk|euc-kr") ? value.toUpperCase(Locale.ROOT) : Words.capitalised(value))));
        box.setOnAction(event -> {
            if (!refreshing) {
                choices.set(setting, box.getValue().equals(unset) ? null : box.getValue());
            }
        });
        refreshers.add(() -> box.setValue(choices.settings().get(setting).orElse(unset)));
        place(label, setting, box);
    }

    private void text(String label, Setting setting, String prompt) {
        TextField field = new TextField();
        field.setPromptText(prompt);
        Supplier<String> present =
                () -> choices.settings().get(setting).orElse("").replace("\n", "; ");
        Runnable commit = () -> {
            if (!field.getText().equals(present.get())) {
                choices.set(setting, field.getText().isBlank() ? null : typed(setting, field.getText()));
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
        refreshers.add(() -> {
            if (!field.isFocused()) {
                field.setText(present.get());
            }
        });
        place(label, setting, field);
    }

    private void place(String text, Setting setting, Control control) {
        int cell = getChildren().size() / 2;
        Label label = Controls.label(text, "aside");
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        control.setId("fit-option" + setting.flag().substring(1));
        control.setPrefWidth(120);
        control.setMaxWidth(Double.MAX_VALUE);
        setHgrow(control, Priority.ALWAYS);
        add(label, 2 * (cell % 2), cell / 2);
        add(control, 2 * (cell % 2) + 1, cell / 2);
    }
}
