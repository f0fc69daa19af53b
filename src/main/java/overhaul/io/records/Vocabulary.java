package overhaul.io.records;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import overhaul.io.table.Cells;

/** Finds the terms of {@code vocabulary.txt} in a text. */
final class Vocabulary {
    private static final int LONGEST_ENDING = 3;
    private static final int SHORTEST_HALF = 3;
    /** From Hangul's letters on, scripts put no spaces between words. */
    private static final char FIRST_UNSPACED = '\u1100';

    private enum Form {
        WORD,
        STEM,
        PART
    }

    private record Term(String text, Form form, Topic topic) {}

    private record Match(int from, int to, Topic topic) {
        boolean hides(Match other) {
            return from <= other.from && other.to <= to && to - from > other.to - other.from;
        }
    }

    /** Few tables need the letters beyond Latin's, and folding them is most of the cost of loading. */
    private static final class OtherScripts {
        static final Vocabulary ALL = new Vocabulary(true);
    }

    private static final Vocabulary LATIN = new Vocabulary(false);

    /** Each by its first letter. */
    private final Map<Character, List<Term>> atWordStart = new HashMap<>();

    private final Map<Character, List<Term>> anywhere = new HashMap<>();

    private Vocabulary(boolean everyScript) {
        Topic topic = Topic.NEUTRAL;
        for (StringTokenizer lines = new StringTokenizer(text(), "\r\n"); lines.hasMoreTokens(); ) {
            String line = lines.nextToken();
            if (line.startsWith("[")) {
                topic = Topic.valueOf(line.substring(1, line.length() - 1));
            } else if (!line.startsWith("#")) {
                for (String entry : line.split(",", -1)) {
                    add(entry.trim(), topic, everyScript);
                }
            }
        }
    }

    /** {@code words} are folded, and parted by single spaces. */
    static Wording read(String words) {
        Vocabulary known = LATIN;
        for (int i = 0; i < words.length(); i++) {
            known = isLatin(words.charAt(i)) ? known : OtherScripts.ALL;
        }
        Wording wording = known.matched(words);
        if (wording.whole()) {
            return wording;
        }
        List<String> parted = new ArrayList<>();
        for (String word : words.split(" ", -1)) {
            parted.add(known.parted(word));
        }
        return known.matched(String.join(" ", parted));
    }

    /** Parts an unknown word that is two known ones run together, as "failtime" is. */
    private String parted(String word) {
        if (word.length() > 2 * SHORTEST_HALF
                && word.length() < 24
                && !matched(word).whole()) {
            for (int cut = SHORTEST_HALF; cut <= word.length() - SHORTEST_HALF; cut++) {
                Wording first = matched(word.substring(0, cut));
                if (first.whole()
                        && !first.subjects().isEmpty()
                        && matched(word.substring(cut)).whole()) {
                    return word.substring(0, cut) + " " + word.substring(cut);
                }
            }
        }
        return word;
    }

    private Wording matched(String words) {
        List<Match> matches = new ArrayList<>();
        for (int from = 0; from < words.length(); from++) {
            boolean startsWord = from == 0 || words.charAt(from - 1) == ' ';
            for (Term term : (startsWord ? atWordStart : anywhere).getOrDefault(words.charAt(from), List.of())) {
                if (words.startsWith(term.text(), from)) {
                    int to = from + term.text().length();
                    int wordEnd = words.indexOf(' ', to) < 0 ? words.length() : words.indexOf(' ', to);
                    if (term.form() == Form.PART || wordEnd - to <= (term.form() == Form.STEM ? LONGEST_ENDING : 0)) {
                        matches.add(new Match(from, term.form() == Form.PART ? to : wordEnd, term.topic()));
                    }
                }
            }
        }
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        BitSet known = new BitSet();
        for (Match match : matches) {
            known.set(match.from(), match.to());
            if (matches.stream().noneMatch(other -> other.hides(match))) {
                topics.add(match.topic());
            }
        }
        boolean whole = !words.isEmpty();
        for (int i = 0; i < words.length(); i++) {
            whole &= known.get(i) || words.charAt(i) == ' ';
        }
        return new Wording(topics, whole);
    }

    private void add(String entry, Topic topic, boolean everyScript) {
        Form form = entry.endsWith("~") ? Form.STEM : entry.startsWith("*") ? Form.PART : Form.WORD;
        String text = entry.substring(form == Form.PART ? 1 : 0, entry.length() - (form == Form.STEM ? 1 : 0));
        if (isLatin(text.charAt(0))) {
            add(new Term(text, form, topic));
        } else if (everyScript) {
            add(new Term(Cells.folded(text), text.charAt(0) >= FIRST_UNSPACED ? Form.PART : form, topic));
        }
    }

    private void add(Term term) {
        atWordStart
                .computeIfAbsent(term.text().charAt(0), first -> new ArrayList<>())
                .add(term);
        if (term.form() == Form.PART) {
            anywhere.computeIfAbsent(term.text().charAt(0), first -> new ArrayList<>())
                    .add(term);
        }
    }

    private static boolean isLatin(char letter) {
        return letter < 0x250;
    }

    private static String text() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
