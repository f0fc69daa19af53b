package overhaul.io.register;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import overhaul.analysis.register.Forecast;
import overhaul.base.Words;
import overhaul.io.table.ByteOrderMark;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.TableWriter;

/**
 * The columns of a solved register: the table's own, and then the results.
 *
 * @param decimalPoints the table's columns in whose text a point is known to be a decimal point
 * @param mapped the table's columns that give the scenario a value
 */
public record RegisterLayout(
        List<String> own, BitSet decimalPoints, List<MappedColumn> mapped, List<ResultColumn> results) {
    /** Writes CSV, TSV or XLSX. The source hands over its assets, in order, as it gets them. */
    public void write(Path file, ByteOrderMark mark, Consumer<Consumer<List<Asset>>> source) {
        List<String> header = Stream.concat(own.stream(), results.stream().map(ResultColumn::key))
                .toList();
        TableWriter.write(
                file, mark, header, writer -> source.accept(assets -> assets.forEach(asset -> write(asset, writer))));
    }

    /** Which column gave what, where its heading does not say so by being the path; or empty. */
    public Optional<String> understood() {
        List<String> readings = mapped.stream()
                .sorted(Comparator.comparingInt(MappedColumn::index))
                .filter(column ->
                        !own.get(column.index()).equalsIgnoreCase(column.field().path()))
                .map(column -> ColumnNames.name(own, column.index()) + " as "
                        + column.field().path())
                .toList();
        return readings.isEmpty() ? Optional.empty() : Optional.of("Read " + Words.joined(readings, "and") + ".");
    }

    private void write(Asset asset, TableWriter writer) {
        for (int column = 0; column < own.size(); column++) {
            writer.copy(asset.row(), column, decimalPoints.get(column));
        }
        writer.row(results.stream().map(column -> column.cell().apply(asset)).toList());
    }

    public static void write(Path file, ByteOrderMark mark, Forecast forecast) {
        TableWriter.write(
                file,
                mark,
                Forecast.HEADER,
                writer -> forecast.periods().forEach(period -> writer.row(period.cells())));
    }
}
