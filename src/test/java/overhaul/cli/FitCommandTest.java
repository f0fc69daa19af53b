package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.io.StudyFiles;
import overhaul.policy.Variables;
import overhaul.study.Scenario;

class FitCommandTest {
    @TempDir
    Path folder;

    @Test
    void anExponentialLifeIsSaidToRuleOutWear() throws IOException {
        Path table = Files.writeString(folder.resolve("few.csv"), "hours\n12000\n14000\n9000\n25000\n");
        Path study = folder.resolve("few.json");
        Run.of("fit", table, "--law", "exponential", "--study", "bearing", "--out", study);
        assertThat(Run.of("solve", study, "--uncertainty").out()).contains("rules out wear");
    }

    @Test
    void fiveFailuresAmongAHundredSuspensions() throws IOException {
        JsonNode result = fit("time,status,count/1,F,1/2,F,1/3,F,1/4,F,1/5,F,1/6,S,100", "--law", "weibull", "--json")
                .json();
        assertThat(result.get("failures").asInt()).isEqualTo(5);
        assertThat(result.get("suspensions").asInt()).isEqualTo(100);
        assertThat(result.at("/fits/0/law/shape").asDouble()).isCloseTo(1.215545, withinPercentage(1e-3));
        assertThat(result.at("/fits/0/law/scale").asDouble()).isCloseTo(71.83222, withinPercentage(1e-3));
    }

    @Test
    void oneFailureAtTheLargestTimeOffersTheExponentialOrAFixedShape() throws IOException {
        String table = "time,status/3,0/4,0/12,1";
        fit(table, "--law", "weibull").assertRefused("no finite estimate", "exponential", "fixed shape");
        JsonNode ranked = fit(table, "--json").json();
        assertThat(ranked.get("fits")).hasSize(1);
        assertThat(ranked.at("/fits/0/law/mean").asDouble()).isCloseTo(19, within(1e-9));
        assertThat(ranked.get("notFitted")).hasSize(4);
        // With the shape fixed at 2, scale² = Σt² / failures.
        assertThat(fit(table, "--shape", "2", "--json")
                        .json()
                        .at("/fits/0/law/scale")
                        .asDouble())
                .isCloseTo(13, within(1e-8));
    }

    @Test
    void equalTimesAndNoFailuresGetASentence() throws IOException {
        assertThat(fit("time/5/5/5").out())
                .contains(
                        "Weibull, gamma, lognormal and log-logistic cannot be fitted: all the failure times are equal");
        fit("time,status/5,0/6,0").assertRefused("records.csv", "0 failures and 2 suspensions", "no failures");
    }

    @Test
    void impossibleTimesNameTheRowAndTheCause() throws IOException {
        fit("time,status/5,1/0,1").assertRefused("records.csv: row 3", "zero");

        fit("time,status//-2,1").assertRefused("row 3", "\"-2\" is negative");
        fit("time,status,entry/5,1,0/6,0,7").assertRefused("row 3", "entry at 7 is after exit at 6");
    }

    @Test
    void aSuspensionWatchedForNoTimeIsNotedAndChangesNothing() throws IOException {
        String table = "time,status,entry/5,1,0/9,1,2/7,1,0/11,0,3";
        JsonNode with = fit(table + "/8,0,8", "--json").json();
        assertThat(with.get("notes").toString()).contains("Row 6: entry equals exit");
        assertThat(with.get("fits")).isEqualTo(fit(table, "--json").json().get("fits"));
    }

    @Test
    void hoursAndSecondsGiveTheSameShape() throws IOException {
        double hours = fit("hours/3/1/7/4", "--law", "Weibull", "--json")
                .json()
                .at("/fits/0/law/shape")
                .asDouble();
        assertThat(fit("seconds/10800/3600/25200/14400", "--law", "weibull", "--json")
                        .json()
                        .at("/fits/0/law/shape")
                        .asDouble())
                .isCloseTo(hours, within(1e-9));
    }

    @Test
    void oneSystemFollowsThePowerLawsClosedFormAndIsNotTakenForLifetimes() throws IOException {
        String table = "pump,time,status/P,10,1/P,30,1/P,40,1/P,45,1/P,50,0";
        JsonNode result = fit(table, "--unit", "pump", "--json").json();
        assertThat(result.at("/fits/0/law/shape").asDouble())
                .isCloseTo(4 / Math.log(Math.pow(50, 4) / (10 * 30 * 40 * 45)), within(1e-8));
        assertThat(result.at("/trend/laplace").asDouble())
                .isCloseTo((125 / 4.0 - 25) / (50 / Math.sqrt(48)), within(1e-12));
        fit(table).assertRefused("repair history", "--unit pump", "--unit none");
    }

    @Test
    void valuesBecomeAnEmpiricalLaw() throws IOException {
        assertThat(fit("bill/30/10/20", "--law", "empirical", "--json").json().at("/fits/0/law/values"))
                .extracting(JsonNode::asInt)
                .containsExactlyInAnyOrder(10, 20, 30);
    }

    @Test
    void theLawAndItsRecordsGoIntoAStudyInItsUnitOfTime() throws IOException {
        Path saved = folder.resolve("study.json");
        fit(
                        "days/1/2/6",
                        "--law",
                        "exponential",
                        "--study",
                        "examples/bearing.json",
                        "--out",
                        saved.toString(),
                        "--json")
                .json();
        Scenario scenario = StudyFiles.read(saved).scenarios().get(0);
        assertThat(Variables.laws(scenario.inputs()).get("life").law().mean()).isCloseTo(72, within(1e-9));
        assertThat(scenario.evidence().get("life").records().asLifetimes().lower())
                .containsExactly(24, 48, 144);
    }

    @Test
    void badOptionsAreNamed() throws IOException {
        fit("time/1/2", "--law", "weibul").assertRefused("--law", "did you mean \"weibull\"");
        fit("time/1/2", "--time", "tme").assertRefused("--time", "did you mean \"time\"");
        fit("time/1/2", "--shape", "0").assertRefused("--shape", "above 0");
        fit("time/1/2", "--out", "x.json").assertRefused("--study");
        Run.of("fit", folder.resolve("none.csv")).assertRefused("none.csv", "no such file");
    }

    private Run fit(String table, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("records.csv"), table.replace('/', '\n'));
        return Run.of(Stream.concat(Stream.of("fit", file), Stream.of(options)).toArray());
    }
}
