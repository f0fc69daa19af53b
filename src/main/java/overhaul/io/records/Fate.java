package overhaul.io.records;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What became of one row.
 *
 * @param reason why it was set aside or refused
 */
public record Fate(Kind kind, List<Observation> seen, String reason) {
    static final Fate UNREAD = new Fate(Kind.UNREAD, List.of(), "");

    public enum Kind {
        FAILED,
        RUNNING,
        SET_ASIDE,
        REFUSED,
        /** Not reached, since a question stands in the way. */
        UNREAD
    }

    static Fate of(List<Observation> seen) {
        return new Fate(seen.stream().anyMatch(Observation::failed) ? Kind.FAILED : Kind.RUNNING, seen, "");
    }

    static Fate setAside(String reason) {
        return new Fate(Kind.SET_ASIDE, List.of(), reason);
    }

    static Fate refused(String reason) {
        return new Fate(Kind.REFUSED, List.of(), reason);
    }

    /** "Failed at 230", "Set aside: a total". */
    public String describe(boolean asAge) {
        return switch (kind) {
            case SET_ASIDE -> "Set aside: " + reason;
            case REFUSED -> reason.isEmpty() ? "Not clear" : "Cannot be read: " + reason;
            default -> seen.stream().map(each -> each.describe(asAge)).collect(Collectors.joining("; "));
        };
    }
}
