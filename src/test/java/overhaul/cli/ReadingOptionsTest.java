package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.fit.Histories;
import overhaul.io.StudyFiles;
import overhaul.io.table.Workbooks;

/** The exponential law's mean is the time in service over the failures, which shows what was read. */
class ReadingOptionsTest {
    private static final String PARTS =
            "Part,Site,Hours,Status/Seal,N,10,F/ seal ,S,20,S/Belt,N,400,F/Hose,N,90,F/Seal,,300,F";

    @TempDir
    Path folder;

    @Test
    void conditionsOnOneColumnAreAlternativesAndOnTwoMustBothHold() throws IOException {
        assertThat(mean(fit(PARTS, "--where", "part = SEAL"))).isCloseTo(330 / 2.0, within(1e-9));
        assertThat(mean(fit(PARTS, "--where", "Part=Seal", "--where", "Part=Hose", "--where", "Site!=")))
                .isCloseTo(120 / 2.0, within(1e-9));
        fit(PARTS, "--where", "Part=Pump").assertRefused("no row is kept", "\"Belt\"");
        fit(PARTS, "--where", "Prat=Seal").assertRefused("--where", "did you mean \"Part\"");
        fit(PARTS, "--where", "Seal").assertRefused("COLUMN=VALUE");
    }

    @Test
    void rowsKeptFarDownAreStillUnderstood() throws IOException {
        String table = "Part,Hours,Cause/" + "Belt,5,Torn/".repeat(1_100) + "Seal,10,Leak/Seal,30,/Seal,20,Leak";
        fit(table).assertRefused("\"Cause\"", "--suspended \"\"");
        assertThat(mean(fit(table, "--where", "Part=Seal", "--suspended", ""))).isCloseTo(30, within(1e-9));
    }

    @Test
    void badRowsAreSetAsideWithTheirNumbersAndCauses() throws IOException {
        String table = "Hours,Status/10,F/NA,F/20,S/35,/60,F";
        fit(table).assertRefused("row 3", "--skip-bad-rows");
        JsonNode result = fit(table, "--skip-bad-rows").json();
        assertThat(result.get("understood").asText())
                .isEqualTo("3 units: 2 failed, 1 still running; ages 10 to 60 hours, from Hours; 2 rows set aside");
        assertThat(result.get("notes").toString())
                .contains("Row 3: set aside", "is not a number", "Row 5: set aside", "status is missing");
        assertThat(result.get("warnings").toString()).contains("2 of 5 rows");
    }

    @Test
    void aMisspeltSuspensionIsRefusedAndAForgottenOneWarnedOf() throws IOException {
        String table = "Hours,Reason/10,Noisy/20,Running/30,Planned";
        fit(table, "--suspended", "Runing").assertRefused("no row has the status", "\"Running\"");
        assertThat(fit(table, "--suspended", "planned").json().get("warnings").toString())
                .contains("Running", "counted as a failure");
    }

    @Test
    void unitsOfAnotherKindNeedAFactorAndThoseOfTheSameKindNone() throws IOException {
        fit("km/1000/3000", "--study", "bearing").assertRefused("in km", "in hours", "--convert");
        assertThat(mean(fit("km/1000/3000", "--study", "bearing", "--convert", "0.025")))
                .isCloseTo(50, within(1e-9));
        assertThat(mean(fit("Hours (1000)/1/3", "--study", "bearing"))).isCloseTo(2_000, within(1e-7));
        assertThat(mean(fit("Age/1/3", "--study", "bearing", "--age-unit", "weeks")))
                .isCloseTo(336, within(1e-7));
        fit("Mileage/1000/3000", "--study", "bearing").assertRefused("distances", "--convert");
        for (String header : List.of("Life (10^3 h)", "Hours x1,000", "10³ hours", "Time [kh]")) {
            assertThat(mean(fit("Tag;" + header + "/A;1/B;3", "--study", "bearing")))
                    .as(header)
                    .isCloseTo(2_000, within(1e-7));
        }
        assertThat(mean(fit("Hours of P-1000/1/3", "--study", "bearing"))).isCloseTo(2, within(1e-9));
        fit("km/1000/3000", "--convert", "0").assertRefused("--convert", "above 0");
        Path study = Files.writeString(
                folder.resolve("fleet.json"),
                Files.readString(Path.of("examples/bearing.json")).replace("\"time\": \"hour\"", "\"time\": \"km\""));
        assertThat(mean(fit("Miles/1000/3000", "--study", study.toString()))).isCloseTo(2_000 * 1.609344, within(1e-6));
    }

    @Test
    void aStudySaysWhetherAgesOrAmountsAreWanted() throws IOException {
        assertThat(mean(fit("Hours,Cost/1000,40/3000,80", "--study", "pump-and-vessel", "--into", "repairCost")))
                .isCloseTo(60, within(1e-9));
        fit("Tag,Cost/A,40/B,80", "--study", "bearing").assertRefused("\"Cost\" holds money");
    }

    @Test
    void sheetsAreReadTogetherInOneUnit() throws IOException {
        Path book = Files.write(folder.resolve("book.xlsx"), Workbooks.of(workbook -> {
            fill(workbook.newWorksheet("Ausfälle"), "Hours", 100, 20);
            fill(workbook.newWorksheet("In Betrieb"), "Days", 5, 10);
        }));
        Run.of("fit", book).assertRefused("--sheet \"In Betrieb\"");
        assertThat(mean(Run.of("fit", book, "--sheet", "1", "--sheet", "2", "--law", "exponential", "--json")))
                .isCloseTo((120 + 15 * 24) / 2.0, within(1e-9));
        Run.of("fit", book, "--sheet", "1", "--sheet", "1").assertRefused("named twice");
    }

    @Test
    void aLateStartIsLeftOutOfTheTrendAndKeptInTheStudy() throws IOException {
        Path saved = folder.resolve("late.json");
        JsonNode result = fit(
                        "Hours,Event/100,Start/130,Failure/190,Failure/200,End",
                        "--repair",
                        "minimal",
                        "--study",
                        "bearing",
                        "--out",
                        saved.toString())
                .json();
        assertThat(result.at("/fits/0/law/mean").asDouble()).isCloseTo(50, within(1e-9));
        // Laplace: the mean age at failure less the middle of observation, over its length / √(12 n).
        assertThat(result.at("/trend/laplace").asDouble())
                .isCloseTo((160 - 150) / (100 / Math.sqrt(24)), within(1e-12));
        Histories kept = (Histories)
                StudyFiles.read(saved).scenarios().get(0).evidence().get("life").records();
        assertThat(kept.systems().get(0).start()).isEqualTo(100);
    }

    @Test
    void labelsIgnoreCaseAndASuspensionHasNoMode() throws IOException {
        String table = "Hours,Cause,Maker/10,Seal,a/20,,A/30,SEAL,b/40,Shaft,B/50,Running,b";
        assertThat(names(fit(table, "--mode", "Cause").json().get("modes"))).containsExactly("Seal", "Shaft");
        assertThat(names(fit(table, "--by", "Maker", "--suspended", "", "--suspended", "Running")
                        .json()
                        .get("groups")))
                .containsExactly("a", "b");
    }

    private static void fill(Worksheet sheet, String header, double first, double second) {
        sheet.value(0, 0, header);
        sheet.value(1, 0, first);
        sheet.value(2, 0, second);
    }

    private static List<String> names(JsonNode items) {
        return Stream.iterate(0, i -> i < items.size(), i -> i + 1)
                .map(i -> items.get(i).get("name").asText())
                .toList();
    }

    private static double mean(Run run) {
        return run.json().at("/fits/0/law/mean").asDouble();
    }

    /** Rows are parted by slashes. */
    private Run fit(String table, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("records.csv"), table.replace('/', '\n'));
        return Run.of(Stream.concat(Stream.of("fit", file, "--law", "exponential", "--json"), Stream.of(options))
                .toArray());
    }
}
