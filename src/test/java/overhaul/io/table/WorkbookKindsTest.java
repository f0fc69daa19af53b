package overhaul.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.InputException;

/** The files in workbooks/ are one generated workbook, saved by LibreOffice 7.4 in each format but XML, which is typed. */
class WorkbookKindsTest {
    private static final String HEADER =
            "<row><c t='inlineStr'><is><t>name</t></is></c><c t='inlineStr'><is><t>time</t></is></c></row>";

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods", "xml"})
    void everyKindGivesTheSameCells(String ending) throws IOException {
        try (Table table = open(sample(ending))) {
            assertThat(table.sheets()).containsExactly("Cover", "Data");
            assertThat(table.header()).containsExactly("name", "time", "cost", "when", "flag");
            List<Row> rows = table.firstRows();
            assertThat(rows).extracting(Row::number).containsExactly(3, 4, 5, 6, 7);
            assertThat(rows)
                    .extracting(row -> row.written(0))
                    .containsExactly("Pümpe  δ", "00042", "00042", "two\nlines", " padded ");
            assertThat(rows)
                    .extracting(row -> table.number(row, 1))
                    .containsExactly(1800.0, 1800.0, 1800.0, 42.0, 1234.5678);
            assertThat(rows).extracting(row -> row.unit(1)).containsExactly("hours", "minutes", "km", "", "");
            assertThat(rows).extracting(row -> row.written(2)).containsExactly("500", "500", "500", "1.10", "0");
            assertThat(rows)
                    .extracting(row -> row.cell(3))
                    .containsExactly("2021-04-03", "2021-04-03 14:30:00", "", "0.05", "7");
            assertThat(rows).extracting(row -> row.cell(4)).containsExactly("TRUE", "FALSE", "#DIV/0!", "ab", "7");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods", "xml"})
    void aDamagedWorkbookIsReadOrRefusedByName(String ending) throws IOException {
        byte[] sound = sample(ending);
        Random random = new Random(11);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("seeds", 25); trial++) {
            byte[] bytes = sound.clone();
            random.ints(1 + trial % 8, 8, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            try (Table table = open(bytes)) {
                table.scan(row -> IntStream.range(0, 5).forEach(row::written));
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageStartingWith("book: ");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    h:mm             | 125      | 3000                | hours   | 3000:00
                    h:mm             | 44289.5  | 2021-04-03 12:00:00 |         | 2021-04-03 12:00:00
                    [h]:mm:ss;@      | 0.03125  | 0.75                | hours   | 0:45
                    d "days" hh:mm   | 2.5      | 60                  | hours   | 60:00
                    mm:ss.0          | 0.0625   | 90                  | minutes | 90 minutes
                    [s]              | 0.5      | 43200               | seconds | 43200 seconds
                    h:mm AM/PM       | 0.75     | 18:00               |         | 18:00
                    [$-409]mmm\\-yy  | 44289    | 2021-04-03          |         | 2021-04-03
                    0 "[h]"          | 1800     | 1800                | h       | 1800 [h]
                    0.0\\ \\k\\m     | 12.25    | 12.25               | km      | 12.25 km
                    General" days"   | 3        | 3                   | days    | 3 days
                    0.0,"k"          | 1500     | 1500                |         | 1500
                    "P-"000-00       | 1234     | 1234                |         | P-012-34
                    [Red]$#,##0.00   | -1234.5  | -1234.5             |         | -1234.50
                    0.0%             | 0.07     | 0.07                |         | 7.0%
                    """)
    void aFormatGivesMeaningUnitAndSpelling(String code, double value, String meaning, String unit, String written) {
        CellFormat format = CellFormat.of(code).at(value);
        assertThat(List.of(format.meaning(value), format.unit(), format.written(value)))
                .containsExactly(meaning, unit == null ? "" : unit, written);
    }

    @Test
    void aStoredZeroIsNoValueWhereTheWorkbookAwaitsCalculation() {
        String rows = HEADER + "<row><c><v>0</v></c><c><f>B1*2</f><v>0</v></c></row>";
        try (Table table = open(Workbooks.raw(Stream.of(rows), "", ""))) {
            assertThat(table.next().cells()).containsExactly("0", "0");
        }
        for (byte[] book : List.of(
                Workbooks.raw(Stream.of(rows), "<calcPr fullCalcOnLoad='1'/>", ""),
                Workbooks.raw(Stream.of(rows), "", "<sheetCalcPr fullCalcOnLoad='true'/>"))) {
            try (Table table = open(book)) {
                Row row = table.next();
                assertThat(table.number(row, 0)).isZero();
                assertThatThrownBy(() -> table.number(row, 1)).hasMessageContaining("never calculated");
            }
        }
    }

    @Test
    void mergedCellsHoldInALargeSheetAndNeverDoubleARecord() {
        String padding = "<row><c><v>1</v></c><c><v>2</v></c>" + " ".repeat(1 << 20) + "</row>";
        Stream<String> rows = Stream.of(
                HEADER,
                padding.repeat(9),
                "<row><c><v>3</v></c><c><v>4</v></c></row><row><c><v>5</v></c></row><row><c><v>6</v></c></row>",
                "<row><c><v>7</v></c><c><v>8</v></c></row><row/><row><c><v>9</v></c></row>");
        String merges =
                "<mergeCells><mergeCell ref='A14:A15'/><mergeCell ref='B14:B15'/><mergeCell ref='B11:B12'/><mergeCell ref='A16:B16'/></mergeCells>";
        try (Table table = open(Workbooks.raw(rows, "", merges))) {
            assertThat(table.firstRows().subList(9, 14))
                    .hasSize(table.firstRows().size() - 9)
                    .extracting(row -> String.join(" ", row.cells()))
                    .containsExactly("3 4", "5 4", "6", "7 8", "9 9");
        }
    }

    @Test
    void escapesAreReadInEveryKindOfText() {
        String rows = HEADER
                + "<row><c t='str'><f>A1</f><v>a_x000A_b</v></c><c t='inlineStr'><is><t>_x005F_x0041_</t></is></c></row>";
        try (Table table = open(Workbooks.raw(Stream.of(rows), "", ""))) {
            assertThat(table.next().cells()).containsExactly("a\nb", "_x0041_");
        }
    }

    @Test
    void aWebPageIsReadAcrossItsTablesInItsOwnCharacterSet() {
        String page = """
                <html><head><meta http-equiv=Content-Type content="text/html; charset=windows-1251"><style>td {}</style></head>
                <table><tr><td colspan=3>Export</table>
                <table><tr><th>part<th>name<th>time
                <tr><td rowspan=2>Насос<td>A &amp; <b>B</b><td>1.234,5&nbsp;
                <tr><td>C<td>20</table>
                <table><tr><th>part<th>name<th>time<tr><td><td>D<td>7</table>""";
        try (Table table = open(page.getBytes(Charset.forName("windows-1251")))) {
            assertThat(Stream.of(table.next(), table.next(), table.next()))
                    .extracting(row -> row.cell(0) + "|" + row.cell(1) + "|" + table.number(row, 2))
                    .containsExactly("Насос|A & B|1234.5", "Насос|C|20.0", "|D|7.0");
            assertThat(table.next()).isNull();
        }
    }

    @Test
    void creditsAreNegative() {
        try (Table table = open("name;time\nA;1.234,56-\nB;(12,50)\n".getBytes(Charset.defaultCharset()))) {
            assertThat(table.firstRows())
                    .extracting(row -> table.number(row, 1))
                    .containsExactly(-1234.56, -12.5);
        }
    }

    private static byte[] sample(String ending) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/workbooks/kinds." + ending));
    }

    private static Table open(byte[] bytes) {
        return Table.open(TableSource.of("book", bytes), Settings.NONE, Set.of("name", "time")::contains);
    }
}
