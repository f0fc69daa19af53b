package overhaul.fit;

import java.util.Optional;
import org.apache.commons.numbers.gamma.Erfc;
import overhaul.base.Numbers;

/** The Laplace test of a constant failure rate. The statistic is standard normal without a trend, and positive under deterioration. */
public record LaplaceTest(double laplace) {
    /** Pools the systems. A failure that ended observation is left out, so there may be nothing to test. */
    public static Optional<LaplaceTest> of(Histories histories) {
        double excess = 0;
        double variance = 0;
        for (History system : histories.systems()) {
            int counted = system.failures().length - (system.endsAtFailure() ? 1 : 0);
            for (int i = 0; i < counted; i++) {
                excess += system.failures()[i] - (system.start() + system.end()) / 2;
            }
            double watched = system.end() - system.start();
            variance += counted * watched * watched / 12;
        }
        return variance > 0 ? Optional.of(new LaplaceTest(excess / Math.sqrt(variance))) : Optional.empty();
    }

    /** Two-sided. */
    public double pValue() {
        return Erfc.value(Math.abs(laplace) / Math.sqrt(2));
    }

    public String sentence() {
        double p = pValue();
        String finding = p >= 0.05
                ? "No clear trend in the failure rate"
                : laplace > 0 ? "Failures come faster with age" : "Failures come more slowly with age";
        return finding + " (Laplace statistic " + Numbers.significant(laplace, 3) + ", p "
                + (p < 0.001 ? "< 0.001" : "= " + Numbers.significant(p, 2)) + ").";
    }
}
