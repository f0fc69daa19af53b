package overhaul.policy;

import java.util.Locale;

/** What mending a failure does to a part. */
public enum Repair {
    /** It is as good as new. */
    RENEWS,
    /** It is as old as it was. */
    MINIMAL,
    /** It keeps a share of its age. */
    IMPERFECT;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
