package overhaul.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolutionTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8, 41})
    void summingDirectlyKeepsTheFarTailOfTwoPoissonLaws(int length) {
        double[] sum = new Convolution(poisson(60, length)).apply(poisson(40, length), true);
        double[] expected = poisson(100, length);
        for (int count = 0; count < length; count++) {
            assertThat(sum[count]).isCloseTo(expected[count], withinPercentage(1e-10));
        }
    }

    @Test
    void aShortKernelReachesItsLastTerm() {
        assertThat(new Convolution(new double[] {0, 1, 2, 0, 0, 0, 0, 0, 0})
                        .apply(new double[] {1, 1, 1, 1, 1, 0, 0, 0, 0}, true))
                .containsExactly(0, 1, 3, 3, 3, 3, 2, 0, 0);
    }

    private static double[] poisson(double mean, int length) {
        return IntStream.range(0, length)
                .mapToDouble(PoissonDistribution.of(mean)::probability)
                .toArray();
    }
}
