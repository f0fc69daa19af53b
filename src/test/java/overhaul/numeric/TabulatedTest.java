package overhaul.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TabulatedTest {
    private static final double[] NO_KINKS = {};

    private static void assertMeets(DoubleUnaryOperator function, double[] kinks, double from, double to) {
        Tabulated table = new Tabulated(function, kinks);
        for (double x : Grids.sortedDistinct(Grids.geometric(from, to, 2_001), kinks)) {
            double exact = function.applyAsDouble(x);
            // The table's own points are rounded, which tells where the function is steep.
            double ofOneUlp = Math.abs(function.applyAsDouble(Math.nextUp(x)) - exact);
            assertThat(table.applyAsDouble(x)).as("at %s", x).isCloseTo(exact, within(1e-13 * exact + 2 * ofOneUlp));
        }
    }

    @Test
    void meetsASurvivalFunctionFromItsPoleToItsFarTail() {
        assertMeets(x -> Math.exp(-Math.pow(x, 0.6)), NO_KINKS, 1e-40, 1e4);
    }

    @Test
    void meetsAPowerThatStartsAtAKinkWhetherNamedOrNot() {
        DoubleUnaryOperator located = x -> Math.pow(Math.max(0, x - 1.3), 0.7);
        assertMeets(located, new double[] {1.3}, 1.29, 1.31);
        assertMeets(located, NO_KINKS, 1.29, 1.31);
    }

    @Test
    void findsANarrowStep() {
        assertMeets(x -> 2 + Math.tanh(1e4 * (x - 5.3)), NO_KINKS, 5.29, 5.31);
    }

    @Test
    void leavesZeroAndInfinityToTheFunction() {
        Tabulated table = new Tabulated(x -> 1 / (1 + x), NO_KINKS);
        assertThat(table.applyAsDouble(0)).isEqualTo(1);
        assertThat(table.applyAsDouble(Double.POSITIVE_INFINITY)).isZero();
    }

    @Test
    void asksLittleOfASmoothFunctionAndHardlyMoreThanItIsAskedOfANoisyOne() {
        assertThat(callsForTenThousandValues(0)).isLessThan(500);
        assertThat(callsForTenThousandValues(1e-12)).isLessThan(10_500);
    }

    private static int callsForTenThousandValues(double noise) {
        AtomicInteger calls = new AtomicInteger();
        SplittableRandom random = new SplittableRandom(1);
        Tabulated table = new Tabulated(
                x -> {
                    calls.incrementAndGet();
                    return Math.exp(-x) * (1 + noise * random.nextDouble());
                },
                NO_KINKS);
        Grids.map(Grids.linear(1, 8, 10_000), table);
        return calls.get();
    }
}
