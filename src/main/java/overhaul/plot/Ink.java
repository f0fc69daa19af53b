package overhaul.plot;

import java.util.List;

/** A colour of the colour-blind-safe palette, or a role. Each series ink also has its own dash. */
public enum Ink {
    BLUE,
    ORANGE,
    GREEN,
    PURPLE,
    SKY,
    YELLOW,
    GOOD,
    BAD,
    MUTED,
    STRONG;

    private static final List<Ink> SERIES = List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, YELLOW);

    public static Ink series(int index) {
        return SERIES.get(index % SERIES.size());
    }
}
