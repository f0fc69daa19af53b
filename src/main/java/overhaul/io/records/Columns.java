package overhaul.io.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;

/** Which column has which role. */
public final class Columns {
    private static final int ABSENT = -1;

    private final List<String> header;
    /** By the role's ordinal, since every row asks many times. */
    private final int[] places = new int[Role.values().length];

    private final Optional<InputException> doubt;

    Columns(List<String> header, Map<Role, Integer> roles, Optional<InputException> doubt) {
        this.header = header;
        this.doubt = doubt;
        Arrays.fill(places, ABSENT);
        roles.forEach((role, column) -> places[role.ordinal()] = column);
    }

    public List<String> header() {
        return header;
    }

    /** Why the roles do not yet suffice to read records. */
    public Optional<InputException> doubt() {
        return doubt;
    }

    public boolean has(Role role) {
        return of(role) != ABSENT;
    }

    /** A failure mode or a group may come on top of another role. */
    public List<Role> rolesOf(int column) {
        return Stream.of(Role.values()).filter(role -> of(role) == column).toList();
    }

    /** A column's name, or "column 3" where it has none. */
    public String name(int column) {
        return ColumnNames.name(header, column);
    }

    public String name(Role role) {
        return name(of(role));
    }

    int of(Role role) {
        return places[role.ordinal()];
    }

    /** Empty where no column has the role. */
    String cell(Row row, Role role) {
        return has(role) ? row.cell(of(role)) : "";
    }

    String mention(Role role) {
        return ColumnNames.mention(header, of(role));
    }
}
