package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bearing under what a planner adds. Its costs at 6,998 and 12,000 hours are those of the reference studies. */
class PlanningCommandsTest {
    private static Run solve(String settings, String... more) {
        return Run.of(Stream.of(
                        Stream.of("solve", "bearing"),
                        Stream.of(settings.split(" ")).map(setting -> "--set=" + setting),
                        Stream.of(more))
                .flatMap(Function.identity())
                .toArray());
    }

    private static JsonNode result(String settings) {
        return solve(settings, "--json").json().get("results").get(0);
    }

    @Test
    void setsTheAnswerAgainstTodayInMoneyAYear() {
        JsonNode result = result("current.T=12000 units.perYear=6000");
        assertThat(result.get("summary").asText())
                .startsWith("Replace every 7,000 hours, not every 12,000: about 187 EUR a year less.");
        assertThat(result.at("/decision/T").asDouble()).isCloseTo(6998.16, within(0.01));
        assertThat(result.at("/current/saving").asDouble()).isCloseTo(1 - 0.1616389257 / 0.1927382100, within(1e-8));
        assertThat(result.get("costPerYear").asDouble()).isCloseTo(6000 * 0.1616389257, within(1e-5));
        assertThat(result.get("cautions")).isEmpty();
    }

    @Test
    void aDearerAnswerIsNotWordedAsAnImprovementAndGivesItsReason() {
        assertThat(result("current.T=7000 T=15000").get("summary").asText())
                .doesNotContain("not every")
                .endsWith("a year more than today.");
        assertThat(result("current.T=7000 goal=availability preventiveDowntime=4 failureDowntime=100")
                        .get("summary")
                        .asText())
                .containsPattern("more than today. Downtime falls by [0-9.]+ %");
    }

    @Test
    void aLimitThatOnlyShortensTheIntervalOfAPartWithoutWearIsDoubted() {
        String limit = "limits.failureProbability.max=0.05";
        assertThat(result("life.shape=1 " + limit).get("warnings").toString()).contains("prevent no failure");
        assertThat(result(limit).get("warnings")).isEmpty();
    }

    @Test
    void aPracticeThatIsNearlyBestIsKept() {
        assertThat(result("current.T=7000").get("summary").asText()).startsWith("Keep to today's 7,000 hours");
    }

    @Test
    void saysWhatALimitCostsAndRoundsOnlyToTheSafeSide() {
        // The limit binds at 3,542 hours.
        JsonNode result = result("limits.failureProbability.max=0.02");
        assertThat(result.get("summary").asText()).contains("about 3,500 hours");
        assertThat(result.at("/freeOptimum/costRate").asDouble()).isCloseTo(0.1616389257, within(1e-9));
        assertThat(solve("limits.failureProbability.max=0.02").out())
                .containsPattern("The limit costs .* EUR a year .* more than the free optimum");
    }

    @Test
    void aNegligibleSavingKeepsTheDecisionAndAdvisesRunningToFailure() {
        JsonNode result = result("life.shape=1.3 failureCost=2200");
        assertThat(result.at("/decision/T").isNumber()).isTrue();
        assertThat(result.get("cautions").toString()).isEqualTo("[\"negligible-saving\"]");
        assertThat(result.get("summary").asText()).startsWith("Run to failure in practice");
        assertThat(result("life.shape=1.3 failureCost=2200 limits.failureProbability.max=0.9")
                        .get("cautions"))
                .isEmpty();
        assertThat(Run.of("sweep", "bearing", "--set", "life.shape=1.3", "--vary", "failureCost=2200:9000:2")
                        .out()
                        .lines()
                        .map(line -> line.substring(line.lastIndexOf(',') + 1)))
                .containsExactly("cautions", "negligible-saving", "");
    }

    @Test
    void aSweepPricesTodaysPractice() {
        JsonNode rows = Run.of("sweep", "bearing", "--vary", "current.T=6000:12000:2", "--json")
                .json()
                .get("rows");
        assertThat(rows.at("/1/current/costRate").asDouble()).isCloseTo(0.1927382100, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "step=0|step: 0 is not allowed",
                "limits.endsByFailure.max=0.1|it takes limits on failureProbability",
                "limits.availability.min=99|from 0 to 1",
                "step=9000 limits.failureProbability.max=0.01|the best that can be reached is 17.25",
                "limits.failureProbability.max=0|only as the interval shrinks to 0",
                "limits.cycleLength.min=9000 limits.failureProbability.max=0.01|within the other limits",
                "failureDowntime=30 goal=availability|goal: the highest availability is reached only",
                "failureDowntime=30 discountRate=1e-5|failureDowntime: a downtime cannot be combined",
                "life.shape=1 preventiveDowntime=1e5|standing still costs less",
                "T=9000 limits.failureProbability.max=0.01|unpin it"
            })
    void refusesWhatCannotBeDone(String settings, String words) {
        solve(settings).assertRefused(words);
    }

    @Test
    void todaysPracticeIsAWholePolicyThatTheModelAccepts() {
        Run.of("solve", "lai", "--set", "current.n=20").assertRefused("current", "it lacks k");
        Run.of("solve", "lai", "--set", "current.n=20", "--set", "current.k=1e6")
                .assertRefused("current.k");
        Run.of("solve", "lai", "--set", "goal=availability").assertRefused("goal", "its only goal is cost");
    }
}
