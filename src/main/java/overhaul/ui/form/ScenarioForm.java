package overhaul.ui.form;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.policy.Decision;
import overhaul.policy.Downtime;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.StructuredDecision;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Section;
import overhaul.schema.Variable;
import overhaul.study.Scenario;
import overhaul.task.Failure;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The form of the selected scenario. It is built when a scenario is selected; an edit only changes what it shows. */
public final class ScenarioForm extends ScrollPane {
    private final Workbench workbench;
    private final Editors parameters = new Editors();
    private final Editors decisions = new Editors();
    private final PlanningEditor planning;
    private final Label summary = Controls.paragraph("", "aside");
    private @Nullable Model built;
    private List<Object> builtDecisions = List.of();

    public ScenarioForm(Workbench workbench) {
        this.workbench = workbench;
        planning = new PlanningEditor(workbench);
        VBox content = new VBox(summary, decisions.node(), planning.node(), parameters.node());
        content.getStyleClass().add("form");
        summary.setId("scenario-summary");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        workbench.edits().switchesProperty().addListener((property, was, now) -> {
            built = null;
            refresh();
            setVvalue(0);
        });
        workbench.edits().studyProperty().addListener((property, was, now) -> refresh());
        workbench.answers().solvedProperty().addListener((property, was, now) -> showDecisions());
        workbench.answers().optimumProperty().addListener((property, was, now) -> showDecisions());
        workbench.answers().failureProperty().addListener((property, was, now) -> blame());
        workbench.windows().presentingProperty().addListener((property, was, now) -> refresh());
        refresh();
        blame();
    }

    /** A refusal as a sentence, with the words of the form in place of its path. */
    public static String describe(Inputs inputs, String path, String reason) {
        String bare = path.replaceFirst("^fix\\.", "");
        String caption = Variables.of(inputs).stream()
                .filter(variable -> variable.path().equals(bare))
                .map(Variable::caption)
                .findFirst()
                .or(() -> Optional.ofNullable(Variables.laws(inputs).get(bare)).map(LawSlot::caption))
                .or(() -> inputs.model().parameters().stream()
                        .filter(parameter -> parameter.key().equals(bare))
                        .map(parameter -> parameter.term().label())
                        .findFirst())
                .orElse(bare);
        return Controls.sentence(caption.isEmpty() ? reason : caption + ": " + reason);
    }

    private void refresh() {
        Scenario scenario = workbench.edits().scenario();
        if (!scenario.model().equals(built)) {
            build(scenario.model());
        } else if (workbench.windows().presentingProperty().get()) {
            return;
        }
        buildDecisions(scenario.inputs());
        summary.setText(scenario.note().isBlank() ? scenario.model().summary() : scenario.note());
        parameters.refresh();
        decisions.refresh();
        planning.refresh();
    }

    private void showDecisions() {
        if (workbench.edits().scenario().model().equals(built)) {
            decisions.refresh();
        }
    }

    private void build(Model model) {
        built = model;
        parameters.clear();
        builtDecisions = List.of();
        planning.reset();
        for (Section section : model.sections()) {
            if (section.equals(Downtime.SECTION)) {
                continue;
            }
            parameters.addHeading(section.title());
            section.parameters().stream()
                    .filter(parameter -> !model.besideDecisions().contains(parameter))
                    .forEach(parameter -> parameters.add(Place.top(workbench), parameter));
        }
    }

    /** Which decisions apply may depend on a value. One that is pinned stays in reach, so that it can be freed. */
    private void buildDecisions(Inputs inputs) {
        List<Decision> numbers = inputs.model().decisions().stream()
                .filter(decision ->
                        inputs.decisions().contains(decision) || inputs.pins().has(decision))
                .toList();
        Optional<StructuredDecision> grouping = inputs.model().structuredDecisions().stream()
                .filter(decision -> inputs.pins()
                        .structure()
                        .map(pinned -> pinned.key().equals(decision.key()))
                        .orElse(inputs.structuredDecision().equals(Optional.of(decision))))
                .findFirst();
        if (!builtDecisions.equals(List.of(numbers, grouping))) {
            builtDecisions = List.of(numbers, grouping);
            decisions.clear();
            decisions.addHeading("Policy");
            numbers.forEach(decision -> decisions.add(new DecisionEditor(workbench, decision)));
            inputs.model().besideDecisions().forEach(parameter -> decisions.add(Place.top(workbench), parameter));
            grouping.ifPresent(
                    decision -> decisions.add(new GroupingEditor(workbench.edits(), workbench.answers(), decision)));
        }
    }

    private void blame() {
        Failure failure = workbench.answers().failureProperty().get();
        for (Editor editors : List.of(parameters, decisions, planning)) {
            editors.blame(failure == null ? "" : failure.path(), failure == null ? "" : failure.reason());
        }
    }
}
