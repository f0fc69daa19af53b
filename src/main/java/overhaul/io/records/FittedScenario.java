package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.io.table.Ambiguity;
import overhaul.io.table.Settings;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** Readies records for the scenario that their law is to go into. */
public final class FittedScenario {
    private FittedScenario() {}

    /** Tells the reader whether to look for ages or for amounts, such as bills. */
    public static Settings aimedAt(Settings settings, LawSlot slot) {
        return settings.with(RecordSetting.WANTED, slot.parameter().unit() == Unit.TIME ? "ages" : "amounts");
    }

    /** The records in the study's unit, where the law is of an age. Asks for a factor where the two units differ in kind. */
    public static Reading inUnitsOf(Reading reading, LawSlot slot, Units units) {
        if (slot.parameter().unit() != Unit.TIME || units.time().isEmpty() || reading.inStudyUnits()) {
            return reading;
        }
        String theirs = units.symbol(Unit.TIME);
        Optional<AgeScale> target = AgeScale.named(units.time());
        if (reading.scale().isPresent()) {
            AgeScale own = reading.scale().get();
            return reading.in(
                    target.filter(own::isLike).orElseThrow(() -> factorNeeded(reading, "in " + own.plural(), theirs)));
        }
        if (reading.ofDistance()
                && target.filter(scale -> !scale.unit().isLike(AgeUnit.KILOMETRE))
                        .isPresent()) {
            throw factorNeeded(reading, "distances", theirs);
        }
        return reading.noted("The table names no unit, so the ages are taken as " + theirs
                + ", like the study's; --age-unit says another.");
    }

    private static InputException factorNeeded(Reading reading, String own, String theirs) {
        return Ambiguity.refusal(
                reading.source() + ": the ages are " + own + ", but the study is in " + theirs,
                "give the " + theirs + " for each unit of the records with --convert FACTOR",
                RecordSetting.CONVERT,
                List.of());
    }
}
