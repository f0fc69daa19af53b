package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.analysis.ScenarioFigures;
import overhaul.base.Progress;
import overhaul.io.Example;
import overhaul.io.StudyJson;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.study.LessonStep;
import overhaul.study.Scenario;
import overhaul.study.Study;

class HandoutTest {
    @TempDir
    Path folder;

    @Test
    void everyShippedLessonDrawsEachStepAndNamesRealSliders() {
        List<Example> lessons = Example.all().stream().filter(Example::isLesson).toList();
        assertThat(lessons).hasSize(5);
        for (Example lesson : lessons) {
            Study study = lesson.study();
            assertThat(study.lesson()).hasSizeBetween(5, 8).anyMatch(LessonStep::guess);
            assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);
            for (LessonStep step : study.lesson()) {
                Scenario scenario = step.scenario();
                scenario.sliders().forEach(path -> Variables.find(scenario.inputs(), path));
                assertThat(ScenarioFigures.of(scenario, Solution.of(scenario.inputs(), study.units()), scenario.view())
                                .panels()
                                .get(0)
                                .layers())
                        .as(step.title())
                        .isNotEmpty();
            }
        }
    }

    @Test
    void theAnswersAreGivenOnRequest() {
        Study study = Example.find("lesson-nursanti").orElseThrow().study();
        Path file = folder.resolve("answers.pdf");
        Handout.write(study.withLesson(study.lesson().subList(1, 2)), true, file, Progress.NONE);
        assertThat(PdfText.of(file).all()).contains("ANSWER", "Patch until", "Z* = 3.194");
    }
}
