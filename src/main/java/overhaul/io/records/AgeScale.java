package overhaul.io.records;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.base.Numbers;
import overhaul.io.table.ColumnNames;

/** What 1 stands for in a column of ages: an hour, or a thousand cycles. */
public record AgeScale(AgeUnit unit, double multiple) {
    private static final Pattern HUNDREDS = Pattern.compile("(?i)\\b(x?100s?|hundreds?)\\b");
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
        List<String> words = ColumnNames.words(header);
        Matcher brackets = LAST_IN_BRACKETS.matcher(header);
        Optional<AgeUnit> unit = Optional.empty();
        if (units.size() == 1) {
            unit = Optional.of(units.get(0));
        } else if (units.isEmpty() && !words.isEmpty()) {
            // "Pump A" is not in years, though "Age (a)" is.
            String last = words.get(words.size() - 1);
            if (brackets.find()
                    || last.equals("h")
                    || (wording.has(Topic.AGE, Topic.TIME, Topic.DURATION) && !last.equals("a"))) {
                unit = AgeUnit.ofSymbol(last)
                        .filter(found -> found != AgeUnit.WEEK
                                && (found != AgeUnit.YEAR || wording.has(Topic.AGE, Topic.TIME, Topic.DURATION)));
            }
        }
        double multiple = wording.has(Topic.MILLION)
                ? 1e6
                : wording.has(Topic.THOUSAND) ? 1e3 : HUNDREDS.matcher(header).find() ? 100 : 1;
        return unit.map(found -> new AgeScale(found, multiple));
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
