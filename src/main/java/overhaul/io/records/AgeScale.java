package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.io.table.Cells;
import overhaul.io.table.ColumnNames;

/** What 1 stands for in a column of ages: an hour, or a thousand cycles. */
public record AgeScale(AgeUnit unit, double multiple) {
    /** A power of ten that starts the name, a bracket or a product: 1000 h, (x100), (10^4 km). */
    private static final Pattern MULTIPLE = Pattern.compile(
            "(?i)(?:^|[(\\[]|\\bin |[x×*]) ?1(?:((?:[,.' ]?0)++)s?(?![\\d^³⁴⁵⁶])|(?:0\\^|e)(\\d)|0([³⁴⁵⁶]))");

    private static final Pattern LAST_IN_BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]\\s*$");

    public static AgeScale of(AgeUnit unit) {
        return new AgeScale(unit, 1);
    }

    /** The scale that a whole text names, as "hrs", "flight hours" or "1000 km" does. */
    public static Optional<AgeScale> named(String text) {
        return AgeUnit.ofSymbol(text.replace(".", "")).map(AgeScale::of).or(() -> inHeader(text));
    }

    /** The scale in a column's name, as in "Age (h)". A name with two units, as "km per day", has none. */
    static Optional<AgeScale> inHeader(String header) {
        Wording wording = Wording.of(header);
        List<AgeUnit> units = Stream.of(AgeUnit.values())
                .filter(unit -> wording.has(unit.topic()))
                .toList();
        Optional<AgeUnit> unit = units.isEmpty()
                ? lastSymbol(header, wording)
                : Optional.of(units.get(0)).filter(only -> units.size() == 1);
        return unit.map(found -> new AgeScale(found, multiple(header, wording)));
    }

    /** "Age (a)" is in years, though "Pump A" is not, and "Power (W)" is not in weeks. */
    private static Optional<AgeUnit> lastSymbol(String header, Wording wording) {
        List<String> words = ColumnNames.words(header);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean timed = wording.has(Topic.AGE, Topic.TIME, Topic.DURATION);
        boolean bracketed = LAST_IN_BRACKETS.matcher(header).find();
        return AgeUnit.ofSymbol(last).filter(unit -> switch (unit) {
            case HOUR -> true;
            case WEEK, YEAR -> timed && (bracketed || last.equals("y"));
            default -> timed || bracketed;
        });
    }

    private static double multiple(String header, Wording wording) {
        Matcher power = MULTIPLE.matcher(header);
        if (!power.find()) {
            return wording.has(Topic.MILLION)
                    ? 1e6
                    : wording.has(Topic.THOUSAND) ? 1e3 : header.matches("(?is).*hundred.*") ? 100 : 1;
        }
        if (power.group(1) != null) {
            return Double.parseDouble("1" + power.group(1).replaceAll("\\D", ""));
        }
        return Double.parseDouble("1e" + Cells.folded(power.group(2) != null ? power.group(2) : power.group(3)));
    }

    /** The unit, unless it is counted in thousands or the like. */
    public Optional<AgeUnit> plainUnit() {
        return multiple == 1 ? Optional.of(unit) : Optional.empty();
    }

    boolean isLike(AgeScale other) {
        return unit.isLike(other.unit);
    }

    double in(AgeScale other) {
        return unit.in(other.unit) * multiple / other.multiple;
    }

    /** "1 hour", "1,000 cycles". */
    public String one() {
        return Numbers.brief(multiple) + " " + (multiple == 1 ? unit.plural().replaceFirst("s$", "") : unit.plural());
    }

    /** "hours", "thousand cycles". */
    public String plural() {
        String times =
                multiple == 1e6 ? "million " : multiple == 1e3 ? "thousand " : "× " + Numbers.brief(multiple) + " ";
        return (multiple == 1 ? "" : times) + unit.plural();
    }
}
