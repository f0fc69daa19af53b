package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import overhaul.base.Numbers;

/** Items in groups, each group on an interval of its own. */
public record Partition(List<Group> groups) implements Structure {
    public static final String KEY = "groups";

    public Partition {
        groups = List.copyOf(groups);
    }

    @Override
    public String key() {
        return KEY;
    }

    @Override
    public List<Group> groups(Policy policy) {
        return groups;
    }

    /** A new item joins the others where all were together, and otherwise stands alone. */
    @Override
    public Partition relisted(Map<String, String> renames, List<String> names) {
        if (groups.size() == 1) {
            return new Partition(List.of(new Group(names, groups.get(0).interval())));
        }
        List<Group> changed = new ArrayList<>();
        for (Group group : groups) {
            List<String> members = group.members().stream()
                    .map(renames::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!members.isEmpty()) {
                changed.add(new Group(members, group.interval()));
            }
        }
        names.stream()
                .filter(name -> !renames.containsValue(name))
                .forEach(name -> changed.add(new Group(List.of(name), Group.FREE)));
        return new Partition(changed);
    }

    @Override
    public String inOneLine(String link) {
        return groups.stream()
                .map(group -> String.join(" + ", group.members()) + link + Numbers.exact(group.interval()))
                .collect(Collectors.joining("; "));
    }
}
