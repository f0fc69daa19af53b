package overhaul.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.policy.Baseline;
import overhaul.policy.Decision;
import overhaul.policy.Explanation;
import overhaul.policy.Limit;
import overhaul.policy.Measure;
import overhaul.policy.MeasureKind;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.InspectionOffer;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.task.Failure;
import overhaul.ui.form.ScenarioForm;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** The answer as a sentence with its key figures, and a notice where it is out of date or carries warnings. */
final class AnswerPane extends VBox {
    private static final int LONGEST_SENTENCE = 340;
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Workbench workbench;
    private final ObservableBooleanValue stale;
    private final Label sentence = Controls.paragraph("", "sentence");
    private final KeyFigures figures = new KeyFigures();
    private final ToggleButton more = new ToggleButton("Details", new FontIcon(Feather.CHEVRON_DOWN));
    private final AnswerDetails details = new AnswerDetails();
    private final Label notice = Controls.label("");
    private final Button retry;
    private final HBox noticeRow;
    private final HBox offerRow;

    /** @param stale whether the answer has been out of date for long enough to say so */
    AnswerPane(Workbench workbench, ObservableBooleanValue stale) {
        this.workbench = workbench;
        this.stale = stale;
        sentence.setId("answer");
        notice.setId("notice");
        notice.setWrapText(true);
        notice.setMinHeight(USE_PREF_SIZE);
        notice.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        retry = Controls.link("solve-again", "Solve again", workbench.answers()::solve);
        noticeRow = Controls.row(10, notice, retry);
        offerRow = Controls.row(
                10,
                Controls.paragraph(InspectionOffer.REASON, Styles.TEXT_MUTED),
                Controls.link(
                        "inspect-instead",
                        "Plan inspections",
                        () -> offer().ifPresent(scenario -> workbench.edits().insert("new scenario", scenario))));
        more.setId("details");
        more.getStyleClass().addAll("flat", "details");
        more.setContentDisplay(ContentDisplay.RIGHT);
        more.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(figures, Priority.ALWAYS);
        getStyleClass().add("answer");
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(sentence, Controls.row(12, figures, more), offerRow, noticeRow);
        for (ObservableValue<?> source : List.<ObservableValue<?>>of(
                workbench.answers().solvedProperty(),
                workbench.answers().failureProperty(),
                workbench.answers().cancelledProperty(),
                stale,
                more.selectedProperty())) {
            source.addListener((property, was, now) -> refresh());
        }
        workbench.answers().optimumProperty().addListener((property, was, now) -> showNewCost());
        workbench.windows().presentingProperty().addListener((property, was, now) -> more.setSelected(false));
        workbench.edits().draggingProperty().addListener((property, was, now) -> requestLayout());
        refresh();
    }

    /** During a drag it grows but never shrinks, so that the chart below does not jump to and fro. */
    @Override
    protected double computePrefHeight(double width) {
        return Math.max(
                super.computePrefHeight(width),
                workbench.edits().draggingProperty().get() ? getHeight() : 0);
    }

    private void refresh() {
        Solution solution = workbench.answers().solved().map(Solved::solution).orElse(null);
        String text = solution == null
                ? (stale.get() && !workbench.jobs().busyLanes().isEmpty() ? "Solving…" : "")
                : solution.explanation().sentence();
        sentence.setText(shortened(text));
        sentence.pseudoClassStateChanged(LONG, text.length() > LONGEST_SENTENCE / 2);
        figures.show(solution == null ? List.of() : figures(solution));
        Controls.setShown(sentence, !text.isEmpty());
        Controls.setShown(more, solution != null);
        Controls.setShownIn(this, details, solution != null && more.isSelected());
        ((FontIcon) more.getGraphic()).setIconCode(more.isSelected() ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN);
        if (solution != null && more.isSelected()) {
            details.show(solution, text.length() > LONGEST_SENTENCE);
        }
        for (Node node : Stream.concat(Stream.of(sentence, details), figures.getChildrenUnmodifiable().stream())
                .toList()) {
            node.setOpacity(stale.get() ? 0.45 : 1);
        }
        showNewCost();
        Controls.setShown(offerRow, !stale.get() && offer().isPresent());
        showNotice(solution);
    }

    /** The cost is known as soon as the optimum is, and does not wait for the other figures. */
    private void showNewCost() {
        Optimum found = workbench.answers().optimumProperty().get();
        if (found != null && workbench.answers().isExplaining()) {
            figures.renewFirst(
                    costTile(found.costRate(), workbench.edits().study().units()));
        }
    }

    private static KeyFigures.Tile costTile(double costRate, Units units) {
        return new KeyFigures.Tile(
                costRate < 0 ? "Cost rate (a profit)" : "Cost rate", units.amount(costRate, Unit.MONEY_PER_TIME));
    }

    private Optional<Scenario> offer() {
        return workbench
                .answers()
                .solved()
                .filter(solved -> workbench.edits().study().scenarios().size() < Study.MOST_SCENARIOS)
                .flatMap(solved -> InspectionOffer.of(solved.scenario().name(), solved.solution()));
    }

    private void showNotice(@Nullable Solution solution) {
        Failure failure = workbench.answers().failureProperty().get();
        boolean cancelled = workbench.answers().cancelledProperty().get();
        List<String> warnings =
                solution == null || more.isSelected() ? List.of() : Warning.sentences(solution.warnings());
        String state = solution == null ? "No answer. " : "Out of date. ";
        String text;
        if (cancelled) {
            text = state + "Solving was cancelled.";
        } else if (failure != null) {
            text = state
                    + ScenarioForm.describe(workbench.edits().scenario().inputs(), failure.path(), failure.reason());
        } else if (workbench.answers().invalidProperty().get()) {
            text = state + "A field in the form needs your attention; Esc there restores its value.";
        } else {
            text = warnings.isEmpty()
                    ? ""
                    : warnings.get(0)
                            + (warnings.size() > 1 ? " (" + (warnings.size() - 1) + " more under Details)" : "");
        }
        notice.setText(text);
        notice.getStyleClass().setAll("label", text.startsWith(state) ? "remark" : "caution");
        Controls.setShown(retry, cancelled);
        Controls.setShown(noticeRow, !text.isEmpty());
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_SENTENCE
                ? text
                : text.substring(0, Math.max(LONGEST_SENTENCE / 2, text.lastIndexOf(' ', LONGEST_SENTENCE))) + " …";
    }

    private static List<KeyFigures.Tile> figures(Solution solution) {
        Units units = solution.units();
        Explanation explanation = solution.explanation();
        List<KeyFigures.Tile> entries = new ArrayList<>();
        entries.add(costTile(solution.costRate(), units));
        // The sentence rounds, so the exact times stand beside it.
        for (Decision decision : solution.inputs().decisions()) {
            double value = solution.policy().get(decision);
            if (Double.isFinite(value) && value > 0 && !explanation.sentence().contains(Numbers.brief(value))) {
                entries.add(
                        new KeyFigures.Tile("Exact " + decision.term().symbol(), units.amount(value, decision.unit())));
            }
        }
        solution.yearlyCost()
                .ifPresent(cost -> entries.add(new KeyFigures.Tile(
                        "In a year", units.amount(solution.costPerYear().orElseThrow(), Unit.MONEY))));
        solution.savingAgainstToday().ifPresent(saving -> entries.add(new KeyFigures.Tile("Against today", saving)));
        Planning planning = solution.inputs().planning();
        Stream.concat(
                        planning.limits().stream().map(Limit::measure),
                        planning.isPlain() ? Stream.empty() : Stream.of(MeasureKind.AVAILABILITY))
                .forEach(kind -> Measure.find(explanation.measures(), kind)
                        .ifPresent(value ->
                                entries.add(new KeyFigures.Tile(kind.label(), units.amount(value, kind.unit())))));
        solution.free()
                .filter(free -> solution.costRate() - free.costRate() > Solution.NEGLIGIBLE * Math.abs(free.costRate()))
                .ifPresent(free -> entries.add(new KeyFigures.Tile(
                        "Against the free optimum",
                        new Baseline("", free.costRate()).difference(solution.costRate(), units) + " dearer")));
        explanation.baseline().ifPresent(baseline -> {
            double saving = baseline.saving(solution.costRate()).orElse(0);
            String difference = baseline.difference(solution.costRate(), units);
            entries.add(new KeyFigures.Tile(
                    "Against " + baseline.label(),
                    Math.abs(saving) < Optimum.MARGIN
                            ? "no saving"
                            : saving > 0 ? "saves " + difference : difference + " dearer"));
        });
        explanation.nearOptimal().stream()
                .limit(2)
                .forEach(range -> entries.add(new KeyFigures.Tile("Within 1 %", range.describe(units))));
        explanation.measures().stream()
                .limit(6)
                .forEach(measure -> entries.add(
                        new KeyFigures.Tile(measure.label(), units.amount(measure.value(), measure.unit()))));
        return entries.stream().distinct().toList();
    }
}
