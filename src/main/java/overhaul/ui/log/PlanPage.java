package overhaul.ui.log;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.PartPlan;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.log.LogRole;
import overhaul.io.log.LogSetting;
import overhaul.io.log.PlanColumn;
import overhaul.ui.log.ShownPlan.Line;
import overhaul.ui.state.Controls;

/** The answer first, then the table of parts, and below it what the log shows and the grounds for the selected part. */
final class PlanPage extends VBox {
    private final LogSession session;
    private final Label headline = Controls.paragraph("", "sentence");
    private final Label lostProduction = Controls.label("");
    private final Label complaint = Controls.label("", "remark");
    private final HBox perFailure;
    private final HBox perHour;
    private final HBox doubts;
    private final Button retired;
    private final Label doubt = Controls.paragraph("", "caution");
    private final Label footnote = Controls.label(PlanColumn.FOOTNOTE, "aside");
    private final PlanTable table;
    private final VBox findings = new VBox(5);
    private final VBox grounds = new VBox(5);
    private @Nullable ShownPlan shown;

    PlanPage(LogSession session, LogExports exports, Runnable showSetUp) {
        super(8);
        this.session = session;
        getStyleClass().add("log-page");
        headline.setId("log-headline");
        table = new PlanTable(exports::open);
        exports.sortAs(() -> table.inOrder(session.plan().orElseThrow()).stream()
                .map(Line::part)
                .toList());
        table.getSelectionModel().selectedItemProperty().subscribe(this::explain);
        perFailure = cost(LogSetting.LOST_PRODUCTION, "for each failure");
        perHour = cost(LogSetting.DOWNTIME_COST, "for each hour of downtime");
        retired = Controls.button(
                "log-retired",
                "They were retired",
                () -> session.change(settings -> settings.with(LogSetting.UNTIL, LogSetting.LAST_ORDER)),
                Styles.SMALL);
        Controls.explain(retired, "Watch each asset only until its own last order.");
        doubts = Controls.row(10, doubt, retired, Controls.link("log-to-set-up", "Change the set-up", showSetUp));
        HBox below = new HBox(20, scrolled(findings), scrolled(grounds));
        below.getStyleClass().add("log-below");
        setVgrow(table, Priority.ALWAYS);
        getChildren()
                .addAll(
                        headline,
                        doubts,
                        Controls.row(12, lostProduction, perHour, perFailure, complaint),
                        table,
                        footnote,
                        below);
    }

    Node refreshed() {
        table.setOpacity(session.isCurrent() ? 1 : 0.5);
        headline.setOpacity(table.getOpacity());
        ShownPlan latest = session.plan().orElse(null);
        if (latest == null) {
            headline.setText("Working out the plan…");
            table.getItems().clear();
            findings.getChildren().clear();
            Controls.setShown(doubts, false);
        } else if (!latest.equals(shown)) {
            show(latest);
        }
        shown = latest;
        return this;
    }

    private void show(ShownPlan plan) {
        headline.setText(plan.headline());
        doubt.setText(String.join("\n", plan.warnings()));
        Controls.setShown(doubts, !plan.warnings().isEmpty());
        Controls.setShown(retired, plan.plan().history().silence().isPresent());
        lostProduction.setText(
                plan.plan().rules().omitsLostProduction()
                        ? "A log's costs usually leave out lost production, which makes failures look cheap. Add"
                        : "Lost production:");
        Controls.setShown(perHour, plan.reading().columns().has(LogRole.DOWNTIME));
        findings.getChildren().setAll(Controls.label("What the log shows", "section-title"));
        plan.points().forEach(point -> findings.getChildren().add(Controls.paragraph(point)));
        Controls.setShown(footnote, plan.lines().stream().map(Line::part).anyMatch(PlanColumn::needsFootnote));
        table.show(plan);
    }

    private void explain(@Nullable Line line) {
        grounds.getChildren().clear();
        if (line != null) {
            PartPlan part = line.part();
            List<Node> nodes = grounds.getChildren();
            nodes.add(Controls.paragraph(Words.oneLine(part.name()) + ": " + part.action(), "section-title"));
            nodes.add(Controls.paragraph(String.join(" ", part.explanation())));
            Warning.sentences(part.warnings()).forEach(warning -> nodes.add(Controls.paragraph(warning, "caution")));
        }
    }

    private HBox cost(LogSetting setting, String words) {
        LogField field = new LogField(session, setting, "Lost production " + words, "0", complaint::setText);
        return Controls.row(6, field.control(), Controls.label(words));
    }

    /** It takes an equal share of a row's width. */
    static ScrollPane scrolled(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setPrefWidth(1);
        pane.setFocusTraversable(true);
        HBox.setHgrow(pane, Priority.ALWAYS);
        return pane;
    }
}
