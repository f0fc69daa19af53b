package overhaul.io.records;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.io.table.Cells;

/** The ways in which people write that a unit failed, or did not. */
final class StatusWords {
    private static final Set<String> YES = words("1|true|t|yes|y|wahr|ja|vrai|oui|si|verdadero");
    private static final Set<String> NO = words("0|false|no|n|falsch|nein|faux|non|falso");
    private static final Set<String> FAILED = words(
            "f|fail|fails|failed|failure|failures|fault|faulty|broken|broke|breakdown|dead|died|death|event|exact|uncensored|not censored|corrective|ausfall|ausgefallen|defekt|panne|defaillance|defaillant|fallo|falla");
    private static final Set<String> SURVIVED = words(
            "s|c|susp|suspended|suspension|suspensions|cens|censored|right censored|running|still running|in service|still in service|in use|in operation|operating|operational|working|still working|active|ok|alive|survived|surviving|survivor|not failed|unfailed|no failure|preventive|preventative|preventive replacement|pm|planned|zensiert|in betrieb|lauft|en service|censure|en servicio");
    /** In a system's history any repair is an event; in a part's life, "replaced" does not say why. */
    private static final Set<String> REPAIRED = words("repair|repaired|replacement|replaced|report");

    private static final Set<String> MARKERS = words("start|begin|end|e|end of observation|retired");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("([+-]?\\d+)[.,]0*(e\\+?0+)?");
    private static final Pattern JOINERS = Pattern.compile("(?<=\\p{L})[-_](?=\\p{L})");

    private StatusWords() {}

    /** One spelling for "Failed." and "FAILED", or for 1 and 1.0. */
    static String key(String cell) {
        String folded = Cells.folded(cell);
        Matcher whole = WHOLE_NUMBER.matcher(folded);
        return whole.matches()
                ? whole.group(1)
                : JOINERS.matcher(folded.endsWith(".") ? folded.substring(0, folded.length() - 1) : folded)
                        .replaceAll(" ");
    }

    static boolean isFlag(String cell) {
        return flag(key(cell)).isPresent();
    }

    static boolean isWord(String cell) {
        return failed(key(cell), false).isPresent();
    }

    static Optional<Boolean> flag(String key) {
        return among(key, YES, NO);
    }

    static Optional<Boolean> failed(String key, boolean repairable) {
        return among(key, FAILED, SURVIVED).or(() -> repairable ? among(key, REPAIRED, MARKERS) : Optional.empty());
    }

    private static Optional<Boolean> among(String key, Set<String> yes, Set<String> no) {
        return yes.contains(key) || no.contains(key) ? Optional.of(yes.contains(key)) : Optional.empty();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split("\\|"));
    }
}
