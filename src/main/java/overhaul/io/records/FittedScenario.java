package overhaul.io.records;

import java.util.Optional;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Readies records for the scenario that their law is to go into. */
public final class FittedScenario {
    private FittedScenario() {}

    /** The records in the study's unit of time, where the law is of a time and both units are known. */
    public static Reading inUnitsOf(Reading reading, LawSlot slot, Units units) {
        if (slot.parameter().unit() != Unit.TIME || units.time().isEmpty()) {
            return reading;
        }
        Optional<AgeUnit> target = AgeUnit.named(units.time());
        String taken = "taken as " + units.symbol(Unit.TIME) + ", like the study's.";
        if (reading.ageUnit().isEmpty()) {
            return reading.noted("The headers name no unit of time, so the ages are " + taken);
        }
        return target.map(reading::in)
                .orElseGet(() -> reading.noted("The ages are in "
                        + reading.ageUnit().orElseThrow().plural() + " and cannot be converted, so they are " + taken));
    }
}
