package overhaul.policy;

import java.util.List;
import java.util.Map;
import overhaul.schema.ListParameter;
import overhaul.schema.Term;

/**
 * The declaration of a decision about the items of a list, which is more than one number.
 *
 * @param allowed its spelling in a study file, in words
 * @param blank a value of its shape that holds no item
 */
public record StructuredDecision(Term term, ListParameter items, String allowed, Structure blank) {
    public static StructuredDecision partition(ListParameter items) {
        return new StructuredDecision(
                new Term(
                        Partition.KEY,
                        "Grouping",
                        "",
                        "Which " + items.noun() + "s are replaced together, and how often."),
                items,
                "a list of {members, interval}",
                new Partition(List.of()));
    }

    public static StructuredDecision multiples(ListParameter items, Decision cycle) {
        return new StructuredDecision(
                new Term(Multiples.KEY, "Multiples", "", "Each " + items.noun() + " is replaced at every k-th stop."),
                items,
                "each name with " + Multiples.BOUNDS.describe(),
                new Multiples(cycle, Map.of()));
    }

    public String key() {
        return term.key();
    }
}
