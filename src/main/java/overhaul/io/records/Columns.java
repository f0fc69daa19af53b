package overhaul.io.records;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;

/**
 * Which column has which role.
 *
 * @param doubt why the roles do not yet suffice to read records
 */
public record Columns(List<String> header, Map<Role, Integer> roles, Optional<InputException> doubt) {
    public boolean has(Role role) {
        return roles.containsKey(role);
    }

    /** A failure mode or a group may come on top of another role. */
    public List<Role> rolesOf(int column) {
        return Stream.of(Role.values())
                .filter(role -> has(role) && of(role) == column)
                .toList();
    }

    /** A column's name, or "column 3" where it has none. */
    public String name(int column) {
        return ColumnNames.name(header, column);
    }

    public String name(Role role) {
        return name(of(role));
    }

    int of(Role role) {
        return Objects.requireNonNull(roles.get(role));
    }

    /** Empty where no column has the role. */
    String cell(Row row, Role role) {
        Integer column = roles.get(role);
        return column == null ? "" : row.cell(column);
    }

    String mention(Role role) {
        return ColumnNames.mention(header, of(role));
    }
}
