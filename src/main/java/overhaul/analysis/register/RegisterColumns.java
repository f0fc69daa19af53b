package overhaul.analysis.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.policy.Inputs;
import overhaul.policy.Variables;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.Variable;

/**
 * What the columns of an asset table mean to a scenario. Letter case matters only in the short names of decisions.
 *
 * @param overrides in the order in which to apply them
 * @param age the column of present ages, where the model is age replacement
 * @param warnings whole sentences
 */
public record RegisterColumns(List<PathColumn> overrides, OptionalInt age, List<String> warnings) {
    private static final String AGE = "age";

    /** A column that overrides the value at a path. */
    public record PathColumn(int index, String path, Kind kind) {}

    /** What a column's cells hold: numbers, numbers or "auto", or the words of a choice or a switch. */
    public enum Kind {
        NUMBER,
        DECISION,
        WORD
    }

    /** Recognises the headings that mean something to the scenario. */
    public static Predicate<String> known(Inputs inputs) {
        Map<String, Kind> paths = paths(inputs);
        return heading -> heading.equalsIgnoreCase(AGE) || match(heading, paths).isPresent();
    }

    public static RegisterColumns of(Inputs inputs, List<String> header) {
        Map<String, Kind> paths = paths(inputs);
        boolean hasAges = inputs.model().agePolicy().isPresent();
        if (hasAges) {
            paths.put(AGE, Kind.NUMBER);
        }
        Map<String, PathColumn> columns = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        for (int index = 0; index < header.size(); index++) {
            String heading = header.get(index);
            String path = match(heading, paths).orElse(null);
            if (path == null && heading.equalsIgnoreCase(AGE)) {
                warnings.add("Column " + Words.quoted(heading)
                        + " only passes through: due dates need an age-replacement scenario.");
                continue;
            }
            if (path == null) {
                nearest(heading, paths.keySet(), header)
                        .ifPresent(near -> warnings.add("Column " + Words.quoted(heading)
                                + " only passes through. Did you mean " + Words.quoted(near) + "?"));
                continue;
            }
            Kind kind = Objects.requireNonNull(paths.get(path));
            PathColumn earlier = columns.put(path, new PathColumn(index, path, kind));
            if (earlier != null) {
                throw new InputException("columns " + (earlier.index() + 1) + " and " + (index + 1) + " both give "
                        + path + "; remove or rename one");
            }
            if (kind == Kind.DECISION) {
                warnings.add("Column " + Words.quoted(heading) + " pins that decision in each row that fills it.");
            }
        }
        if (columns.isEmpty()) {
            warnings.add("No column is headed by a path such as "
                    + paths.keySet().iterator().next() + ", so every row has the scenario's own answer.");
        }
        PathColumn age = hasAges ? columns.remove(AGE) : null;
        // A mean stretches the law that the other columns shape, and one item's value beats the value for all.
        List<PathColumn> ordered = columns.values().stream()
                .sorted(Comparator.comparing(
                                (PathColumn column) -> column.path().endsWith(".mean"))
                        .thenComparing(column -> !column.path().contains("*")))
                .toList();
        return new RegisterColumns(
                ordered, age == null ? OptionalInt.empty() : OptionalInt.of(age.index()), List.copyOf(warnings));
    }

    private static Map<String, Kind> paths(Inputs inputs) {
        Map<String, Kind> paths = new LinkedHashMap<>();
        Variables.of(inputs)
                .forEach(variable -> paths.put(
                        variable.path(), variable.kind() == Variable.Kind.DECISION ? Kind.DECISION : Kind.NUMBER));
        inputs.model().parameters().stream()
                .filter(parameter -> parameter instanceof ChoiceParameter || parameter instanceof FlagParameter)
                .forEach(parameter -> paths.put(parameter.key(), Kind.WORD));
        return paths;
    }

    private static Optional<String> match(String heading, Map<String, Kind> paths) {
        String bare = heading.replaceFirst("^(fix|parameters)\\.", "");
        return paths.containsKey(bare)
                ? Optional.of(bare)
                : paths.keySet().stream()
                        .filter(path -> path.length() > 1 && path.equalsIgnoreCase(bare))
                        .findFirst();
    }

    /** A path that no column gives, and that the heading misspells, abbreviates, or follows with a unit. */
    private static Optional<String> nearest(String heading, Set<String> paths, List<String> header) {
        String letters = letters(heading.replaceFirst("\\s*[(\\[].*", ""));
        List<String> free =
                paths.stream().filter(path -> !header.contains(path)).toList();
        String slot = heading.substring(0, heading.indexOf('.') + 1);
        Stream<Predicate<String>> likenesses = Stream.of(
                path -> letters(path).equals(letters),
                path -> letters(path.substring(path.lastIndexOf('.') + 1)).equals(letters),
                path -> letters.length() > 5 && isOneSlipFrom(letters, letters(path)),
                path -> path.equals(AGE) && heading.matches("(?i)(.*[ _])?age([ _].*)?"),
                path -> !slot.isEmpty() && path.startsWith(slot));
        return likenesses
                .flatMap(likeness -> free.stream().filter(likeness).limit(1))
                .findFirst();
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d*]", "");
    }

    /** Whether the two differ only within two neighbouring letters, as after one typing slip. */
    private static boolean isOneSlipFrom(String first, String second) {
        int shorter = Math.min(first.length(), second.length());
        int same = 0;
        while (same < shorter && first.charAt(same) == second.charAt(same)) {
            same++;
        }
        for (int back = 1;
                same < shorter && first.charAt(first.length() - back) == second.charAt(second.length() - back);
                back++) {
            same++;
        }
        return Math.max(first.length(), second.length()) - same <= 2;
    }
}
