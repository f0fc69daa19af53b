package overhaul.ui.analysis;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import overhaul.analysis.Cases;
import overhaul.plot.Figure;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.task.Lane;
import overhaul.ui.WindowTestBase;
import overhaul.ui.state.Page;

/** What the tests of the Explore, Compare, Simulate and Watch tabs share. */
public abstract class AnalysisTestBase extends WindowTestBase {
    protected void open(Page page, Inputs inputs) {
        open(new Study("", Cases.UNITS, List.of(Scenario.of("Pump", inputs))));
        show(page);
        awaitIdle();
    }

    protected Figure onShow() {
        return workbench.windows().figureProperty().get();
    }

    protected Figure awaitFigure(String what, Predicate<Figure> condition) {
        await(what, () -> onShow() != null && workbench.jobs().busyLanes().isEmpty() && condition.test(onShow()));
        return fromFx(this::onShow);
    }

    protected void enter(String field, String text) {
        clickOn(field);
        onFx(() -> lookup(field).queryAs(TextField.class).setText(text));
        type(KeyCode.ENTER);
    }

    protected void pick(String list, String words) {
        onFx(() -> {
            ComboBox<Object> box = lookup(list).queryComboBox();
            box.setValue(box.getItems().stream()
                    .filter(item -> box.getConverter().toString(item).contains(words))
                    .findFirst()
                    .orElseThrow());
        });
    }

    protected void awaitWords(String label, String words) {
        await(words, () -> {
            Labeled found = lookup(label).queryLabeled();
            return found.isVisible() && found.getText().contains(words);
        });
    }

    protected void change(String path, double value) {
        onFx(() -> workbench.edits().editInputs("edit", inputs -> Overrides.set(inputs, path, value)));
    }

    protected void cancelWork() {
        onFx(() -> List.copyOf(workbench.jobs().busyLanes()).forEach(Lane::cancel));
    }
}
