package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.AtomicFile;
import overhaul.io.table.Workbooks;

class LoseNothingTest {
    private static final String RECORDS = "hours,status\n100,failed\n250,failed\n300,running\n420,failed\n";

    @TempDir
    Path folder;

    @Test
    void noOutputReplacesAnInputTableByAnyPath() throws IOException {
        Path records = Files.writeString(folder.resolve("records.dat"), RECORDS);
        Path linkedFolder = Files.createSymbolicLink(folder.resolve("here"), folder);
        for (String ending : List.of(".json", ".csv")) {
            Path soft = Files.createSymbolicLink(folder.resolve("soft" + ending), records.getFileName());
            Path hard = Files.createLink(folder.resolve("hard" + ending), records);
            for (Path out : List.of(
                    soft, hard, Path.of("").toAbsolutePath().relativize(linkedFolder.resolve(soft.getFileName())))) {
                Run.of(ending.equals(".json") ? "fit" : "batch", records, "--study", "bearing", "--out", out)
                        .assertRefused("would replace the table records.dat");
                assertThat(out).hasContent(RECORDS);
            }
        }
    }

    @Test
    void aStudyNeverTakesATablesNameNorGoesThroughALinkToOne() throws IOException {
        Path records = Files.writeString(folder.resolve("records.csv"), RECORDS);
        Path other = Files.writeString(folder.resolve("other.CSV"), RECORDS);
        for (Path out : List.of(
                other, folder.resolve("new.ods"), Files.createSymbolicLink(folder.resolve("link.json"), other))) {
            Run.of("fit", records, "--study", "bearing", "--out", out).assertRefused("never written over");
        }
        assertThat(other).hasContent(RECORDS);
        assertThat(folder.resolve("new.ods")).doesNotExist();
    }

    @Test
    void textPassesThroughBatchAsItWentIn() throws IOException {
        List<String> cells = List.of(
                "18.000",
                "1.234",
                "1.10",
                "1,5",
                "00042",
                "1e5",
                "-0",
                "123456789012345678",
                " padded ",
                "a\nb",
                "03/04/2021",
                "TRUE",
                "12");
        StringBuilder table = new StringBuilder("note;failureCost\n");
        cells.forEach(cell ->
                table.append(cell.contains("\n") ? '"' + cell + '"' : cell).append(";4000,5\n"));
        Path assets = Files.writeString(folder.resolve("assets.csv"), table);
        assertThat(firstColumn(batch(assets, "out.csv"))).isEqualTo(cells);
        Path book = batch(assets, "out.xlsx");
        assertThat(rows(book)).extracting(row -> row.getCell(0).getText()).isEqualTo(cells);
        assertThat(rows(book))
                .filteredOn(row -> row.getCell(0).getType() == CellType.NUMBER)
                .hasSize(1);
        assertThat(firstColumn(batch(book, "again.csv"))).isEqualTo(cells);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aWorkbooksCellsKeepTheirTypesAndFormats(String ending) throws IOException {
        Path assets = Path.of("src/test/resources/workbooks/kinds." + ending);
        assertThat(firstColumn(batch(assets, "out.csv", "--sheet", "Data")))
                .containsExactly("Pümpe  δ", "00042", "00042", "two\nlines", " padded ");
        List<Row> rows = rows(batch(assets, "out.xlsx", "--sheet", "Data"));
        Cell padded = rows.get(1).getCell(0);
        assertThat(padded.asNumber()).isEqualByComparingTo("42");
        assertThat(padded.getDataFormatString()).isEqualTo("00000");
        assertThat(rows.get(2).getCell(0).asString()).isEqualTo("00042");
        assertThat(rows.get(0).getCell(1).asNumber()).isEqualByComparingTo("75");
        assertThat(rows.get(0).getCell(3).asDate()).isEqualTo("2021-04-03T00:00");
        assertThat(rows.get(0).getCell(4).asBoolean()).isTrue();
    }

    @Test
    void aMergedCountIsNeitherDoubledNorSkipped() throws IOException {
        Path book = Files.write(folder.resolve("lives.xlsx"), Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Lives");
            sheet.value(0, 0, "Hours");
            sheet.value(0, 1, "Count");
            List.of(1, 2, 3).forEach(row -> sheet.value(row, 0, 100 * row * row));
            sheet.value(1, 1, 4);
            sheet.range(1, 1, 2, 1).merge();
            sheet.value(3, 1, 2);
        }));
        Run.of("fit", book, "--skip-bad-rows").assertRefused("row 3", "the count is a merged cell");
    }

    @Test
    void aLogAddsAMergedCostOnce() throws IOException {
        Path log = Files.writeString(folder.resolve("orders.xls"), """
                <table><tr><th>Date<th>Asset<th>Part<th>Cost
                <tr><td>2021-01-01<td>A<td>Seal<td rowspan=2>300
                <tr><td>2021-01-01<td>A<td>Seal
                <tr><td>2021-03-01<td>A<td>Seal<td>50</table>""");
        assertThat(Run.of("log", log, "--kind", "none", "--json")
                        .json()
                        .at("/assets/0/spend")
                        .asDouble())
                .isEqualTo(350);
    }

    @Test
    void theOnlyChangeIsAnApostropheBeforeAFormula() throws IOException {
        Path assets = Files.writeString(
                folder.resolve("assets.csv"), "note,failureCost\n=1+1,900\nx;=1+1;@a;b,900\n-5,900\na-b;c,900\n");
        assertThat(firstColumn(batch(assets, "out.csv"))).containsExactly("'=1+1", "x;'=1+1;'@a;b", "-5", "a-b;c");
        assertThat(rows(batch(assets, "out.xlsx")))
                .extracting(row -> row.getCell(0).getText())
                .containsExactly("=1+1", "x;=1+1;@a;b", "-5", "a-b;c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "batch examples/register.csv --study bearing --out",
                "sweep bearing --vary T=1000:2000:2 --out",
                "chart bearing --chart cost --out"
            })
    void excelGetsItsMarkOnlyOnRequest(String command) throws IOException {
        Path file = folder.resolve("out.csv");
        Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file)).toArray());
        String plain = Files.readString(file);
        Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(file, "--excel"))
                .toArray());
        assertThat(plain).doesNotStartWith("\uFEFF");
        assertThat(Files.readString(file)).isEqualTo("\uFEFF" + plain);
    }

    @Test
    void aSaveKeepsOwnerAndGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("theirs.json"), "old");
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        AtomicFile.write(file, out -> out.write('x'));
        assertThat(Files.readAttributes(file, "unix:uid,gid").values()).containsExactlyInAnyOrder(4321, 8765);
    }

    /** Starts a write, says so, and waits to be stopped. */
    public static void main(String[] arguments) {
        AtomicFile.write(Path.of(arguments[0]), out -> {
            System.out.println("writing");
            new Semaphore(0).acquireUninterruptibly();
        });
    }

    @Test
    void beingStoppedLeavesNoTemporaryFile() throws Exception {
        Path file = Files.writeString(folder.resolve("old.csv"), "old");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("writing");
            assertThat(folder.toFile().list()).hasSize(2);
        } finally {
            process.destroy();
        }
        process.waitFor();
        assertThat(folder.toFile().list()).containsExactly("old.csv");
        assertThat(file).hasContent("old");
    }

    @Test
    void aClosedPipeStopsTheCommandAtItsFirstWrite() {
        List<Integer> writes = new ArrayList<>();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int first) throws IOException {
                writes.add(first);
                throw new IOException("Broken pipe");
            }
        };
        StringWriter err = new StringWriter();
        int status = Cli.run(
                new PrintWriter(new StandardOutput(closed)),
                new PrintWriter(err),
                "sweep",
                "bearing",
                "--vary",
                "T=1:9000:100000");
        assertThat(status).isEqualTo(Cli.BAD_INPUT);
        assertThat(err.toString()).contains("standard output");
        assertThat(writes).as("the failed write, and the last flush").hasSizeLessThanOrEqualTo(2);
    }

    private Path batch(Path assets, String name, String... options) {
        Path out = folder.resolve(name);
        Run run =
                Run.of(Stream.concat(Stream.of("batch", assets, "--study", "bearing", "--out", out), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return out;
    }

    private static List<String> firstColumn(Path csv) throws IOException {
        try (var parser = CSVFormat.DEFAULT.parse(Files.newBufferedReader(csv))) {
            return parser.stream().skip(1).map(row -> row.get(0)).toList();
        }
    }

    /** By a reader that is not ours. */
    private static List<Row> rows(Path xlsx) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(xlsx.toFile(), new ReadingOptions(true, false))) {
            return book.getFirstSheet().read().stream().skip(1).toList();
        }
    }
}
