package overhaul.ui.lesson;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;

/** Under the scenarios of a study that holds a lesson: what it is, and the ways into it. */
public final class LessonStrip extends HBox {
    public LessonStrip(Edits edits, Runnable edit, Runnable present) {
        Button steps = Controls.link("lesson-edit", "", edit);
        Button play = Controls.button("lesson-present", "Present", present, Styles.ACCENT, Styles.SMALL);
        play.setGraphic(new FontIcon(Feather.PLAY));
        Controls.explain(play, "Walk through the lesson on the full screen (F5)");
        getStyleClass().add("lesson-strip");
        getChildren().addAll(steps, Controls.spacer(), play);
        edits.studyProperty().subscribe(study -> {
            steps.setText("A lesson of " + Words.counted(study.lesson().size(), "step") + "…");
            Controls.setShown(this, !study.lesson().isEmpty());
        });
    }
}
