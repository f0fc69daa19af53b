package overhaul.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.Cases;
import overhaul.io.Example;
import overhaul.law.ConstantLaw;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Overrides;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.study.Study;

class SamplePathTest {
    @Test
    void aCertainLifeIsPlayedExactly() {
        // A life of exactly 4 that runs to failure, at 100 a time.
        SamplePath life = SamplePath.of(Cases.solved(Cases.age(new ConstantLaw(4), 200, 100)), 1);
        assertThat(life.nextEvent(0)).isEqualTo(4);
        assertThat(life.nextEvent(4)).isEqualTo(8);
        assertThat(life.previousEvent(8)).isEqualTo(4);
        assertThat(life.averageCost(10)).isEqualTo(20);
        assertThat(life.averageCost(12)).isEqualTo(25);
        Figure frame = new SamplePathFigure(life).closeUp(10);
        assertThat(frame.title()).endsWith("cycle 3");
        assertThat(frame.subtitle()).isEqualTo("Failure at 8 years");
        assertThat(Cases.line(frame.panels().get(0), "").y()).containsExactly(0, 4, 0, 4, 0, 2);
    }

    @Test
    void anImperfectRepairDropsTheAgeToItsShareOfTheRunningTime() {
        Study study = Example.find("engine").orElseThrow().study();
        SamplePath life = SamplePath.of(Solution.of(study.scenarios().get(0).inputs(), study.units()), 1);
        double repair = life.nextEvent(0);
        Figure frame = new SamplePathFigure(life).closeUp(repair + 1);
        assertThat(frame.subtitle()).startsWith("Repair");
        assertThat(Cases.line(frame.panels().get(0), "").y())
                .containsExactly(new double[] {0, repair, repair / 2, repair / 2 + 1}, within(1e-6));
    }

    @Test
    void discountedSpendingAveragesToTheAnnuity() {
        SamplePath life = SamplePath.of(
                Cases.solved(Overrides.set(Cases.age(new ConstantLaw(4), 200, 100), "discountRate", 0.1)), 1);
        assertThat(life.averageCost(40)).isCloseTo(10 / Math.expm1(0.4), within(1e-10));
    }

    @Test
    void aRewardAccruesBetweenShocks() {
        // Until its first failure, the δ-shock example only earns its 10 for each unit of time.
        SamplePath life = SamplePath.of(Cases.example("delta-shock"), 1);
        double first = life.nextEvent(0);
        assertThat(life.averageCost(first / 3)).isCloseTo(-10, within(1e-12));
    }

    @Test
    void anEndlessCycleIsRefused() {
        RenewalProcess endless = (random, recorder) -> {
            for (double time = 0; ; time++) {
                recorder.spend(time, 1);
            }
        };
        assertThatThrownBy(() -> SamplePath.of(Cases.solved(Cases.periodic(1, 1)), Simulator.of(endless), 1))
                .hasMessageContaining("too many events");
    }

    @ParameterizedTest
    @MethodSource("overhaul.analysis.Cases#modelIds")
    void everyModelSettlesOnItsCostAndNoFrameShowsTheFuture(String id) {
        Solution solution = Cases.example(id);
        SamplePath life = SamplePath.of(solution, 5);
        assertThat(life.averageCost(life.end()))
                .isCloseTo(solution.costRate(), withinPercentage(8))
                .isEqualTo(SamplePath.of(solution, 5).averageCost(life.end()));
        SamplePathFigure figure = new SamplePathFigure(life);
        List<Axis> axes = figure.closeUp(0).panels().stream().map(Plot::y).toList();
        for (double now : new double[] {0, life.nextEvent(0), 2.3 * life.span(), life.end()}) {
            Figure frame = figure.closeUp(now);
            assertThat(frame.panels().stream().map(Plot::y).toList()).isEqualTo(axes);
            assertThat(frame.panels().stream()
                            .flatMap(panel -> Cases.layers(panel, Layer.Points.class).stream())
                            .flatMapToDouble(points -> Arrays.stream(points.x()))
                            .max()
                            .orElse(0))
                    .isLessThanOrEqualTo(now);
            assertThat(Cases.line(figure.longRun(now).panels().get(0), "").x())
                    .startsWith(0)
                    .endsWith(now);
        }
    }
}
