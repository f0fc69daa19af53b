package overhaul.ui.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.log.LogColumns;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogRole;
import overhaul.io.log.LogSetting;
import overhaul.io.log.SetAsideCause;
import overhaul.io.log.Tallied;
import overhaul.io.log.TextRule;
import overhaul.io.table.ColumnNames;
import overhaul.ui.analysis.DropDown;
import overhaul.ui.analysis.SettingField;
import overhaul.ui.state.Controls;

/** Finds parts in the free text: the commonest words become rules by a click, and each rule shows the orders that it takes. */
final class RulesPanel extends VBox {
    private static final int WORDS_OFFERED = 30;

    /** A column that may name the parts; −1 for none. */
    private record Source(int column, String label) {}

    private final LogSession session;
    private final Label summary = Controls.paragraph("", "aside");
    private final Label complaint = Controls.paragraph("", "remark");
    private final DropDown<Source> source =
            new DropDown<>("log-part-source", "Where the parts come from", List.of(), Source::label);
    private final FlowPane words = new FlowPane(5, 5);
    private final VBox lines = new VBox(4);
    private final List<RuleLine> shown = new ArrayList<>();
    private final SettingField another;
    private final HBox body;
    private boolean showing;

    RulesPanel(LogSession session) {
        super(5);
        this.session = session;
        another = new SettingField("log-new-rule", "Words of a new rule", 12, this::addTyped, this::complain);
        another.setPromptText("A new rule: pump, impeller");
        summary.setId("log-rules-summary");
        body = new HBox(12, PlanPage.scrolled(words), PlanPage.scrolled(new VBox(4, another, complaint, lines)));
        setVgrow(body, Priority.ALWAYS);
        complain("");
        source.setOnAction(event -> chooseSource());
        getChildren().addAll(Controls.row(10, Controls.label("Parts from", "section-title"), source), summary, body);
    }

    void show(LogReading reading) {
        LogColumns columns = reading.columns();
        List<Tallied> matches = reading.matches();
        List<TextRule> rules = reading.textRules();
        List<Tallied> commonest = reading.commonestWords(WORDS_OFFERED);
        Controls.setShown(body, !commonest.isEmpty() || !rules.isEmpty());
        showSources(columns);
        summary.setText(summary(reading));
        words.getChildren().setAll(commonest.stream().map(this::chip).toList());
        // Lines are reused, so that the field being typed in keeps the focus.
        while (shown.size() < rules.size()) {
            shown.add(new RuleLine(shown.size()));
            lines.getChildren().add(shown.get(shown.size() - 1));
        }
        shown.subList(rules.size(), shown.size()).clear();
        lines.getChildren().remove(rules.size(), lines.getChildren().size());
        for (int i = 0; i < rules.size(); i++) {
            shown.get(i).show(rules.get(i), matches.get(i).orders());
        }
    }

    private static String summary(LogReading reading) {
        boolean column = reading.columns().has(LogRole.PART);
        int unnamed = reading.setAside().getOrDefault(SetAsideCause.NO_PART, 0);
        if (!reading.columns().has(LogRole.TEXT)) {
            return (column ? "" : "Each asset counts as one part. ")
                    + "To find parts by words, mark a column above as the free text.";
        }
        if (!column && reading.textRules().isEmpty()) {
            return "Each asset counts as one part. Click a word that names a part, to make a rule of it.";
        }
        return unnamed == 0
                ? "Every order has a part."
                : Words.counted(unnamed, "order") + (unnamed == 1 ? " has" : " have")
                        + " no part yet. Click one of their words to make a rule. The first rule that matches wins.";
    }

    private Button chip(Tallied word) {
        Button chip = Controls.button(
                "log-word-" + word.name(),
                word.name() + "  " + Numbers.brief(word.orders()),
                () -> add(word.name()),
                "word");
        chip.setAccessibleText("Make a rule of " + word.name() + ", in " + Words.counted(word.orders(), "order"));
        return chip;
    }

    private void addTyped(String typed) {
        if (!typed.isBlank()) {
            add(typed);
            another.clear();
        }
    }

    private void add(String text) {
        TextRule rule = TextRule.of(
                Words.capitalised(text.split("[,=]", -1)[0].strip()), text.substring(text.indexOf('=') + 1));
        edit(rules -> rules.add(rule));
    }

    private void edit(Consumer<List<TextRule>> change) {
        List<TextRule> rules = new ArrayList<>(session.settings().all(LogSetting.MATCH).stream()
                .map(TextRule::parse)
                .toList());
        change.accept(rules);
        // Rules would otherwise displace a part column that was only proposed.
        List<String> part = session.columns().orElseThrow().values(LogRole.PART);
        session.change(settings -> settings.withAll(LogRole.PART, part)
                .withAll(
                        LogSetting.MATCH, rules.stream().map(TextRule::toString).toList()));
    }

    private void showSources(LogColumns columns) {
        List<Source> sources = new ArrayList<>(
                List.of(new Source(-1, columns.has(LogRole.TEXT) ? "The free text alone" : "No column")));
        IntStream.range(0, columns.header().size())
                .filter(column -> columns.role(column).orElse(LogRole.PART) == LogRole.PART)
                .forEach(column -> sources.add(new Source(column, ColumnNames.name(columns.header(), column))));
        showing = true;
        source.offer(sources);
        source.setValue(sources.stream()
                .filter(each -> columns.all(LogRole.PART).contains(each.column()))
                .findFirst()
                .orElse(sources.get(0)));
        showing = false;
    }

    private void chooseSource() {
        if (!showing) {
            int column = source.getValue().column();
            String value =
                    column < 0 ? LogRole.NONE : session.columns().orElseThrow().value(column);
            session.change(settings -> settings.with(LogRole.PART, value));
        }
    }

    private void complain(String reason) {
        complaint.setText(reason);
        Controls.setShown(complaint, !reason.isEmpty());
    }

    /** One rule: its part, its words, and its count. */
    private final class RuleLine extends HBox {
        private final SettingField part;
        private final SettingField sought;
        private final Label count = Controls.label("", "aside", "rule-count");

        RuleLine(int index) {
            String number = Integer.toString(index + 1);
            part = new SettingField(
                    "log-rule-part-" + number,
                    "Part of rule " + number,
                    8,
                    name -> editAt(
                            index,
                            rules -> rules.set(
                                    index, new TextRule(name, rules.get(index).words()))),
                    RulesPanel.this::complain);
            sought = new SettingField(
                    "log-rule-words-" + number,
                    "Words of rule " + number,
                    10,
                    text -> editAt(
                            index,
                            rules -> rules.set(
                                    index, TextRule.of(rules.get(index).part(), text))),
                    RulesPanel.this::complain);
            Button up = Controls.iconButton(
                    "log-rule-up-" + number,
                    Feather.ARROW_UP,
                    "Try this rule sooner",
                    () -> editAt(index, rules -> Collections.swap(rules, index, index - 1)));
            up.setDisable(index == 0);
            count.setId("log-rule-count-" + number);
            setHgrow(sought, Priority.ALWAYS);
            getStyleClass().add("rule");
            Stream.of(
                            part,
                            sought,
                            count,
                            up,
                            Controls.iconButton(
                                    "log-rule-remove-" + number,
                                    Feather.X,
                                    "Remove this rule",
                                    () -> editAt(index, rules -> rules.remove(index))))
                    .forEach(getChildren()::add);
        }

        void show(TextRule rule, int orders) {
            part.show(rule.part());
            sought.show(String.join(", ", rule.words()));
            count.setText(Numbers.brief(orders));
            count.setAccessibleText(Words.counted(orders, "order") + " matched");
        }

        /** A line may outlive its rule while a long log is read again. */
        private void editAt(int index, Consumer<List<TextRule>> change) {
            if (session.settings().all(LogSetting.MATCH).size() == shown.size() && index < shown.size()) {
                edit(change);
            }
        }
    }
}
