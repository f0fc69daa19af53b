package overhaul.ui.form;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import overhaul.policy.Group;
import overhaul.policy.Partition;
import overhaul.schema.ListParameter;
import overhaul.schema.Unit;
import overhaul.ui.state.Answers;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;

/** Which items are replaced together: the best grouping, or one that the user fixes. */
final class GroupingEditor implements Editor {
    /** The ways to settle the grouping. */
    enum Way {
        BEST("Auto: the best grouping"),
        INDIVIDUAL("All individual (IRP)"),
        TOGETHER("All together (GRP)"),
        KEPT("Keep this grouping");

        private final String label;

        Way(String label) {
            this.label = label;
        }
    }

    private final Edits edits;
    private final Answers answers;
    private final ListParameter list;
    private final Picker<Way> picker;
    private final Label summary = Controls.label("", "aside");
    private final Remark remark;
    private final VBox box;

    GroupingEditor(Edits edits, Answers answers, ListParameter list) {
        this.edits = edits;
        this.answers = answers;
        this.list = list;
        picker = new Picker<>("field-groups", "Grouping", List.of(Way.values()), way -> way.label, this::pin);
        Controls.explain(
                picker,
                "Which " + list.noun() + "s are replaced together. The interval of each group is still optimised.");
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

    @Override
    public void blame(String path, String reason) {
        remark.blame(Editor.isUnder(path, "fix." + Partition.KEY) ? reason : "");
    }

    private String describe(Group group) {
        return String.join(" + ", group.members())
                + (group.isFree()
                        ? ""
                        : " (fixed at " + edits.study().units().amount(group.interval(), Unit.TIME) + ")");
    }

    private List<String> names() {
        return ItemEdits.names(edits.scenario().inputs().values().get(list));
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

    private void pin(Way way) {
        List<Group> groups = switch (way) {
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
        edits.editInputs(
                "change of grouping", inputs -> inputs.pinned(inputs.pins().withGroups(groups)));
        // A kept grouping may turn out to be one of the others, and the list cannot change while it is being chosen
        // from.
        Platform.runLater(() -> {
            if (box.getScene() != null) {
                refresh();
            }
        });
    }
}
