package overhaul.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import overhaul.base.Numbers;
import overhaul.policy.Group;
import overhaul.policy.Multiples;
import overhaul.policy.Policy;
import overhaul.policy.Structure;
import overhaul.policy.StructuredDecision;
import overhaul.schema.Unit;
import overhaul.ui.state.Answers;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;

/** Which items are replaced together, in groups or on one cycle: the best way, or one that the user fixes. */
final class GroupingEditor implements Editor {
    /** The ways to settle the grouping. */
    enum Way {
        BEST("Auto: the best grouping", "Auto: the best multiples"),
        INDIVIDUAL("All individual (IRP)", ""),
        TOGETHER("All together (GRP)", "Everything at every stop"),
        KEPT("Keep this grouping", "Keep these multiples");

        private final String inGroups;
        private final String onCycle;

        Way(String inGroups, String onCycle) {
            this.inGroups = inGroups;
            this.onCycle = onCycle;
        }
    }

    private final Edits edits;
    private final Answers answers;
    private final StructuredDecision decision;
    private final Picker<Way> picker;
    private final Label summary = Controls.label("", "aside");
    private final Remark remark;
    private final VBox box;

    GroupingEditor(Edits edits, Answers answers, StructuredDecision decision) {
        this.edits = edits;
        this.answers = answers;
        this.decision = decision;
        boolean onCycle = decision.blank() instanceof Multiples;
        picker = new Picker<>(
                "field-" + decision.key(),
                decision.term().label(),
                Stream.of(Way.values())
                        .filter(way -> !onCycle || way != Way.INDIVIDUAL)
                        .toList(),
                way -> onCycle ? way.onCycle : way.inGroups,
                this::pin);
        Controls.explain(picker, decision.term().help());
        remark = new Remark(answers, picker);
        summary.setWrapText(true);
        summary.setMaxHeight(80);
        box = new VBox(6, picker, summary, remark);
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        if (decision.blank() instanceof Multiples) {
            showMultiples();
            return;
        }
        List<Group> pinned = edits.scenario().inputs().pins().groups();
        Way way = pinned.isEmpty()
                ? Way.BEST
                : !pinned.stream().allMatch(Group::isFree)
                        ? Way.KEPT
                        : pinned.size() == names().size()
                                ? Way.INDIVIDUAL
                                : pinned.size() == 1 ? Way.TOGETHER : Way.KEPT;
        picker.showShared(Stream.of(way));
        summary.setText(present().stream().map(this::describe).collect(Collectors.joining("  ·  ")));
    }

    private void showMultiples() {
        Map<String, Double> pinned = multiples(edits.scenario().inputs().pins());
        boolean allAtEveryStop =
                pinned.size() == names().size() && pinned.values().stream().allMatch(k -> k == 1);
        picker.showShared(Stream.of(pinned.isEmpty() ? Way.BEST : allAtEveryStop ? Way.TOGETHER : Way.KEPT));
        summary.setText(presentMultiples().entrySet().stream()
                .map(each -> each.getKey()
                        + (each.getValue().isInfinite() ? "\u00a0never" : "\u00a0×" + Numbers.brief(each.getValue())))
                .collect(Collectors.joining("  ·  ")));
    }

    private static Map<String, Double> multiples(Policy policy) {
        return policy.structure().orElse(null) instanceof Multiples multiples ? multiples.byName() : Map.of();
    }

    /** The pinned multiples, or else those of the answer. */
    private Map<String, Double> presentMultiples() {
        Map<String, Double> pinned = multiples(edits.scenario().inputs().pins());
        return !pinned.isEmpty()
                ? pinned
                : answers.solved()
                        .map(solved -> multiples(solved.solution().policy()))
                        .orElse(pinned);
    }

    @Override
    public void blame(String path, String reason) {
        remark.blame(Editor.isUnder(path, "fix." + decision.key()) ? reason : "");
    }

    private String describe(Group group) {
        return String.join(" + ", group.members())
                + (group.isFree()
                        ? ""
                        : " (fixed at " + edits.study().units().amount(group.interval(), Unit.TIME) + ")");
    }

    private List<String> names() {
        return ItemEdits.names(edits.scenario().inputs().values().get(decision.items()));
    }

    /** The pinned groups, or else those of the answer, with their intervals left free. */
    private List<Group> present() {
        List<Group> pinned = edits.scenario().inputs().pins().groups();
        return !pinned.isEmpty()
                ? pinned
                : answers.solved().stream()
                        .flatMap(solved -> solved.solution().policy().groups().stream())
                        .map(group -> new Group(group.members(), Group.FREE))
                        .toList();
    }

    private Optional<Structure> multiples(Way way, Multiples blank) {
        Map<String, Double> kept = answers.outOfDateProperty().get()
                ? multiples(edits.scenario().inputs().pins())
                : presentMultiples();
        Map<String, Double> byName = new LinkedHashMap<>(way == Way.KEPT ? kept : Map.of());
        if (way == Way.TOGETHER) {
            names().forEach(name -> byName.put(name, 1.0));
        }
        return byName.isEmpty() ? Optional.empty() : Optional.of(new Multiples(blank.cycle(), byName));
    }

    private List<Group> groups(Way way) {
        return switch (way) {
            case BEST -> List.of();
            case INDIVIDUAL ->
                names().stream()
                        .map(name -> new Group(List.of(name), Group.FREE))
                        .toList();
            case TOGETHER -> List.of(new Group(names(), Group.FREE));
            case KEPT ->
                answers.outOfDateProperty().get()
                        ? edits.scenario().inputs().pins().groups()
                        : present();
        };
    }

    private void pin(Way way) {
        Optional<Structure> pinned = decision.blank() instanceof Multiples blank
                ? multiples(way, blank)
                : Policy.NONE.withGroups(groups(way)).structure();
        edits.editInputs(
                "change of grouping", inputs -> inputs.pinned(inputs.pins().withStructure(pinned)));
        // A kept grouping may turn out to be one of the others, and the list cannot change while it is being chosen
        // from.
        Platform.runLater(() -> {
            if (box.getScene() != null) {
                refresh();
            }
        });
    }
}
