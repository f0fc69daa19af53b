package overhaul.ui.simulate;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import overhaul.analysis.Cases;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.policy.Inputs;
import overhaul.ui.analysis.AnalysisTestBase;
import overhaul.ui.state.Page;

class SimulateViewTest extends AnalysisTestBase {
    @Test
    void cyclesAndSeedGiveTheSameRunAsAnywhereElse() {
        Inputs inputs = Cases.periodic(400, 100);
        open(Page.SIMULATE, inputs);
        awaitWords("#simulate-verdict", "analytic 40 EUR/year. The two agree");
        enter("#simulate-cycles", "5,000");
        clickOn("#simulate-seed-next");
        awaitWords(
                "#simulate-verdict",
                Simulation.run(Cases.solved(inputs), SimulationPlan.of(5000, 2)).figure());
        clickOn("#simulate-spread");
        awaitFigure("the spread", figure -> figure.subtitle().equals("All 5,000 cycles"));
        enter("#simulate-seed", "x");
        awaitWords("#simulate-complaint", "whole number");
    }

    @Test
    void aLongRunShowsItsProgressAndStopsAndAnEndlessCycleIsExplained() {
        open(Page.SIMULATE, Cases.periodic(400, 100));
        enter("#simulate-cycles", "1e11");
        await("a partial result", () -> onShow().panels().get(0).x().to() == 1e11);
        cancelWork();
        assertThat(fromFx(() -> lookup("#simulate-again").query().getParent().isVisible()))
                .isTrue();
        change("T", POSITIVE_INFINITY);
        awaitWords("#simulate-refusal", "never");
        assertThat(fromFx(this::onShow)).isNull();
    }
}
