package overhaul.io.records;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    /** By their first letter. */
    private static final Map<Character, List<Term>> TERMS = load();

    private Vocabulary() {}

    /** {@code words} are folded, and parted by single spaces. */
    static Wording read(String words) {
        Wording wording = matched(words);
        return wording.whole()
                ? wording
                : matched(
                        Stream.of(words.split(" ", -1)).map(Vocabulary::parted).collect(Collectors.joining(" ")));
    }

    /** Parts an unknown word that is two known ones run together, as "failtime" is. */
    private static String parted(String word) {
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

    private static Wording matched(String words) {
        List<Match> matches = new ArrayList<>();
        for (int from = 0; from < words.length(); from++) {
            boolean startsWord = from == 0 || words.charAt(from - 1) == ' ';
            for (Term term : TERMS.getOrDefault(words.charAt(from), List.of())) {
                if ((startsWord || term.form() == Form.PART) && words.startsWith(term.text(), from)) {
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

    private static Map<Character, List<Term>> load() {
        Map<Character, List<Term>> terms = new HashMap<>();
        Topic topic = Topic.NEUTRAL;
        for (String line : text().lines().toList()) {
            if (line.startsWith("[")) {
                topic = Topic.valueOf(line.substring(1, line.length() - 1));
            } else if (!line.startsWith("#")) {
                for (StringTokenizer entries = new StringTokenizer(line, ","); entries.hasMoreTokens(); ) {
                    Term term = term(entries.nextToken().trim(), topic);
                    terms.computeIfAbsent(term.text().charAt(0), first -> new ArrayList<>())
                            .add(term);
                }
            }
        }
        return terms;
    }

    private static Term term(String entry, Topic topic) {
        if (entry.endsWith("~")) {
            return new Term(entry.substring(0, entry.length() - 1), Form.STEM, topic);
        }
        return entry.startsWith("*")
                ? new Term(entry.substring(1), Form.PART, topic)
                : new Term(entry, entry.charAt(0) >= FIRST_UNSPACED ? Form.PART : Form.WORD, topic);
    }

    /** Without accents, as folded cells are. */
    private static String text() {
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            StringBuilder plain = new StringBuilder();
            String text =
                    Normalizer.normalize(new String(in.readAllBytes(), StandardCharsets.UTF_8), Normalizer.Form.NFKD);
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c < 0x300 || Character.getType(c) != Character.NON_SPACING_MARK) {
                    plain.append(c);
                }
            }
            return plain.toString();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
