package overhaul.io.table;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableWriterTest {
    @TempDir
    Path folder;

    @Test
    void csvKeepsFullPrecisionAndMakesFormulasText() {
        StringWriter out = new StringWriter();
        TableWriter.csv(out, ByteOrderMark.NONE, List.of("=name", "value"), table -> {
            table.text("a,\"b\"").number(0.1 + 0.2).endRow();
            table.text("@SUM(A1)").number(POSITIVE_INFINITY).endRow();
            table.text("-2+3").number(-1.5).endRow();
            table.text("-3.25").number(Double.NaN).endRow();
            table.row(List.of(" +cmd", 7));
        });
        assertThat(out.toString().lines())
                .containsExactly(
                        "'=name,value",
                        "\"a,\"\"b\"\"\",0.30000000000000004",
                        "'@SUM(A1),inf",
                        "'-2+3,-1.5",
                        "-3.25,",
                        "' +cmd,7");
    }

    @Test
    void xlsxHoldsNumbersAsNumbersAndNoFormula() throws IOException {
        Path file = folder.resolve("out.XLSX");
        TableWriter.write(
                file,
                ByteOrderMark.NONE,
                List.of("a", "b", "c", "d", "e"),
                table -> table.text("=1+1\u0001<δ>_x0041_")
                        .number(1 / 3.0)
                        .text("007")
                        .number(-2.5)
                        .text("x".repeat(40_000))
                        .endRow());
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            var row = book.getFirstSheet().read().get(1);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(0)).isEqualTo("=1+1_x0001_<δ>_x005F_x0041_");
            assertThat(row.getCell(1).asNumber().doubleValue()).isEqualTo(1 / 3.0);
            assertThat(row.getCellText(2)).isEqualTo("007");
            assertThat(row.getCell(3).asNumber().doubleValue()).isEqualTo(-2.5);
            assertThat(row.getCellText(4)).hasSize(32_767);
        }
    }

    @Test
    void rowsPastASheetsLimitGoToASecondSheet() {
        Path file = folder.resolve("long.xlsx");
        TableWriter.write(file, ByteOrderMark.NONE, List.of("n"), table -> {
            for (int row = 1; row <= 1_048_575; row++) {
                table.blank().endRow();
            }
            table.number(42).endRow();
        });
        try (Table table =
                Table.open(TableSource.of(file), Settings.NONE.with(TableSetting.SHEET, "2"), name -> false)) {
            assertThat(table.header()).containsExactly("n");
            assertThat(table.next().cells()).containsExactly("42");
        }
    }

    @Test
    void aFaultLeavesTheOldFileAndAnUnknownEndingIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("old.tsv"), "old");
        assertThatThrownBy(() -> TableWriter.write(file, ByteOrderMark.NONE, List.of("a"), table -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThatThrownBy(
                        () -> TableWriter.write(folder.resolve("a.xls"), ByteOrderMark.NONE, List.of("a"), table -> {}))
                .hasMessageContaining(".csv, .tsv or .xlsx");
    }
}
