package overhaul.ui.charts;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ChartTheme;
import overhaul.chart.ExportOptions;
import overhaul.chart.ExportOptions.Preset;
import overhaul.plot.Figure;
import overhaul.study.Study;
import overhaul.ui.state.Controls;
import overhaul.ui.state.UserPreferences;
import overhaul.ui.state.Windows;

/** Asks for the format, size and background of exported pictures, with a preview. */
final class ExportDialog extends Dialog<ExportDialog.Choice> {
    private static final double PREVIEW_WIDTH = 480;
    private static final double PREVIEW_HEIGHT = 300;

    /** @param carried the study to store in a PNG */
    record Choice(ChartFormat format, ExportOptions options, Optional<Study> carried) {}

    private final UserPreferences settings;
    private final Figure figure;
    private final ComboBox<ChartFormat> format = new ComboBox<>();
    private final ComboBox<Preset> preset = new ComboBox<>(FXCollections.observableArrayList(Preset.values()));
    private final TextField width = new TextField();
    private final TextField height = new TextField();
    private final CheckBox dark = new CheckBox("Dark background");
    /** Never remembered, since costs may be confidential. */
    private final CheckBox carry = new CheckBox("Embed the scenario");

    private final Optional<Study> pictured;
    private final Label note = new Label();
    private final ChartSurface preview = new ChartSurface(failure -> note.setText(failure.message()));
    private final ButtonType go = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    ExportDialog(
            Windows windows,
            String title,
            Figure figure,
            List<ChartFormat> formats,
            ChartFormat first,
            Optional<Study> pictured) {
        this.pictured = pictured;
        this.figure = figure;
        settings = windows.settings();
        setTitle(title);
        format.getItems().setAll(formats);
        format.setConverter(Controls.spelling(ChartFormat::title));
        format.setValue(first);
        preset.setConverter(Controls.spelling(Preset::title));
        preset.setValue(Arrays.stream(Preset.values())
                .filter(known -> known.name().equals(settings.text("export.preset", "")))
                .findFirst()
                .orElse(Preset.STANDARD));
        usePreset();
        width.setText(settings.text("export.width", width.getText()));
        height.setText(settings.text("export.height", height.getText()));
        getDialogPane().getButtonTypes().addAll(go, ButtonType.CANCEL);
        getDialogPane().lookupButton(go).setId("export-go");
        getDialogPane().getStylesheets().add(ChartPane.STYLESHEET);
        getDialogPane().setContent(form());
        preset.valueProperty().addListener((property, was, now) -> usePreset());
        Stream.of(
                        format.valueProperty(),
                        preset.valueProperty(),
                        width.textProperty(),
                        height.textProperty(),
                        dark.selectedProperty(),
                        carry.selectedProperty())
                .forEach(source -> source.addListener((property, was, now) -> update()));
        setResultConverter(button -> go.equals(button) ? remembered() : null);
        update();
        windows.theme(this);
    }

    private Node form() {
        GridPane fields = new GridPane();
        fields.getStyleClass().add("export-fields");
        addRow(fields, "_Format", "export-format", format);
        addRow(fields, "_Preset", "export-preset", preset);
        addRow(fields, "_Width", "export-width", width);
        addRow(fields, "_Height", "export-height", height);
        dark.setId("export-dark");
        fields.add(dark, 1, fields.getRowCount());
        carry.setId("export-carry");
        if (pictured.isPresent()) {
            fields.add(carry, 1, fields.getRowCount());
        }
        note.setId("export-note");
        note.setWrapText(true);
        note.setPrefSize(240, 84);
        note.setAlignment(Pos.TOP_LEFT);
        fields.add(note, 0, fields.getRowCount(), 2, 1);
        StackPane frame = new StackPane(preview);
        frame.getStyleClass().add("export-preview");
        frame.setMinSize(PREVIEW_WIDTH + 20, PREVIEW_HEIGHT + 20);
        frame.setAccessibleText("Preview");
        fields.setMinWidth(Region.USE_PREF_SIZE);
        return new HBox(18, fields, frame);
    }

    private static void addRow(GridPane fields, String caption, String id, Control control) {
        Label label = new Label(caption);
        label.setMnemonicParsing(true);
        label.setLabelFor(control);
        control.setId(id);
        control.setPrefWidth(176);
        control.setMaxWidth(Double.MAX_VALUE);
        fields.addRow(fields.getRowCount(), label, control);
    }

    private void usePreset() {
        ExportOptions usual = preset.getValue().options(ChartTheme.LIGHT);
        width.setText(Integer.toString(usual.width()));
        height.setText(Integer.toString(usual.height()));
    }

    private void update() {
        boolean picture = format.getValue().isPicture();
        Stream.of(preset, width, height, dark).forEach(control -> control.setDisable(!picture));
        carry.setDisable(format.getValue() != ChartFormat.PNG);
        note.getStyleClass().removeAll(Styles.DANGER, Styles.TEXT_MUTED);
        try {
            ExportOptions options = options();
            double shrink = Math.min(PREVIEW_WIDTH / options.width(), PREVIEW_HEIGHT / options.height());
            preview.setMaxSize(Math.rint(shrink * options.width()), Math.rint(shrink * options.height()));
            preview.draw(new ChartSurface.Request(
                    figure, UnaryOperator.identity(), options.theme(), shrink * options.scale(), 0));
            note.setText(
                    carried().isPresent()
                            ? "Dropping the picture on Overhaul reopens it. Anyone who gets it can read your costs and records."
                            : picture
                                    ? "Sizes are in pixels. The text is scaled to suit."
                                    : "The numbers behind each chart, at full precision.");
            note.getStyleClass().add(Styles.TEXT_MUTED);
            getDialogPane().lookupButton(go).setDisable(false);
        } catch (InputException refused) {
            note.setText(Words.capitalised(refused.getMessage()) + ".");
            note.getStyleClass().add(Styles.DANGER);
            getDialogPane().lookupButton(go).setDisable(true);
        }
    }

    private ExportOptions options() {
        ExportOptions usual = preset.getValue().options(dark.isSelected() ? ChartTheme.DARK : ChartTheme.LIGHT);
        return format.getValue().isPicture() ? usual.sized(pixels(width, "width"), pixels(height, "height")) : usual;
    }

    private static int pixels(TextField field, String name) {
        String text = field.getText().strip();
        if (!text.matches("\\d+")) {
            throw new InputException("the " + name + " must be a whole number of pixels, such as 1600");
        }
        return (int) Double.parseDouble(text);
    }

    private Choice remembered() {
        ExportOptions options = options();
        settings.put("export.preset", options.preset().name());
        settings.put("export.width", options.width());
        settings.put("export.height", options.height());
        return new Choice(format.getValue(), options, carried());
    }

    private Optional<Study> carried() {
        return pictured.filter(study -> carry.isSelected() && !carry.isDisabled());
    }
}
