package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.records.Inspection;
import overhaul.io.records.RecordSetting;
import overhaul.io.records.RecordsTable;
import overhaul.io.records.Role;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Setting;
import overhaul.ui.state.Controls;

/** Why a table gave no records; where the user can settle that, the question with its answers. */
final class QuestionCard extends VBox {
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private final FitSession session;

    QuestionCard(FitSession session) {
        super(8);
        this.session = session;
        setId("fit-question");
        getStyleClass().add("question");
        setMinHeight(USE_PREF_SIZE);
    }

    void show(Inspection inspection) {
        Controls.setShown(this, inspection.refusal().isPresent());
        getChildren().clear();
        inspection
                .refusal()
                .ifPresent(refusal ->
                        Ambiguity.behind(refusal).ifPresentOrElse(this::ask, () -> refuse(refusal, inspection)));
        if (inspection.reading().isPresent()
                && inspection.reading().get().systemColumn().isPresent()) {
            int column = inspection.reading().get().systemColumn().getAsInt();
            Controls.setShown(this, true);
            show(
                    Words.quoted(inspection.columns().name(column))
                            + " repeats at rising ages. Are these the histories of repaired systems?",
                    false,
                    answers(Role.UNIT, RecordsTable.systemAnswers(column)));
        }
    }

    private void refuse(InputException refusal, Inspection inspection) {
        String message = refusal.getMessage();
        int afterName = message.indexOf(session.sourceName() + ": ");
        String reason = Remarks.plain(
                afterName < 0
                        ? message
                        : message.substring(afterName + session.sourceName().length() + 2));
        show(
                reason + (inspection.columns().doubt().isPresent() ? " Choose a meaning above each column." : ""),
                true,
                List.of(Controls.button(
                        "fit-reload", "Read again", () -> session.aimAt(session.path()), Styles.SMALL)));
    }

    private void ask(Ambiguity doubt) {
        String question = Controls.sentence(doubt.question());
        if (doubt.setting() == RecordSetting.FAILED) {
            show(question + " Tick every status that is a failure.", false, statuses(doubt.answers()));
        } else if (doubt.setting() == RecordSetting.AS_OF) {
            show(question, false, asOf());
        } else {
            show(question, false, answers(doubt.setting(), doubt.answers()));
        }
    }

    private List<Node> answers(Setting setting, List<Ambiguity.Answer> answers) {
        return IntStream.range(0, answers.size())
                .<Node>mapToObj(i -> Controls.button(
                        "fit-answer-" + (i + 1),
                        answers.get(i).label(),
                        () -> session.set(setting, answers.get(i).value()),
                        Styles.SMALL))
                .toList();
    }

    private List<Node> statuses(List<Ambiguity.Answer> statuses) {
        List<CheckBox> boxes = new ArrayList<>();
        for (Ambiguity.Answer status : statuses) {
            CheckBox box = new CheckBox(status.label());
            box.setId("fit-status-" + (boxes.size() + 1));
            box.setMnemonicParsing(false);
            box.setMaxWidth(200);
            box.setSelected(status.likely());
            boxes.add(box);
        }
        Button done = Controls.button(
                "fit-answer-1",
                "Continue",
                () -> session.set(
                        RecordSetting.FAILED,
                        IntStream.range(0, boxes.size())
                                .filter(i -> boxes.get(i).isSelected())
                                .mapToObj(i -> statuses.get(i).value())
                                .collect(Collectors.joining("\n"))),
                Styles.SMALL,
                Styles.ACCENT);
        done.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> boxes.stream().noneMatch(CheckBox::isSelected),
                        boxes.stream().map(CheckBox::selectedProperty).toArray(BooleanProperty[]::new)));
        return Stream.<Node>concat(boxes.stream(), Stream.of(done)).toList();
    }

    private List<Node> asOf() {
        TextField date = new TextField(LocalDate.now(ZoneId.systemDefault()).toString());
        date.setId("fit-as-of");
        date.setAccessibleText("The date of these records");
        date.setPrefColumnCount(8);
        date.getStyleClass().add(Styles.SMALL);
        Runnable answer = () -> session.set(RecordSetting.AS_OF, date.getText().strip());
        date.setOnAction(event -> answer.run());
        return List.of(
                new Label("As of"),
                date,
                Controls.button("fit-answer-1", "Continue", answer, Styles.SMALL, Styles.ACCENT));
    }

    private void show(String words, boolean refused, List<Node> answers) {
        pseudoClassStateChanged(REFUSED, refused);
        FlowPane row = new FlowPane(10, 8);
        row.getChildren().setAll(answers);
        Label question = Controls.paragraph(words);
        question.setId("fit-question-text");
        getChildren().setAll(question, row);
    }
}
