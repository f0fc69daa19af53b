package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Labels;
import overhaul.fit.Lifetimes;
import overhaul.fit.MemoryNeed;
import overhaul.fit.Records;
import overhaul.fit.UnitCounts;
import overhaul.io.table.Ambiguity;
import overhaul.numeric.Grids;

/**
 * The records that a table holds.
 *
 * @param source the table's name, without its folder
 * @param scale the unit of the ages, where it is known
 * @param summary what was understood, in the table's own units
 * @param notes what was skipped or assumed, as sentences
 * @param warnings what may make a fit wrong, as sentences
 * @param suggestion another way to read the table, which may be better
 * @param ofDistance whether a header such as Mileage makes the ages distances, perhaps without a unit
 * @param inStudyUnits whether the user's own factor has been applied to the ages
 */
public record Reading(
        String source,
        Records records,
        int rows,
        Optional<AgeScale> scale,
        String summary,
        List<String> notes,
        List<String> warnings,
        Optional<Ambiguity> suggestion,
        Optional<Labels> modes,
        Optional<Labels> groups,
        boolean ofDistance,
        boolean inStudyUnits) {
    /** Records that come from no table, such as those that a study keeps. */
    public static Reading of(
            String source, Records records, int rows, Optional<Labels> modes, Optional<Labels> groups) {
        return new Reading(
                source,
                records,
                rows,
                Optional.empty(),
                Account.counted(UnitCounts.of(records)),
                List.of(),
                List.of(),
                Optional.empty(),
                modes,
                groups,
                false,
                true);
    }

    public Optional<AgeUnit> ageUnit() {
        return scale.flatMap(AgeScale::plainUnit);
    }

    /** The same records in another unit of their kind. Unchanged if the present unit is not known. */
    Reading in(AgeScale target) {
        return scale.filter(own -> !own.equals(target))
                .map(own -> stretched(
                        own.in(target),
                        Optional.of(target),
                        "The ages were converted from " + own.plural() + " to " + target.plural()
                                + (own.unit().isLike(AgeUnit.DAY) && own.unit() != target.unit()
                                        ? ", with the clock running all the time."
                                        : ".")))
                .orElse(this);
    }

    Reading converted(double factor) {
        return stretched(
                factor,
                Optional.empty(),
                "The ages" + scale.map(own -> ", in " + own.plural() + ",").orElse("") + " were multiplied by "
                        + Numbers.exact(factor) + ".");
    }

    Reading noted(String note) {
        return new Reading(
                source,
                records,
                rows,
                scale,
                summary,
                Stream.concat(Stream.of(note), notes.stream()).toList(),
                warnings,
                suggestion,
                modes,
                groups,
                ofDistance,
                inStudyUnits);
    }

    private Reading stretched(double factor, Optional<AgeScale> target, String note) {
        return new Reading(
                        source,
                        stretched(records, factor),
                        rows,
                        target,
                        summary,
                        notes,
                        warnings,
                        suggestion,
                        modes,
                        groups,
                        ofDistance,
                        true)
                .noted(note);
    }

    private static Records stretched(Records records, double factor) {
        UnaryOperator<double[]> stretch = ages -> Grids.map(ages, age -> stretched(age, factor));
        if (records instanceof Lifetimes lives) {
            MemoryNeed.CONVERSION.check(lives.rows(), 1);
            return new Lifetimes(
                    stretch.apply(lives.lower()),
                    stretch.apply(lives.upper()),
                    stretch.apply(lives.entry()),
                    lives.count());
        }
        return new Histories(((Histories) records)
                .systems().stream()
                        .map(system -> new History(
                                system.name(),
                                system.start() * factor,
                                stretch.apply(system.failures()),
                                stretched(system.end(), factor)))
                        .toList());
    }

    private static double stretched(double age, double factor) {
        double stretched = age * factor;
        if (age > 0 && Double.isFinite(age) && !(stretched > 1e-100 && stretched < 1e100) && age > 1e-100) {
            throw new InputException("--convert: it takes an age outside 1e-100 to 1e100");
        }
        return stretched;
    }
}
