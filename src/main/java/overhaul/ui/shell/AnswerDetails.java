package overhaul.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import overhaul.base.Warning;
import overhaul.policy.Explanation;
import overhaul.policy.Measure;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.ui.state.Controls;

/** All that the answer says, for when its summary is not enough. */
final class AnswerDetails extends ScrollPane {
    private final VBox content = new VBox(10);

    AnswerDetails() {
        setId("answer-details");
        setContent(content);
        setFitToWidth(true);
        setFocusTraversable(true);
        setAccessibleText("All figures of the answer");
        setMaxHeight(220);
        prefViewportHeightProperty().bind(content.heightProperty());
    }

    void show(Solution solution, boolean withSentence) {
        Explanation explanation = solution.explanation();
        Units units = solution.units();
        content.getChildren().clear();
        if (withSentence) {
            content.getChildren().add(Controls.paragraph(explanation.sentence()));
        }
        Warning.sentences(solution.warnings())
                .forEach(warning -> content.getChildren().add(Controls.paragraph(warning, "caution")));
        solution.priceOfPlanning().ifPresent(price -> content.getChildren().add(Controls.paragraph(price)));
        List<Measure> measures = new ArrayList<>(explanation.measures());
        solution.current()
                .ifPresent(today ->
                        measures.add(Measure.costRate("current", "Cost of today's practice", today.costRate())));
        explanation
                .baseline()
                .filter(baseline -> measures.stream()
                        .noneMatch(measure ->
                                measure.unit() == Unit.MONEY_PER_TIME && measure.value() == baseline.costRate()))
                .ifPresent(baseline ->
                        measures.add(Measure.costRate("baseline", "Cost of " + baseline.label(), baseline.costRate())));
        VBox second = column("Cost by cause", explanation.split(), units);
        if (!explanation.nearOptimal().isEmpty()) {
            second.getChildren().add(Controls.label("Within 1 % of the best cost", "section-title"));
        }
        explanation.nearOptimal().forEach(range -> second.getChildren().add(Controls.paragraph(range.describe(units))));
        content.getChildren().add(new HBox(36, column("Measures", measures, units), second));
    }

    private static VBox column(String title, List<Measure> measures, Units units) {
        VBox column = new VBox(3, Controls.label(title, "section-title"));
        for (Measure measure : measures) {
            Label value = new Label(units.amount(measure.value(), measure.unit()));
            value.setMinWidth(USE_PREF_SIZE);
            column.getChildren()
                    .add(Controls.row(
                            8, Controls.paragraph(measure.label(), Styles.TEXT_MUTED), Controls.spacer(), value));
        }
        column.setPrefWidth(100);
        column.setMaxWidth(460);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }
}
