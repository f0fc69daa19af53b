package overhaul.policy;

import java.util.List;
import java.util.Map;

/** The value of a {@link StructuredDecision}: how the items of a list are scheduled. */
public sealed interface Structure permits Partition, Multiples {
    /** Its key in study files and results. */
    String key();

    /** Who is replaced together and how often, given the policy's numbers. An interval that is not settled is free. */
    List<Group> groups(Policy policy);

    /** The same for a changed list: {@code renames} gives the new name of each item that stays. */
    Structure relisted(Map<String, String> renames, List<String> names);

    /** In one cell of a table, with a link such as ": " between names and their number. */
    String inOneLine(String link);
}
