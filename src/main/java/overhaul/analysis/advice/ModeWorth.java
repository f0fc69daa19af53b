package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.CompetingLaw;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * What designing out one mode of a competing law would save.
 *
 * @param lawPath where the competing law stands
 * @param without the best policy once the mode is gone
 * @param saving a fraction of the present cost rate
 */
public record ModeWorth(String lawPath, String name, Optimum without, double saving) {
    /** Every mode of every competing law, the one worth most first. A mode is left out if the rest cannot be solved. */
    public static List<ModeWorth> of(Solution solution) {
        List<ModeWorth> modes = new ArrayList<>();
        Variables.laws(solution.inputs()).forEach((path, slot) -> {
            if (slot.law() instanceof CompetingLaw law && slot.parameter().unit() == Unit.TIME) {
                for (int i = 0; i < law.modes().size(); i++) {
                    removed(solution, path, law, i).ifPresent(modes::add);
                }
            }
        });
        modes.sort(Comparator.comparingDouble(mode -> mode.without().costRate()));
        return modes;
    }

    private static Optional<ModeWorth> removed(Solution solution, String path, CompetingLaw law, int index) {
        try {
            Optimum without =
                    Overrides.set(solution.inputs(), path, law.without(index)).optimise();
            double cost = solution.costRate();
            double saving = cost == 0 ? 0 : (cost - without.costRate()) / Math.abs(cost);
            return Optional.of(new ModeWorth(path, law.nameOf(index), without, saving));
        } catch (InputException unsolved) {
            return Optional.empty();
        }
    }

    /** "Without "Surge": 1.2 EUR a day, 54 % less". */
    public String describe(Units units) {
        return "Without " + Words.quoted(name) + ": " + units.amount(without.costRate(), Unit.MONEY_PER_TIME) + ", "
                + Numbers.percent(Math.abs(saving)) + (saving < 0 ? " more" : " less");
    }
}
