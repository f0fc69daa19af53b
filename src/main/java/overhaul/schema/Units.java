package overhaul.schema;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import overhaul.base.Bounds;
import overhaul.base.Numbers;
import overhaul.base.Words;

/**
 * A study's words for time and money. Either may be empty. They label numbers and never convert them.
 *
 * @param statedPerYear the units of time run in a year; 0 where the study does not say
 */
public record Units(String time, String currency, double statedPerYear) {
    public static final Units NONE = new Units("", "");

    private static final Set<String> COUNTABLE =
            Set.of("second", "minute", "hour", "day", "week", "month", "quarter", "year", "cycle", "mile", "shift");

    private static final Map<String, Double> IN_A_YEAR = Map.of(
            "second",
            31_557_600.0,
            "minute",
            525_960.0,
            "hour",
            8_766.0,
            "day",
            365.25,
            "week",
            365.25 / 7,
            "month",
            12.0,
            "quarter",
            4.0,
            "year",
            1.0);

    private static final Map<String, String> ABBREVIATIONS = Map.of(
            "s", "second", "sec", "second", "min", "minute", "h", "hour", "hr", "hour", "d", "day", "wk", "week", "mo",
            "month", "y", "year", "yr", "year");

    public Units(String time, String currency) {
        this(time, currency, 0);
    }

    public Units {
        time = time.strip();
        currency = currency.strip();
    }

    public Units withPerYear(double count) {
        return new Units(time, currency, Bounds.POSITIVE.check("units.perYear", count));
    }

    /** A cost rate as "187 EUR a year" where the year is known, and otherwise in the study's own unit. */
    public String yearly(double costRate) {
        OptionalDouble year = perYear();
        return year.isPresent() && Double.isFinite(costRate)
                ? amount(costRate * year.getAsDouble(), Unit.MONEY) + " a year"
                : amount(costRate, Unit.MONEY_PER_TIME);
    }

    /** The same to three digits, for a difference. */
    public String roughlyYearly(double costRate) {
        double year = perYear().orElse(1);
        return yearly(
                Double.isFinite(costRate * year)
                        ? new BigDecimal(costRate * year)
                                        .round(new MathContext(3))
                                        .doubleValue()
                                / year
                        : costRate);
    }

    /** The units of time run in a year: as stated, or else a whole year of 365.25 days where the unit is one of time. */
    public OptionalDouble perYear() {
        if (statedPerYear > 0) {
            return OptionalDouble.of(statedPerYear);
        }
        String word = time.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "");
        Double count = IN_A_YEAR.get(ABBREVIATIONS.getOrDefault(word, word));
        return count == null ? OptionalDouble.empty() : OptionalDouble.of(count);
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
        return Words.titled(label, symbol(unit));
    }
}
