package overhaul.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.InputException;

class TableTest {
    private static final String CLEAN = "name,time\nPümpe,1234.5\nB,20\n";

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", "   "),
                "name;time\nPümpe;1.234,5\nB;20",
                "sep=;\nname;time\nPümpe;1234,5\nB;20",
                "name,time\nPümpe,\"1,234.5\"\nB,20",
                "name,time\nPümpe,\"1234,5\"\nB,20",
                "Pumps, north\nExported,2024-01-31\nRows,2\n\nname,time\n,[h]\nPümpe,1234.5\n,\n\nB,20\nTotal,1254.5\n",
                " name , time ,\n \"Pümpe\" , 1234.5\u00A0,\nname,time\nB,20,\n",
                "```\n" + CLEAN + "```\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameCells(String text) {
        assertThat(read(TableSource.pasted(text), Settings.NONE))
                .containsExactly("name", "time", "Pümpe", 1234.5, "B", 20.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void characterSetsAreTold(String charset) {
        assertThat(read(TableSource.of("t", CLEAN.getBytes(Charset.forName(charset))), Settings.NONE))
                .contains("Pümpe", 1234.5);
    }

    @Test
    void aCodePageIsRightFarIntoTheFileOrWhenNamed() {
        byte[] late = ("name,time\n" + "A,1\n".repeat(40_000) + "Süd,2\n").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(read(TableSource.of("t", late), Settings.NONE)).endsWith("Süd", 2.0);
        byte[] cyrillic = "name,time\nНасос,2\n".getBytes(Charset.forName("windows-1251"));
        assertThat(read(TableSource.of("t", cyrillic), Settings.NONE.with(TableSetting.ENCODING, "cp1251")))
                .contains("Насос");
    }

    @Test
    void rowsKeepTheirNumbersAndSkippedOnesAreNoted() {
        try (Table table =
                open(TableSource.pasted("Title\n\nname,time\nTotal,1\n\nTotal,2\nB,3\nTotal,6\n"), Settings.NONE)) {
            assertThat(Stream.generate(table::next).takeWhile(Objects::nonNull).map(Row::number))
                    .containsExactly(4, 6, 7);
            assertThat(table.notes().list())
                    .containsExactly(
                            "Row 1: above the header, so not read as data.",
                            "Row 8: a total or an average below the table, so not read as data.");
        }
    }

    @Test
    void aDoubtfulNumberFollowsTheEvidenceWhereverItIs() {
        assertThat(lastColumn("name;time\n" + "A;1.234\n".repeat(2_000) + "B;2,5"))
                .startsWith(1234.0);
        assertThat(lastColumn("name;time\nA;1.234\nB;2.5")).startsWith(1.234);
        assertThat(lastColumn("name;time\nA;1,234\nB;2,345")).startsWith(1.234);
        assertThat(lastColumn("name;time\nA;1.150\nB;450")).startsWith(1150.0);
        assertThat(lastColumn("name,time\nA,1.150\nB,450")).startsWith(1.15);
        assertThat(lastColumn("name,time\nA,\"1,234\"")).startsWith(1234.0);
    }

    @Test
    void withNoEvidenceItIsAsked() {
        TableSource source = TableSource.pasted("name;time\nA;1.234\nB;6.700");
        assertThatThrownBy(() -> read(source, Settings.NONE))
                .hasMessageContaining("\"1.234\" is ambiguous")
                .hasMessageContaining("--decimal comma");
        assertThat(read(source, Settings.NONE.with(TableSetting.DECIMAL, "comma")))
                .contains(1234.0, 6700.0);
    }

    @Test
    void aWorkbookIsReadFromItsDataSheetWithDatesAsText() {
        TableSource source = TableSource.of("book", Workbooks.of(book -> {
            book.newWorksheet("Cover").value(0, 0, "Read me");
            Worksheet hidden = book.newWorksheet("Old");
            hidden.value(0, 0, "time");
            hidden.value(1, 0, 9);
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(2, 0, "name");
            sheet.value(2, 1, "time");
            sheet.value(3, 0, LocalDate.of(2021, 4, 3));
            sheet.style(3, 0).format("dd/mm/yyyy").set();
            sheet.value(3, 1, 1.234);
            sheet.value(4, 0, true);
            sheet.value(4, 1, "2,5");
            sheet.value(5, 1, 2.5);
            sheet.style(5, 1).format("[h]:mm").set();
        }));
        assertThat(read(source, Settings.NONE))
                .containsExactly("name", "time", "2021-04-03", 1.234, "TRUE", 2.5, "", 60.0);
        assertThat(read(source, Settings.NONE.with(TableSetting.SHEET, "old"))).containsExactly("time", 9.0);
        assertThatThrownBy(() -> read(source, Settings.NONE.with(TableSetting.SHEET, "Dta")))
                .hasMessageContaining("did you mean \"Data\"");
    }

    @Test
    void formulasGiveTheirValueAndNeverPassForEmpty() {
        byte[] book = Workbooks.raw(
                Stream.of(
                        "<row><c t='s'><v>0</v></c></row><row><c><f>1+1</f><v>2</v></c></row><row><c><f>A2*2</f></c></row>"),
                Stream.of("<si><r><t>ti</t></r><r><t>me_x000D_</t></r><rPh><t>guide</t></rPh></si>"));
        try (Table table = open(TableSource.of("book", book), Settings.NONE)) {
            assertThat(table.header()).containsExactly("time");
            assertThat(table.firstRows()).extracting(row -> row.cell(0)).containsExactly("2", "=A2*2");
        }
    }

    @Test
    void whatIsNoTableIsRefusedByItsKind() {
        Map.of(
                        " \n\n",
                        "it is empty",
                        "name,time\n\"A,1\nB,2\n",
                        "row 2 has a quotation mark",
                        "{\"format\": 1}",
                        "JSON",
                        "%PDF-1.4",
                        "neither text nor",
                        "PK\3\4 cut short",
                        "not a sound workbook",
                        "\u00D0\u00CF\u0011\u00E0",
                        "not a sound workbook",
                        "name,time\nA,1,234\n",
                        "3 cells but the header has 2")
                .forEach((text, words) -> assertThatThrownBy(() ->
                                read(TableSource.of("t", text.getBytes(StandardCharsets.ISO_8859_1)), Settings.NONE))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(words));
    }

    @Test
    void readingCanBeCancelled() {
        try (Table table = open(TableSource.pasted("time\n" + "1\n".repeat(5_000)), Settings.NONE)) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> table.scan(row -> {})).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static Table open(TableSource source, Settings settings) {
        return Table.open(source, settings, Set.of("name", "time")::contains);
    }

    private static List<Object> lastColumn(String text) {
        return read(TableSource.pasted(text), Settings.NONE).stream()
                .filter(Double.class::isInstance)
                .toList();
    }

    /** The header and then every cell, with the last column as numbers. */
    private static List<Object> read(TableSource source, Settings settings) {
        try (Table table = open(source, settings)) {
            List<Object> cells = new ArrayList<>(table.header());
            int last = cells.size() - 1;
            for (Row row = table.next(); row != null; row = table.next()) {
                table.requireAligned(row);
                IntStream.range(0, last).mapToObj(row::cell).forEach(cells::add);
                cells.add(table.number(row, last));
            }
            return cells;
        }
    }
}
