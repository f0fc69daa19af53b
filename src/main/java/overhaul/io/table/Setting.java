package overhaul.io.table;

import java.util.Locale;

/** Something about a table that is worked out from its content unless the user says. Implemented by enums. */
public interface Setting {
    String name();

    /** The command-line option: DATE_ORDER is --date-order. */
    default String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
