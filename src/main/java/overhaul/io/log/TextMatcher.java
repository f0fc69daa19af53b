package overhaul.io.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies text rules to orders, counting what each rule takes and the words of the orders that none takes. */
final class TextMatcher {
    private static final int MOST_WORDS_COUNTED = 100_000;

    /** Words of any work order, which name no part. */
    private static final Set<String> COMMON =
            Set.of(("the and for not off out with from see all has are was per new left right hand front rear side top "
                            + "replace replaced replacement repair repairs repaired change changed changeout check "
                            + "inspect inspection fit refit fix install remove renew tighten adjust clean investigate "
                            + "broken blown cracked crack cracks damaged failed failure fault faulty leak leaks leaking "
                            + "loose low high missing noisy worn working won problem required planned scheduled "
                            + "service routine und der die das defekt tauschen wechseln erneuern reparatur")
                    .split(" "));

    private record Phrase(List<String> words, int rule) {}

    private final List<TextRule> rules;
    private final Map<String, List<Phrase>> byFirstWord = new HashMap<>();
    private final boolean countsWords;
    private final int[] matched;
    private final Map<String, Integer> unmatchedWords = new HashMap<>();

    TextMatcher(List<TextRule> rules, boolean countsWords) {
        this.rules = rules;
        this.countsWords = countsWords;
        matched = new int[rules.size()];
        for (int rule = 0; rule < rules.size(); rule++) {
            for (String word : rules.get(rule).words()) {
                List<String> words = TextWords.of(word);
                byFirstWord
                        .computeIfAbsent(words.get(0), first -> new ArrayList<>())
                        .add(new Phrase(words, rule));
            }
        }
    }

    /** The part that the first matching rule names; empty if none matches. */
    String part(String text) {
        List<String> words = TextWords.of(text);
        int first = rules.size();
        for (int at = 0; at < words.size(); at++) {
            for (Phrase phrase : byFirstWord.getOrDefault(words.get(at), List.of())) {
                int end = at + phrase.words().size();
                if (phrase.rule() < first
                        && end <= words.size()
                        && words.subList(at, end).equals(phrase.words())) {
                    first = phrase.rule();
                }
            }
        }
        if (first < rules.size()) {
            matched[first]++;
            return rules.get(first).part();
        }
        for (String word : countsWords ? new HashSet<>(words) : Set.<String>of()) {
            if (unmatchedWords.size() < MOST_WORDS_COUNTED || unmatchedWords.containsKey(word)) {
                unmatchedWords.merge(word, 1, Integer::sum);
            }
        }
        return "";
    }

    List<TextRule> rules() {
        return rules;
    }

    /** For each rule, the orders that it took. */
    List<Tallied> matches() {
        List<Tallied> counts = new ArrayList<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            counts.add(new Tallied(rules.get(rule).part(), matched[rule]));
        }
        return counts;
    }

    /** The commonest words of the orders that no rule took, leaving out those that can name no part. */
    List<Tallied> commonestWords(int most) {
        return unmatchedWords.entrySet().stream()
                .filter(word -> mayNamePart(word.getKey()))
                .map(word -> new Tallied(word.getKey(), word.getValue()))
                .sorted(Comparator.comparingInt(Tallied::orders).reversed().thenComparing(Tallied::name))
                .limit(most)
                .toList();
    }

    private static boolean mayNamePart(String word) {
        return (word.length() > 2 || word.charAt(0) >= '\u3040')
                && !COMMON.contains(word)
                && word.chars().noneMatch(Character::isDigit);
    }
}
