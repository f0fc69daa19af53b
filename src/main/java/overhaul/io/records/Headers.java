package overhaul.io.records;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.io.table.Cells;

/** What the name of a column says about its meaning. */
final class Headers {
    static final int EXACT = 2;
    static final int LOOSE = 1;

    private static final int LONGEST = 80;
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern BRACKETED = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*\\]");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final String MEASURE =
            "(time|age|life|lifetime|duration|hour|hr|day|week|month|year|minute|second|mile|km|kilomet(re|er)|cycle|mileage|distance|runtime|ttf|tbf|stunden|betriebsstunden|laufzeit|alter|zeit|heures|duree|horas|edad)s?";
    private static final String WITH_UNIT = "( in)?( (" + MEASURE + "|h|d|y|s|min|yrs?))?";
    private static final String SURVIVAL =
            "(is |was |still |right )?(censored|suspended|suspensions?|running|in service|survived|alive|zensiert)( flag)?";
    private static final String CENSORING = "(right )?(cens|censor|censoring)( (flag|indicator|code|status|type))?";

    private static final Map<Role, Pattern> EXACT_NAMES = Map.of(
            Role.TIME,
                    Pattern.compile("(" + MEASURE
                            + "|t|(time|age|hours|days|cycles) (to|at) (failure|event|exit|removal)|(failure|exit|event|state end) (time|age)s?|(operating|running|service|run) "
                            + MEASURE + ")" + WITH_UNIT),
            Role.STATUS,
                    Pattern.compile(
                            "status|state|event|(is |has )?failed|failure|fail|outcome|observed|[fs] (or )?[fs]|state f or s|(event|failure) (type|flag|indicator|observed)|zustand|ausfall|ausgefallen|etat|statut|estado|"
                                    + SURVIVAL + "|" + CENSORING),
            Role.COUNT,
                    Pattern.compile(
                            "counts?|quantity|qty|freq|frequency|(number|no|num) (of )?(units|items|parts|in state)|unit count|anzahl|menge|quantite|cantidad"),
            Role.ENTRY,
                    Pattern.compile(
                            "(entry|(entry|start|truncation) (age|time)|entry date|age at (entry|start)|(left )?trunc(ation|ated)?)"
                                    + WITH_UNIT),
            Role.LOWER,
                    Pattern.compile(
                            "((lower|left)( bound| limit)?|last (inspected|inspection|seen working|good)|interval start)"
                                    + WITH_UNIT),
            Role.UPPER, Pattern.compile("((upper|right)( bound| limit)?|first seen failed|interval end)" + WITH_UNIT),
            Role.START,
                    Pattern.compile(
                            "(date (of )?)?(start(ed)?|install(ed|ation)?|commission(ed|ing)|fitted|from|einbau(datum)?)( date| on| at)?|in service (date|since)|date in( service)?"),
            Role.END,
                    Pattern.compile(
                            "(date (of )?)?(end(ed)?|stop(ped)?|remov(ed|al)|replace(d|ment)|fail(ed|ure)|retired|to|ausbau(datum)?|ausfalldatum)( date| on| at)?|date out|out of service( date)?"),
            Role.UNIT,
                    Pattern.compile(
                            "id|(unit|system|asset|machine|engine|equipment|vehicle|serial|tag|pump|line)( (id|no|number|name|tag))?"));
    private static final Map<Role, Pattern> LOOSE_WORDS = Map.of(
            Role.TIME, Pattern.compile(MEASURE + "|amount|value|cost|bill|damage|gap"),
            Role.STATUS, Pattern.compile("status|censored|suspended|failed"),
            Role.ENTRY, Pattern.compile("entry"));
    private static final Pattern REVERSED =
            Pattern.compile(SURVIVAL + "|(?!.*\\b(not|non|un|failed)\\b).*\\b(censored|suspended)\\b.*");
    private static final Pattern UNDIRECTED =
            Pattern.compile(CENSORING + "|.*\\b(not|non|un)\\b.*|.*\\b(censored|suspended)\\b.*");
    /** Columns that hold a time of some kind, but not an age. */
    private static final Pattern NOT_AGE = Pattern.compile(
            "years?( of)? (built|made|installed|manufactured?)|(install(ation)?|build|model) year|down time|lead time|time stamp");

    private Headers() {}

    /** EXACT, LOOSE or 0. */
    static int match(Role role, String header) {
        String name = name(header);
        Pattern exact = EXACT_NAMES.get(role);
        if (exact != null && exact.matcher(name).matches()) {
            return EXACT;
        }
        Pattern loose = LOOSE_WORDS.get(role);
        return loose != null
                        && !NOT_AGE.matcher(name).matches()
                        && words(header).stream()
                                .anyMatch(word -> loose.matcher(word).matches())
                ? LOOSE
                : 0;
    }

    static boolean isKnown(String header) {
        return Stream.of(Role.values()).anyMatch(role -> match(role, header) == EXACT);
    }

    /** Whether "yes" in this status column means that the unit did not fail. */
    static boolean reversesStatus(String header) {
        return REVERSED.matcher(name(header)).matches();
    }

    /** Whether programs disagree on what 1 means under this name, as they do for "censor". */
    static boolean leavesFlagsOpen(String header) {
        boolean legend = header.contains("=") && header.matches("(?s).*[01].*");
        return legend
                || (!reversesStatus(header) && UNDIRECTED.matcher(name(header)).matches());
    }

    static List<String> words(String header) {
        return header.length() > LONGEST
                ? List.of()
                : BREAKS.splitAsStream(Cells.folded(CAMEL.matcher(header).replaceAll(" ")))
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** In plain words, without what is in brackets. */
    static String name(String header) {
        return header.length() > LONGEST
                ? ""
                : String.join(" ", words(BRACKETED.matcher(header).replaceAll(" ")));
    }
}
