package overhaul.fit;

import java.util.Arrays;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.law.EmpiricalLaw;
import overhaul.law.LawFamily;

/** Turns exact records into an empirical law. */
final class EmpiricalValues {
    private static final int MOST_VALUES = 5_000_000;

    private EmpiricalValues() {}

    static EmpiricalLaw of(Records records) {
        if (!(records instanceof Lifetimes lives)) {
            throw new InputException(
                    "the failures of repairable systems are not independent values, so they make no empirical law");
        }
        UnitCounts tally = UnitCounts.of(lives);
        if (tally.suspensions() + tally.censoredFailures() + tally.truncated() > 0) {
            throw new InputException(
                    "an empirical law needs exact values, and some of these records are censored or truncated; fit a law instead");
        }
        if (tally.failures() == 0
                || tally.failures() > MOST_VALUES
                || Arrays.stream(lives.count()).anyMatch(count -> count != Math.rint(count))) {
            throw new InputException(
                    "an empirical law needs whole counts, and from 1 to " + Words.counted(MOST_VALUES, "value"));
        }
        double[] values = new double[(int) tally.failures()];
        int filled = 0;
        for (int row = 0; row < lives.rows(); row++) {
            int end = filled + (int) lives.count()[row];
            Arrays.fill(values, filled, end, lives.lower()[row]);
            filled = end;
        }
        return (EmpiricalLaw) LawFamily.EMPIRICAL.of(values);
    }
}
