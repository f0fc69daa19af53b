package overhaul.io.register;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import overhaul.analysis.register.Forecast;
import overhaul.io.table.ByteOrderMark;
import overhaul.io.table.TableWriter;

/**
 * The columns of a solved register: the table's own, and then the results.
 *
 * @param decimalPoints the table's columns in whose text a point is known to be a decimal point
 */
public record RegisterLayout(List<String> own, BitSet decimalPoints, List<ResultColumn> results) {
    /** Writes CSV, TSV or XLSX. The source hands over its assets, in order, as it gets them. */
    public void write(Path file, ByteOrderMark mark, Consumer<Consumer<List<Asset>>> source) {
        List<String> header = Stream.concat(own.stream(), results.stream().map(ResultColumn::key))
                .toList();
        TableWriter.write(
                file, mark, header, writer -> source.accept(assets -> assets.forEach(asset -> write(asset, writer))));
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
