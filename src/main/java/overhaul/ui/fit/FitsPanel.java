package overhaul.ui.fit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import overhaul.analysis.advice.FitCharts;
import overhaul.fit.FitOptions;
import overhaul.io.records.FitWords;
import overhaul.law.LawFamily;
import overhaul.policy.ChartKind;
import overhaul.task.Failure;
import overhaul.task.Lane;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The right of the dialog: the verdict, and under it one page at a time: a chart, the figures, or every law. */
final class FitsPanel extends VBox {
    private static final ChartKind FIGURES = ChartKind.of("figures", "Figures");
    private static final ChartKind LAWS = ChartKind.of("laws", "Laws");
    /** The opacity of what is being replaced. */
    private static final double OUTDATED = 0.4;

    private final FitSession session;
    private final Lane drawing;
    private final ShapeField shape;
    private final HBox pageButtons = new HBox();
    private final CheckBox repairs = new CheckBox("Estimate how good repairs are");
    private final ChartPane chart;
    private final FiguresPage figures;
    private final Node laws;
    private ChartKind wanted = FitCharts.PROBABILITY;

    FitsPanel(Workbench workbench, FitSession session) {
        super(6);
        this.session = session;
        getStyleClass().add("fit-results");
        drawing = workbench.jobs().lane("Plotting fits");
        shape = new ShapeField(session);
        chart = new ChartPane(workbench);
        chart.setId("fit-chart");
        figures = new FiguresPage(workbench, session);
        RankingTable ranking = new RankingTable(session);
        VBox.setVgrow(ranking, Priority.ALWAYS);
        Label apart = Remarks.note(FitWords.MODES_APART);
        session.candidates.addListener((property, was, now) ->
                Controls.setShown(apart, now != null && now.analysis().modes().size() > 1));
        Controls.setShown(apart, false);
        drawing.onChange(() -> {
            chart.setOpacity(drawing.isBusy() ? OUTDATED : 1);
            figures.fadeTables(drawing.isBusy() ? OUTDATED : 1);
        });
        laws = new VBox(8, Controls.row(8, familyChoice(), Controls.spacer(), shape), ranking, apart);
        repairs.setId("fit-imperfect");
        Controls.explain(
                repairs,
                "Fit the share of its age that a system keeps after a repair, rather than take it to keep all.");
        repairs.setOnAction(event -> session.estimateRepairs(repairs.isSelected()));
        StackPane pages = new StackPane(chart, figures, laws);
        pages.setMinHeight(0);
        pages.setPrefHeight(0);
        VBox.setVgrow(pages, Priority.ALWAYS);
        VerdictCard card = new VerdictCard(session, () -> {
            turnTo(LAWS);
            shape.turnOn();
        });
        getChildren().addAll(card, Controls.row(8, pageButtons, Controls.spacer(), repairs), pages);
        session.verdict.addListener((property, was, now) -> offerPages());
        session.failure.addListener((property, was, now) -> offerPages());
        session.request.addListener((property, was, now) -> {
            if (!now.age().equals(was.age())) {
                showPage();
            }
        });
        offerPages();
    }

    ReadOnlyBooleanProperty invalidProperty() {
        return shape.invalidProperty();
    }

    void stop() {
        drawing.cancel();
    }

    private Node familyChoice() {
        ComboBox<Optional<LawFamily>> family = new ComboBox<>();
        family.setId("fit-family");
        family.setAccessibleText("The laws to fit");
        family.getItems().add(Optional.empty());
        FitOptions.nameable().stream()
                .filter(each -> each != LawFamily.EMPIRICAL)
                .forEach(each -> family.getItems().add(Optional.of(each)));
        family.setConverter(Controls.spelling(
                each -> each.map(one -> "Only: " + one.label()).orElse("Let the records choose")));
        family.setValue(Optional.empty());
        family.setOnAction(event -> session.ask(asked -> asked.only(family.getValue())));
        session.request.addListener((property, was, now) -> family.setValue(now.family()));
        return family;
    }

    /** The laws stay within reach after a fit has failed, since their controls may be the cause. */
    private List<ChartKind> pages() {
        Verdict verdict = session.verdict.get();
        if (verdict == null) {
            return session.failure.get().isEmpty() ? List.of() : List.of(FitCharts.PROBABILITY, LAWS);
        }
        return Stream.concat(verdict.kinds().stream(), Stream.of(FIGURES, LAWS)).toList();
    }

    private ChartKind page() {
        return pages().contains(wanted) ? wanted : pages().stream().findFirst().orElse(FitCharts.PROBABILITY);
    }

    private void offerPages() {
        List<ChartKind> pages = pages();
        if (!pages.equals(
                pageButtons.getChildren().stream().map(Node::getUserData).toList())) {
            pageButtons.getChildren().clear();
            for (ChartKind page : pages) {
                ToggleButton button = new ToggleButton(page.title());
                button.setId("fit-view-" + page.id());
                button.setUserData(page);
                button.setMinWidth(USE_PREF_SIZE);
                button.getStyleClass()
                        .add(
                                page.equals(pages.get(0))
                                        ? Styles.LEFT_PILL
                                        : page.equals(LAWS) ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
                button.setOnAction(event -> turnTo(page));
                pageButtons.getChildren().add(button);
            }
        }
        Verdict verdict = session.verdict.get();
        if (verdict != null || session.failure.get().isEmpty()) {
            Controls.setShown(
                    repairs,
                    verdict != null && verdict.offered().analysis().tally().systems() > 0);
            repairs.setSelected(verdict != null
                    && verdict.offered().analysis().imperfectRepair().isPresent());
        }
        showPage();
    }

    private void turnTo(ChartKind page) {
        wanted = page;
        showPage();
    }

    /** Only the page on show is worked out, since bounds take many fits. */
    private void showPage() {
        ChartKind page = page();
        Verdict verdict = session.verdict.get();
        pageButtons
                .getChildren()
                .forEach(button -> ((ToggleButton) button).setSelected(page.equals(button.getUserData())));
        showOnly(page.equals(LAWS) ? laws : page.equals(FIGURES) ? figures : chart);
        drawing.cancel();
        if (verdict == null) {
            if (session.failure.get().isEmpty()) {
                chart.showMessage("The fitted laws appear here once the table is read.");
            } else {
                chart.showError(session.failure.get());
            }
        } else if (page.equals(FIGURES)) {
            OptionalDouble age = session.request.get().age();
            drawing.submit(job -> verdict.tables(age), figures::show, this::failed);
        } else if (!page.equals(LAWS)) {
            drawing.submit(job -> verdict.figure(page), chart::setFigure, this::failed);
        }
    }

    private void showOnly(Node shown) {
        Stream.of(chart, figures, laws).forEach(page -> page.setVisible(page.equals(shown)));
    }

    private void failed(Failure fault) {
        showOnly(chart);
        chart.showError(fault.message());
    }
}
