package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;

/** The ages over which a hazard rises, ends included: {@code from} may be 0, and {@code to} may be ∞. */
public record Rise(double from, double to) {
    static final List<Rise> NEVER = List.of();
    static final List<Rise> ALWAYS = List.of(new Rise(0, POSITIVE_INFINITY));

    static List<Rise> until(double peak) {
        return List.of(new Rise(0, peak));
    }
}
