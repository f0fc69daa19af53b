package overhaul.base;

import java.util.Locale;

/** The reasons to doubt an answer that scripts can test for. */
public enum Caution {
    FEW_FAILURES,
    POOR_FIT,
    LAWS_DISAGREE,
    BEYOND_RECORDS,
    NEGLIGIBLE_SAVING,
    FADING_HAZARD,
    EMPIRICAL_OPTIMISM,
    APPROXIMATE;

    /** Such as {@code few-failures}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Warning saying(String sentence) {
        return new Warning(sentence, this);
    }
}
