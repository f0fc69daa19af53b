package overhaul.ui.log;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;
import overhaul.io.log.LogColumns;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogRole;
import overhaul.io.log.LogSetting;
import overhaul.io.log.OrderFate;
import overhaul.io.log.OrderKind;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;
import overhaul.ui.state.Controls;
import overhaul.ui.table.RoleMenu;
import overhaul.ui.table.RolePreview;
import overhaul.ui.table.WordSorter;

/** What was understood of the log, and the means to correct it: columns, order types, text rules and options. */
final class SetUpPage extends HBox {
    private static final int MOST_ROWS = 300;
    private static final int MOST_ANSWERS = 12;
    private static final int MOST_TYPES = 100;

    private final LogSession session;
    private final Label tally = Controls.paragraph("", "sentence");
    private final VBox remarks = new VBox(3);
    private final VBox question = new VBox(8);
    private final RolePreview preview = new RolePreview("log");
    private final WordSorter types = new WordSorter("log-type", List.of("Failure", "Planned", "Other"), this::sorted);
    private final Label typesHint = Controls.paragraph("", "aside");
    private final RulesPanel rules;
    private final HBox sorting;
    private final LogOptions options;
    private final Button next;
    private @Nullable Object previewed;

    SetUpPage(LogSession session, LogExports exports, Runnable showPlan) {
        this.session = session;
        rules = new RulesPanel(session);
        options = new LogOptions(session);
        next = Controls.button("log-see-plan", "See the plan", showPlan, Styles.ACCENT);
        next.setMaxWidth(Double.MAX_VALUE);
        tally.setId("log-tally");
        question.setId("log-question");
        question.getStyleClass().add("log-question");
        VBox kinds = new VBox(5, Controls.label("Order types", "section-title"), typesHint, types);
        VBox.setVgrow(types, Priority.ALWAYS);
        types.setMinHeight(0);
        kinds.getStyleClass().add("log-types");
        sorting = new HBox(20, kinds, rules);
        sorting.getStyleClass().add("log-sorting");
        setHgrow(rules, Priority.ALWAYS);
        VBox main = new VBox(8, tally, question, preview, sorting);
        main.getStyleClass().add("log-page");
        main.setMinWidth(0);
        VBox.setVgrow(preview, Priority.ALWAYS);
        setHgrow(main, Priority.ALWAYS);
        Node scrolled = PlanPage.scrolled(new VBox(10, options, remarks));
        VBox.setVgrow(scrolled, Priority.ALWAYS);
        VBox side = new VBox(
                8,
                scrolled,
                Controls.row(
                        14,
                        Controls.link("log-save-set-up", "Save set-up…", exports::saveSetUp),
                        Controls.link("log-use-set-up", "Use a saved one…", exports::chooseSetUp),
                        Controls.link("log-reset", "Reset", session::reset)),
                next);
        side.getStyleClass().add("log-side");
        getChildren().addAll(main, side);
    }

    Node refreshed() {
        Optional<LogReading> reading = session.reading();
        tally.setText(reading.map(read -> read.account().tally()).orElse("Reading…"));
        Controls.setShown(tally, reading.isPresent() || session.problem().isEmpty());
        Controls.setShown(sorting, reading.isPresent());
        next.setDisable(session.problem().isPresent());
        options.refresh();
        ask();
        remark();
        Object latest = reading.<Object>map(read -> read).or(session::columns).orElse(null);
        if (latest == null) {
            preview.show(List.of(), List.of());
        } else if (!latest.equals(previewed)) {
            preview(reading.map(LogReading::columns).or(session::columns).orElseThrow());
            reading.ifPresent(this::sortable);
        }
        previewed = latest;
        return this;
    }

    private void ask() {
        Controls.setShown(question, session.problem().isPresent());
        Optional<Ambiguity> doubt = session.question();
        FlowPane answers = new FlowPane(8, 6);
        doubt.ifPresent(asked -> asked.answers().stream()
                .limit(MOST_ANSWERS)
                .forEach(answer -> answers.getChildren()
                        .add(Controls.button(
                                "log-answer-" + (answers.getChildren().size() + 1),
                                answer.label(),
                                () -> session.change(settings -> settings.with(asked.setting(), answer.value())),
                                Styles.SMALL))));
        if (doubt.isEmpty()) {
            answers.getChildren().add(Controls.button("log-retry", "Read again", session::retry, Styles.SMALL));
        }
        boolean ofTypes =
                doubt.filter(asked -> asked.setting() == LogSetting.FAILED).isPresent();
        String words = ofTypes
                ? "Sort the order types below into failures, planned renewals and others."
                : doubt.map(Ambiguity::question).or(session::problem).orElse("");
        question.getChildren().setAll(Controls.paragraph(Controls.sentence(words)), answers);
        Controls.setShown(answers, !answers.getChildren().isEmpty());
    }

    private void remark() {
        List<String> warnings = session.plan()
                .map(ShownPlan::warnings)
                .or(() -> session.reading().map(read -> read.account().warnings()))
                .orElse(List.of());
        List<String> notes =
                session.reading().map(read -> read.account().notes()).orElse(List.of());
        remarks.getChildren()
                .setAll(Stream.concat(
                                warnings.stream().map(warning -> Controls.paragraph(warning, "caution")),
                                notes.stream().map(note -> Controls.paragraph(note, "aside")))
                        .toList());
    }

    private void preview(LogColumns columns) {
        preview.show(
                IntStream.range(0, columns.header().size())
                        .mapToObj(column -> new RolePreview.Heading(
                                ColumnNames.name(columns.header(), column),
                                columns.role(column).map(LogRole::label).orElse(""),
                                () -> menu(columns, column)))
                        .toList(),
                columns.firstRows().stream().limit(MOST_ROWS).map(this::line).toList());
    }

    private RolePreview.Line line(Row row) {
        Optional<OrderFate> fate = session.reading().flatMap(read -> read.fate(row));
        RolePreview.Tone tone = switch (fate.map(OrderFate::kind).orElse(OrderKind.PLANNED)) {
            case FAILURE -> RolePreview.Tone.FAILED;
            case PLANNED -> RolePreview.Tone.PLAIN;
            case OTHER -> RolePreview.Tone.ASIDE;
        };
        return new RolePreview.Line(
                row.number(), row.cells(), fate.map(OrderFate::words).orElse(""), tone);
    }

    private List<MenuItem> menu(LogColumns columns, int column) {
        String present = columns.role(column).map(LogRole::label).orElse(RolePreview.NOT_USED);
        List<@Nullable LogRole> roles = new ArrayList<>(List.of(LogRole.values()));
        roles.add(null);
        return roles.stream()
                .map(role -> RoleMenu.item(
                        new RoleMenu.Choice(
                                role == null ? RolePreview.NOT_USED : role.label(),
                                () -> session.change(settings -> columns.assigning(settings, column, role))),
                        present))
                .toList();
    }

    private void sortable(LogReading reading) {
        typesHint.setText(
                reading.columns().has(LogRole.KIND)
                        ? "Planned means that the part was renewed. An inspection is Other, and is set aside."
                        : "No column has the order type, so every order is a failure.");
        types.show(reading.types().all().stream()
                .limit(MOST_TYPES)
                .map(type -> new WordSorter.Word(
                        type.name(), Numbers.brief(type.orders()), type.kind().ordinal()))
                .toList());
        rules.show(reading);
    }

    private void sorted() {
        session.change(settings -> settings.withAll(LogSetting.FAILED, types.in(OrderKind.FAILURE.ordinal()))
                .withAll(LogSetting.PLANNED, types.in(OrderKind.PLANNED.ordinal())));
    }
}
