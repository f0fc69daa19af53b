package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.base.Numbers;
import overhaul.law.LawFamily;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Variables;
import overhaul.schema.Values;
import overhaul.schema.Variable;
import overhaul.study.Catalogue;

class FormTest extends ShellTestBase {
    static Stream<String> models() {
        return Catalogue.models().stream().map(Model::id);
    }

    @ParameterizedTest
    @MethodSource("models")
    void doublingEveryCostInTheFormDoublesTheCostRate(String model) {
        openModel(model);
        Inputs inputs = awaitSolution().inputs();
        double before = awaitSolution().costRate();
        String shown = shownCostRate();
        fire("unfold-plan");
        for (Variable cost : Variables.of(inputs)) {
            boolean money =
                    cost.unit() == overhaul.schema.Unit.MONEY || cost.unit() == overhaul.schema.Unit.MONEY_PER_TIME;
            if (money && cost.kind() == Variable.Kind.STORED) {
                String[] parts = cost.path().split("\\.");
                if (parts.length > 2) {
                    ListView<?> items = node("field-" + parts[0]);
                    onFx(() -> items.getSelectionModel().select(Integer.parseInt(parts[1]) - 1));
                }
                enter(cost.path(), Numbers.exact(2 * cost.value()));
            }
        }
        assertThat(awaitSolution().costRate()).isCloseTo(2 * before, withinPercentage(1e-4));
        assertThat(shownCostRate()).isNotEqualTo(shown).isEqualTo(Numbers.brief(2 * before) + " EUR/year");
    }

    @Test
    void typingWithARealKeyboardGivesTheClosedFormOptimum() {
        openModel("periodic-replacement");
        enter("life.shape", "2");
        enter("life.scale", "1e1");
        enter("repairCost", "100");
        clickOn(this.<Node>node("field-replacementCost"))
                .push(KeyCode.CONTROL, KeyCode.A)
                .write("6,25")
                .push(KeyCode.TAB);
        await(
                "the typed cost",
                () -> Variables.find(workbench.edits().scenario().inputs(), "replacementCost")
                                .value()
                        == 6.25);
        // T* = η √(cr / cm) at shape 2.
        assertThat(awaitSolution().policy().numbers().get("T")).isCloseTo(2.5, within(1e-6));
        assertThat(text("field-T")).isEqualTo("2.5");
    }

    @Test
    void aBadValueIsExplainedAndTheLastAnswerIsMarkedOutOfDate() {
        openModel("age-replacement");
        String answer = text("answer");
        enter("failureCost", "-5");
        assertThat(remarks()).containsExactly("-5 is not allowed; it must be a number of at least 0.");
        assertThat(text("answer")).isEqualTo(answer);
        assertThat(text("notice")).startsWith("Out of date");
        key(node("field-failureCost"), KeyCode.ESCAPE);
        assertThat(remarks()).isEmpty();
        assertThat(text("field-failureCost")).isEqualTo("2000");
        assertThat(fromFx(workbench.answers().outOfDateProperty()::get)).isFalse();
    }

    @Test
    void theSolversRefusalAppearsBesideItsField() {
        openModel("shock-damage");
        enter("k", "1e6");
        await("the refusal", () -> workbench.answers().failureProperty().get() != null);
        assertThat(remarks()).hasSize(1);
        assertThat(text("notice")).startsWith("Out of date").doesNotContain("fix.");
        fire("auto-k");
        assertThat(awaitSolution().inputs().pins().isEmpty()).isTrue();
        assertThat(remarks()).isEmpty();
    }

    @Test
    void anAmbiguousNumberIsAskedAboutOnce() {
        openModel("age-replacement");
        enter("failureCost", "1,234");
        assertThat(value("failureCost")).isEqualTo(2000);
        fire("reading-thousands");
        assertThat(value("failureCost")).isEqualTo(1234);
        assertThat(remarks()).isEmpty();
        enter("preventiveCost", "1,100");
        assertThat(value("preventiveCost")).isEqualTo(1100);
    }

    @Test
    void aSliderStepsDragsAndUndoesWithoutTheFormBeingRebuilt() {
        openModel("age-replacement");
        Slider slider = node("slider-failureCost");
        key(slider, KeyCode.RIGHT);
        key(slider, KeyCode.RIGHT, KeyCode.SHIFT);
        key(slider, KeyCode.LEFT, KeyCode.CONTROL);
        assertThat(value("failureCost")).isEqualTo(2000 + 20 + 200 - 2);
        drag(fromFx(() -> slider.lookup(".thumb"))).moveBy(30, 0).dropBy(30, 0);
        await("the drag to end", () -> !workbench.edits().draggingProperty().get());
        assertThat(value("failureCost")).isGreaterThan(3000);
        key(node("field-failureCost"), KeyCode.Z, KeyCode.CONTROL);
        assertThat(text("field-failureCost")).isEqualTo("2218");
        menu("redo");
        assertThat(value("failureCost")).isGreaterThan(3000);
        assertThat(this.<Node>node("slider-failureCost")).isSameAs(slider);
        fire("to-failureCost");
        fill("range-to", "9e4");
        fire("dialog-ok");
        assertThat(slider.getMax()).isEqualTo(90000);
    }

    @Test
    void aLawTakesThePapersSpellingAnotherFamilyAndValues() {
        openModel("shock-damage");
        fire("spell-unit1");
        enter("unit1.intensity", "0.5");
        enter("unit1.shape", "3");
        // Lai's scale is (β/λ)^(1/β).
        assertThat(value("unit1.scale")).isCloseTo(Math.cbrt(6), within(1e-12));
        openModel("age-replacement");
        pick("life", LawFamily.EMPIRICAL.ordinal());
        enter("life.values", "4 6,5 10,5");
        assertThat(value("life.mean")).isEqualTo(7);
        pick("life", LawFamily.EXPONENTIAL.ordinal());
        assertThat(text("field-life.mean")).isEqualTo("7");
    }

    @Test
    void theTableTakesAPasteWhileAButtonHasTheFocus() {
        openModel("group-replacement");
        fire("table-components");
        copy("Name\tShape\nPump\t2\nFan\t2.75\n");
        key(node("item-paste"), KeyCode.V, KeyCode.CONTROL);
        assertThat(value("components.2.life.shape")).isEqualTo(2.75);
    }

    @Test
    void undoPutsBackTheRangeThatAStrayValueStretched() {
        openModel("age-replacement");
        String end = text("to-failureCost");
        enter("failureCost", "1e9");
        assertThat(text("to-failureCost")).isNotEqualTo(end);
        onFx(workbench.edits()::undo);
        assertThat(text("to-failureCost")).isEqualTo(end);
    }

    @Test
    void componentsArePastedEditedAndGrouped() {
        openModel("group-replacement");
        fire("table-components");
        copy("Name\tShape\tScale (years)\nPump\t2\t4\nFan\t2,5\t1,500\nSeal\t3\t2\n");
        dialogs.answers.add("1.5");
        fire("item-paste");
        assertThat(value("components.2.life.scale")).isEqualTo(1.5);
        TableView<Values> table = node("item-table");
        onFx(() -> table.edit(2, table.getColumns().get(3)));
        TextField cell = fromFx(() -> (TextField) table.lookup(".text-field"));
        onFx(() -> cell.setText("8"));
        key(cell, KeyCode.ENTER);
        assertThat(value("components.3.life.scale")).isEqualTo(8);
        fire("item-done");
        pick("groups", 2);
        enter("components.1.name", "Main_pump");
        assertThat(awaitSolution().policy().groups())
                .singleElement()
                .satisfies(group -> assertThat(group.members()).containsExactlyInAnyOrder("Main_pump", "Fan", "Seal"));
        fire("all-components");
        enter("components.*.life.shape", "4");
        assertThat(List.of(value("components.1.life.shape"), value("components.3.life.shape")))
                .containsOnly(4.0);
    }

    @Test
    void aPresentationShowsTheChosenSlidersAndASweepIsOneUndoStep() {
        openModel("age-replacement");
        onFx(() -> workbench
                .edits()
                .editScenario("sliders", scenario -> scenario.withSliders(List.of("failureCost", "gone", "T"))));
        double before = awaitSolution().costRate();
        menu("sliders-to-present");
        fire("dialog-ok");
        assertThat(fromFx(() -> workbench.edits().scenario().sliders())).containsExactly("failureCost", "T");
        onFx(() -> workbench.windows().presentingProperty().set(true));
        assertThat(fromFx(() -> workbench.windows().owner().isFullScreen())).isTrue();
        fire("play-failureCost");
        await(
                "answers to arrive during the sweep",
                () -> workbench.answers().solved().orElseThrow().solution().costRate() != before);
        key(node("play-failureCost"), KeyCode.ESCAPE);
        assertThat(fromFx(() -> workbench.windows().presentingProperty().get()
                        || workbench.edits().draggingProperty().get()))
                .isFalse();
        menu("undo");
        assertThat(text("field-failureCost")).isEqualTo("2000");
    }

    private String shownCostRate() {
        return fromFx(() -> ((Label) workbench.windows().owner().getScene().lookup(".answer .figure")).getText());
    }
}
