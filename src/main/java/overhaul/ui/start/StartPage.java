package overhaul.ui.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.ui.files.Document;
import overhaul.ui.form.FieldsDialog;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Theme;

/** The questions that Overhaul answers, each one click from a solved example; and the papers, lessons and recent files. */
public final class StartPage extends ScrollPane {
    private static final int MOST_RECENT = 5;

    /** What the page can ask of the window. */
    public interface Actions {
        void open(Example example);

        void teach(Example lesson);

        void openSampleLog();

        void newStudy();

        void close();
    }

    private final Actions actions;
    private final Document document;
    private final VBox recent = new VBox();
    private final GridPane cards;

    public StartPage(Actions actions, Document document) {
        this.actions = actions;
        this.document = document;
        cards = FieldsDialog.columns(List.of(
                card(
                        "bearing",
                        Sketch.VALLEY,
                        "When should I replace this part?",
                        "Weigh a planned change against the cost of a failure."),
                card(
                        "packaging-line",
                        Sketch.STOPS,
                        "Which parts should share a stop?",
                        "Group replacements, so that the line stops less often."),
                card(
                        "conveyor",
                        Sketch.INSPECTIONS,
                        "How often should I inspect?",
                        "Catch a defect before it grows into a failure."),
                card(
                        "fan-records",
                        Sketch.RECORDS,
                        "What do my records say?",
                        "From a table of lives to a life law and a decision."),
                card(
                        "log",
                        Sketch.WORK_ORDERS,
                        "What do my work orders say?",
                        "Find what costs most in a log, and what to do about it.",
                        actions::openSampleLog)));
        cards.setHgap(14);
        GridPane lists = FieldsDialog.columns(List.of(
                list("The four papers", examples(Example.PAPERS, Feather.BOOK_OPEN, actions::open)),
                list("Lessons to present", examples(Example.LESSONS, Feather.PLAY_CIRCLE, actions::teach)),
                list("Recent files", recent)));
        lists.setHgap(28);
        VBox page = new VBox(heading(), cards, lists);
        page.getStyleClass().add("start-content");
        setContent(new StackPane(page));
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        getStyleClass().add("start-page");
        getStylesheets()
                .add(Objects.requireNonNull(StartPage.class.getResource("/overhaul/ui/start.css"))
                        .toExternalForm());
        document.recent().files().subscribe(this::listRecent);
        listRecent();
    }

    /** Puts the keyboard on the first question. */
    public void takeFocus() {
        // The content joins the scene only once the page is styled.
        applyCss();
        cards.getChildren().get(0).requestFocus();
    }

    private Node heading() {
        VBox words = new VBox(
                2,
                Controls.label("What would you like to know?", "start-title"),
                Controls.label(
                        "Each question opens a solved example. Put in your own numbers, and the answer follows.",
                        "start-lead"));
        HBox row = Controls.row(
                8,
                words,
                Controls.spacer(),
                Controls.button("start-new", "New study…", actions::newStudy),
                Controls.button("start-open", "Open…", document::open),
                Controls.iconButton("start-close", Feather.X, "Close the start page (Esc)", actions::close));
        Theme.icons().stream().filter(icon -> icon.getWidth() == 128).forEach(icon -> {
            ImageView logo = new ImageView(icon);
            logo.setFitWidth(52);
            logo.setFitHeight(52);
            HBox.setMargin(logo, new Insets(0, 6, 0, 0));
            row.getChildren().add(0, logo);
        });
        return row;
    }

    private Node card(String example, Sketch sketch, String question, String detail) {
        return card(
                example,
                sketch,
                question,
                detail,
                () -> actions.open(Example.find(example).orElseThrow()));
    }

    private static Node card(String id, Sketch sketch, String question, String detail, Runnable action) {
        VBox words = new VBox(Controls.paragraph(question, "question"), Controls.paragraph(detail, "detail"));
        words.getStyleClass().add("card-words");
        VBox face = new VBox(sketch.draw(), words);
        Button card = Controls.button("start-" + id, "", action, "start-card");
        card.setGraphic(face);
        card.setMinWidth(0);
        card.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        card.setAccessibleText(question + " " + detail);
        face.prefWidthProperty().bind(card.widthProperty().subtract(4));
        card.minHeightProperty().bind(face.heightProperty().add(4));
        card.prefHeightProperty().bind(card.minHeightProperty());
        return card;
    }

    private static VBox examples(String group, Feather icon, Consumer<Example> action) {
        VBox rows = new VBox();
        Example.all().stream()
                .filter(example -> example.group().equals(group))
                .forEach(example -> rows.getChildren()
                        .add(row("start-" + example.id(), icon, example.label(), () -> action.accept(example))));
        return rows;
    }

    private void listRecent() {
        recent.getChildren().clear();
        for (Path file : document.recent().files().stream().limit(MOST_RECENT).toList()) {
            Button row = row(
                    "start-recent-" + (recent.getChildren().size() + 1),
                    Feather.FILE_TEXT,
                    Words.oneLine(String.valueOf(file.getFileName())),
                    () -> document.open(file));
            Controls.explain(row, Words.oneLine(file.toString()));
            recent.getChildren().add(row);
        }
        if (recent.getChildren().isEmpty()) {
            recent.getChildren()
                    .add(Controls.paragraph(
                            "The studies that you open or save will be listed here. You can also drop a study, a table of records or a work-order log on this window.",
                            "start-empty"));
        }
    }

    private static Button row(String id, Feather icon, String text, Runnable action) {
        Button row = Controls.button(id, text, action, "start-row");
        row.setGraphic(new FontIcon(icon));
        row.setMinWidth(0);
        row.setMaxWidth(Double.MAX_VALUE);
        return row;
    }

    private static Node list(String title, VBox rows) {
        return new VBox(6, Controls.label(title, "start-heading"), rows);
    }
}
