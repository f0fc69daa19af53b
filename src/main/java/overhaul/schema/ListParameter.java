package overhaul.schema;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * Named items of one kind, such as components.
 *
 * @param noun what one item is called
 * @param fields the parameters of each item, {@link #NAME} first
 */
public record ListParameter(Term term, String noun, List<Parameter<?>> fields) implements Parameter<List<Values>> {
    public static final TextParameter NAME =
            new TextParameter(new Term("name", "Name", "", "What the answer and the charts call it."));
    public static final int MOST_ITEMS = 200;

    @Override
    public List<Values> checked(List<Values> items) {
        if (items.isEmpty() || items.size() > MOST_ITEMS) {
            throw new InputException("there are " + items.size() + " " + noun + "s; the limit is 1 to " + MOST_ITEMS);
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            String name = items.get(i).get(NAME);
            if (!names.add(name)) {
                throw new InputException(
                        (i + 1) + ".name", Words.quoted(name) + " is used twice; each " + noun + " needs its own name");
            }
        }
        return List.copyOf(items);
    }
}
