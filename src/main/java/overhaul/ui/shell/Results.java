package overhaul.ui.shell;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import overhaul.ui.state.Answers;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The answer above the tabs: all of a window but its form. */
final class Results extends VBox {
    final AnswerPane answer;
    final PageTabs pages;

    Results(Workbench workbench) {
        ObservableBooleanValue stale = staleness(workbench.answers());
        answer = new AnswerPane(workbench, stale);
        pages = new PageTabs(workbench, stale);
        getChildren().addAll(answer, pages);
        Controls.fillColumn(pages);
        Controls.fillColumn(this);
        HBox.setHgrow(this, Priority.ALWAYS);
    }

    /** A refusal dims the answer at once; a solve only if it takes a while to bring any. */
    private static ObservableBooleanValue staleness(Answers answers) {
        BooleanProperty waiting = new SimpleBooleanProperty(true);
        answers.outOfDateProperty().addListener((property, was, now) -> waiting.set(now));
        answers.solvedProperty().addListener((property, was, now) -> {
            waiting.set(false);
            waiting.set(answers.outOfDateProperty().get());
        });
        return new Lingering(waiting)
                .or(answers.invalidProperty())
                .or(answers.failureProperty().isNotNull())
                .or(answers.cancelledProperty());
    }
}
