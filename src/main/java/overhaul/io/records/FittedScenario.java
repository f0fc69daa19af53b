package overhaul.io.records;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import overhaul.fit.Evidence;
import overhaul.law.Law;
import overhaul.policy.Overrides;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/** Puts a fitted law into a scenario, with the records behind it. */
public final class FittedScenario {
    private FittedScenario() {}

    public static Scenario of(Scenario scenario, String lawPath, Law law, Evidence evidence) {
        Map<String, Evidence> kept = new HashMap<>(scenario.evidence());
        kept.put(lawPath, evidence);
        return scenario.with(Overrides.set(scenario.inputs(), lawPath, law)).withEvidence(kept);
    }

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
