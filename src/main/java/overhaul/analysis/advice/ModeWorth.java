package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.CompetingLaw;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * What designing out one mode of a competing law would save.
 *
 * @param lawPath where the competing law stands
 * @param owner the words for that place, or empty where the scenario has one law
 * @param without the best policy once the mode is gone
 * @param saving a fraction of the present cost rate
 */
public record ModeWorth(String lawPath, String owner, String name, Optimum without, double saving) {
    /** Each mode costs a solve, so a plant with more than this is not gone through. */
    private static final int MOST_MODES = 40;

    /** Every mode of every competing life, the one worth most first. A mode is left out if the rest cannot be solved. */
    public static List<ModeWorth> of(Solution solution) {
        Map<String, LawSlot> slots = Variables.laws(solution.inputs());
        List<Supplier<Optional<ModeWorth>>> removals = new ArrayList<>();
        slots.forEach((path, slot) -> {
            if (slot.law() instanceof CompetingLaw law && slot.parameter().unit() == Unit.TIME) {
                String owner = slots.size() > 1 ? slot.caption() : "";
                IntStream.range(0, law.modes().size())
                        .forEach(index -> removals.add(() -> removed(solution, path, owner, law, index)));
            }
        });
        List<ModeWorth> modes = new ArrayList<>();
        if (removals.size() <= MOST_MODES) {
            removals.forEach(removal -> removal.get().ifPresent(modes::add));
        }
        modes.sort(Comparator.comparingDouble(mode -> mode.without().costRate()));
        return modes;
    }

    private static Optional<ModeWorth> removed(
            Solution solution, String path, String owner, CompetingLaw law, int index) {
        try {
            Optimum without =
                    Overrides.set(solution.inputs(), path, law.without(index)).optimise();
            double cost = solution.costRate();
            double saving = cost == 0 ? 0 : (cost - without.costRate()) / Math.abs(cost);
            return Optional.of(new ModeWorth(path, owner, law.nameOf(index), without, saving));
        } catch (InputException unsolved) {
            return Optional.empty();
        }
    }

    /** "Without "Surge": 1.2 EUR a day, 54 % less". */
    public String describe(Units units) {
        return "Without " + Words.quoted(name) + (owner.isEmpty() ? "" : " (" + owner + ")") + ": "
                + units.amount(without.costRate(), Unit.MONEY_PER_TIME) + ", " + Numbers.percent(Math.abs(saving))
                + (saving < 0 ? " more" : " less");
    }
}
