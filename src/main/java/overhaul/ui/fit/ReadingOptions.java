package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import overhaul.io.table.Setting;
import overhaul.io.table.TableSetting;
import overhaul.ui.state.Controls;

/** The settings that are worked out from the table unless the user changes them. */
final class ReadingOptions extends GridPane {
    private static final String AUTOMATIC = "Automatic";

    private final FitSession session;
    private final List<Runnable> refreshers = new ArrayList<>();

    ReadingOptions(FitSession session) {
        this.session = session;
        getStyleClass().add("reading-options");
        choice("Delimiter", TableSetting.DELIMITER, "comma", "semicolon", "tab", "space", "none");
        choice("Decimal mark", TableSetting.DECIMAL, "point", "comma");
        choice("Dates", TableSetting.DATE_ORDER, "dmy", "mdy");
        choice(
                "Characters",
                TableSetting.ENCODING,
                "utf-8",
                "utf-16",
                "windows-1252",
                "windows-1250",
                "windows-1251",
                "windows-1253",
                "gbk",
                "shift_jis",
                "euc-kr");
        text("Header row", TableSetting.HEADER_ROW, "Number, or 0");
        text("As-of date", RecordSetting.AS_OF, "yyyy-mm-dd");
        text("Failure statuses", RecordSetting.FAILED, "worn; seized");
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    private void choice(String label, Setting setting, String... values) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(AUTOMATIC));
        box.getItems().addAll(values);
        box.setConverter(Controls.spelling(value -> value.equals("dmy")
                ? "Day first"
                : value.equals("mdy")
                        ? "Month first"
                        : value.startsWith("utf") || value.equals("gbk") || value.equals("euc-kr")
                                ? value.toUpperCase(Locale.ROOT)
                                : Words.capitalised(value)));
        box.setOnAction(event -> {
            if (session.hasTable()) {
                session.set(setting, box.getValue().equals(AUTOMATIC) ? null : box.getValue());
            }
        });
        refreshers.add(() -> box.setValue(session.settings().get(setting).orElse(AUTOMATIC)));
        place(label, setting, box);
    }

    private void text(String label, Setting setting, String prompt) {
        TextField field = new TextField();
        field.setPromptText(prompt);
        Supplier<String> present =
                () -> session.settings().get(setting).orElse("").replace("\n", "; ");
        Runnable commit = () -> {
            if (session.hasTable() && !field.getText().equals(present.get())) {
                session.set(
                        setting,
                        field.getText().isBlank()
                                ? null
                                : field.getText().strip().replaceAll("\\s*;\\s*", "\n"));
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
