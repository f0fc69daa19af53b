package overhaul.ui.lesson;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.ScenarioFigures;
import overhaul.policy.ChartKind;
import overhaul.schema.Variable;
import overhaul.study.ChartChoice;
import overhaul.study.LessonStep;
import overhaul.study.Scenario;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.form.ChosenSliders;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.form.SliderChooser;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Windows;

/** The fields of one step of a lesson. */
final class StepForm extends VBox {
    private final Windows windows;
    private final Consumer<LessonStep> changed;
    private final TextField title = new TextField();
    private final TextArea text = area(4, "A few lines for the class");
    private final TextArea answer = area(3, "Optional. It stays hidden until you press →");
    private final DropDown<ChartKind> chart = new DropDown<>("", "Chart", List.of(), ChartKind::title);
    private final CheckBox guess = new CheckBox("Guess first: hide the cost curve and its optimum");
    private final Button sliders = Controls.button("step-sliders", "", this::chooseSliders);
    private @Nullable Scenario scenario;

    StepForm(Windows windows, Consumer<LessonStep> changed) {
        super(8);
        this.windows = windows;
        this.changed = changed;
        guess.setId("step-guess");
        chart.disableProperty().bind(guess.selectedProperty());
        sliders.setMinWidth(0);
        sliders.setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        FieldsDialog.labelled("step-title-field", "Title", title),
                        FieldsDialog.labelled("step-text-field", "Text", text),
                        FieldsDialog.labelled("step-answer-field", "Answer", answer),
                        FieldsDialog.columns(List.of(
                                FieldsDialog.labelled("step-chart", "Chart", chart),
                                FieldsDialog.labelled("step-sliders", "Sliders", sliders))),
                        guess);
        Stream.of(
                        title.textProperty(),
                        text.textProperty(),
                        answer.textProperty(),
                        chart.valueProperty(),
                        guess.selectedProperty())
                .forEach(source -> source.addListener((property, was, now) -> report()));
    }

    private static TextArea area(int rows, String prompt) {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setPromptText(prompt);
        FieldsDialog.letTabLeave(area);
        return area;
    }

    void show(LessonStep step) {
        scenario = null;
        Scenario shown = step.scenario();
        title.setText(step.title());
        text.setText(step.text());
        answer.setText(step.answer());
        guess.setSelected(step.guess());
        ChartKind kind = ScenarioFigures.kind(shown.model(), shown.view().chart());
        chart.offer(ScenarioFigures.all(shown.model()).stream()
                .filter(other ->
                        other.equals(kind) || !shown.evidence().isEmpty() || !ScenarioFigures.needsRecords(other))
                .toList());
        chart.setValue(kind);
        nameSliders(shown);
        scenario = shown;
    }

    void startTyping() {
        title.requestFocus();
        title.selectAll();
    }

    private void nameSliders(Scenario shown) {
        List<String> names =
                ChosenSliders.named(shown).stream().map(Variable::caption).toList();
        sliders.setText(names.isEmpty() ? "None…" : String.join(", ", names));
    }

    private void chooseSliders() {
        Scenario shown = scenario;
        if (shown != null) {
            SliderChooser.show(windows, shown.inputs(), shown.sliders(), paths -> {
                scenario = shown.withSliders(paths);
                nameSliders(scenario);
                report();
            });
        }
    }

    private void report() {
        if (scenario != null) {
            ChartChoice view = scenario.view().chart().equals(chart.getValue().id())
                    ? scenario.view()
                    : ChartChoice.of(chart.getValue());
            changed.accept(new LessonStep(
                    title.getText().strip(),
                    text.getText().strip(),
                    answer.getText().strip(),
                    guess.isSelected(),
                    scenario.withView(view)));
        }
    }
}
