package overhaul.ui.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.layout.VBox;
import overhaul.policy.Overrides;
import overhaul.policy.Variables;
import overhaul.schema.Term;
import overhaul.schema.Variable;
import overhaul.study.Scenario;
import overhaul.ui.state.Workbench;

/** The few sliders that a presentation shows, each of which can be played. */
public final class ChosenSliders extends VBox {
    private static final int BY_DEFAULT = 3;

    private final Workbench workbench;
    private final Function<Scenario, List<Variable>> choice;
    private final Map<String, Consumer<Variable>> rows = new LinkedHashMap<>();
    private final List<SliderSweep> sweeps = new ArrayList<>();

    public ChosenSliders(Workbench workbench, Function<Scenario, List<Variable>> choice) {
        this.choice = choice;
        workbench.windows().guessingProperty().addListener((property, was, now) -> refresh());
        this.workbench = workbench;
        getStyleClass().addAll("form", "chosen-sliders");
        workbench.edits().switchesProperty().addListener((property, was, now) -> {
            clear();
            refresh();
        });
        workbench.windows().presentingProperty().addListener((property, was, now) -> {
            clear();
            refresh();
        });
        workbench.edits().studyProperty().addListener((property, was, now) -> refresh());
        workbench.answers().solvedProperty().addListener((property, was, now) -> refresh());
        workbench.edits().draggingProperty().addListener((property, was, now) -> {
            if (!now) {
                sweeps.forEach(SliderSweep::pause);
            }
        });
        refresh();
    }

    /** The scenario's own choice, as far as it still names numbers. */
    public static List<Variable> named(Scenario scenario) {
        List<Variable> all = Variables.of(scenario.inputs());
        return scenario.sliders().stream()
                .distinct()
                .flatMap(path -> all.stream().filter(variable -> variable.path().equals(path)))
                .toList();
    }

    /** Those, or else its first few numbers. */
    public static List<Variable> of(Scenario scenario) {
        List<Variable> chosen = named(scenario);
        return chosen.isEmpty()
                ? Variables.of(scenario.inputs()).stream()
                        .filter(variable -> variable.kind() == Variable.Kind.STORED)
                        .limit(BY_DEFAULT)
                        .toList()
                : chosen;
    }

    private void clear() {
        sweeps.forEach(SliderSweep::pause);
        sweeps.clear();
        rows.clear();
        getChildren().clear();
    }

    private void refresh() {
        if (!workbench.windows().presentingProperty().get()) {
            return;
        }
        // A decision's slider would show the optimum.
        List<Variable> chosen = choice.apply(workbench.edits().scenario()).stream()
                .filter(variable -> variable.kind() != Variable.Kind.DECISION
                        || !workbench.windows().guessingProperty().get())
                .toList();
        if (!chosen.stream().map(Variable::path).toList().equals(List.copyOf(rows.keySet()))) {
            clear();
            chosen.forEach(this::add);
        }
        chosen.forEach(
                variable -> Objects.requireNonNull(rows.get(variable.path())).accept(variable));
    }

    private void add(Variable variable) {
        String path = variable.path();
        NumberRow row;
        if (variable.kind() == Variable.Kind.DECISION) {
            DecisionEditor editor = new DecisionEditor(
                    workbench,
                    workbench.edits().scenario().model().decisions().stream()
                            .filter(decision -> decision.key().equals(path))
                            .findFirst()
                            .orElseThrow());
            row = editor.row();
            rows.put(path, now -> editor.refresh());
        } else {
            row = new NumberRow(
                    workbench.edits(),
                    workbench.answers(),
                    workbench.windows(),
                    "shown-" + path,
                    new Term(path, variable.caption(), "", ""),
                    variable.unit(),
                    variable.bounds(),
                    value -> workbench
                            .edits()
                            .editInputs(
                                    "change of " + variable.caption(), inputs -> Overrides.set(inputs, path, value)));
            row.setPrompt(variable.kind() == Variable.Kind.ALL_ITEMS ? "various" : "none");
            rows.put(
                    path,
                    now -> row.show(
                            now.value(),
                            () -> Place.typical(workbench.edits().scenario().inputs(), now.unit())));
        }
        SliderSweep sweep = new SliderSweep(workbench.edits(), path, variable.caption(), row.slider());
        sweeps.add(sweep);
        row.enlarge(sweep.button());
        getChildren().add(row);
    }
}
