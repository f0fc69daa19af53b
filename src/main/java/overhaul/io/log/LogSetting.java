package overhaul.io.log;

import java.util.OptionalDouble;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.io.table.Setting;
import overhaul.io.table.Settings;

/** How the rows of a log become orders, and the orders a plan. */
public enum LogSetting implements Setting {
    /** The order types that follow a failure. With this or {@link #PLANNED}, no type is judged by its name. */
    FAILED,
    PLANNED,
    /** {@link TextRule}s, in the order in which they are tried. */
    MATCH,
    MIN_COST,
    MERGE_DAYS,
    AS_OF,
    /** last-order, or last-date. */
    UNTIL,
    /** The cost of an hour of downtime. */
    DOWNTIME_COST,
    /** A cost that every failure has beyond its orders. */
    LOST_PRODUCTION,
    FAILURE_COST,
    PREVENTIVE_COST,
    REPAIR,
    LAW,
    CURRENCY;

    public static final String LAST_ORDER = "last-order";

    private static final Bounds DAYS = new Bounds(0, true, 36_500, true, false);

    /** The value of a setting that is a number, refused by the option's name if it is none or out of bounds. */
    public OptionalDouble number(Settings settings) {
        Bounds bounds = switch (this) {
            case MERGE_DAYS -> DAYS;
            case FAILURE_COST, PREVENTIVE_COST -> Bounds.POSITIVE;
            default -> Bounds.NON_NEGATIVE;
        };
        try {
            return settings.get(this).stream()
                    .mapToDouble(text -> bounds.check("", Numbers.parse(text)))
                    .findFirst();
        } catch (InputException refused) {
            throw refused.in(flag());
        }
    }
}
