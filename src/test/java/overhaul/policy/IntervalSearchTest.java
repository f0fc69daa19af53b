package overhaul.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.schema.Unit;

/** The search on curves whose best point is known by construction. */
class IntervalSearchTest {
    private static final MeasureKind RISK = new MeasureKind("risk", "Risk", Unit.NONE);

    private record Curve(DoubleUnaryOperator cost, DoubleUnaryOperator risk, double... kinks) implements IntervalCurve {
        @Override
        public double costRate(double interval) {
            return cost.applyAsDouble(interval);
        }

        @Override
        public List<Measure> measures(double interval) {
            return List.of(RISK.of(risk.applyAsDouble(interval)));
        }

        @Override
        public Terrain terrain() {
            return new Terrain(0.1, 100, 1.15, kinks, false);
        }

        @Override
        public double typical() {
            return 1;
        }

        double best(Planning planning) {
            return new IntervalSearch(this, planning).best();
        }
    }

    /** 1 at the centre, and rising without end on both sides. */
    private static double valley(double t, double centre) {
        return (t / centre + centre / t) / 2;
    }

    private static Planning atMost(double bound) {
        return Planning.NONE.with(new Limit(RISK, Limit.Side.MAX, bound));
    }

    @ParameterizedTest
    @CsvSource({"3.7, 1", "3.7, 1e-5", "2e-9, 1", "7e11, 1"})
    void findsAValleyHoweverFlatOrFar(double centre, double depth) {
        assertThat(new Curve(t -> 1 + depth * valley(t, centre), t -> 0).best(Planning.NONE))
                .isCloseTo(centre, within(1e-6 * centre));
    }

    @Test
    void takesTheDeeperValleyUnlessALimitForbidsIt() {
        Curve two = new Curve(t -> Math.min(valley(t, 1), valley(t, 30) - 1e-6), t -> t);
        assertThat(two.best(Planning.NONE)).isCloseTo(30, within(3e-5));
        assertThat(two.best(atMost(25))).isCloseTo(1, within(1e-6));
    }

    @Test
    void stopsExactlyOnAKink() {
        assertThat(new Curve(t -> 1 + Math.abs(Math.log(t / 2.3)), t -> 0, 2.3).best(Planning.NONE))
                .isEqualTo(2.3);
    }

    @Test
    void findsAnAllowedStretchThatIsNarrowerThanItsGrid() {
        // valley(t, 9) ≤ 1 + 1e-6 from 9 exp(−acosh(1 + 1e-6)) on.
        double bound = 1 + 1e-6;
        assertThat(new Curve(t -> valley(t, 1), t -> valley(t, 9)).best(atMost(bound)))
                .isCloseTo(9 * (bound - Math.sqrt(bound * bound - 1)), within(1e-8));
    }

    @Test
    void theBestMultipleNeedNotBeTheNearest() {
        assertThat(new Curve(t -> valley(t, 1.45), t -> 0).best(Planning.NONE.withStep(1)))
                .isEqualTo(2);
        assertThat(new Curve(t -> valley(t, 0.31), t -> 0).best(Planning.NONE.withStep(0.1)))
                .isEqualTo(0.3);
    }

    @Test
    void aFiniteIntervalMustBeatNeverByTheMargin() {
        assertThat(new Curve(t -> 1 - 5e-10 / valley(t, 2), t -> 0).best(Planning.NONE))
                .isInfinite();
        assertThat(new Curve(t -> 1 - 5e-9 / valley(t, 2), t -> 0).best(Planning.NONE))
                .isCloseTo(2, within(0.01));
    }

    @Test
    void followsALimitFarBeyondTheTerrain() {
        assertThat(new Curve(t -> 1 + 1 / t, t -> t).best(atMost(4e15))).isCloseTo(4e15, within(1e4));
    }

    @Test
    void namesTheBestThatCanBeReached() {
        Curve curve = new Curve(t -> valley(t, 1), t -> 0.25 * valley(t, 7));
        assertThatThrownBy(() -> curve.best(atMost(0.2)))
                .hasMessageStartingWith("limits.risk.max")
                .hasMessageEndingWith("0.25");
    }
}
