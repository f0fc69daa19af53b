package overhaul.ui.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.io.register.RegisterLayout;
import overhaul.io.table.ByteOrderMark;
import overhaul.ui.state.Controls;

/** A solved register: its totals in words, above the assets and the forecast. */
final class RegisterResults extends BorderPane {
    private static final int NOTES_SHOWN = 3;

    private final AssetTable table;
    private final ForecastPane forecast;
    private final TabPane tabs;
    private final VBox summary = new VBox(4);
    private @Nullable RegisterLayout layout;

    RegisterResults(AssetTable table, ForecastPane forecast) {
        this.table = table;
        this.forecast = forecast;
        Tab ahead = new Tab("Forecast", forecast);
        ahead.setId("register-forecast");
        ahead.selectedProperty().addListener((property, was, now) -> forecast.setShowing(now));
        tabs = new TabPane(new Tab("Assets", table), ahead);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        summary.setId("register-summary");
        summary.setPadding(new Insets(6, 0, 2, 0));
        setTop(summary);
    }

    void clear() {
        layout = null;
        summary.getChildren().setAll(Controls.paragraph("Solving…", "aside"));
        setCenter(null);
    }

    void show(SolvedRegister register, Optional<Node> question) {
        layout = register.layout();
        summary.getChildren()
                .setAll(Controls.paragraph(String.join(" ", register.totals().sentences(register.units())), "figure"));
        List<String> notes = register.notes();
        notes.stream()
                .limit(NOTES_SHOWN)
                .forEach(note -> summary.getChildren().add(Controls.paragraph(note, "caution")));
        if (notes.size() > NOTES_SHOWN) {
            TextArea more = new TextArea(String.join("\n", notes.subList(NOTES_SHOWN, notes.size())));
            more.setEditable(false);
            more.setPrefRowCount(2);
            more.setAccessibleText("More warnings");
            summary.getChildren().add(more);
        }
        question.ifPresent(summary.getChildren()::add);
        table.show(register);
        forecast.show(register);
        setCenter(tabs);
    }

    /** What writes the assets to a file, in their present order. */
    Optional<BiConsumer<Path, ByteOrderMark>> asSorted() {
        List<SolvedRegister.Line> lines = List.copyOf(table.getItems());
        return Optional.ofNullable(layout)
                .map(columns -> (file, mark) -> columns.write(
                        file,
                        mark,
                        sink -> sink.accept(
                                lines.stream().map(SolvedRegister.Line::asset).toList())));
    }
}
