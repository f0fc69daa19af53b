package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalDouble;
import javafx.collections.FXCollections;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.ui.state.Controls;
import overhaul.ui.state.TableExport;
import overhaul.ui.state.Workbench;

/** The chosen law's figures with their bounds, its modes and the groups, under the controls of the level and the age. */
final class FiguresPage extends VBox {
    private static final List<Double> LEVELS = List.of(0.6, 0.8, 0.9, 0.95, 0.99);
    /** A cell with more letters may wrap. */
    private static final int SHORT_CELL = 26;

    private final VBox tables = new VBox(14);

    FiguresPage(Workbench workbench, FitSession session) {
        super(10);
        tables.setId("fit-figures");
        ComboBox<Double> level = new ComboBox<>(FXCollections.observableArrayList(LEVELS));
        level.setId("fit-confidence");
        level.setAccessibleText("Confidence level");
        level.setConverter(Controls.spelling(share -> Numbers.brief(100 * share) + " %"));
        level.setValue(session.request.get().confidence());
        Controls.explain(level, "The level of these bounds, and of the band on the probability plot.");
        level.setOnAction(event -> session.ask(asked -> asked.sure(level.getValue())));
        TextField age = new TextField();
        age.setId("fit-at");
        age.setAccessibleText("The age at which to give the reliability");
        age.setPromptText("age");
        age.setPrefColumnCount(6);
        Label remark = Controls.label("", "remark");
        age.textProperty().addListener((property, was, text) -> {
            OptionalDouble typed = positive(text);
            boolean invalid = typed.isEmpty() && !text.isBlank();
            remark.setText(invalid ? "Give " + Bounds.POSITIVE.describe() + "." : "");
            age.pseudoClassStateChanged(Styles.STATE_DANGER, invalid);
            session.ask(asked -> asked.at(typed));
        });
        session.request.addListener((property, was, now) -> {
            level.setValue(now.confidence());
            if (!now.age().equals(positive(age.getText()))) {
                age.clear();
            }
        });
        ScrollPane scroll = new ScrollPane(tables);
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        Label unit = Controls.label("", "aside");
        Node reliability = Controls.row(8, new Label("Reliability at"), age, unit, remark);
        session.verdict.addListener((property, was, now) -> {
            if (now != null) {
                unit.setText(now.unit());
                reliability.setVisible(now.offered().analysis().options().isOfAges());
            }
        });
        Node export = Controls.iconButton(
                "fit-export-figures",
                Feather.DOWNLOAD,
                "Export these figures as a spreadsheet",
                () -> export(workbench, session));
        getChildren()
                .addAll(
                        Controls.row(8, reliability, Controls.spacer(), new Label("Confidence"), level, export),
                        scroll);
    }

    private static void export(Workbench workbench, FitSession session) {
        Verdict verdict = session.verdict.get();
        OptionalDouble age = session.request.get().age();
        if (verdict != null) {
            TableExport.save(
                    workbench.jobs(),
                    workbench.windows(),
                    "life-figures",
                    (file, mark) -> verdict.writeFigures(file, mark, age));
        }
    }

    void fadeTables(double opacity) {
        tables.setOpacity(opacity);
    }

    private static OptionalDouble positive(String text) {
        try {
            return OptionalDouble.of(Bounds.POSITIVE.check("", Numbers.parse(text)));
        } catch (InputException refused) {
            return OptionalDouble.empty();
        }
    }

    /** Each table has its headings first. */
    void show(List<List<List<String>>> all) {
        tables.getChildren().setAll(all.stream().map(FiguresPage::grid).toList());
    }

    private static Node grid(List<List<String>> rows) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("figure-table");
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String text = rows.get(row).get(column);
                Label cell = row == 0 ? Controls.label(text, "section-title") : Controls.paragraph(text);
                cell.setMinWidth(text.length() <= SHORT_CELL ? USE_PREF_SIZE : 120);
                GridPane.setValignment(cell, VPos.TOP);
                grid.add(cell, column, row);
            }
        }
        return grid;
    }
}
