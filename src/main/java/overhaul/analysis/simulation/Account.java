package overhaul.analysis.simulation;

import overhaul.analysis.simulation.EventLog.Cycle;
import overhaul.analysis.simulation.EventLog.Payment;

/** One process's cycles and spending, from which its average cost up to any time follows. */
final class Account {
    final Timeline<Cycle> cycles;
    final Timeline<Payment> payments;
    private final double[] totals;
    private final double discountRate;

    Account(EventLog diary, double discountRate) {
        this.cycles = new Timeline<>(diary.cycles.stream(), Cycle::start);
        this.payments = new Timeline<>(diary.payments.stream(), Payment::time);
        this.discountRate = discountRate;
        this.totals = new double[payments.all().size() + 1];
        for (int i = 1; i < totals.length; i++) {
            totals[i] = totals[i - 1] + payments.all().get(i - 1).amount();
        }
    }

    /** Money spent over time passed, both discounted within each cycle. */
    double average(double time) {
        Cycle cycle = cycles.lastBy(time).orElseThrow();
        return spent(time) / (cycle.presentTimeBefore() + Ledger.presentTime(time - cycle.start(), discountRate));
    }

    double spent(double time) {
        return totals[payments.countBy(time)]
                + payments.firstAfter(time).map(next -> next.accruedBy(time)).orElse(0.0);
    }
}
