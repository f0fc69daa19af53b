package overhaul.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Progress;
import overhaul.fit.Evidence;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Lifetimes;
import overhaul.fit.Records;
import overhaul.io.table.Row;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;

/**
 * How a table was understood, for a person to check: its first rows with the fate of each, and then either its records or
 * the refusal. Of several sheets, it shows the first, or the one that stopped the reading.
 *
 * @param columns empty where the table could not be opened at all
 * @param sheets all those of a workbook
 * @param sheetsRead the one on show first
 * @param tableScale the unit of the ages before any conversion
 */
public record Inspection(
        Columns columns,
        List<String> sheets,
        List<String> sheetsRead,
        List<Line> lines,
        List<StatusWord> statusWords,
        Optional<AgeScale> tableScale,
        Optional<Reading> reading,
        Optional<InputException> refusal) {
    private static final int LINES = 500;

    public record Line(int number, List<String> cells, Fate fate) {
        static Line of(Row row, Fate fate) {
            return new Line(
                    row.number(),
                    IntStream.range(0, row.cells().size())
                            .mapToObj(row::written)
                            .toList(),
                    fate);
        }
    }

    /** {@code converted} brings the records to a study's units, and may refuse. */
    public static Inspection of(
            TableSource source, Settings settings, UnaryOperator<Reading> converted, Progress progress) {
        try (RecordsTable records = RecordsTable.open(source, settings)) {
            List<List<Line>> lines = records.sheets().stream()
                    .<List<Line>>map(sheet -> new ArrayList<>())
                    .toList();

            Optional<Reading> reading = Optional.empty();
            Optional<InputException> refusal = Optional.empty();
            try {
                Reading read = records.read(progress, (row, fate) -> {
                    List<Line> own = lines.get(records.sheets().indexOf(records.current()));
                    own.add(Line.of(row, fate));
                    return own.size() < LINES;
                });

                reading = Optional.of(converted.apply(read));
            } catch (InputException refused) {
                refusal = Optional.of(refused);
            }
            SheetReader sheet = records.current();
            List<Line> shown = lines.get(records.sheets().indexOf(sheet));
            int reached = shown.isEmpty() ? 0 : shown.get(shown.size() - 1).number();
            Fate rest = reading.isPresent() ? Fate.setAside("a total or a comment") : Fate.UNREAD;
            sheet.table().firstRows().stream()
                    .filter(row -> row.number() > reached)
                    .limit(Math.max(0, LINES - shown.size()))
                    .forEach(row -> shown.add(Line.of(row, rest)));
            List<String> read = Stream.concat(Stream.of(sheet), records.sheets().stream())
                    .distinct()
                    .map(each -> each.table().sheet())
                    .toList();
            return new Inspection(
                    sheet.columns(),
                    sheet.table().sheets(),
                    read,
                    shown,
                    sheet.statusWords(),
                    records.tableScale(),
                    reading,
                    refusal);
        } catch (InputException refusal) {
            return refused(refusal);
        }
    }

    public static Inspection refused(InputException refusal) {
        return new Inspection(
                new Columns(List.of(), Map.of(), Optional.empty()),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(refusal));
    }

    /** The records that a study keeps, laid out as a table again. */
    public static Inspection of(Evidence evidence) {
        Records records = evidence.records();
        boolean systems = records instanceof Histories;
        List<Line> lines = records instanceof Lifetimes lives ? lines(lives) : lines((Histories) records);
        int rows = records instanceof Histories histories
                ? histories.systems().stream()
                        .mapToInt(system -> system.failures().length + 1)
                        .sum()
                : records.asLifetimes().rows();
        Columns columns = new Columns(
                systems ? List.of("System", "Age", "Event") : List.of("Lower", "Upper", "Entry", "Count"),
                Map.of(),
                Optional.empty());
        Reading reading = Reading.of(evidence.source(), records, rows, evidence.modes(), evidence.groups());
        return new Inspection(
                columns,
                List.of(),
                List.of(),
                lines,
                List.of(),
                Optional.empty(),
                Optional.of(reading),
                Optional.empty());
    }

    private static List<Line> lines(Lifetimes lives) {
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < Math.min(lives.rows(), LINES); row++) {
            Observation seen =
                    new Observation(lives.lower()[row], lives.upper()[row], lives.entry()[row], lives.count()[row], 0);
            List<String> cells = Stream.of(seen.lower(), seen.upper(), seen.entry(), seen.count())
                    .map(value -> Numbers.significant(value, 6))
                    .toList();
            lines.add(new Line(row + 1, cells, Fate.of(List.of(seen))));
        }
        return lines;
    }

    private static List<Line> lines(Histories histories) {
        List<Line> lines = new ArrayList<>();
        for (History system : histories.systems()) {
            for (int i = 0; i <= system.failures().length && lines.size() < LINES; i++) {
                boolean failed = i < system.failures().length;
                double age = failed ? system.failures()[i] : system.end();
                Observation seen = new Observation(age, failed ? age : Double.POSITIVE_INFINITY, system.start(), 1, 0);
                lines.add(new Line(
                        lines.size() + 1,
                        List.of(system.name(), Numbers.significant(age, 6), failed ? "failure" : "end"),
                        Fate.of(List.of(seen))));
            }
        }
        return lines;
    }
}
