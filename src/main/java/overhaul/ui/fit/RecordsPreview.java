package overhaul.ui.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import overhaul.base.Words;
import overhaul.io.records.Columns;
import overhaul.io.records.Inspection;
import overhaul.io.records.Role;
import overhaul.io.table.RowSetting;
import overhaul.ui.state.Controls;
import overhaul.ui.table.RoleMenu;
import overhaul.ui.table.RolePreview;

/** Fills the preview with the roles that columns of records may have, and with the fates of their rows. */
final class RecordsPreview {
    private static final int MOST_VALUES = 20;
    /** The roles from this one on are for rarer layouts, and are folded away. */
    private static final Role FIRST_RARE = Role.ENTRY;

    private final RolePreview table = new RolePreview("fit");
    private final FitSession session;

    RecordsPreview(FitSession session) {
        this.session = session;
    }

    RolePreview table() {
        return table;
    }

    void show(Inspection inspection) {
        Columns columns = inspection.columns();
        table.show(
                IntStream.range(0, columns.header().size())
                        .mapToObj(column -> new RolePreview.Heading(
                                columns.name(column),
                                role(columns, column),
                                session.hasTable() ? () -> menu(inspection, column) : null))
                        .toList(),
                inspection.lines().stream().map(this::line).toList());
    }

    private String role(Columns columns, int column) {
        String roles = columns.rolesOf(column).stream().map(this::label).collect(Collectors.joining(", "));
        boolean filters = session.choices.settings().all(RowSetting.WHERE).stream()
                .anyMatch(condition -> condition.startsWith(subject(columns, column) + "="));
        return roles.isEmpty() && filters ? "Picks rows" : roles;
    }

    private List<MenuItem> menu(Inspection inspection, int column) {
        Columns columns = inspection.columns();
        List<MenuItem> items = new ArrayList<>();
        Menu rare = new Menu("Other");
        for (Role role : Role.values()) {
            (role.compareTo(FIRST_RARE) < 0 ? items : rare.getItems())
                    .add(RoleMenu.item(
                            new RoleMenu.Choice(label(role), () -> session.choices.assign(columns, column, role)),
                            role(columns, column)));
        }
        items.addAll(List.of(
                rare,
                new SeparatorMenuItem(),
                Controls.item(RolePreview.NOT_USED, () -> session.choices.assign(columns, column, null))));
        List<String> values = inspection.lines().stream()
                .map(line -> column < line.cells().size()
                        ? Words.oneLine(line.cells().get(column)).strip()
                        : "")
                .distinct()
                .limit(MOST_VALUES + 1)
                .toList();
        if (values.size() > 1
                && values.size() <= MOST_VALUES
                && values.size() < inspection.lines().size()) {
            Menu keep = new Menu("Keep only the rows with");
            values.forEach(value -> keep.getItems().add(condition(subject(columns, column) + "=" + value, value)));
            items.addAll(List.of(new SeparatorMenuItem(), keep));
        }
        return items;
    }

    private MenuItem condition(String condition, String value) {
        CheckMenuItem item =
                new CheckMenuItem(value.isEmpty() ? "(empty)" : value.substring(0, Math.min(value.length(), 60)));
        item.setMnemonicParsing(false);
        item.setSelected(session.choices.settings().all(RowSetting.WHERE).contains(condition));
        item.setOnAction(event -> session.choices.toggleCondition(condition));
        return item;
    }

    /** A column as a condition names it. */
    private static String subject(Columns columns, int column) {
        String name = columns.header().get(column);
        return name.matches("[^=!;\\p{Cc}]+")
                        && columns.header().indexOf(name) == columns.header().lastIndexOf(name)
                ? name
                : "#" + (column + 1);
    }

    private String label(Role role) {
        return role == Role.TIME ? (session.isOfTime() ? "Age" : "Amount") : role.label();
    }

    private RolePreview.Line line(Inspection.Line line) {
        RolePreview.Tone tone = switch (line.fate().kind()) {
            case FAILED -> RolePreview.Tone.FAILED;
            case RUNNING, UNREAD -> RolePreview.Tone.PLAIN;
            case SET_ASIDE -> RolePreview.Tone.ASIDE;
            case REFUSED -> RolePreview.Tone.REFUSED;
        };
        return new RolePreview.Line(line.number(), line.cells(), line.fate().describe(session.isOfTime()), tone);
    }
}
