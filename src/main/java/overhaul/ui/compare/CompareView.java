package overhaul.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.compare.Contender;
import overhaul.analysis.compare.Differences;
import overhaul.analysis.compare.OverlayFigure;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.plot.Figure;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.analysis.AnalysisView;
import overhaul.ui.analysis.Segments;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Solved;
import overhaul.ui.state.Workbench;

/** The Compare tab: the selected scenario beside those that are kept for comparison. */
public final class CompareView extends AnalysisView {
    /** As many as there are inks. */
    private static final int MOST_COMPARED = 6;

    private enum Showing {
        BOTH,
        CURVES,
        TABLE
    }

    private record Compared(List<Contender> contenders, Figure figure, Differences differences, List<String> remarks) {}

    private final Segments<Showing> showing = new Segments<>(
            "compare",
            List.of(Showing.values()),
            option -> Words.capitalised(option.name().toLowerCase(Locale.ROOT)));
    private final DifferenceTable table = new DifferenceTable();
    private final SplitPane split = new SplitPane();
    private final Label remarks = Controls.paragraph("", "verdict");
    private final Button duplicate =
            Controls.button("compare-duplicate", "Duplicate and compare", this::duplicateAndCompare);
    private final Button copy = Controls.iconButton("compare-copy", Feather.COPY, "Copy the table", table::copy);
    private final VBox empty;
    private List<Contender> known = List.of();

    public CompareView(Workbench workbench) {
        super(workbench, "compare", "Comparing");
        empty = new VBox(
                new FontIcon(Feather.LAYERS),
                Controls.label("Set two versions side by side", Styles.TITLE_3),
                Controls.paragraph(
                        "Keep this scenario as it is, and change a copy. Their cost curves are drawn together, with a table of only what differs."
                                + " Any other scenario can be compared too, whatever its model.",
                        "refusal"),
                Controls.button("compare-start", "Duplicate and compare", this::duplicateAndCompare, Styles.ACCENT));
        empty.getStyleClass().add("invitation");
        HBox choosing = Controls.row(6, duplicate, new CompareMenu(workbench.edits()), copy);
        hideWhenPresenting(choosing);
        bar.getChildren().addAll(showing, choosing);
        remarks.setId("compare-remarks");
        setBottom(remarks);
        split.widthProperty().subscribe(this::orient);
        split.heightProperty().subscribe(this::orient);
        showing.valueProperty().subscribe(this::arrange);
        refreshOn(workbench.edits().studyProperty());
    }

    private void orient() {
        split.setOrientation(
                split.getWidth() > 1.5 * split.getHeight() ? Orientation.HORIZONTAL : Orientation.VERTICAL);
    }

    private void arrange(Showing chosen) {
        split.getItems()
                .setAll(
                        switch (chosen) {
                            case BOTH -> List.of(stage, table);
                            case CURVES -> List.of(stage);
                            case TABLE -> List.of(table);
                        });
        split.setDividerPositions(0.5);
    }

    /** Keeps the selected scenario and a copy of it for comparison, and selects the copy, in one undo step. */
    private void duplicateAndCompare() {
        int at = workbench.edits().selected();
        workbench
                .edits()
                .editStudy(
                        "duplicating for comparison",
                        study -> {
                            if (study.scenarios().size() == Study.MOST_SCENARIOS) {
                                return study;
                            }
                            List<Scenario> scenarios = new ArrayList<>(study.scenarios());
                            Scenario original = scenarios.get(at).withCompared(true);
                            Set<String> taken =
                                    scenarios.stream().map(Scenario::name).collect(Collectors.toSet());
                            String stem = original.name().replaceFirst(" \\(\\d+\\)$", "");
                            scenarios.set(at, original);
                            scenarios.add(
                                    at + 1,
                                    original.named(IntStream.iterate(2, n -> n + 1)
                                            .mapToObj(n -> stem + " (" + n + ")")
                                            .filter(name -> !taken.contains(name))
                                            .findFirst()
                                            .orElseThrow()));
                            return study.withScenarios(scenarios);
                        },
                        at + 1);
    }

    @Override
    protected void refresh(Solved solved) {
        List<Scenario> all = workbench.edits().study().scenarios();
        int selected = workbench.edits().selected();
        List<Integer> compared = IntStream.range(0, all.size())
                .filter(i -> i != selected && all.get(i).compared())
                .boxed()
                .toList();
        List.of(showing, duplicate, copy).forEach(node -> Controls.setShown(node, !compared.isEmpty()));
        setCenter(compared.isEmpty() ? empty : split);
        if (compared.isEmpty()) {
            dropWork();
            showFigure(null);
            Controls.setShown(remarks, false);
            return;
        }
        // In the study's order, so that each keeps its colour whichever is selected.
        List<Scenario> chosen = Stream.concat(compared.stream().limit(MOST_COMPARED - 1), Stream.of(selected))
                .sorted()
                .map(all::get)
                .toList();
        Units units = workbench.edits().study().units();
        List<Solution> ready = Stream.concat(
                        Stream.of(solved.solution()), known.stream().map(Contender::solution))
                .toList();
        int leftOut = compared.size() + 1 - chosen.size();
        compute(
                solved.solution(),
                List.of(chosen, units, leftOut),
                job -> compared(chosen, units, ready, leftOut),
                this::show);
    }

    private static Compared compared(List<Scenario> scenarios, Units units, List<Solution> ready, int leftOut) {
        List<Contender> contenders = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            try {
                contenders.add(new Contender(
                        scenario.name(),
                        ready.stream()
                                .filter(solution -> solution.inputs().equals(scenario.inputs())
                                        && solution.units().equals(units))
                                .findFirst()
                                .orElseGet(() -> Advice.solve(scenario, units))));
            } catch (InputException refused) {
                remarks.add(
                        Controls.sentence(Words.quoted(scenario.name()) + " has no answer: " + refused.getMessage()));
            }
        }
        if (contenders.isEmpty()) {
            throw new InputException(String.join(" ", remarks));
        }
        if (leftOut > 0) {
            remarks.add("Up to " + MOST_COMPARED + " scenarios are compared at once, which leaves out "
                    + Numbers.brief(leftOut) + " of those kept for comparison.");
        }
        return new Compared(contenders, OverlayFigure.of(contenders), Differences.of(contenders), remarks);
    }

    private void show(Compared compared) {
        known = compared.contenders();
        table.show(compared.differences());
        remarks.setText(String.join(" ", compared.remarks()));
        Controls.setShown(remarks, !compared.remarks().isEmpty());
        draw(compared.figure());
    }
}
