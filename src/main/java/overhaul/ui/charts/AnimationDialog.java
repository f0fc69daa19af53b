package overhaul.ui.charts;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import overhaul.analysis.sweep.Animation;
import overhaul.analysis.sweep.SweepDefaults;
import overhaul.chart.ChartGif;
import overhaul.chart.ChartNames;
import overhaul.chart.ChartTheme;
import overhaul.chart.ExportOptions;
import overhaul.io.FileFaults;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.policy.Vary;
import overhaul.schema.Variable;
import overhaul.study.ChartChoice;
import overhaul.study.Scenario;
import overhaul.task.Lane;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.form.PlainNumber;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** Asks which number a GIF moves, over what range and in how many frames, and then writes it. */
final class AnimationDialog {
    private static final int USUAL_FRAMES = 40;
    private static final FileKind GIF = FileKind.of("GIF animation", "gif");

    private final Workbench workbench;
    private final Solution solution;
    private final Scenario scenario;
    private final FieldsDialog dialog;
    private final DropDown<Variable> number;
    private final TextField from = new TextField();
    private final TextField to = new TextField();
    private final TextField frames = new TextField(Integer.toString(USUAL_FRAMES));
    private final CheckBox dark = new CheckBox("Dark background");
    private final Lane lane;

    AnimationDialog(Workbench workbench, Solved solved, ChartChoice view) {
        this.workbench = workbench;
        solution = solved.solution();
        scenario = solved.scenario().withView(view);
        lane = workbench.jobs().lane("Finding a range");
        dialog = new FieldsDialog(
                workbench.windows(),
                "Export an animation",
                "A looping GIF for a slide. One number moves from end to end, while the chart’s axes stay still.");
        List<Variable> all = Variables.of(solution.inputs());
        number = dialog.add(
                "animate-number", "Number to move", new DropDown<>("", "Number to move", all, Variable::caption));
        String first =
                SweepDefaults.paths(solution.inputs(), scenario.sliders()).get(0);
        all.stream()
                .filter(variable -> variable.path().equals(first))
                .findFirst()
                .ifPresent(number::setValue);
        dialog.addRow(List.of(
                FieldsDialog.labelled("animate-from", "From", from),
                FieldsDialog.labelled("animate-to", "To", to),
                FieldsDialog.labelled("animate-frames", "Frames", frames)));
        dialog.addRow(List.of(dark));
        number.valueProperty().subscribe(chosen -> suggest(chosen.path()));
    }

    void show() {
        dialog.showThen(() -> {
            Vary range = new Vary(
                    number.getValue().path(), PlainNumber.read(from.getText()), PlainNumber.read(to.getText()));
            Animation animation =
                    Animation.of(scenario, solution.units(), range, PlainNumber.readCount(frames.getText()));
            // The file chooser opens only once the dialog has gone.
            Platform.runLater(() -> save(animation));
        });
    }

    private void suggest(String path) {
        from.clear();
        to.clear();
        lane.submit(
                job -> SweepDefaults.range(solution, path),
                range -> {
                    if (from.getText().isEmpty() && to.getText().isEmpty()) {
                        from.setText(PlainNumber.write(range.from()));
                        to.setText(PlainNumber.write(range.to()));
                    }
                },
                failure -> from.setPromptText("Type a range"));
    }

    private void save(Animation animation) {
        ExportOptions options = ExportOptions.Preset.SLIDE
                .options(dark.isSelected() ? ChartTheme.DARK : ChartTheme.LIGHT)
                .sized(1280, 720);
        Jobs jobs = workbench.jobs();
        workbench
                .windows()
                .dialogs()
                .chooseToSave(
                        "Export an animation",
                        ChartNames.stem(scenario.name() + " " + animation.caption()) + ChartGif.ENDING,
                        GIF)
                .ifPresent(file -> jobs.run(
                        "Drawing the animation",
                        job -> {
                            ChartGif.write(animation, file, options, job);
                            return file;
                        },
                        written -> jobs.status("Exported " + FileFaults.name(written))));
    }
}
