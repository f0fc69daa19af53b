package overhaul.analysis.register;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.policy.Optimum;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * A register in a few figures.
 *
 * @param costRate summed over the solved assets
 * @param withoutPrevention the assets whose best policy takes no preventive action
 * @param aged the solved assets with a present age
 * @param nextDue the time until the first asset that is not overdue falls due, which may be infinite
 */
public record FleetTotals(
        long solved, long refused, double costRate, long withoutPrevention, long aged, long overdue, double nextDue) {
    public static final FleetTotals NONE = new FleetTotals(0, 0, 0, 0, 0, 0, POSITIVE_INFINITY);

    public FleetTotals plusRefused() {
        return new FleetTotals(solved, refused + 1, costRate, withoutPrevention, aged, overdue, nextDue);
    }

    public FleetTotals plus(Optimum optimum, @Nullable UnitInService outlook) {
        boolean late = outlook != null && outlook.isOverdue();
        return new FleetTotals(
                solved + 1,
                refused,
                costRate + optimum.costRate(),
                withoutPrevention + (optimum.preventive() ? 0 : 1),
                aged + (outlook == null ? 0 : 1),
                overdue + (late ? 1 : 0),
                outlook == null || late ? nextDue : Math.min(nextDue, outlook.dueIn()));
    }

    public List<String> sentences(Units units) {
        List<String> sentences = new ArrayList<>();
        sentences.add(Words.counted(solved, "asset") + " solved"
                + (solved == 0 ? "." : ", at " + units.amount(costRate, Unit.MONEY_PER_TIME) + " in all."));
        if (aged > 0) {
            sentences.add((overdue == 0 ? "None" : Numbers.brief((double) overdue)) + (overdue > 1 ? " are" : " is")
                    + " overdue"
                    + (Double.isFinite(nextDue)
                            ? ", and the next falls due in " + units.duration(nextDue) + "."
                            : "."));
        }
        if (withoutPrevention > 0) {
            sentences.add(Numbers.brief((double) withoutPrevention) + (withoutPrevention == 1 ? " runs" : " run")
                    + " to failure.");
        }
        if (aged > 0 && aged < solved) {
            sentences.add(Words.counted(solved - aged, "asset") + " with no age cannot be forecast.");
        }
        if (refused > 0) {
            sentences.add(Words.counted(refused, "row") + " could not be solved.");
        }
        return sentences;
    }
}
