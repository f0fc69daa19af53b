package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Numbers;
import overhaul.policy.Group;
import overhaul.policy.Multiples;
import overhaul.policy.Policy;
import overhaul.schema.Units;

/** A plan's groups as a table, with every member named. */
final class GroupTable {
    private static final int WIDEST = 70;

    private GroupTable() {}

    /** Empty for a policy without groups. */
    static List<String> lines(Policy policy, Units units) {
        List<Group> groups = policy.groups();
        if (groups.isEmpty()) {
            return List.of();
        }
        Multiples multiples = policy.structure().orElseThrow() instanceof Multiples found ? found : null;
        List<String[]> rows = new ArrayList<>();
        rows.add(new String[] {multiples == null ? "Group" : "Multiple", "Replace every", "Members"});
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            double number = multiples == null
                    ? i + 1
                    : multiples.byName().getOrDefault(group.members().get(0), Double.NaN);
            String[] row = {
                Numbers.brief(number),
                Double.isInfinite(group.interval()) ? "never" : units.duration(group.interval()),
                ""
            };
            for (String member : group.members()) {
                if (row[2].isEmpty()) {
                    row[2] = member;
                } else if (row[2].length() + member.length() < WIDEST) {
                    row[2] += ", " + member;
                } else {
                    row[2] += ",";
                    rows.add(row);
                    row = new String[] {"", "", member};
                }
            }
            rows.add(row);
        }
        int first = widest(rows, 0);
        int second = widest(rows, 1);
        return rows.stream()
                .map(row -> "  " + " ".repeat(first - row[0].length()) + row[0] + "  " + row[1]
                        + " ".repeat(second - row[1].length()) + "  " + row[2])
                .toList();
    }

    private static int widest(List<String[]> rows, int column) {
        return rows.stream().mapToInt(row -> row[column].length()).max().orElseThrow();
    }
}
