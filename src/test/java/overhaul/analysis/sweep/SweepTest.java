package overhaul.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.Cases;
import overhaul.base.Progress;
import overhaul.numeric.Grids;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.policy.Vary;
import overhaul.schema.Variable;

class SweepTest {
    private static final Solution PERIODIC = Cases.solved(Cases.periodic(400, 100));

    @ParameterizedTest
    @MethodSource("overhaul.analysis.Cases#modelIds")
    void cellsEqualSingleSolves(String id) {
        Solution solution = Cases.example(id);
        Inputs inputs = solution.inputs();
        List<String> paths = SweepDefaults.paths(inputs, List.of()).subList(0, 2);
        Sweep sweep = new Sweep(
                inputs,
                paths.stream()
                        .map(path -> SweepAxis.of(inputs, SweepDefaults.range(solution, path), 3))
                        .toList());
        assertThat(sweep)
                .hasSize(9)
                .allSatisfy(point -> assertThat(point.optimum())
                        .contains(Overrides.set(inputs, paths, point.values()).answer()));
    }

    @ParameterizedTest
    @MethodSource("overhaul.analysis.Cases#modelIds")
    void everyNumberHasADefaultRangeThatCanBeSolved(String id) {
        Solution solution = Cases.example(id);
        for (Variable variable : Variables.of(solution.inputs())) {
            Vary range = SweepDefaults.range(solution, variable.path());
            assertThat(range.from()).as(variable.path()).isLessThan(range.to());
            assertThat(new Sweep(solution.inputs(), List.of(SweepAxis.of(solution.inputs(), range, 2))))
                    .allSatisfy(point -> assertThat(point.error()).isEmpty());
        }
    }

    @Test
    void curvesFollowTheClosedForm() {
        Figure figure = CurveFigure.of(PERIODIC, new Vary("replacementCost", 900, 100));
        Layer.Line best = Cases.line(figure.panels().get(0), "Best cost");
        Layer.Line kept = Cases.line(figure.panels().get(0), "Keeping the present decision");
        Layer.Line interval = Cases.line(figure.panels().get(1), "");
        assertThat(best.x()).isSorted().hasSize(129);
        for (int i = 0; i < best.x().length; i++) {
            assertThat(best.y()[i]).isCloseTo(2 * Math.sqrt(best.x()[i]), within(1e-7));
            assertThat(kept.y()[i]).isCloseTo((best.x()[i] + 400) / 20, within(1e-5));
            assertThat(interval.y()[i]).isCloseTo(Math.sqrt(best.x()[i]), within(1e-5));
        }
        assertThat(Cases.layers(figure.panels().get(0), Layer.Marker.class))
                .extracting(Layer.Marker::x)
                .containsExactly(400.0);
    }

    @Test
    void anInfiniteDecisionIsNamedWhereItHolds() {
        Plot intervals = CurveFigure.of(PERIODIC, new Vary("life.shape", 0.5, 2.5))
                .panels()
                .get(1);
        assertThat(Cases.layers(intervals, Layer.Span.class)).singleElement().satisfies(span -> {
            assertThat(span.name()).contains("∞");
            assertThat(span.to()).isCloseTo(1, within(0.02));
        });
    }

    @Test
    void aMapHoldsTheOptimumOfEachCell() {
        Figure figure = MapFigure.of(
                PERIODIC,
                new Vary("replacementCost", 100, 900),
                new Vary("repairCost", 50, 200),
                Quantity.COST,
                Progress.NONE,
                soFar -> {});
        Layer.Heat heat = Cases.layers(figure.panels().get(0), Layer.Heat.class).get(0);
        for (int i = 0; i < heat.values().length; i += 7) {
            assertThat(heat.values()[i])
                    .isCloseTo(
                            Math.sqrt(heat.x()[i % heat.x().length] * heat.y()[i / heat.x().length]) / 5, within(1e-7));
        }
    }

    @Test
    void aGridOfAnySizeSolvesEachCellOnceAndCoarsePassesCoverIt() {
        AtomicInteger solved = new AtomicInteger();
        Refinement<Integer> grid = Refinement.fill(
                30,
                7,
                i -> {
                    solved.incrementAndGet();
                    return i;
                },
                Progress.NONE,
                soFar -> {});
        assertThat(solved).hasValue(210);
        assertThat(grid.cells()).isEqualTo(IntStream.range(0, 210).boxed().toList());
        Refinement<Integer> coarse = new Refinement<>(
                30,
                7,
                grid.cells().stream()
                        .map(i -> i % 30 % 4 == 0 && i / 30 % 4 == 0 ? i : null)
                        .toList(),
                4);
        assertThat(coarse.nearest(209)).isEqualTo(4 * 30 + 28);
        assertThat(coarse.nearest(3)).isEqualTo(4);
    }

    @Test
    void aFrontierFollowsAStraightLineExactly() {
        double[] axis = Grids.linear(0, 4, 5);
        Layer.Line line = Frontier.of(
                "",
                axis,
                axis,
                IntStream.range(0, 25)
                        .mapToDouble(i -> i % 5 + 2 * (i / 5) - 4.5)
                        .toArray(),
                1);
        assertThat(IntStream.range(0, line.x().length)
                        .mapToDouble(i -> line.x()[i] + 2 * line.y()[i])
                        .filter(Double::isFinite))
                .isNotEmpty()
                .allMatch(sum -> Math.abs(sum - 4.5) < 1e-12);
    }
}
