package overhaul.law.renewal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.MixtureLaw;

/** Expected values are sums of P(n lives ≤ t), taken with mpmath and SciPy. */
class RenewalFunctionTest {
    static Stream<Arguments> cases() {
        return Stream.of(
                // Only two lives fit in, and the density has a pole.
                Arguments.of(new LocatedWeibullLaw(0.7, 2, 1), 2.6, 0.66385301387046),
                // A sum of these lives is a shifted gamma law.
                Arguments.of(new LocatedWeibullLaw(1, 2, 1), 9.5, 2.8888888888762),
                // Both peaks lie on one lattice, so the ripples outlast what the variance suggests.
                Arguments.of(
                        MixtureLaw.of(0.5, new GammaLaw(400, 0.0025), new GammaLaw(800, 0.0025)), 60.5, 39.8898055249));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void locatedAndCompoundLivesKeepThePromisedAccuracy(Law life, double t, double expected) {
        RenewalFunction.Estimate found = new RenewalFunction(life, RenewalGrid.Effort.FULL).estimate(t);
        assertThat(found.value()).isCloseTo(expected, withinPercentage(1e-4));
        assertThat(found.error()).isLessThan(RenewalGrid.ACCURACY);
    }
}
