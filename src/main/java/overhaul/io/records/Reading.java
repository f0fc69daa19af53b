package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Labels;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.fit.UnitCounts;
import overhaul.numeric.Grids;

/**
 * The records that a table holds.
 *
 * @param source the table's name, without its folder
 * @param ageUnit the unit of the ages, where the table shows it
 * @param notes what was skipped or assumed, as sentences
 * @param warnings what may make a fit wrong, as sentences
 * @param systemColumn a column that seems to name repairable systems, although the rows were read as separate lives
 */
public record Reading(
        String source,
        Records records,
        int rows,
        Optional<AgeUnit> ageUnit,
        List<String> notes,
        List<String> warnings,
        OptionalInt systemColumn,
        Optional<Labels> modes,
        Optional<Labels> groups) {
    /** What was understood, in words that the user can check. */
    public String summary() {
        return UnitCounts.of(records).describe();
    }

    /** The same records with their ages in another unit. Unchanged if the present unit is not known. */
    public Reading in(AgeUnit target) {
        return ageUnit.filter(unit -> unit != target)
                .map(unit -> {
                    String note = "The ages were converted from " + unit.plural() + " to " + target.plural()
                            + ", with the clock running all the time.";
                    return new Reading(
                            source,
                            stretched(records, unit.in(target)),
                            rows,
                            Optional.of(target),
                            Stream.concat(notes.stream(), Stream.of(note)).toList(),
                            warnings,
                            systemColumn,
                            modes,
                            groups);
                })
                .orElse(this);
    }

    Reading noted(String note) {
        return new Reading(
                source,
                records,
                rows,
                ageUnit,
                Stream.concat(Stream.of(note), notes.stream()).toList(),
                warnings,
                systemColumn,
                modes,
                groups);
    }

    /** The same numbers, said to be in a unit. */
    public Reading labelled(AgeUnit unit) {
        return new Reading(source, records, rows, Optional.of(unit), notes, warnings, systemColumn, modes, groups);
    }

    private static Records stretched(Records records, double factor) {
        UnaryOperator<double[]> stretch = ages -> Grids.map(ages, age -> age * factor);
        if (records instanceof Lifetimes lives) {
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
                                system.end() * factor))
                        .toList());
    }
}
