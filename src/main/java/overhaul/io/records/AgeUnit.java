package overhaul.io.records;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.io.table.Cells;

/** The units of time that ages can be converted between. */
public enum AgeUnit {
    SECOND(1, "s|secs?"),
    MINUTE(60, "mins?"),
    HOUR(3_600, "h|hrs?|stunden|betriebsstunden|heures|horas"),
    DAY(86_400, "d|tage|jours|dias"),
    WEEK(604_800, "wks?"),
    MONTH(2_629_800, "mo|monate|mois"),
    YEAR(31_557_600, "y|a|yrs?|jahre|ans");

    private final double seconds;
    private final Pattern spellings;

    AgeUnit(double seconds, String abbreviations) {
        this.seconds = seconds;
        spellings = Pattern.compile(name().toLowerCase(Locale.ROOT) + "s?|" + abbreviations);
    }

    /** The unit that a word such as "hrs" or a study's "year" stands for. */
    public static Optional<AgeUnit> named(String word) {
        String folded = Cells.folded(word);
        return Stream.of(values())
                .filter(unit -> unit.spellings.matcher(folded).matches())
                .findFirst();
    }

    /** The unit in a column's name, as in "Age (h)". A name with a number or a multiple in it, as "1000 h", has none. */
    static Optional<AgeUnit> inHeader(String header) {
        String folded = Cells.folded(header);
        if (folded.matches("(?s).*(\\d|thousand|million|hundred|\\bk\\b).*")) {
            return Optional.empty();
        }
        List<String> words = Headers.words(header);
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).length() > 3 || i == words.size() - 1)
                .mapToObj(i -> named(words.get(i)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    public String plural() {
        return name().toLowerCase(Locale.ROOT) + "s";
    }

    /** How many of the other unit make one of this. A year is 365.25 days, and a month a twelfth of it. */
    public double in(AgeUnit other) {
        return seconds / other.seconds;
    }
}
