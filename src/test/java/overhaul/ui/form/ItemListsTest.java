package overhaul.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import overhaul.fit.Evidence;
import overhaul.fit.Histories;
import overhaul.law.LawFamily;
import overhaul.policy.Group;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Policy;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

class ItemListsTest {
    private final Model model = Catalogue.byId("group-replacement");
    private final ListParameter list = model.structuredDecisions().get(0).items();
    private final List<Values> items =
            paste(model.example().get(list), "Name\tShape\tScale\nA\t2\t5\nB\t3\t6\nC\t4\t7");
    private final Evidence records = new Evidence("c.csv", new Histories(List.of()), OptionalDouble.empty());
    private final Scenario scenario = Scenario.of(
                    "Line",
                    new Inputs(
                            model,
                            model.example().with(list, items),
                            Policy.NONE.withGroups(List.of(free("A"), free("B", "C")))))
            .withEvidence(Map.of("components.3.life", records))
            .withSliders(List.of(
                    "setupCost", "components.1.life.shape", "components.3.repairCost", "components.*.repairCost"));

    @Test
    void removingAnItemMovesThePathsOfTheOthers() {
        Scenario changed = ItemEdits.withItems(scenario, list, items.subList(1, 3));
        assertThat(changed.evidence()).isEqualTo(Map.of("components.2.life", records));
        assertThat(changed.sliders())
                .containsExactly("setupCost", "components.2.repairCost", "components.*.repairCost");
        assertThat(changed.inputs().pins().groups()).containsExactly(free("B", "C"));
    }

    @Test
    void recordsFollowAnItemThatMovesAndLeaveWithOneThatGoes() {
        assertThat(ItemEdits.withItems(scenario, list, List.of(items.get(2), items.get(0), items.get(1)))
                        .evidence())
                .containsOnlyKeys("components.1.life");
        assertThat(ItemEdits.withItems(scenario, list, paste(items, "A\nB\nOther\t9\t9"))
                        .evidence())
                .isEmpty();
    }

    @Test
    void pinnedGroupsFollowARenameAndTakeInANewItem() {
        Scenario changed = ItemEdits.withItems(scenario, list, paste(items, "A\nB\nSeal\nD"));
        assertThat(changed.inputs().pins().groups()).containsExactly(free("A"), free("B", "Seal"), free("D"));
        assertThat(changed.evidence()).containsOnlyKeys("components.3.life");
    }

    @Test
    void aCopiedTableComesBackWhole() {
        List<Values> mixed =
                paste(items, "name;law;mu;sigma;mean\n\"=Pump \"\"1\"\"\";Lognormal;1,5;0,25\nFan;exponential;;;12");
        assertThat(ItemEdits.names(mixed)).containsExactly("=Pump \"1\"", "Fan");
        assertThat(mixed.stream()
                        .map(item -> item.get((LawParameter) list.fields().get(1))))
                .containsExactly(LawFamily.LOGNORMAL.of(1.5, 0.25), LawFamily.EXPONENTIAL.of(12));
        assertThat(ItemPaste.text(list, mixed)).doesNotContain("\n=", "\n\"=");
        assertThat(paste(items, ItemPaste.text(list, mixed))).isEqualTo(mixed);
    }

    @Test
    void normalLocatedAndCompoundLawsSurviveTheTable() {
        List<Values> mixed =
                paste(items, "name;law;mu;sigma;location\nA;normal;50;8\nB;weibull;;;4\nC;competing\nD;lognormal;1;2");
        assertThat(mixed.stream()
                        .limit(2)
                        .map(item -> item.get((LawParameter) list.fields().get(1))))
                .containsExactly(LawFamily.NORMAL.of(50, 8), LawFamily.WEIBULL3.of(3, 6, 4));
        assertThat(paste(mixed, ItemPaste.text(list, mixed))).isEqualTo(mixed);
    }

    @Test
    void aBadPasteIsRefusedByRowAndColumn() {
        assertThatThrownBy(() -> paste(items, "A\t2\t5\nB\t2\t-6"))
                .hasMessageContaining("row 2, Scale")
                .hasMessageContaining("-6");
        assertThatThrownBy(() -> paste(items, "Name\tShap\nA\t2")).hasMessageContaining("did you mean \"Shape\"");
        assertThatThrownBy(() -> paste(items, "x\t2\n".repeat(201))).hasMessageContaining("200");
        assertThatThrownBy(() -> paste(items, " \n")).hasMessageContaining("no rows");
    }

    private List<Values> paste(List<Values> over, String text) {
        return new ItemPaste(list, over, word -> TypedNumber.read(word).decimal()).pasted(text, 0, 0);
    }

    private static Group free(String... members) {
        return new Group(List.of(members), Group.FREE);
    }
}
