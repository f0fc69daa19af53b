package overhaul.ui.charts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.sweep.SweepDefaults;
import overhaul.base.InputException;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.policy.Vary;
import overhaul.schema.Variable;
import overhaul.task.Job;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.SettingField;
import overhaul.ui.form.PlainNumber;
import overhaul.ui.state.Controls;

/** Chooses the input that a chart varies, and its range. Until one is chosen, the chart uses its own. */
final class VaryBar extends HBox {
    private record Input(String path, String caption) {}

    private static final Input USUAL = new Input("", "Choose another input…");

    private final DropDown<Input> inputs =
            new DropDown<>("chart-vary", "Input to vary", List.of(USUAL), Input::caption);
    private final Label complaint = Controls.label("", "remark");
    private final SettingField from = field("From", true);
    private final SettingField to = field("To", false);
    private final HBox ends = Controls.row(6, new Label("from"), from, new Label("to"), to);
    private final Runnable changed;
    private @Nullable Inputs scenario;
    private @Nullable Vary range;
    private boolean typed;
    private boolean listing;
    private @Nullable Vary adopted;

    VaryBar(Runnable changed) {
        this.changed = changed;
        getStyleClass().add("under-chart");
        Label label = new Label("Vary");
        label.setLabelFor(inputs);
        label.setMinWidth(USE_PREF_SIZE);
        ends.setMinWidth(USE_PREF_SIZE);
        ends.setVisible(false);
        complaint.setId("chart-vary-complaint");
        getChildren().addAll(label, inputs, ends, complaint);
        inputs.valueProperty().addListener((property, was, now) -> {
            if (!listing) {
                dropRange();
                changed.run();
            }
        });
    }

    /** Starts afresh, on the range that a scenario remembers or else on the chart's own input. */
    void adopt(Optional<Vary> remembered) {
        list(() -> inputs.setValue(USUAL));
        dropRange();
        adopted = remembered.orElse(null);
    }

    /** Empty for the chart's own input, and while a range is being worked out. */
    Optional<Vary> range() {
        return Optional.ofNullable(adopted == null ? range : adopted);
    }

    /** Lists a scenario's inputs. The function returned gives the range, and belongs in the background. */
    Function<Job, Optional<Vary>> follow(Solution solution, boolean dragging) {
        scenario = solution.inputs();
        if (adopted != null) {
            Input input = new Input(adopted.path(), "");
            list(() -> inputs.offer(List.of(input)));
            typed = true;
            show(adopted);
            adopted = null;
            offer(Variables.of(solution.inputs()));
        } else if (!dragging) {
            offer(Variables.of(solution.inputs()));
        }
        String path = inputs.getValue().path;
        Vary known = range;
        if (path.isEmpty() || known != null) {
            return job -> Optional.ofNullable(known);
        }
        return job -> {
            Vary suggested = SweepDefaults.range(solution, path);
            job.publish(() -> {
                if (path.equals(inputs.getValue().path) && !typed) {
                    show(suggested);
                    changed.run();
                }
            });
            return Optional.of(suggested);
        };
    }

    private void offer(List<Variable> variables) {
        String path = inputs.getValue().path;
        List<Input> options = Stream.concat(
                        Stream.of(USUAL),
                        variables.stream()
                                .filter(variable -> variable.kind() != Variable.Kind.DECISION)
                                .map(variable -> new Input(variable.path(), variable.caption())))
                .toList();
        list(() -> {
            inputs.offer(options);
            inputs.setValue(options.stream()
                    .filter(option -> option.path.equals(path))
                    .findFirst()
                    .orElse(USUAL));
        });
        Vary known = range;
        // A suggested range follows today's value; a typed one stays.
        boolean outgrown = known != null
                && !typed
                && variables.stream()
                        .anyMatch(variable -> variable.path().equals(path)
                                && Double.isFinite(variable.value())
                                && (variable.value() < known.from() || variable.value() > known.to()));
        if (outgrown || !inputs.getValue().path.equals(path)) {
            dropRange();
        }
    }

    private void list(Runnable change) {
        listing = true;
        change.run();
        listing = false;
    }

    private void dropRange() {
        range = null;
        typed = false;
        from.revert();
        to.revert();
        ends.setVisible(false);
    }

    private void show(Vary shown) {
        range = shown;
        from.show(PlainNumber.write(shown.from()));
        to.show(PlainNumber.write(shown.to()));
        ends.setVisible(true);
    }

    private SettingField field(String name, boolean start) {
        return new SettingField(
                "chart-vary-" + name.toLowerCase(Locale.ROOT),
                name,
                5,
                text -> type(PlainNumber.read(text), start),
                complaint::setText);
    }

    private void type(double end, boolean start) {
        if (range != null && scenario != null) {
            Vary wanted = new Vary(range.path(), start ? end : range.from(), start ? range.to() : end);
            wanted.checkedAgainst(scenario);
            if (wanted.from() == wanted.to()) {
                throw new InputException("the two ends must differ");
            }
            typed = true;
            show(wanted);
            changed.run();
        }
    }
}
