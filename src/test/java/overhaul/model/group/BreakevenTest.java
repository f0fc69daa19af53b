package overhaul.model.group;

import static org.assertj.core.api.Assertions.assertThat;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.group.Plants.part;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.law.GammaLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Breakeven;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.RivalCosts.Cheaper;
import overhaul.policy.Vary;
import overhaul.schema.Values;

class BreakevenTest {
    private static final String REPAIR_DOWNTIME = "components.*.repairDowntimeCost";
    private static final String REPLACEMENT_DOWNTIME = "components.*.replacementDowntimeCost";

    private static Inputs paper(String structure, double setupCost, double replacementDowntime) {
        return Overrides.set(
                Overrides.set(Plants.PAPER, "structure", structure),
                List.of("setupCost", REPLACEMENT_DOWNTIME),
                setupCost,
                replacementDowntime);
    }

    private static void assertCrossings(Inputs inputs, Vary vary, double... expected) {
        List<Double> found = Breakeven.along(inputs, vary).crossings();
        assertThat(found).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertNear(found.get(i), expected[i], 1e-8);
        }
    }

    private static List<Cheaper> sides(Inputs inputs, Vary vary) {
        return Breakeven.along(inputs, vary).stretches().stream()
                .map(Breakeven.Stretch::cheaper)
                .toList();
    }

    @Test
    void thePapersThreeBreakevens() {
        assertCrossings(paper("series", 50, 50), new Vary(REPLACEMENT_DOWNTIME, 0, 1000), 132.281545);
        assertCrossings(paper("series", 50, 50), new Vary("setupCost", 0, 1000), 214.563090);
        assertCrossings(paper("parallel", 50, 50), new Vary("setupCost", 1e12, 0), 318.250178);
    }

    @Test
    void thePapersFiguresWithNoBreakeven() {
        assertThat(sides(paper("series", 50, 1000), new Vary(REPAIR_DOWNTIME, 0, 2000)))
                .containsExactly(Cheaper.SECOND);
        assertThat(sides(paper("parallel", 50, 1000), new Vary(REPAIR_DOWNTIME, 0, 2000)))
                .containsExactly(Cheaper.FIRST);
        assertThat(sides(paper("parallel", 50, 50), new Vary(REPLACEMENT_DOWNTIME, 0, 2000)))
                .containsExactly(Cheaper.FIRST);
    }

    /** The roots of the closed forms, by SciPy. */
    @Test
    void findsBothOfAPairHoweverClose() {
        Vary scale = new Vary("components.1.life.scale", 0.1, 1000);
        assertCrossings(paper("series", 50, 0), scale, 1.2624770725544414, 3.386989122962014);
        assertCrossings(paper("series", 1e-4, 0), scale, 2.0663865115657933, 2.0693108906758324);
    }

    @Test
    void aTouchIsNoCrossing() {
        // With free visits, GRP only ties, where the two best intervals coincide.
        assertCrossings(paper("series", 0, 0), new Vary("components.1.life.scale", 0.1, 1000));
        Values twin = part(new WeibullLaw(2, 3), 5, 7);
        assertCrossings(Plants.of(0, twin, twin), new Vary("setupCost", 0, 10));
    }

    @Test
    void equalCostsThroughoutAreNoCrossing() {
        Values twin = part(new GammaLaw(3, 3), 50, 7);
        for (Inputs inputs : List.of(Plants.of(3, twin), Plants.of(0, twin, twin, twin))) {
            Vary vary = new Vary("components.*.repairCost", 0, 500);
            assertCrossings(inputs, vary);
            assertThat(sides(inputs, vary)).containsExactly(Cheaper.NEITHER);
        }
    }

    @Test
    void aCrossingAtTheEndOfTheRangeCounts() {
        // IRP = 2√(16 Cs) + 2√(9 (Cs + 30)) and GRP = 2√(25 (Cs + 30)) meet at Cs = 10.
        Inputs inputs = Plants.of(0, part(new WeibullLaw(2, 1), 16, 0), part(new WeibullLaw(2, 1), 9, 30));
        assertCrossings(inputs, new Vary("setupCost", 0, 10), 10);
        assertCrossings(inputs, new Vary("setupCost", 10, 20), 10);
        assertCrossings(inputs, new Vary("setupCost", 0, 20), 10);
    }

    @Test
    void aJumpAtShapeOneIsNotCalledABreakeven() {
        // Just below shape 1, P1 alone costs nothing; from 1 on it costs its failure rate, as it does in a group.
        Inputs inputs = Plants.of(1000, part(new WeibullLaw(2, 1), 1, 0), part(new WeibullLaw(2, 1), 1, 0));
        Breakeven breakeven = Breakeven.along(inputs, new Vary("components.1.life.shape", 0.5, 3));
        assertThat(breakeven.crossings()).isEmpty();
        assertThat(breakeven.jumps()).singleElement().satisfies(jump -> assertNear(jump, 1, 1e-8));
    }
}
