package overhaul.io.records;

import java.util.Locale;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.ParameterEstimate;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** A fit's numbers in the words that the window and the command line share. */
public final class FitWords {
    /** Goes under a list of fits, where the first tells the modes apart. */
    public static final String MODES_APART =
            "Only the first law tells the modes apart, so its AICc cannot be set against the others.";

    private FitWords() {}

    /** To one decimal, since only differences matter. */
    public static String aicc(double aicc) {
        return Double.isFinite(aicc) ? String.format(Locale.ROOT, "%,.1f", aicc).replace('-', '−') : "–";
    }

    /** The unit of the records as they are fitted for a slot, such as "hours"; empty where nothing names it. */
    public static String unit(Reading reading, LawSlot slot, Units units) {
        Unit kind = slot.parameter().unit();
        return reading.scale()
                .filter(own -> kind == Unit.TIME && !reading.inStudyUnits())
                .map(AgeScale::plural)
                .orElse(units.symbol(kind));
    }

    /** "shape", or inside a compound law, "Mode 2: shape". */
    public static String name(ParameterEstimate estimate) {
        return estimate.field().key().contains(".")
                ? Words.oneLine(estimate.field().label())
                : estimate.field().key();
    }

    public static String standardError(ParameterEstimate estimate) {
        return estimate.fixed() ? "fixed" : Numbers.significant(estimate.standardError(), 3);
    }

    public static String interval(ParameterEstimate estimate) {
        return !estimate.hasInterval()
                ? ""
                : Numbers.brief(estimate.lower()) + " to " + Numbers.brief(estimate.upper());
    }
}
