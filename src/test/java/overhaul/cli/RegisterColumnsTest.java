package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.io.table.Workbooks;

/** What {@code batch} takes each column for. The bearing study is in hours and euros. */
class RegisterColumnsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Shape                     | life.shape     | 3
                    Beta                      | life.shape     | 3
                    Weibull shape (β)         | life.shape     | 3
                    Eta                       | life.scale     | 9000
                    η [h]                     | life.scale     | 9000
                    Characteristic life       | life.scale     | 9000
                    MTTF                      | life.mean      | 9000
                    Failure Cost              | failureCost    | 9000
                    cost_of_failure_eur       | failureCost    | 9000
                    Replacement after failure | failureCost    | 9000
                    PM cost (€)               | preventiveCost | 100
                    Planned replacement       | preventiveCost | 100
                    Age (hours)               | age            | 9000
                    Current age in hours      | age            | 9000
                    life.location             | life.location  | 500
                    """)
    void aLabelOrUsualNameDoesWhatItsPathDoes(String heading, String path, String value) throws IOException {
        batch("Tag," + path + "\nA," + value + "\n").json();
        List<String> byPath = rows().get(0).toList();
        Run run = batch("Fans of line 3\n\nTag," + heading + "\nA," + value + "\n");
        assertThat(run.json().get("columns").get(path).asText()).isEqualTo(heading);
        assertThat(rows().get(0).toList()).isEqualTo(byPath);
        assertThat(run.err()).doesNotContain("Column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    life.shap          | 3     | "life.shape"
                    Shpae              | 3     | "life.shape"
                    failureCots        | 3     | "failureCost"
                    Breakdown price    | 3     | "failureCost"
                    Failure cost (k€)  | 3     | "k€" cannot be converted to EUR
                    Age (km)           | 3     | "km" cannot be converted to hours
                    Running hours      | 3     | "age"
                    MTBF               | 3     | "life.mean"
                    Replacement age    | 3     | "T"
                    t                  | 3     | "T"
                    life.law           | gamma | "life.shape"
                    Shape              | round | does not hold numbers
                    Sigma              | 3     | this scenario has no sigma
                    preventiveDowntime | 3     | "preventiveDowntime"
                    Location           | 3     | "life.location"
                    """)
    void aNearMissPassesThroughWithAWarning(String heading, String value, String words) throws IOException {
        Run run = batch("Tag,page,preventiveCost," + heading + "\nA,1,600," + value + "\n");
        assertThat(run.json().get("columns")).hasSize(1);
        assertThat(run.err().lines()).singleElement().asString().contains('"' + heading + '"', words);
    }

    @Test
    void laterKeysAndOrdinaryColumnsPassThroughInSilence() throws IOException {
        Run run = batch("Location,Step,Current,Goal,Cost centre,Year,Eta\nHall 2,b,4 A,none,K-12,2019,9000\n");
        assertThat(run.json().get("columns")).hasSize(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theOptionComesFirstThenThePathThenTheName() throws IOException {
        String table = "Beta,life.shape,b,Wait\n2,3,4,5\n";
        assertThat(columns(table).toString()).isEqualTo("{\"life.shape\":\"life.shape\"}");
        assertThat(columns(table, "--column", "b=life.shape", "--column", "4=preventiveDowntime")
                        .toString())
                .isEqualTo("{\"life.shape\":\"b\",\"preventiveDowntime\":\"Wait\"}");
        assertThat(columns(table, "--column", "life.shape=").toString()).isEqualTo("{\"life.shape\":\"Beta\"}");
        assertThat(columns("Eta,MTTF\n9000,7000\n").toString()).isEqualTo("{\"life.scale\":\"Eta\"}");
    }

    @Test
    void doubtsAndBadOptionsAreRefused() throws IOException {
        batch("Shape,Beta\n2,3\n").assertRefused("could each give life.shape", "--column Shape=life.shape");
        batch("b\n2\n", "--column", "b").assertRefused("HEADER=PATH");
        batch("b\n2\n", "--column", "c=age").assertRefused("--column", "\"c\"");
        batch("b\n2\n", "--column", "b=life.shap").assertRefused("did you mean \"life.shape\"");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    @Test
    void unitsInHeadingsAndCellsAreConverted() throws IOException {
        batch("Tag,Age (days)\nA,10\nB,240 h\nC,14400 min\nD,5 km\n")
                .assertRefused("row 5", "\"km\" cannot be converted");
        assertThat(rows().subList(0, 3))
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("T")) - Double.parseDouble(row.get("dueIn")))
                        .isCloseTo(240, within(1e-9)));
    }

    @Test
    void calendarAgesGoThroughTheStudysYear() throws IOException {
        Path study = Files.writeString(
                folder.resolve("shifts.json"),
                Files.readString(Path.of("examples/bearing.json"))
                        .replaceFirst("\"units\": *\\{", "$0\"perYear\": 2000,"));
        Path table = Files.writeString(folder.resolve("assets.csv"), "Tag,Age (years)\nA,1.5\n");
        Run.of("batch", table, "--study", study, "--out", folder.resolve("out.csv"), "--json")
                .json();
        assertThat(Double.parseDouble(rows().get(0).get("T"))
                        - Double.parseDouble(rows().get(0).get("dueIn")))
                .isCloseTo(3000, within(1e-9));
    }

    @Test
    void whereKeepsOnlyItsRows() throws IOException {
        String table = "Tag,Line,Eta\nA,North,9000\nB,South,soon\nC,north,7000\n";
        assertThat(batch(table, "--where", "Line=north").status()).isZero();
        assertThat(rows()).extracting(row -> row.get("Tag")).containsExactly("A", "C");
        batch(table, "--where", "Line=East").assertRefused("no row is kept", "\"South\"");
        assertThat(rows()).hasSize(2);
    }

    @Test
    void aLaterKeyIsNotTakenForASlipOfItself() throws IOException {
        assertThat(batch("step,failureCost\n100,900\n").err())
                .contains("Is it the scenario's \"step\"? Then give --column step=step")
                .doesNotContain("Did you mean");
    }

    @Test
    void aMergedCostHoldsForAllItsRows() throws IOException {
        batch("Tag,failureCost\nA,9000\nB,9000\nC,\n").json();
        List<List<String>> expected = rows().stream().map(CSVRecord::toList).toList();
        Path book = Files.write(folder.resolve("assets.xlsx"), Workbooks.of(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Fans");
            List<String> tags = List.of("Tag", "A", "B", "C");
            tags.forEach(tag -> sheet.value(tags.indexOf(tag), 0, tag));
            sheet.value(0, 1, "Failure Cost");
            sheet.value(1, 1, 9000);
            sheet.range(1, 1, 2, 1).merge();
        }));
        run(book).json();
        assertThat(rows()).extracting(CSVRecord::toList).isEqualTo(expected);
    }

    private JsonNode columns(String table, String... options) throws IOException {
        return batch(table, options).json().get("columns");
    }

    private Run batch(String table, String... options) throws IOException {
        return run(Files.writeString(folder.resolve("assets.csv"), table), options);
    }

    private Run run(Path table, String... options) {
        return Run.of(Stream.concat(
                        Stream.of("batch", table, "--study", "bearing", "--json", "--out", folder.resolve("out.csv")),
                        Stream.of(options))
                .toArray());
    }

    private List<CSVRecord> rows() throws IOException {
        try (var parser = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(folder.resolve("out.csv")))) {
            return parser.getRecords();
        }
    }
}
