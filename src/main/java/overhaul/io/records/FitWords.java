package overhaul.io.records;

import java.util.Locale;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.ParameterEstimate;

/** A fit's numbers in the words that the window and the command line share. */
public final class FitWords {
    private FitWords() {}

    /** To one decimal, since only differences matter. */
    public static String aicc(double aicc) {
        return Double.isFinite(aicc) ? String.format(Locale.ROOT, "%,.1f", aicc).replace('-', '−') : "–";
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
