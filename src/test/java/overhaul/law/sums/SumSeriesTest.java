package overhaul.law.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.law.EmpiricalLaw;
import overhaul.law.WeibullLaw;

class SumSeriesTest {
    private static final Cutoff OPEN = new Cutoff(Integer.MAX_VALUE, sum -> 1);

    /** Against plain convolution of whole numbers. A span of 3,000 grains gets a node for each, and one of 30,000 does not. */
    @ParameterizedTest
    @CsvSource({"3000, 1e-9", "30000, 3e-6"})
    void measuredValuesAddUpAsByConvolution(int span, double tolerance) {
        Random random = new Random(1);
        int[] grains = random.ints(40, 1, span / 12).toArray();
        EmpiricalLaw law = new EmpiricalLaw(
                Arrays.stream(grains).mapToDouble(count -> count / 100.0).toArray());
        PartialSums sums = new SumSeries(law, span / 100.0, new Weight.Overshoot(law, span / 100.0), OPEN).at(1);
        int limit = span - span / 30;
        double[] cdf = new double[sums.count()];
        double[] overshoot = new double[sums.count()];
        sums.at(limit / 100.0, cdf, overshoot);
        double[] masses = new double[limit + 1];
        masses[0] = 1;
        for (int j = 0; j < 50; j++) {
            double[] next = new double[limit + 1];
            double passing = 0;
            for (int grain : grains) {
                for (int total = 0; total <= limit; total++) {
                    if (total + grain <= limit) {
                        next[total + grain] += masses[total] / grains.length;
                    } else if (total + grain > span) {
                        passing += masses[total] / grains.length;
                    }
                }
            }
            assertThat(j < cdf.length ? cdf[j] : 0)
                    .isCloseTo(Arrays.stream(masses).sum(), within(tolerance));
            assertThat(j < cdf.length ? overshoot[j] : 0).isCloseTo(passing, within(tolerance));
            masses = next;
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "1e-9", "0.5", "7", "7.5", "900", "250000"})
    void sumsOfAnExponentialLawStopWhereTheirChanceIsNegligible(double load) {
        int last = PoissonSums.countWithin(load, OPEN) - 1;
        assertThat(RegularizedGamma.P.value(last, load)).isLessThan(1e-16);
        assertThat(last == 1 ? 1 : RegularizedGamma.P.value(last - 1, load)).isGreaterThan(0.9e-16);
    }

    /** A Weibull law of shape 1 goes on a lattice, but its sums are gamma. */
    @Test
    void tailsThatTheCallerMagnifiesKeepTheirRelativeAccuracy() {
        PartialSums sums = new SumSeries(
                        new WeibullLaw(1, 1), 60, new Weight.Size(), new Cutoff(200, sum -> Math.exp(0.7 * sum)))
                .at(4);
        double[] cdf = new double[sums.count()];
        double[] means = new double[sums.count()];
        sums.at(55.5, cdf, means);
        // The magnified terms peak at j = 112, and by j = 150 the chance is 1e-25.
        for (int j = 1; j <= 150; j++) {
            assertThat(cdf[j] / RegularizedGamma.P.value(j, 55.5)).isCloseTo(1, within(1e-4));
            assertThat(means[j] / (j * RegularizedGamma.P.value(j + 1, 55.5))).isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void aGrainIsFoundInAnyUnit() {
        for (double unit : new double[] {1, 1e-6, 3.7e9}) {
            assertThat(Lattice.commonStep(new double[] {0, 0.77 * unit, 4.49 * unit, 21.57 * unit}))
                    .isCloseTo(0.01 * unit, within(1e-15 * unit));
        }
        assertThat(Lattice.commonStep(new double[] {1, Math.E, Math.PI})).isZero();
    }
}
