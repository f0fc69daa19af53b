package overhaul.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import overhaul.analysis.Cases;
import overhaul.analysis.compare.Differences;
import overhaul.law.ConstantLaw;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.analysis.AnalysisTestBase;
import overhaul.ui.state.Page;

class CompareViewTest extends AnalysisTestBase {
    private List<List<String>> cells() {
        return lookup("#compare-differences").queryAs(DifferenceTable.class).getItems().stream()
                .map(Differences.Row::cells)
                .toList();
    }

    @Test
    void aDuplicateIsComparedWithItsOriginalAndOneUndoTakesItBack() {
        open(Page.COMPARE, Cases.periodic(400, 100));
        clickOn("#compare-start");
        awaitFigure("two equal curves", figure -> figure.subtitle().equals("Both cost 40 EUR/year"));
        assertThat(fromFx(this::cells)).isEmpty();
        change("replacementCost", 900);
        Figure figure = awaitFigure("a winner", shown -> shown.subtitle().startsWith("Cheapest: Pump,"));
        assertThat(Cases.layers(figure.panels().get(0), Layer.Line.class))
                .extracting(Layer.Line::name)
                .containsExactly("Pump", "Pump (2)");
        assertThat(fromFx(this::cells))
                .contains(List.of("40", "60"), List.of("400", "900"))
                .doesNotContain(List.of("100", "100"));
        clickOn("#compare-copy");
        assertThat(fromFx(() -> Clipboard.getSystemClipboard().getString())).contains("Pump\tPump (2)", "40\t60");
        onFx(workbench.edits()::undo);
        onFx(workbench.edits()::undo);
        await("the empty state", () -> lookup("#compare-start").tryQuery().isPresent() && onShow() == null);
        assertThat(workbench.edits().study().scenarios()).singleElement().matches(scenario -> !scenario.compared());
    }

    @Test
    void otherModelsCanBeComparedAndOneWithNoAnswerIsNamed() {
        open(new Study(
                "",
                Cases.UNITS,
                List.of(
                        Scenario.of("Periodic", Cases.periodic(400, 100)),
                        Scenario.of("Vessel_2", Cases.example("shock-damage").inputs()),
                        Scenario.of("Broken", Cases.age(new ConstantLaw(0), 1, 2))
                                .withCompared(true))));
        show(Page.COMPARE);
        awaitWords("#compare-remarks", "\"Broken\" has no answer");
        clickOn("#compare-choose");
        await("the menu", () -> lookup("#compare-scenario-2").tryQuery().isPresent());
        clickOn("#compare-scenario-2");
        awaitFigure(
                "a panel for each kind of decision", figure -> figure.panels().size() == 2);
        assertThat(workbench.edits().study().scenario("Vessel_2").compared()).isTrue();
    }
}
