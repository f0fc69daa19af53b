package overhaul.analysis.simulation;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.law.Draws;
import overhaul.policy.RenewalProcess;

/**
 * Consecutive cycles of one process, played on a random stream of their own.
 *
 * @param steps how many events they held, as a measure of work
 * @param lengths those of the cycles kept for the spread; likewise {@code costs}
 */
record Batch(CycleMoments tally, long steps, double[] lengths, double[] costs) {
    static Batch play(RenewalProcess process, double discountRate, SplittableRandom stream, int cycles, int kept) {
        UniformRandomProvider random = Draws.from(stream);
        Ledger ledger = new Ledger(discountRate);
        CycleMoments tally = new CycleMoments();
        double[] lengths = new double[kept];
        double[] costs = new double[kept];
        for (int i = 0; i < cycles; i++) {
            ledger.startCycle();
            double length = process.play(random, ledger);
            double time = Ledger.presentTime(length, discountRate);
            if (!Double.isFinite(time)) {
                throw Ledger.endless();
            }
            tally.add(ledger.spent(), time);
            if (i < kept) {
                lengths[i] = length;
                costs[i] = ledger.spent();
            }
        }
        return new Batch(tally, ledger.steps(), lengths, costs);
    }
}
