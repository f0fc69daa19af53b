package overhaul.io.log;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an order's type means, with the names that SAP PM, Maximo and plain speech give it. */
public enum OrderKind {
    FAILURE(
            "pm01|cm|em|bd|bm|brk|emerg(ency)?|corr|correcti(ve|f|vo)|break ?downs?|fail(ure|ed)s?|faults?|repairs?|reactive"
                    + "|(un|not |non ?)(planned|scheduled)|ungeplant|storung|reparatur|instandsetzung|ausfall|panne|averia"),
    PLANNED("pm02|pm|ppm|prev|prevent(at)?i(ve|f|vo)|(?<!not |non )(planned|scheduled)|overhaul|change ?out"
            + "|geplant|wartung|vorbeugend"),
    OTHER("pm0[456]|cal|calibration|cp|cap|capital|project|ev|insp|inspe[ck]tions?|pdm|predictive|lube|lubrication"
            + "|mod|modification|improvement|safety|admin|cleaning");

    private final Pattern words;

    OrderKind(String words) {
        this.words = Pattern.compile("\\b(" + words + ")\\b");
    }

    /** Empty for a code that plants use differently, and for a name that says two things, as "planned repair" does. */
    static Optional<OrderKind> suggestedBy(String type) {
        String name = String.join(" ", TextWords.of(type)).replaceAll("\\bpm (?=\\d)", "pm");
        List<OrderKind> kinds = Stream.of(values())
                .filter(kind -> kind.words.matcher(name).find())
                .toList();
        // A scheduled inspection renews nothing.
        return kinds.equals(List.of(PLANNED, OTHER))
                ? Optional.of(OTHER)
                : kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty();
    }
}
