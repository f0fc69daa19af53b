package overhaul.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import overhaul.analysis.sweep.SweepDefaults;
import overhaul.base.InputException;
import overhaul.policy.Inputs;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Variable;
import overhaul.task.Job;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.SettingField;
import overhaul.ui.form.PlainNumber;
import overhaul.ui.state.Controls;

/** Chooses a number to vary and its range. Until the user types a range, it is the suggested one, and follows today's value. */
final class AxisPicker extends HBox {
    private record Option(String path, String caption) {}

    /** What the user chose. With no range of their own, one is suggested in the background. */
    record Request(String path, Optional<Vary> typed) {}

    private final DropDown<Option> numbers;
    private final SettingField from;
    private final SettingField to;
    private final Button reset;
    private final Runnable changed;
    private String path = "";
    private @Nullable Vary range;
    private @Nullable Inputs inputs;
    private boolean typed;
    private boolean updating;

    AxisPicker(String id, Label label, String name, Runnable changed, Consumer<String> complain) {
        this.changed = changed;
        numbers = new DropDown<>(id, name, List.of(), Option::caption);
        from = new SettingField(id + "-from", "From", 4, text -> type(text, true), complain);
        to = new SettingField(id + "-to", "To", 4, text -> type(text, false), complain);
        reset = Controls.iconButton(id + "-reset", Feather.ROTATE_CCW, "Use the suggested range", () -> {
            choose(path);
            changed.run();
        });
        numbers.getStyleClass().add("numbers");
        numbers.valueProperty().addListener((property, was, now) -> {
            if (!updating && now != null) {
                choose(now.path());
                changed.run();
            }
        });
        label.getStyleClass().add("axis-label");
        setSpacing(6);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(label, numbers, from, new Label("to"), to, reset);
    }

    String path() {
        return path;
    }

    /** Starts afresh on a number; an empty path leaves the choice to the next {@link #follow}. */
    void choose(String chosen) {
        path = chosen;
        range = null;
        typed = false;
        reset.setVisible(false);
        from.revert();
        to.revert();
    }

    /** Lists a scenario's numbers, and falls back on a default where the chosen one has gone. */
    void follow(Solution solution, List<Variable> variables, Supplier<String> fallback, boolean holdRange) {
        inputs = solution.inputs();
        if (variables.stream().noneMatch(variable -> variable.path().equals(path))) {
            choose(fallback.get());
        }
        Variable chosen = variables.stream()
                .filter(variable -> variable.path().equals(path))
                .findFirst()
                .orElseThrow();
        updating = true;
        numbers.offer(variables.stream().map(AxisPicker::option).toList());
        numbers.setValue(option(chosen));
        updating = false;
        double today = SweepDefaults.present(solution, chosen);
        if (range != null
                && !typed
                && !holdRange
                && Double.isFinite(today)
                && (today < range.from() || today > range.to())) {
            range = null;
        }
    }

    private static Option option(Variable variable) {
        return new Option(
                variable.path(), variable.caption() + (variable.kind() == Variable.Kind.DECISION ? " (decision)" : ""));
    }

    Optional<Vary> shownRange() {
        return Optional.ofNullable(range);
    }

    Request request() {
        return new Request(path, Optional.ofNullable(typed ? range : null));
    }

    /** Gives the range to background work, which first finds and shows the suggested one if there is none yet. */
    Function<Job, Vary> range(Solution solution) {
        Vary known = range;
        String wanted = path;
        return job -> {
            if (known != null) {
                return known;
            }
            Vary suggested = SweepDefaults.range(solution, wanted);
            job.publish(() -> {
                if (wanted.equals(path) && !typed) {
                    show(suggested);
                }
            });
            return suggested;
        };
    }

    private void show(Vary shown) {
        range = shown;
        from.show(PlainNumber.write(shown.from()));
        to.show(PlainNumber.write(shown.to()));
    }

    private void type(String text, boolean start) {
        if (range == null || inputs == null) {
            throw new InputException("the range is still being worked out; press Enter again in a moment");
        }
        double end = PlainNumber.read(text);
        Vary wanted = start ? new Vary(path, end, range.to()) : new Vary(path, range.from(), end);
        wanted.checkedAgainst(inputs);
        typed = true;
        reset.setVisible(true);
        show(wanted);
        changed.run();
    }
}
