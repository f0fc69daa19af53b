package overhaul.ui.lesson;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.study.LessonStep;
import overhaul.ui.form.ChosenSliders;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** What a class reads beside the chart: the step's words, its sliders, and the way on. */
public final class LessonPanel extends VBox {
    public static final String STYLESHEET = Objects.requireNonNull(
                    LessonPanel.class.getResource("/overhaul/ui/lesson.css"))
            .toExternalForm();
    private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");
    /** More steps than this get no bar of their own. */
    private static final int MOST_MARKS = 30;

    private final LessonWalk walk;
    private final HBox marks = new HBox();
    private final Label count = Controls.label("", "step-count");
    private final Label title = Controls.paragraph("", "step-title");
    private final VBox text = new VBox();
    private final Label answer = Controls.paragraph("", "step-answer");
    private final ScrollPane scroll = new ScrollPane();
    private final Button back;
    private final Button next;

    public LessonPanel(Workbench workbench, LessonWalk walk, Runnable leave) {
        this.walk = walk;
        count.setId("step-count");
        title.setId("step-title");
        answer.setId("step-answer");
        marks.getStyleClass().add("step-marks");
        for (int i = 0; i < walk.steps().size() && walk.steps().size() <= MOST_MARKS; i++) {
            marks.getChildren().add(mark(i));
        }
        Label lesson = Controls.label(Words.oneLine(workbench.edits().study().title()), "lesson-title");
        VBox head = new VBox(Controls.row(10, lesson, Controls.spacer(), count), marks);
        head.getStyleClass().add("step-head");
        count.setMinWidth(USE_PREF_SIZE);
        VBox words = new VBox(title, text, answer);
        words.getStyleClass().add("step-words");
        text.getStyleClass().add("step-paragraphs");
        scroll.setContent(new VBox(words, new ChosenSliders(workbench, ChosenSliders::named)));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Controls.fillColumn(scroll);
        back = Controls.iconButton("step-back", Feather.ARROW_LEFT, "Previous step (←)", walk::back);
        next = Controls.button(
                "step-next",
                "",
                () -> {
                    if (isFinished()) {
                        leave.run();
                    } else {
                        walk.next();
                    }
                },
                Styles.ACCENT);
        next.setContentDisplay(ContentDisplay.RIGHT);
        HBox commands = Controls.row(
                4,
                Controls.iconButton("leave-lesson", Feather.X, "Leave the lesson (Esc)", leave),
                Controls.iconButton(
                        "step-again", Feather.ROTATE_CCW, "Start this step again", () -> walk.go(walk.position())),
                Controls.spacer(),
                back,
                next);
        commands.getStyleClass().add("commands");
        getStyleClass().addAll("sidebar", "presentation");
        getChildren().addAll(head, scroll, commands);
        walk.onChange(this::refresh);
        refresh();
    }

    private Node mark(int index) {
        Region mark = new Region();
        mark.getStyleClass().add("step-mark");
        mark.setPickOnBounds(true);
        mark.setOnMouseClicked(click -> walk.go(index));
        HBox.setHgrow(mark, Priority.ALWAYS);
        return mark;
    }

    private boolean isFinished() {
        return !walk.isHiding() && walk.position() == walk.steps().size() - 1;
    }

    private void refresh() {
        LessonStep step = walk.step();
        count.setText(walk.position() + 1 + " of " + walk.steps().size());
        title.setText(step.title());
        text.getChildren()
                .setAll(step.text()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line ->
                                Controls.paragraph(line, line.strip().endsWith("?") ? "step-question" : "step-text"))
                        .toList());
        answer.setText(step.answer());
        Controls.setShown(text, !step.text().isBlank());
        Controls.setShown(answer, !walk.isHiding() && !step.answer().isBlank());
        for (int i = 0; i < marks.getChildren().size(); i++) {
            marks.getChildren().get(i).pseudoClassStateChanged(REACHED, i <= walk.position());
        }
        back.setDisable(walk.position() == 0);
        next.setText(
                isFinished()
                        ? "Finish"
                        : !walk.isHiding() ? "Next" : step.guess() ? "Show the curve" : "Show the answer");
        next.setGraphic(
                new FontIcon(isFinished() ? Feather.CHECK : walk.isHiding() ? Feather.EYE : Feather.ARROW_RIGHT));
        scroll.setVvalue(0);
    }
}
