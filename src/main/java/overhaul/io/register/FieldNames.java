package overhaul.io.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.analysis.register.RegisterField;
import overhaul.io.table.ColumnNames;
import overhaul.schema.Unit;

/** The headings that give a scenario's fields: paths, labels and usual names; and the headings that only come near. */
final class FieldNames {
    private static final Set<String> FILLERS =
            Set.of("of", "per", "the", "a", "an", "parameter", "param", "maintenance", "weibull", "factor");
    /** By a field's key, or by the symbol that ends its caption. */
    private static final Map<String, String> USUAL = Map.of(
            "shape", "shape,life shape",
            "scale", "scale",
            "mu", "mu",
            "sigma", "sigma",
            "shape β", "β,beta,slope,shape beta,shape β",
            "scale η",
                    "η,eta,characteristic life,char life,scale eta,scale η,characteristic life eta,characteristic life η",
            "mean", "mean life,mttf,mean time to failure",
            "failureCost",
                    "unplanned cost,corrective cost,breakdown cost,cm cost,unscheduled cost,cf,failure replacement cost,unplanned replacement cost,corrective replacement cost",
            "preventiveCost",
                    "planned cost,preventive cost,preventative cost,pm cost,scheduled cost,cp,preventive replacement cost,planned replacement cost,scheduled replacement cost",
            "age", "current age,asset age,age now,age today");
    /** Words that suggest a field without settling it, by its key. */
    private static final Map<String, String> HINTS = Map.of(
            "shape", "shape|beta|β|slope",
            "scale", "scale|eta|η|alpha|α|life|lifetime",
            "mean", "mean|mtbf|mttf",
            "age", "age|hours|hrs|runtime|odometer|mileage|meter|alter|betriebsstunden");

    private static final String MONEY_HINTS = "costs?|price|kosten|cout|coste";

    private final Map<String, RegisterField> byPath = new LinkedHashMap<>();
    private final Map<String, List<RegisterField>> byName = new LinkedHashMap<>();

    FieldNames(List<RegisterField> fields) {
        for (RegisterField field : fields) {
            byPath.put(field.path(), field);
            names(field)
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(field));
        }
    }

    Set<String> paths() {
        return byPath.keySet();
    }

    /** The field at a path. Letter case matters only in the short names of decisions. */
    Optional<RegisterField> at(String path) {
        String bare = path.replaceFirst("^(fix|parameters)\\.", "");
        return Optional.ofNullable(byPath.get(bare))
                .or(() -> byPath.values().stream()
                        .filter(field -> bare.length() > 1 && field.path().equalsIgnoreCase(bare))
                        .findFirst());
    }

    /** The field whose path a heading is, if such a heading may give it. */
    Optional<RegisterField> byPath(String heading) {
        return at(heading).filter(field -> field.byPlainName() || heading.contains("."));
    }

    /** The one field that has this label or usual name. A decision has none: a register's own interval must not pin it. */
    Optional<RegisterField> byName(String name) {
        List<RegisterField> named = byName.getOrDefault(normal(name), List.of());
        return Optional.of(named)
                .filter(fields -> fields.size() == 1)
                .map(fields -> fields.get(0))
                .filter(field -> field.byPlainName()
                        && field.kind() == RegisterField.Kind.NUMBER
                        && field.path().indexOf('.') == field.path().lastIndexOf('.'));
    }

    /** A free field that a heading names in a doubtful way, misspells or suggests. */
    Optional<RegisterField> near(String heading, Predicate<RegisterField> isFree) {
        String name = normal(heading);
        String letters = letters(ColumnNames.plain(heading));
        List<String> words = ColumnNames.words(heading);
        String slot = heading.substring(0, heading.indexOf('.') + 1);
        Stream<Predicate<RegisterField>> likenesses = Stream.of(
                field -> byName.getOrDefault(name, List.of()).contains(field),
                field -> letters(field.path()).equals(letters)
                        || letters(field.key()).equals(letters),
                field -> Stream.of(field.path(), field.key()).anyMatch(known -> isOneSlipFrom(letters, letters(known))),
                field -> isHinted(field, words) && sharesWord(field, words),
                field -> !slot.isEmpty() && field.path().startsWith(slot),
                field -> isHinted(field, words));
        return likenesses
                .flatMap(likeness ->
                        byPath.values().stream().filter(isFree).filter(likeness).limit(1))
                .findFirst();
    }

    /** The key that a usual name stands for in other scenarios: "shape β" for Beta. */
    static Optional<String> usualKey(String heading) {
        String name = normal(heading);
        return USUAL.keySet().stream()
                .sorted()
                .filter(key -> normal(key).equals(name) || usual(key).anyMatch(name::equals))
                .findFirst();
    }

    private static List<String> names(RegisterField field) {
        String caption = field.caption();
        String label = caption.replaceFirst(" (\\S{1,2})$", "");
        Stream<String> own =
                Stream.of(field.path(), caption, label, field.unit() == Unit.MONEY ? label + " cost" : label);
        Stream<String> keys = Stream.of(
                field.key(),
                caption.substring(caption.lastIndexOf(": ") + 1).strip(),
                field.key().equals("replacementCost") ? "preventiveCost" : "");
        return Stream.concat(own.distinct().map(FieldNames::normal), keys.flatMap(FieldNames::usual))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private static Stream<String> usual(String key) {
        return USUAL.containsKey(key) ? Stream.of(USUAL.get(key).split(",")).map(FieldNames::sorted) : Stream.empty();
    }

    /** The words that matter, in any order, so that "Cost of failure" is failureCost. */
    private static String normal(String name) {
        return sorted(ColumnNames.plain(name));
    }

    private static String sorted(String plainWords) {
        Set<String> words = new TreeSet<>();
        for (String word : plainWords.split(" ", -1)) {
            words.add(word.equals("costs") ? "cost" : word);
        }
        words.removeAll(FILLERS);
        return String.join(" ", words);
    }

    private static boolean isHinted(RegisterField field, List<String> words) {
        String hints = field.unit() == Unit.MONEY && !field.key().equals("mean")
                ? MONEY_HINTS
                : HINTS.getOrDefault(field.key(), "");
        return words.stream().anyMatch(word -> word.matches(hints));
    }

    /** A word that tells one cost from another, as "breakdown" does. */
    private static boolean sharesWord(RegisterField field, List<String> words) {
        return names(field).stream()
                .flatMap(name -> Stream.of(name.split(" ")))
                .anyMatch(word -> words.contains(word) && !word.matches(MONEY_HINTS + "|replacement|life"));
    }

    private static String letters(String text) {
        return String.join("", ColumnNames.words(text));
    }

    /** Whether one letter is wrong, missing or extra, or two neighbours are swapped. */
    private static boolean isOneSlipFrom(String first, String second) {
        int shorter = Math.min(first.length(), second.length());
        if (shorter < 4) {
            return false;
        }
        int same = 0;
        while (same < shorter && first.charAt(same) == second.charAt(same)) {
            same++;
        }
        for (int back = 1;
                same < shorter && first.charAt(first.length() - back) == second.charAt(second.length() - back);
                back++) {
            same++;
        }
        return Math.max(first.length(), second.length()) - same <= (shorter > 5 || isAnagram(first, second) ? 2 : 1);
    }

    private static boolean isAnagram(String first, String second) {
        return Arrays.equals(
                first.chars().sorted().toArray(), second.chars().sorted().toArray());
    }
}
