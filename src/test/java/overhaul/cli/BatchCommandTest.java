package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.uncertainty.Fitted;
import overhaul.base.Numbers;
import overhaul.io.StudyFiles;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Optimum;
import overhaul.policy.Variables;
import overhaul.schema.Variable;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

class BatchCommandTest {
    @Test
    void saysWhyAgesGiveNoDueDatesUnderAnotherModel() throws IOException {
        Path table = Files.writeString(folder.resolve("ages.csv"), "asset,age\nA,20\nB,1\n");
        assertThat(Run.of("batch", table, "--study", "lai", "--out", folder.resolve("out.csv"))
                        .err())
                .contains("need an age-replacement scenario");
    }

    private static final String BEARING = "examples/bearing.json";

    @TempDir
    Path folder;

    private Run batch(String table, Object... options) throws IOException {
        return batchOf(BEARING, table, options);
    }

    private Run batchOf(Object study, String table, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("assets.csv"), table);
        return Run.of(Stream.concat(
                        Stream.of("batch", file, "--study", study, "--out", folder.resolve("out.csv")),
                        Stream.of(options))
                .toArray());
    }

    private List<CSVRecord> rows(String name) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(Files.readString(folder.resolve(name))))
                .getRecords();
    }

    private static double number(CSVRecord row, String column) {
        return Numbers.parse(row.get(column));
    }

    private static JsonNode solved(String... settings) {
        return Run.of(Stream.concat(
                                Stream.of("solve", BEARING, "--json"),
                                Stream.of(settings).map(setting -> "--set=" + setting))
                        .toArray())
                .json()
                .at("/results/0");
    }

    @Test
    void eachRowEqualsASingleSolveAndAnEmptyCellKeepsTheScenariosValue() throws IOException {
        assertThat(batch("id,life.shape,failureCost\n007,3,9000\nB,,\nC,0.9,\n").status())
                .isZero();
        List<CSVRecord> rows = rows("out.csv");
        assertThat(rows.get(0).getParser().getHeaderNames())
                .containsExactly("id", "life.shape", "failureCost", "costRate", "T", "error", "cautions");
        assertThat(rows.get(0).get("id")).isEqualTo("007");
        assertThat(number(rows.get(0), "T"))
                .isEqualTo(solved("life.shape=3", "failureCost=9000")
                        .at("/decision/T")
                        .asDouble());
        assertThat(number(rows.get(1), "costRate"))
                .isEqualTo(solved().get("costRate").asDouble());
        assertThat(rows.get(2).get("T")).isEqualTo("inf");
    }

    @Test
    void badRowsFillTheirErrorCellsAndTheRestAreSolved() throws IOException {
        batch("id,life.shape,age\nA,2,1\nB,-1,1\nC,soon,1\nD,2,-5\nE,2,1,9\nF,3,\n")
                .assertRefused("assets.csv", "row 3", "life.shape", "4 bad rows");
        List<CSVRecord> rows = rows("out.csv");
        assertThat(rows)
                .extracting(row -> row.get("costRate").isEmpty())
                .containsExactly(false, true, true, true, true, false);
        assertThat(rows)
                .allMatch(
                        row -> row.get("error").isEmpty() != row.get("costRate").isEmpty());
        assertThat(rows.get(2).get("error")).contains("life.shape", "\"soon\"");
    }

    @Test
    void eachRowHasTheCautionsAndTheSavingThatSolveGives() throws IOException {
        batch("id,life.shape,current.T\nA,3,12000\nB,1.1,\n");
        List<CSVRecord> rows = rows("out.csv");
        assertThat(rows).extracting(row -> row.get("cautions")).containsExactly("", "negligible-saving");
        assertThat(number(rows.get(0), "saving"))
                .isEqualTo(solved("life.shape=3", "current.T=12000")
                        .at("/current/saving")
                        .asDouble());
        assertThat(rows.get(1).get("saving")).isEmpty();
    }

    @Test
    void manyRowsKeepTheirOrder() throws IOException {
        batch("id,failureCost\n"
                + IntStream.range(0, 10_000)
                        .mapToObj(i -> i + "," + (2000 + i) + "\n")
                        .collect(Collectors.joining()));
        List<CSVRecord> rows = rows("out.csv");
        assertThat(rows)
                .hasSize(10_000)
                .allMatch(row -> number(row, "id") == row.getRecordNumber() - 1)
                .extracting(row -> number(row, "costRate"))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void aFileAsPeopleSaveItGivesTheSameAnswers() throws IOException {
        assertThat(batch("\uFEFFFan register\n\nTag; LIFE.MEAN ;Life.Shape\nA;12.500,5;2,5\n")
                        .status())
                .isZero();
        assertThat(number(rows("out.csv").get(0), "T"))
                .isEqualTo(solved("life.shape=2.5", "life.mean=12500.5")
                        .at("/decision/T")
                        .asDouble());
    }

    @Test
    void aCellThatWouldStartAFormulaStaysText() throws IOException {
        batch("=name,failureCost\n=1+1,4000\n@SUM(A1),4000\n");
        assertThat(Files.readAllLines(folder.resolve("out.csv"))).allMatch(line -> line.matches("\"?'[=@].*"));
    }

    @Test
    void agesTellWhatIsDueAndAnAssetThatRunsToFailureStillGivesNumbers() throws IOException {
        JsonNode json = batch(
                        "id,age,life.shape\nA,100,\nB,50000,\nC,100,1\n",
                        "--json",
                        "--period",
                        900,
                        "--periods",
                        3,
                        "--forecast",
                        folder.resolve("plan.csv"),
                        "--forecast",
                        folder.resolve("plan.svg"))
                .json();
        List<CSVRecord> rows = rows("out.csv");
        assertThat(rows).extracting(row -> row.get("overdue")).containsExactly("no", "yes", "no");
        assertThat(number(rows.get(0), "dueIn")).isEqualTo(number(rows.get(0), "T") - 100);
        assertThat(rows.get(2).get("dueIn")).isEqualTo("inf");
        assertThat(json.get("costRate").asDouble())
                .isCloseTo(2 * number(rows.get(0), "costRate") + 5200.0 / 18000, within(1e-12));
        assertThat(json.at("/forecast/0/plannedReplacements").asDouble()).isCloseTo(1, within(1e-12));
        assertThat(rows("plan.csv"))
                .hasSize(3)
                .allSatisfy(row -> assertThat(number(row, "failures")).isBetween(0.05, 0.07));
        assertThat(Files.readString(folder.resolve("plan.svg"))).contains("After a failure");
    }

    @Test
    void aWorkbookItWroteCanBeReadAgain() throws IOException {
        Path book = folder.resolve("fans.xlsx");
        double total = Run.of("batch", "examples/register.csv", "--study", BEARING, "--out", book, "--json")
                .json()
                .get("costRate")
                .asDouble();
        Run again = Run.of("batch", book, "--study", BEARING, "--out", folder.resolve("out.csv"), "--json");
        assertThat(again.json().get("costRate").asDouble()).isCloseTo(total, withinPercentage(1e-10));
        assertThat(again.err()).contains("\"T\" pins");
    }

    static List<Model> models() {
        return Catalogue.models();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelWritesItsDecisions(Model model) throws IOException {
        Inputs inputs = Inputs.exampleOf(model);
        Path study = folder.resolve("study.json");
        StudyFiles.write(study, Fitted.study(Scenario.of("One", inputs)));
        Variable first = Variables.of(inputs).stream()
                .filter(variable -> variable.value() > 0)
                .findFirst()
                .orElseThrow();
        assertThat(batchOf(study, "id," + first.path() + "\nA," + first.value() + "\n")
                        .status())
                .isZero();
        CSVRecord row = rows("out.csv").get(0);
        Optimum optimum = inputs.optimise();
        assertThat(number(row, "costRate")).isEqualTo(optimum.costRate());
        optimum.policy()
                .numbers()
                .forEach((key, value) -> assertThat(number(row, key)).isEqualTo(value));
        optimum.policy()
                .groups()
                .forEach(group -> assertThat(row.get("groups")).contains(Numbers.exact(group.interval())));
    }

    @Test
    void refusesBeforeWritingAnything() throws IOException {
        batch("").assertRefused("empty");
        batch("id,failureCost\n").assertRefused("no rows");
        batch("failureCost,FailureCost\n1,2\n").assertRefused("columns 1 and 2");
        batch("id,failureCost\nA,2000\n", "--periods", 4).assertRefused("column named age");
        batch("id,age\nA,2\n", "--period", 0).assertRefused("--period", "above 0");
        batch("id,age\nA,2\n", "--forecast", folder.resolve("plan.doc")).assertRefused(".png");
        batch("id,age\nA,2\n", "--forecast", folder.resolve("assets.csv")).assertRefused("would replace");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }
}
