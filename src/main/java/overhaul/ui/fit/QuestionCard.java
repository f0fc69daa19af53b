package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import overhaul.base.InputException;
import overhaul.io.records.AgeScale;
import overhaul.io.records.AgeUnit;
import overhaul.io.records.Inspection;
import overhaul.io.records.Reading;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.Role;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.RowSetting;
import overhaul.io.table.Setting;
import overhaul.io.table.TableSource;
import overhaul.ui.state.Controls;

/** Why a table gave no records; where the user can settle that, the question with its answers. */
final class QuestionCard extends VBox {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private final FitSession session;
    private final Consumer<Supplier<TableSource>> openAsLog;

    QuestionCard(FitSession session, Consumer<Supplier<TableSource>> openAsLog) {
        super(8);
        this.openAsLog = openAsLog;
        this.session = session;
        setId("fit-question");
        getStyleClass().add("question");
        setMinHeight(USE_PREF_SIZE);
    }

    void show(Inspection inspection) {
        Optional<Ambiguity> question = inspection
                .refusal()
                .flatMap(Ambiguity::behind)
                .or(() -> inspection.reading().flatMap(Reading::suggestion));
        Controls.setShown(this, question.isPresent() || inspection.refusal().isPresent());
        getChildren().clear();
        question.ifPresentOrElse(
                doubt -> ask(doubt, inspection),
                () -> inspection.refusal().ifPresent(refusal -> refuse(refusal, inspection)));
        // A job's start and finish could pass for a life in days.
        boolean doubtful = inspection
                .reading()
                .map(read -> read.ageUnit().equals(Optional.of(AgeUnit.DAY)))
                .orElse(true);
        if (doubtful) {
            session.asLog().ifPresent(this::offerLog);
        }
    }

    private void offerLog(Supplier<TableSource> log) {
        Controls.setShown(this, true);
        show(
                "This looks like a work-order log, with a row for each job rather than for each life. Overhaul can turn it into lives and a plan.",
                false,
                List.of(
                        Controls.button(
                                "fit-open-log",
                                "Open it as a log",
                                () -> openAsLog.accept(log),
                                Styles.SMALL,
                                Styles.ACCENT),
                        Controls.button("fit-no-log", "It holds lives", session::denyLog, Styles.SMALL, Styles.FLAT)));
    }

    private void refuse(InputException refusal, Inspection inspection) {
        show(
                Remarks.plain(withoutSource(refusal.getMessage()))
                        + (inspection.columns().doubt().isPresent() ? " Choose a meaning above each column." : ""),
                true,
                List.of(Controls.button(
                        "fit-reload", "Read again", () -> session.aimAt(session.path()), Styles.SMALL)));
    }

    private void ask(Ambiguity doubt, Inspection inspection) {
        String question = Controls.sentence(withoutSource(doubt.question()));
        if (doubt.setting() == RecordSetting.FAILED) {
            sortStatuses(inspection);
        } else if (doubt.setting() == RecordSetting.AS_OF) {
            show(
                    question,
                    false,
                    typed(
                            doubt.setting(),
                            "As of",
                            LocalDate.now(ZoneId.systemDefault()).toString(),
                            ""));
        } else if (doubt.setting() == RecordSetting.CONVERT) {
            String unit = inspection.tableScale().map(AgeScale::one).orElse("1");
            show(question, false, typed(doubt.setting(), unit + " is", "", session.studyUnits()));
            String own = inspection.tableScale().map(AgeScale::plural).orElse("the table's unit");
            getChildren()
                    .add(Controls.button(
                            "fit-new-study", "Or start a new study in " + own, session::aimAtNewStudy, Styles.SMALL));
        } else {
            show(question, doubt.setting() == RowSetting.SKIP_BAD_ROWS, answers(doubt));
        }
    }

    private List<Node> answers(Ambiguity doubt) {
        return IntStream.range(0, doubt.answers().size())
                .<Node>mapToObj(i -> {
                    Ambiguity.Answer answer = doubt.answers().get(i);
                    Button button = Controls.button(
                            "fit-answer-" + (i + 1),
                            answer.label(),
                            () -> session.choices.setAll(answer.settings(doubt.setting())),
                            Styles.SMALL);
                    button.setMinWidth(USE_COMPUTED_SIZE);
                    button.setMaxWidth(400);
                    return button;
                })
                .toList();
    }

    private void sortStatuses(Inspection inspection) {
        StatusSorter sorter = new StatusSorter("fit-status", session.choices, false);
        sorter.show(inspection.statusWords());
        Button done = Controls.button("fit-answer-1", "Continue", sorter::apply, Styles.SMALL, Styles.ACCENT);
        done.disableProperty().bind(sorter.control().completeProperty().not());
        Button none = Controls.button(
                "fit-answer-2",
                "This column is no status",
                () -> session.choices.set(Role.STATUS, Role.NONE),
                Styles.SMALL,
                Styles.FLAT);
        show(
                "Which words in “" + inspection.columns().name(Role.STATUS) + "” mean a failure?",
                false,
                List.of(done, none));
        getChildren().add(1, sorter.control());
    }

    private List<Node> typed(Setting setting, String before, String first, String after) {
        TextField field = new TextField(first);
        field.setId("fit" + setting.flag().substring(1));
        field.setAccessibleText((before + " " + after).strip());
        field.setPrefColumnCount(8);
        field.getStyleClass().add(Styles.SMALL);
        Runnable answer = () -> session.choices.set(
                setting, field.getText().isBlank() ? null : ReadingOptions.typed(setting, field.getText()));
        field.setOnAction(event -> answer.run());
        return List.of(
                new Label(before),
                field,
                new Label(after),
                Controls.button("fit-answer-1", "Continue", answer, Styles.SMALL, Styles.ACCENT));
    }

    private String withoutSource(String message) {
        int name = message.indexOf(session.sourceName() + ": ");
        return name < 0
                ? message
                : message.substring(name + session.sourceName().length() + 2);
    }

    private void show(String words, boolean refused, List<Node> answers) {
        pseudoClassStateChanged(REFUSED, refused);
        FlowPane row = new FlowPane(10, 8);
        row.setAlignment(Pos.CENTER_LEFT);
        row.getChildren().setAll(answers);
        Label question = Controls.paragraph(words);
        question.setId("fit-question-text");
        getChildren().setAll(question, row);
    }
}
