package overhaul.schema;

/** The dimension of a number. {@link Units} spells it for one study. */
public enum Unit {
    NONE,
    TIME,
    TIME_SQUARED,
    PER_TIME,
    MONEY,
    MONEY_PER_TIME,
    PROBABILITY
}
