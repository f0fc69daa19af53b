package overhaul.io.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.io.table.ColumnNames;

/**
 * The usual names of a log's columns, as labels and as the field names of SAP PM and Maximo. Names are compared without
 * their spaces, so that "Act. start", ACTSTART and ActStart are one. Of each role's patterns, the first is the best.
 */
final class LogHeaders {
    private static final String ON = "(date(time)?|time|on|at|datum)?";
    private static final String ID = "(id|no|nr|num|number|name|code|tag)?";
    private static final String MONEY = "(costs?|csts?|cst|kosten|amount|spend|couts?|costes?)";
    private static final String ACTUAL = "(act|actual|actuals|ist)";
    private static final String ORDER = "(wo|workorder|order|job|work|task|maintenance|maint|pm)";

    /** Labour, material and the like, which are added up where no column has their total. */
    static final Pattern COST_SHARE = Pattern.compile(ACTUAL + "?(lab|labou?r|mat|materials?|parts?|spares?|tools?"
            + "|serv|services?|contractors?|external|internal|lohn)" + MONEY + ACTUAL + "?");

    /** A failure's code is a part only where planned orders have one too. */
    static final Pattern FAILURE_CODE = Pattern.compile("failure(code|class)");

    private static final Pattern ORDER_NUMBER =
            Pattern.compile("(wo|workorder|order|auftrag)(id|no|nr|num|number|snummer)?|aufnr");

    private static final Map<LogRole, List<Pattern>> NAMES = new EnumMap<>(Map.of(
            LogRole.DATE,
            patterns(
                    ACTUAL + "start" + ON + "|gstri|(malf|malfunct|malfunction)start" + ON + "|ausvn",
                    "(" + ORDER + "|event|failure|service|repair)?(date|datum|fecha)(time)?|timestamp",
                    "(" + ACTUAL + "(finish|end|ende)|complet(ed|ion)|datecompleted|done)" + ON + "|getri|gltri",
                    "(bas|bsc|basic|eck)?start(ed|termin)?" + ON + "|gstrp|ref(erence)?date",
                    "(report(ed)?|datereported|created?|datecreated|creation|raised|entered|notif(ication)?)" + ON
                            + "|erdat",
                    "((bas|bsc|basic)?fin(ish(ed)?)?|end|closed?|dateclosed|sched(uled)?start|targ(et)?start)" + ON
                            + "|gltrp"),
            LogRole.ASSET,
            patterns(
                    "(asset|equipment|equip|eq|machine|maschine|vehicle|anlage|equipo|equipement)" + ID + "|equnr",
                    "(functional|funct|func|f)loc(ation)?" + ID + "|tplnr|techn(ischer)?platz|(unit|tag|fleet|truck)"
                            + ID,
                    "location" + ID),
            LogRole.KIND,
            patterns(
                    ORDER + "(type|kind|class|category)|auart|auftragsart|typeof" + ORDER,
                    "type|kind|category|class|art|(maint(enance)?)?activ(ity)?type|ilart"),
            LogRole.PART,
            patterns(
                    "(part|component|objectpart|bauteil|komponente|maintainableitem|composant|piece)(type)?" + ID
                            + "|oteil",
                    "(sub)?assembly|baugruppe|bautl|(major|sub)?system|item",
                    FAILURE_CODE.pattern()),
            LogRole.TEXT,
            patterns(
                    "(original|" + ORDER
                            + ")?(shorttext|(short)?desc(r|ription)?|text|summary|title)|ktext|kurztext|beschreibung",
                    "(long|free)(text|description)|problem|work(done|performed)|details|comments?|notes?|remarks?"),
            LogRole.COST,
            patterns(
                    "(total|tot|sum|gesamt)?" + ACTUAL + "(total|tot)?" + MONEY + "|(total|tot|sum|gesamt)?" + MONEY
                            + ACTUAL + "|(total|totsum|sum)" + ACTUAL + "|gksti",
                    "(total|tot|gesamt|" + ORDER + "|repair)?" + MONEY + "(total)?",
                    COST_SHARE.pattern(),
                    "(total|tot)?(est|estimated|plan|planned|plnd)(total)?" + MONEY + "|(total)?" + MONEY
                            + "plan(ned)?|gkstp"),
            LogRole.DOWNTIME,
            patterns("(downtime|breakdowndur(ation)?|ausfalldauer|stillstand)(in)?(h|hrs|hours|mins?|minutes|days)?"
                    + "|(lost|down|outage)(hrs|hours)|auszt"),
            LogRole.STATUS,
            patterns("(system|sys|" + ORDER + ")?(status|state)|sttxt", "userstatus")));

    private LogHeaders() {}

    /** 0 for a name that does not suggest the role; the better the name, the higher. */
    static int rank(LogRole role, String header) {
        List<Pattern> patterns = NAMES.getOrDefault(role, List.of());
        for (int i = 0; i < patterns.size(); i++) {
            if (matches(patterns.get(i), header)) {
                return patterns.size() - i;
            }
        }
        return 0;
    }

    static boolean isKnown(String header) {
        return isOrderNumber(header) || Stream.of(LogRole.values()).anyMatch(role -> rank(role, header) > 0);
    }

    static boolean isOrderNumber(String header) {
        return matches(ORDER_NUMBER, header);
    }

    /** Words in brackets count where they say actual or planned, and a currency's code never does. */
    static boolean matches(Pattern pattern, String header) {
        List<String> words = ColumnNames.words(header);
        boolean qualified = words.stream().anyMatch(word -> word.matches("act|actual|ist|plan|planned|est|estimated"));
        String name = qualified ? String.join(" ", words) : ColumnNames.plain(header);
        String currency = LogCurrency.inHeader(header)
                .map(code -> "(?i)( in)? " + Pattern.quote(code) + "$")
                .orElse("$^");
        return pattern.matcher(name.replaceFirst(currency, "").replace(" ", "")).matches();
    }

    private static List<Pattern> patterns(String... names) {
        return Stream.of(names).map(Pattern::compile).toList();
    }
}
