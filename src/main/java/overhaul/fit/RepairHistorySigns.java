package overhaul.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Notices lifetimes that may really be the successive failures of one repaired system. */
final class RepairHistorySigns {
    private static final int FEWEST_ROWS = 6;
    private static final double SIGNIFICANT = 0.005;

    private RepairHistorySigns() {}

    static Optional<String> warning(Lifetimes lives) {
        int rows = lives.rows();
        if (rows < FEWEST_ROWS || !isOneRunOfFailures(lives)) {
            return Optional.empty();
        }
        double[] ages = lives.lower();
        if (IntStream.range(1, rows).allMatch(row -> ages[row] >= ages[row - 1]) && ages[rows - 1] > ages[0]) {
            return Optional.of(
                    "The times rise from row to row, as in one system's repair history. If they are the ages of one system at each repair, a lifetime law is the wrong model: name a unit column to fit a repairable system. If they are separate lives, sorted, the fit stands.");
        }
        return drifts(ages)
                ? Optional.of(
                        "The times drift from the first row to the last. If they are the gaps between repairs of one system, they are not independent lives: give its age at each repair and name a unit column to fit a repairable system.")
                : Optional.empty();
    }

    /** Single exact failures, but for a start or an end of observation in the first or last row. */
    private static boolean isOneRunOfFailures(Lifetimes lives) {
        return IntStream.range(0, lives.rows())
                .allMatch(row -> lives.count()[row] == 1
                        && lives.entry()[row] == 0
                        && (lives.lower()[row] == lives.upper()[row]
                                || row == lives.rows() - 1
                                || !lives.isInformative(row)));
    }

    /** The Lewis–Robinson test: Laplace's on the summed gaps, divided by their coefficient of variation. */
    private static boolean drifts(double[] gaps) {
        double[] ages = gaps.clone();
        Arrays.parallelPrefix(ages, Double::sum);
        double end = ages[ages.length - 1];
        double mean = end / gaps.length;
        double variation = Math.sqrt(Arrays.stream(gaps)
                        .map(gap -> (gap / mean - 1) * (gap / mean - 1))
                        .sum()
                / (gaps.length - 1));
        return variation > 1e-9
                && LaplaceTest.of(new Histories(List.of(new History("", ages, end))))
                        .filter(trend -> new LaplaceTest(trend.laplace() / variation).pValue() < SIGNIFICANT)
                        .isPresent();
    }
}
