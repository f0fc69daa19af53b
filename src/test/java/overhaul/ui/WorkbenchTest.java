package overhaul.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Overrides;
import overhaul.study.Study;

class WorkbenchTest extends WindowTestBase {
    @Test
    void theOptimumArrivesBeforeItsExplanation() {
        open(studyOf(new AgeReplacement()));
        double before = awaitSolution().costRate();
        List<Double> newAndOld = new ArrayList<>();
        onFx(() -> {
            workbench.answers().optimumProperty().addListener((property, was, now) -> {
                newAndOld.add(now.costRate());
                newAndOld.add(
                        workbench.answers().solved().orElseThrow().solution().costRate());
                newAndOld.add(workbench.answers().isExplaining() ? 1.0 : 0.0);
            });
            workbench.edits().editInputs("cost", inputs -> Overrides.set(inputs, "failureCost", 1e6));
        });
        double after = awaitSolution().costRate();
        assertThat(fromFx(() -> List.copyOf(newAndOld))).startsWith(after, before, 1.0);
        assertThat(fromFx(workbench.answers()::isExplaining)).isFalse();
    }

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
