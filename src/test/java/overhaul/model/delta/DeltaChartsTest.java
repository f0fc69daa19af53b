package overhaul.model.delta;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import overhaul.analysis.Figures;
import overhaul.plot.Layer;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Units;

class DeltaChartsTest {
    private static final Inputs PAPER = Inputs.exampleOf(new DeltaShock());

    private static <T extends Layer> List<T> layers(Inputs inputs, String chart, Vary vary, Class<T> kind) {
        return Figures.of(Solution.of(inputs, Units.NONE), chart, vary).panels().get(0).layers().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static void assertFollows(Layer.Line line, DoubleUnaryOperator expected, double percent) {
        for (int i = 0; i < line.x().length; i++) {
            assertThat(line.y()[i])
                    .as("%s at %s", line.name(), line.x()[i])
                    .isCloseTo(expected.applyAsDouble(line.x()[i]), withinPercentage(percent));
        }
    }

    @Test
    void figureOneHasThreeRecoveryLawsUnderPoissonShocks() {
        List<Layer.Line> lines = layers(PAPER, "mttf", null, Layer.Line.class);
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0).x()).startsWith(1).endsWith(60);
        assertFollows(lines.get(0), delta -> 20 / -Math.expm1(-delta / 20), 1e-9);
        assertFollows(lines.get(1), delta -> 20 * (20 + delta) / delta, 1e-9);
        assertFollows(lines.get(2), delta -> 20 / (1 + Math.expm1(-delta / 10) * 10 / delta), 1e-9);
        assertThat(layers(PAPER, "mttf", null, Layer.Marker.class))
                .singleElement()
                .satisfies(marker -> assertThat(marker.y()).isCloseTo(410.0833, within(1e-4)));
    }

    @Test
    void figureTwoStopsWhereTheSystemNeverFails() {
        List<Layer.Line> lines = layers(PAPER, "mttf-arrivals", null, Layer.Line.class);
        assertThat(lines)
                .extracting(Layer.Line::name)
                .containsExactly(
                        "Exponential", "Gamma, shape 2", "Gamma, shape 4", "Uniform", "Weibull, shape 1.5", "Constant");
        assertFollows(lines.get(1), delta -> 20 / (1 - Math.exp(-delta / 10) * (1 + delta / 10)), 1e-9);
        assertFollows(lines.get(3), delta -> 20 / Math.min(1, delta / 40), 1e-9);
        assertFollows(lines.get(5), delta -> delta < 20 ? POSITIVE_INFINITY : 20, 1e-9);
        assertThat(layers(PAPER, "mttf-arrivals", null, Layer.Span.class))
                .singleElement()
                .satisfies(span -> {
                    assertThat(span.name()).contains("never fails");
                    assertThat(span.to()).isEqualTo(20);
                });
    }

    @Test
    void anyNumberCanBeVaried() {
        assertFollows(
                layers(PAPER, "mttf", new Vary("arrivals.mean", 2, 50), Layer.Line.class)
                        .get(0),
                gap -> gap / -Math.expm1(-1 / gap),
                1e-9);
        assertThat(layers(PAPER, "mttf", new Vary("threshold.value", 0, 5), Layer.Line.class))
                .allSatisfy(line -> assertThat(line.y()).startsWith(POSITIVE_INFINITY));
    }

    @Test
    void whenEveryPoissonShockIsLethalTheCurvesAreExponential() {
        Inputs inputs = Overrides.set(PAPER, "threshold.value", 1e6);
        assertFollows(layers(inputs, "survival", null, Layer.Line.class).get(0), t -> Math.exp(-t / 20), 1e-3);
        assertFollows(layers(inputs, "density", null, Layer.Line.class).get(0), t -> Math.exp(-t / 20) / 20, 1e-2);
        assertThat(layers(inputs, "failure-count", null, Layer.Line.class))
                .hasSize(2)
                .allSatisfy(line -> assertFollows(line, t -> t / 20, 1e-3));
    }
}
