package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Progress;
import overhaul.fit.Evidence;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.io.table.Settings;
import overhaul.io.table.Table;
import overhaul.io.table.TableSource;

/**
 * How a table was understood, for a person to check: its first rows with what each says, and then either its records or
 * the refusal.
 *
 * @param columns empty where the table could not be opened at all
 */
public record Inspection(
        Columns columns,
        List<String> sheets,
        String sheet,
        List<Line> lines,
        Optional<Reading> reading,
        Optional<InputException> refusal) {
    private static final int LINES = 500;

    /** One row; {@code seen} is empty for a row that was refused or not reached. */
    public record Line(int number, List<String> cells, Optional<Observation> seen, boolean refused) {}

    public static Inspection of(TableSource source, Settings settings, Progress progress) {
        try (RecordsTable records = RecordsTable.open(source, settings)) {
            Table table = records.table();
            List<Line> lines = new ArrayList<>();
            try {
                Reading reading = records.read(progress, (row, seen) -> {
                    if (lines.size() < LINES || seen == null) {
                        lines.add(new Line(row.number(), row.cells(), Optional.ofNullable(seen), seen == null));
                    }
                });
                return new Inspection(
                        records.columns(),
                        table.sheets(),
                        table.sheet(),
                        lines,
                        Optional.of(reading),
                        Optional.empty());
            } catch (InputException refusal) {
                int reached = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
                table.firstRows().stream()
                        .limit(LINES)
                        .filter(row -> row.number() > reached)
                        .forEach(row -> lines.add(new Line(row.number(), row.cells(), Optional.empty(), false)));
                return new Inspection(
                        records.columns(),
                        table.sheets(),
                        table.sheet(),
                        lines,
                        Optional.empty(),
                        Optional.of(refusal));
            }
        } catch (InputException refusal) {
            return refused(refusal);
        }
    }

    public static Inspection refused(InputException refusal) {
        return new Inspection(
                new Columns(List.of(), Map.of(), Optional.empty()),
                List.of(),
                "",
                List.of(),
                Optional.empty(),
                Optional.of(refusal));
    }

    /** The records that a study keeps, laid out as a table again. */
    public static Inspection of(Evidence evidence) {
        Records records = evidence.records();
        boolean systems = records instanceof Histories;
        List<Line> lines = new ArrayList<>();
        int rows;
        if (records instanceof Lifetimes lives) {
            rows = lives.rows();
            for (int row = 0; row < Math.min(rows, LINES); row++) {
                Observation seen = new Observation(
                        lives.lower()[row], lives.upper()[row], lives.entry()[row], lives.count()[row], 0);
                List<String> cells = Stream.of(seen.lower(), seen.upper(), seen.entry(), seen.count())
                        .map(value -> Numbers.significant(value, 6))
                        .toList();
                lines.add(new Line(row + 1, cells, Optional.of(seen), false));
            }
        } else {
            List<History> histories = ((Histories) records).systems();
            rows = histories.stream()
                    .mapToInt(system -> system.failures().length + 1)
                    .sum();
            for (History system : histories) {
                for (int i = 0; i <= system.failures().length && lines.size() < LINES; i++) {
                    boolean failed = i < system.failures().length;
                    Observation seen = Observation.at(failed ? system.failures()[i] : system.end(), failed, 0, 1, 0);
                    lines.add(new Line(
                            lines.size() + 1,
                            List.of(system.name(), Numbers.significant(seen.lower(), 6), failed ? "failure" : "end"),
                            Optional.of(seen),
                            false));
                }
            }
        }
        Columns columns = new Columns(
                systems ? List.of("System", "Age", "Event") : List.of("Lower", "Upper", "Entry", "Count"),
                Map.of(),
                Optional.empty());
        Reading reading = new Reading(
                evidence.source(),
                records,
                rows,
                Optional.empty(),
                List.of(),
                List.of(),
                OptionalInt.empty(),
                Optional.empty(),
                Optional.empty());
        return new Inspection(columns, List.of(), "", lines, Optional.of(reading), Optional.empty());
    }
}
