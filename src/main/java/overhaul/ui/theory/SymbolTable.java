package overhaul.ui.theory;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import overhaul.policy.Solution;
import overhaul.ui.state.Controls;

/** The glossary on screen. Its values follow the form. */
final class SymbolTable extends GridPane {
    private final List<Label> values = new ArrayList<>();

    SymbolTable(Solution solution) {
        getStyleClass().add("symbols");
        ColumnConstraints symbols = new ColumnConstraints();
        symbols.setMinWidth(USE_PREF_SIZE);
        ColumnConstraints meanings = new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        ColumnConstraints amounts = new ColumnConstraints();
        amounts.setPercentWidth(38);
        amounts.setHalignment(HPos.RIGHT);
        getColumnConstraints().addAll(symbols, meanings, amounts);
        for (Glossary.Entry entry : Glossary.of(solution)) {
            Label value = Controls.paragraph(entry.value(), "value");
            addRow(
                    values.size(),
                    Controls.label(entry.symbol(), "symbol"),
                    new VBox(1, Controls.paragraph(entry.name()), Controls.paragraph(entry.meaning(), "aside")),
                    value);
            values.add(value);
        }
        getChildren().forEach(cell -> setValignment(cell, VPos.TOP));
    }

    /** The solution is of the same model. */
    void update(Solution solution) {
        List<Glossary.Entry> entries = Glossary.of(solution);
        for (int i = 0; i < values.size(); i++) {
            values.get(i).setText(entries.get(i).value());
        }
    }
}
