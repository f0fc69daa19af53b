package overhaul.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.Example;
import overhaul.plot.Layer;
import overhaul.policy.Vary;
import overhaul.study.Study;

class AnimationTest {
    @ParameterizedTest
    @CsvSource({
        "bearing, failureCost, 90000",
        "hsu, components.*.replacementDowntimeCost, 3000",
        "nursanti, minimalRepairCost, 9"
    })
    void curvesAreDrawnToTheEndOfAWiderAxis(String example, String path, double end) {
        Study study = Example.find(example).orElseThrow().study();
        Animation animation = Animation.of(study.scenarios().get(0), study.units(), new Vary(path, 50, 2000), 2);
        assertThat(animation.figure(0, end).panels().get(0).layers())
                .filteredOn(Layer.Line.class::isInstance)
                .isNotEmpty()
                .allSatisfy(line -> assertThat(((Layer.Line) line).x()).endsWith(end));
    }
}
