package overhaul.schema;

import java.util.Set;
import overhaul.base.Numbers;

/** A study's words for time and money. Either may be empty. They label numbers and never convert them. */
public record Units(String time, String currency) {
    public static final Units NONE = new Units("", "");

    private static final Set<String> COUNTABLE =
            Set.of("second", "minute", "hour", "day", "week", "month", "quarter", "year", "cycle", "mile", "shift");

    public Units {
        time = time.strip();
        currency = currency.strip();
    }

    /** "EUR/year", or empty where the study names nothing. */
    public String symbol(Unit unit) {
        return switch (unit) {
            case NONE, PROBABILITY -> "";
            case TIME -> COUNTABLE.contains(time) ? time + "s" : time;
            case TIME_SQUARED -> time.isEmpty() ? "" : symbol(Unit.TIME) + "²";
            case PER_TIME -> time.isEmpty() ? "" : "per " + time;
            case MONEY -> currency;
            case MONEY_PER_TIME ->
                time.isEmpty() || currency.isEmpty()
                        ? (currency + " per " + (time.isEmpty() ? "unit time" : time)).strip()
                        : currency + "/" + time;
        };
    }

    /** "360 EUR/year", "3.2 years", "12 %". */
    public String amount(double value, Unit unit) {
        if (unit == Unit.PROBABILITY) {
            return Numbers.percent(value);
        }
        String number = Numbers.brief(value);
        String symbol = unit == Unit.TIME && number.equals("1") ? time : symbol(unit);
        return symbol.isEmpty() || Double.isInfinite(value) ? number : number + " " + symbol;
    }

    /** A length of time inside a sentence, where a bare number would not read: "3.2 years", "3.2 time units". */
    public String duration(double value) {
        return amount(value, Unit.TIME) + (time.isEmpty() ? " time units" : "");
    }

    /** An axis title or column heading: "Cost rate (EUR/year)". */
    public String titled(String label, Unit unit) {
        return symbol(unit).isEmpty() ? label : label + " (" + symbol(unit) + ")";
    }
}
