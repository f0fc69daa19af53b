package overhaul.ui.form;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Bounds;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Downtime;
import overhaul.policy.Goal;
import overhaul.policy.Inputs;
import overhaul.policy.Limit;
import overhaul.policy.MeasureKind;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.policy.Planning;
import overhaul.policy.PlanningPaths;
import overhaul.policy.Policy;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Variable;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Workbench;

/** Today's practice, the step, the goal, limits, downtime and the year. It stays folded, and unbuilt, until it is used. */
final class PlanningEditor implements Editor {
    private static final Term YEAR = new Term(
            "perYear",
            "Running in a year",
            "",
            "How much the equipment runs in a year. It turns cost rates into money a year, for every scenario.");

    private final Workbench workbench;
    private final Edits edits;
    private final Editors fields = new Editors();
    private final FontIcon chevron = new FontIcon();
    private final VBox box;
    private boolean open;
    private List<String> built = List.of();
    private String blamedPath = "";
    private String blamedReason = "";

    PlanningEditor(Workbench workbench) {
        this.workbench = workbench;
        edits = workbench.edits();
        Button heading = Controls.button(
                "unfold-plan", "Plan and limits", () -> setOpen(!open), "flat", "section-title", "fold");
        heading.setGraphic(chevron);
        Controls.explain(heading, "Today's practice, whole steps, limits on risk, downtime, and money in a year.");
        box = new VBox(heading, fields.node());
    }

    /** Starts afresh for a scenario, unfolded if it uses anything here. */
    void reset() {
        Inputs inputs = inputs();
        built = List.of();
        fields.clear();
        open = !inputs.planning().equals(Planning.NONE)
                || inputs.values().get(Downtime.PLANNED) + inputs.values().get(Downtime.FAILURE) > 0;
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        chevron.setIconCode(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        Controls.setShown(fields.node(), open);
        if (open) {
            List<Variable> numbers = PlanningPaths.numbers(inputs()).stream()
                    .filter(this::isOffered)
                    .toList();
            List<String> paths = Stream.concat(
                            Stream.of(YEAR.key()), numbers.stream().map(Variable::path))
                    .toList();
            if (!built.containsAll(paths)) {
                built = paths;
                build(numbers);
                fields.blame(blamedPath, blamedReason);
            }
            fields.refresh();
        }
    }

    @Override
    public void blame(String path, String reason) {
        blamedPath = path;
        blamedReason = reason;
        fields.blame(path, reason);
    }

    private void setOpen(boolean wanted) {
        open = wanted;
        refresh();
    }

    /** Of the limits, those in use, and the usual side of the first risk and of the availability. */
    private boolean isOffered(Variable number) {
        if (Editor.isUnder(number.path(), Planning.CURRENT)) {
            return inputs().structuredDecision().isEmpty();
        }
        return !Editor.isUnder(number.path(), Planning.LIMITS)
                || !Double.isNaN(number.value())
                || number.path().equals(Limit.path(MeasureKind.AVAILABILITY, Limit.Side.MIN))
                || inputs().model().limitable().stream()
                        .filter(measure -> !measure.equals(MeasureKind.AVAILABILITY))
                        .limit(1)
                        .anyMatch(risk -> number.path().equals(Limit.path(risk, Limit.Side.MAX)));
    }

    private void build(List<Variable> numbers) {
        Model model = inputs().model();
        fields.clear();
        if (inputs().structuredDecision().isPresent() || inputs().decisions().size() > 1) {
            fields.add(wholePractice());
        }
        numbers.forEach(number -> fields.add(number(number)));
        if (model.limitable().contains(MeasureKind.AVAILABILITY)) {
            fields.add(goal());
        }
        if (model.sections().contains(Downtime.SECTION)) {
            Downtime.SECTION.parameters().forEach(parameter -> fields.add(Place.top(workbench), parameter));
        }
        fields.add(year());
    }

    private Editor number(Variable number) {
        String path = number.path();
        boolean percent = number.unit() == Unit.PROBABILITY;
        String label = "change of " + Words.uncapitalised(number.caption());
        NumberRow row = row(
                path,
                new Term(path, number.caption(), "", help(path)),
                number.unit(),
                percent ? Bounds.between(0, 100) : number.bounds(),
                typed -> edits.editInputs(
                        label,
                        inputs -> Overrides.set(inputs, path, percent ? TypedNumber.rounded(typed / 100, 15) : typed)));
        row.whenEmptied(() -> edits.editInputs(label, inputs -> Overrides.set(inputs, path, PlanningPaths.NONE)));
        row.setPrompt("none");
        return new Field(
                row,
                () -> {
                    double value = PlanningPaths.numbers(inputs()).stream()
                            .filter(now -> now.path().equals(path))
                            .mapToDouble(Variable::value)
                            .findFirst()
                            .orElse(Double.NaN);
                    Controls.setShown(row.slider(), Double.isFinite(value) && !percent);
                    if (percent) {
                        row.show(100 * value, "%", () -> 1);
                    } else {
                        row.show(value, () -> Place.typical(inputs(), number.unit()));
                    }
                },
                (blamed, reason) -> row.blame(blamed.equals(path) ? reason : ""));
    }

    private static String help(String path) {
        if (path.equals(Planning.STEP)) {
            return "Every optimised time is a multiple of this, such as the time between planned stops.";
        }
        return Editor.isUnder(path, Planning.LIMITS)
                ? "The answer must keep this limit."
                : "What you do today, to measure the saving against.";
    }

    /** A policy of many numbers is easier to pin and take over than to type. */
    private Editor wholePractice() {
        Button take = Controls.link(
                "take-current",
                "Take the plan on show as today's",
                () -> workbench
                        .answers()
                        .solved()
                        .filter(solved ->
                                !workbench.answers().outOfDateProperty().get())
                        .ifPresent(solved -> setCurrent(solved.solution().policy())));
        Button drop = Controls.link("drop-current", "Forget it", () -> setCurrent(Policy.NONE));
        Controls.explain(take, "Pin what you do today, take it over here, and then free the pins to see the saving.");
        Remark remark = new Remark(workbench.answers(), take);
        return new Field(
                new VBox(Controls.row(12, take, drop), remark),
                () -> Controls.setShown(drop, !inputs().planning().current().isEmpty()),
                (path, reason) ->
                        remark.blame(Editor.isUnder(path, Planning.CURRENT) && !built.contains(path) ? reason : ""));
    }

    private void setCurrent(Policy policy) {
        edits.editInputs(
                "change of today's practice",
                inputs -> inputs.with(inputs.planning().withCurrent(policy)));
    }

    private Editor goal() {
        Picker<Goal> picker = new Picker<>(
                "field-goal",
                "Goal",
                List.of(Goal.values()),
                Goal::label,
                goal -> edits.editInputs(
                        "change of goal",
                        inputs -> inputs.with(inputs.planning().with(goal, inputs.model()))));
        Label name = new Label("Goal");
        name.setLabelFor(picker);
        HBox.setHgrow(picker, Priority.ALWAYS);
        Remark remark = new Remark(workbench.answers(), picker);
        return new SimpleEditor(
                new VBox(4, Controls.row(12, name, picker), remark),
                Planning.GOAL,
                remark,
                () -> picker.showShared(Stream.of(inputs().planning().goal())));
    }

    private Editor year() {
        DoubleConsumer state =
                perYear -> edits.editStudy("change of the year", study -> DiscountEditor.withYear(study, perYear));
        NumberRow row = row(YEAR.key(), YEAR, Unit.TIME, Bounds.POSITIVE, state);
        row.whenEmptied(() -> state.accept(0));
        Controls.setShown(row.slider(), false);
        return new Field(
                row,
                () -> {
                    Units units = edits.study().units();
                    OptionalDouble whole = new Units(units.time(), "").perYear();
                    row.setPrompt(whole.isPresent() ? Numbers.brief(whole.getAsDouble()) : "unknown");
                    row.show(units.statedPerYear() > 0 ? units.statedPerYear() : Double.NaN, () -> 1);
                },
                (path, reason) -> {});
    }

    private NumberRow row(String path, Term term, Unit unit, Bounds bounds, DoubleConsumer apply) {
        return new NumberRow(edits, workbench.answers(), workbench.windows(), path, term, unit, bounds, apply);
    }

    private Inputs inputs() {
        return edits.scenario().inputs();
    }

    private record Field(@Override Node node, Runnable update, BiConsumer<String, String> blamed) implements Editor {
        @Override
        public void refresh() {
            update.run();
        }

        @Override
        public void blame(String path, String reason) {
            blamed.accept(path, reason);
        }
    }
}
