package overhaul.io.records;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Words;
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

    public Optional<Role> roleOf(int column) {
        return Stream.of(Role.values())
                .filter(role -> has(role) && of(role) == column)
                .findFirst();
    }

    /** A column's name, or "column 3" where it has none. */
    public String name(int column) {
        return name(header, column);
    }

    public String name(Role role) {
        return name(of(role));
    }

    int of(Role role) {
        return Objects.requireNonNull(roles.get(role));
    }

    /** Empty where no column has the role. */
    String cell(Row row, Role role) {
        return has(role) ? row.cell(of(role)) : "";
    }

    /** A column inside a message. */
    static String mention(List<String> header, int column) {
        return "column "
                + (header.get(column).isEmpty() ? Integer.toString(column + 1) : Words.quoted(header.get(column)));
    }

    /** A column as the value of an option. */
    static String argument(List<String> header, int column) {
        String name = header.get(column);
        return name.isEmpty() || Collections.frequency(header, name) > 1
                ? Integer.toString(column + 1)
                : name.matches("\\w{1,80}") ? name : Words.quoted(name);
    }

    private static String name(List<String> header, int column) {
        return header.get(column).isEmpty() ? "column " + (column + 1) : Words.oneLine(header.get(column));
    }
}
