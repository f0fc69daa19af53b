package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import overhaul.policy.Inputs;
import overhaul.policy.Variables;

class InspectionFormsTest extends ShellTestBase {
    @Test
    void aPartThatDoesNotWearIsOfferedInspections() {
        openModel("age-replacement");
        enter("life.shape", "1");
        enter("life.scale", "200");
        enter("failureCost", "9000");
        assertThat(awaitSolution().optimum().preventive()).isFalse();
        fire("inspect-instead");
        await("the new scenario", () -> workbench.edits().selected() == 1);
        Inputs offered = awaitSolution().inputs();
        assertThat(value(offered, "failureCost")).isEqualTo(9000);
        assertThat(value(offered, "defect.mean") + value(offered, "delay.mean")).isCloseTo(200, within(1e-9));
        assertThat(text("answer")).startsWith("Inspect about every");
    }

    @Test
    void theCostOfLyingFailedComesFromDemandsAndTheirLoss() {
        openModel("failure-finding");
        fire("hiddenCostRate-factors");
        fill("demands", "0.25");
        fill("loss", "80000");
        fire("dialog-ok");
        assertThat(value(awaitSolution().inputs(), "hiddenCostRate")).isEqualTo(20_000);
    }

    private static double value(Inputs inputs, String path) {
        return Variables.find(inputs, path).value();
    }
}
