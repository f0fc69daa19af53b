package overhaul.ui.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import overhaul.policy.Model;
import overhaul.policy.Situation;
import overhaul.study.Catalogue;
import overhaul.study.ModelFinder;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Windows;

/** Two or three plain questions, and the model that their answers lead to. Whoever knows the model picks it directly. */
public final class ModelDialog {
    /** The room of the longest run of questions, so that the dialog keeps one size. */
    private static final double QUESTIONS_HEIGHT = 336;

    private final FieldsDialog dialog;
    private final VBox questions = new VBox(8);
    private final DropDown<Model> models = new DropDown<>("", "Model", Catalogue.models(), Model::title);
    private final Label summary = Controls.paragraph("", "aside");
    private final List<ToggleGroup> groups = new ArrayList<>();
    private List<Situation> shown = List.of();
    private boolean listing;

    public ModelDialog(Windows windows, String title) {
        dialog = new FieldsDialog(windows, title, "");
        questions.setMinHeight(QUESTIONS_HEIGHT);
        summary.setId("model-summary");
        summary.setMinHeight(34);
        summary.setAlignment(Pos.TOP_LEFT);
        VBox proposal = new VBox(6, FieldsDialog.labelled("models", "The model that fits", models), summary);
        proposal.getStyleClass().add("proposal");
        dialog.addWide(new VBox(10, questions, proposal), 540);
        models.setValue(ModelFinder.propose(List.of()));
        models.valueProperty().subscribe(this::ask);
    }

    public void showThen(Consumer<Model> picked) {
        dialog.showThen(() -> {
            Model model = models.getValue();
            Platform.runLater(() -> picked.accept(model));
        });
        ((Node) groups.get(0).getSelectedToggle()).requestFocus();
    }

    /** Shows the questions that lead to a model. Those that stay the same keep their controls, and so the focus. */
    private void ask(Model model) {
        List<Situation> answers = model.suits();
        int same = 0;
        while (same < Math.min(shown.size(), answers.size())
                && shown.get(same).question().equals(answers.get(same).question())) {
            same++;
        }
        listing = true;
        questions.getChildren().remove(same, groups.size());
        groups.subList(same, groups.size()).clear();
        for (int i = 0; i < answers.size(); i++) {
            List<Situation> options = ModelFinder.next(answers.subList(0, i));
            if (i >= same) {
                questions.getChildren().add(question(i, options));
            }
            groups.get(i).getToggles().get(options.indexOf(answers.get(i))).setSelected(true);
        }
        listing = false;
        shown = answers;
        summary.setText(model.summary());
    }

    private Node question(int depth, List<Situation> options) {
        ToggleGroup group = new ToggleGroup();
        groups.add(group);
        VBox box = new VBox(7, Controls.label(options.get(0).question(), "law-title"));
        box.setPadding(new Insets(8, 0, 0, 0));
        for (Situation option : options) {
            RadioButton button = new RadioButton(option.answer());
            button.setId("situation-" + option.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            button.setAccessibleHelp(option.question());
            button.setToggleGroup(group);
            button.selectedProperty().addListener((property, was, now) -> {
                if (now && !listing) {
                    models.setValue(
                            ModelFinder.propose(Stream.concat(shown.stream().limit(depth), Stream.of(option))
                                    .toList()));
                }
            });
            box.getChildren().add(button);
        }
        return box;
    }
}
