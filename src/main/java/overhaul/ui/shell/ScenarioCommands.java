package overhaul.ui.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Inputs;
import overhaul.schema.ListParameter;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.files.Document;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.start.ModelDialog;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Windows;

/** The edits of whole scenarios, and of the study's title and units. */
final class ScenarioCommands {
    private final Edits edits;
    private final Jobs jobs;
    private final Windows windows;
    private final Document document;

    ScenarioCommands(Edits edits, Jobs jobs, Windows windows, Document document) {
        this.edits = edits;
        this.jobs = jobs;
        this.windows = windows;
        this.document = document;
    }

    void newStudy() {
        new ModelDialog(windows, "New study")
                .showThen(model -> edits.open(
                        new Study("", Units.NONE, List.of(Scenario.of(model.title(), Inputs.exampleOf(model))))));
    }

    void add() {
        new ModelDialog(windows, "New scenario")
                .showThen(model -> insert("new scenario", Scenario.of(model.title(), Inputs.exampleOf(model))));
    }

    void duplicate() {
        insert("duplication", edits.scenario());
    }

    void delete() {
        int at = edits.selected();
        String name = edits.scenario().name();
        if (edits.study().scenarios().size() == 1) {
            jobs.status("A study needs at least one scenario.");
            return;
        }
        editList("deletion", at, scenarios -> scenarios.remove(at));
        jobs.status("Deleted " + Words.quoted(name) + ". Undo brings it back.");
    }

    void move(int by) {
        int at = edits.selected();
        if (exists(at + by)) {
            editList("moving a scenario", at + by, scenarios -> Collections.swap(scenarios, at, at + by));
        }
    }

    void step(int by) {
        if (exists(edits.selected() + by)) {
            edits.select(edits.selected() + by);
        }
    }

    void toggleCompared(int index) {
        Scenario scenario = edits.study().scenarios().get(index);
        edits.editStudy(
                scenario.compared() ? "leaving out of comparison" : "keeping for comparison",
                study -> study.withScenario(index, scenario.withCompared(!scenario.compared())));
    }

    /** Back to its namesake in the example that was opened, else to that example's use of the model, else to the model's own values. */
    void reset() {
        edits.editScenario("reset", now -> {
            List<Scenario> candidates = document.example().stream()
                    .flatMap(study -> study.scenarios().stream())
                    .filter(original -> original.model().equals(now.model()))
                    .toList();
            Scenario original = candidates.stream()
                    .filter(candidate -> candidate.name().equals(now.name()))
                    .findFirst()
                    .or(() -> candidates.stream().findFirst())
                    .orElseGet(() -> Scenario.of("", Inputs.exampleOf(now.model())));
            return now.with(original.inputs()).withEvidence(original.evidence());
        });
        jobs.status("Reset to the example. Undo brings your values back.");
    }

    void describe() {
        FieldsDialog dialog = new FieldsDialog(windows, "Name and note", "");
        TextField name = dialog.field("scenario-name", "Name", edits.scenario().name());
        TextArea note = dialog.add(
                "scenario-note", "Note", new TextArea(edits.scenario().note()));
        note.setWrapText(true);
        note.setPrefRowCount(5);
        FieldsDialog.letTabLeave(note);
        dialog.showThen(() -> {
            String wanted = ListParameter.NAME.checked(name.getText().strip());
            if (!wanted.equals(edits.scenario().name()) && names().contains(wanted)) {
                throw new InputException("another scenario is already called " + Words.quoted(wanted));
            }
            edits.editScenario(
                    "renaming",
                    scenario -> scenario.named(wanted).withNote(note.getText().strip()));
        });
    }

    void describeStudy() {
        Study study = edits.study();
        FieldsDialog dialog = new FieldsDialog(
                windows,
                "Title and units",
                "Units label the numbers of every scenario. Changing them converts nothing.");
        TextField title = dialog.field("study-title", "Title", study.title());
        TextField time = dialog.field(
                "study-time",
                "Unit of time or use, in the singular",
                study.units().time());
        TextField currency =
                dialog.field("study-currency", "Currency", study.units().currency());
        time.setPromptText("hour, day, year, cycle, km…");
        currency.setPromptText("EUR, $, £…");
        dialog.showThen(() -> edits.editStudy(
                "change of title or units",
                old -> old.described(
                        title.getText().strip(),
                        new Units(
                                time.getText().strip(),
                                currency.getText().strip(),
                                old.units().statedPerYear()))));
    }

    private void insert(String label, Scenario scenario) {
        if (edits.study().scenarios().size() >= Study.MOST_SCENARIOS) {
            windows.dialogs()
                    .error(
                            "No more scenarios fit",
                            "A study holds at most " + Numbers.brief(Study.MOST_SCENARIOS) + ".");
            return;
        }
        edits.insert(label, scenario);
    }

    private void editList(String label, int select, Consumer<List<Scenario>> change) {
        List<Scenario> scenarios = new ArrayList<>(edits.study().scenarios());
        change.accept(scenarios);
        edits.editStudy(label, study -> study.withScenarios(scenarios), select);
    }

    private boolean exists(int index) {
        return index >= 0 && index < edits.study().scenarios().size();
    }

    private Set<String> names() {
        return edits.study().scenarios().stream().map(Scenario::name).collect(Collectors.toSet());
    }
}
