package overhaul.ui.register;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import overhaul.analysis.register.RegisterField;
import overhaul.base.Words;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Setting;
import overhaul.study.Scenario;
import overhaul.ui.state.Controls;

/** What the register's window says while it has no answers to show. */
final class RegisterHints {
    private static final int PATHS_SHOWN = 14;

    private RegisterHints() {}

    static Node introduction(Scenario scenario, Runnable choose, Runnable loadSample) {
        List<String> paths = RegisterField.of(scenario.inputs()).stream()
                .filter(field -> field.byPlainName() && field.kind() == RegisterField.Kind.NUMBER)
                .map(field -> field.caption().replace(' ', '\u00A0'))
                .toList();
        return page(
                Controls.paragraph("One scenario, every asset", "dialog-title"),
                Controls.paragraph(
                        "Open, paste or drop a table with a row for each asset, and " + Words.quoted(scenario.name())
                                + " is solved for each. Columns can give each asset its own values, such as these. Usual headings are recognised, and a menu above each column says what it gives."),
                Controls.paragraph(
                        String.join("  ·  ", paths.subList(0, Math.min(PATHS_SHOWN, paths.size())))
                                + (paths.size() > PATHS_SHOWN ? " …" : ""),
                        "paths"),
                Controls.paragraph(
                        "For age replacement, a column of present ages also tells what is overdue, and gives a forecast of replacements and spend.",
                        "aside"),
                Controls.row(
                        8,
                        Controls.button("register-choose", "Open table…", choose, Styles.ACCENT),
                        Controls.button("register-sample", "Open the bearing example and its sample", loadSample)));
    }

    static Node question(Ambiguity doubt, BiConsumer<Setting, String> settle) {
        HBox answers = Controls.row(8);
        doubt.answers()
                .forEach(answer -> answers.getChildren()
                        .add(Controls.button(
                                "register-answer-" + answer.value(),
                                answer.label(),
                                () -> settle.accept(doubt.setting(), answer.value()))));
        return new VBox(6, Controls.paragraph(Controls.sentence(doubt.question()), "problem"), answers);
    }

    static Node page(Node... parts) {
        VBox page = new VBox(14, parts);
        page.setAlignment(Pos.CENTER_LEFT);
        page.setMaxWidth(560);
        return page;
    }
}
