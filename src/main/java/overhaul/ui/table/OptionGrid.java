package overhaul.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import overhaul.base.Words;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSetting;
import overhaul.ui.state.Controls;

/** Labelled controls for the settings that are worked out from a table unless the user changes them. */
public class OptionGrid extends GridPane {
    protected static final String AUTOMATIC = "Automatic";

    private final String prefix;
    private final int across;
    private final Supplier<Settings> settings;
    private final BiConsumer<Setting, @Nullable String> change;
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean refreshing;

    /**
     * A control's id is the prefix and its option, as in {@code fit-option-as-of}.
     *
     * @param across how many controls stand in a row
     * @param change hears null for a setting that is left to be worked out
     */
    public OptionGrid(
            String prefix, int across, Supplier<Settings> settings, BiConsumer<Setting, @Nullable String> change) {
        this.prefix = prefix;
        this.across = across;
        this.settings = settings;
        this.change = change;
    }

    public final void refresh() {
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    /** Adds the controls for how a file becomes cells, numbers and dates. */
    public final void tableFormat() {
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

    public final Control choice(String label, Setting setting, String unset, String... values) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(unset));
        box.getItems().addAll(values);
        box.setConverter(Controls.spelling(this::words));
        box.setOnAction(event -> {
            if (!refreshing) {
                change.accept(setting, box.getValue().equals(unset) ? null : box.getValue());
            }
        });
        refreshers.add(() -> box.setValue(settings.get().get(setting).orElse(unset)));
        return place(label, setting, box);
    }

    public final Control text(String label, Setting setting, String prompt) {
        TextField field = new TextField();
        field.setPromptText(prompt);
        Supplier<String> present = () -> settings.get().get(setting).orElse("").replace("\n", "; ");
        Runnable commit = () -> {
            if (!field.getText().equals(present.get())) {
                change.accept(setting, field.getText().isBlank() ? null : valueOf(setting, field.getText()));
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
        return place(label, setting, field);
    }

    /** Adds a control that looks after its own setting. */
    public final Control place(String text, Setting setting, Control control) {
        int cell = getChildren().size() / 2;
        Label label = Controls.label(text, "aside");
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        control.setId(prefix + setting.flag().substring(1));
        control.setPrefWidth(120);
        control.setMaxWidth(Double.MAX_VALUE);
        setHgrow(control, Priority.ALWAYS);
        add(label, 2 * (cell % across), cell / across);
        add(control, 2 * (cell % across) + 1, cell / across);
        return control;
    }

    /** What is typed into a field, as the setting takes it. */
    protected String valueOf(Setting setting, String typed) {
        return lines(typed);
    }

    /** Semicolons part the values of a list. */
    protected static String lines(String typed) {
        return typed.strip().replaceAll("\\s*;\\s*", "\n");
    }

    /** A value as its menu shows it. */
    protected String words(String value) {
        return Map.of("dmy", "Day first", "mdy", "Month first")
                .getOrDefault(
                        value,
                        value.matches("utf.*|gbk|euc-kr") ? value.toUpperCase(Locale.ROOT) : Words.capitalised(value));
    }
}
