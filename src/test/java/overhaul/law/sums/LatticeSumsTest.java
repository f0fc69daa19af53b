package overhaul.law.sums;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import overhaul.law.WeibullLaw;

class LatticeSumsTest {
    @Test
    void aPointARoundingErrorFromANodeHasTheValueOfThatNode() {
        WeibullLaw law = new WeibullLaw(0.5, 93);
        double span = 932.0131515546375;
        int cells = 64;
        PartialSums sums = LatticeSums.ofContinuous(law, span, cells, new Weight.Size(), new Cutoff(3, sum -> 1));
        double[] cdf = new double[2];
        double[] means = new double[2];
        for (int node = 1; node < cells; node++) {
            double at = span * node / cells;
            for (double x : new double[] {Math.nextDown(at), at, Math.nextUp(at)}) {
                sums.at(x, cdf, means);
                // E[X; X ≤ x] for a Weibull law of shape ½.
                double root = Math.sqrt(x / 93);
                assertThat(means[1]).isCloseTo(93 * (2 - Math.exp(-root) * (root * root + 2 * root + 2)), within(1e-9));
            }
        }
    }
}
