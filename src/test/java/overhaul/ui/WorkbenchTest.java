package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Overrides;
import overhaul.study.Study;

class WorkbenchTest extends WindowTestBase {
    @Test
    void aDragIsOneUndoStep() {
        Study study = studyOf(new AgeReplacement());
        open(study);
        double before = awaitSolution().costRate();
        onFx(() -> {
            workbench.edits().beginDrag();
            for (int cost = 1; cost <= 20; cost++) {
                double value = 1e5 * cost;
                workbench.edits().editInputs("cost", inputs -> Overrides.set(inputs, "failureCost", value));
            }
            workbench.edits().endDrag();
        });
        assertThat(awaitSolution().costRate()).isGreaterThan(before);
        onFx(workbench.edits()::undo);
        assertThat(awaitSolution().costRate()).isEqualTo(before);
        assertThat(fromFx(workbench.edits()::study)).isEqualTo(study);
    }
}
