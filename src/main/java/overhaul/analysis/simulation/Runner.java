package overhaul.analysis.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.analysis.simulation.EventLog.Happening;
import overhaul.analysis.simulation.EventLog.Payment;
import overhaul.law.Draws;
import overhaul.policy.RenewalProcess;
import overhaul.policy.Simulator;

/**
 * One policy's run in a race, on common random numbers (Law and Kelton, Simulation Modeling and Analysis). The j-th
 * cycle, and the j-th unit fitted on each track, draw from streams that depend only on the seed and on j. So under any
 * policy that unit fails at the same ages, for as long as it is kept.
 */
final class Runner {
    final Timeline<Happening> happenings;
    private final List<Account> accounts = new ArrayList<>();

    Runner(Simulator simulator, long seed, double horizon, Runnable onEntry) {
        Map<Integer, Integer> fitted = new HashMap<>();
        List<Happening> all = new ArrayList<>();
        for (RenewalProcess process : simulator.processes()) {
            long lane = -1L - accounts.size();
            EventLog log = new EventLog(
                    process,
                    0,
                    cycle -> stream(seed, lane, cycle),
                    (track, shared) -> stream(seed, track, fitted.merge(track, 1, Integer::sum)),
                    onEntry);
            do {
                log.playCycle();
            } while (log.clock() <= horizon);
            accounts.add(new Account(log, 0));
            all.addAll(log.happenings);
        }
        happenings = new Timeline<>(all.stream().filter(event -> event.time() <= horizon), Happening::time);
    }

    private static UniformRandomProvider stream(long seed, long track, long index) {
        return Draws.from(new SplittableRandom(scrambled(scrambled(scrambled(seed) + track) + index)));
    }

    private static long scrambled(long number) {
        return new SplittableRandom(number).nextLong();
    }

    /** The money spent up to a time, not discounted. */
    double spent(double time) {
        double sum = 0;
        for (Account account : accounts) {
            sum += account.spent(time);
        }
        return sum;
    }

    double[] paymentTimes(double until) {
        return accounts.stream()
                .flatMap(account -> account.payments.between(-1, until).stream())
                .mapToDouble(Payment::time)
                .toArray();
    }
}
