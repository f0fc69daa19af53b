package overhaul.analysis.simulation;

import java.util.List;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.schema.Unit;

/**
 * A simulation, finished or so far.
 *
 * @param history estimates at roughly geometric counts of cycles, the latest last
 * @param lengths those of the first cycles, all processes together; likewise {@code costs}, which are discounted to the cycle's start
 */
public record SimulationResult(
        Solution solution,
        Simulator simulator,
        SimulationPlan plan,
        List<CostEstimate> history,
        double[] lengths,
        double[] costs) {
    private static final double SUSPECT_ERRORS = 3.5;
    private static final int FEW_CYCLES = 100;

    public CostEstimate estimate() {
        return history.get(history.size() - 1);
    }

    /** "200,000 cycles", or "200,000 cycles of each of 3 groups". */
    public String extent() {
        int processes = simulator.processes().size();
        return Words.counted(estimate().cycles(), "cycle")
                + (processes > 1 ? " of each of " + processes + " groups" : "");
    }

    /** "360.1 ± 0.21 EUR/year": the estimate with one standard error. */
    public String figure() {
        CostEstimate last = estimate();
        double ratio = last.standardError() > 0 ? Math.abs(last.costRate()) / last.standardError() : 0;
        int digits = (int) Math.max(4, Math.min(8, Math.ceil(Math.log10(ratio)) + 1));
        return Numbers.significant(last.costRate(), digits) + " ± " + Numbers.significant(last.standardError(), 2) + " "
                + solution.units().symbol(Unit.MONEY_PER_TIME);
    }

    /** A sentence on how the estimate stands to the analytic cost. */
    public String verdict() {
        CostEstimate last = estimate();
        double analytic = solution.costRate();
        double gap = Math.abs(last.costRate() - analytic);
        if (Double.isInfinite(analytic)) {
            return "The analytic cost is infinite, which no finite run can reach.";
        }
        if (gap <= 1e-9 * Math.abs(analytic)) {
            return "The two agree to nine digits.";
        }
        if (last.standardError() <= 1e-12 * Math.abs(last.costRate())) {
            return "Every cycle cost the same per unit time, so whatever makes the difference was too rare to be seen.";
        }
        double errors = gap / last.standardError();
        String count = errors < 0.1 ? "under 0.1" : Numbers.significant(errors, 2);
        String apart = count + (count.equals("1") ? " standard error apart" : " standard errors apart");
        if (errors <= SUSPECT_ERRORS) {
            return "The two agree: they are " + apart + ".";
        }
        return "The two are " + apart
                + (last.cycles() < FEW_CYCLES
                        ? ", but so few cycles prove little."
                        : simulator.note().isEmpty()
                                ? ", more than chance usually gives; rare, costly cycles may need a longer run."
                                : "; see the note.");
    }

    /** What a reader of the result must know, or empty. */
    public String note() {
        return simulator.note();
    }
}
