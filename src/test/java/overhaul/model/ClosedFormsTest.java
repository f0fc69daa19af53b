package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.base.Warning;
import overhaul.law.CompetingLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.NearOptimal;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Catalogue;

/** Decisions against closed forms, to the promised 1e-6: by each model's own solver, and by the general search. */
class ClosedFormsTest {
    /** A step too short to matter sends a problem to the general search. */
    private static final String SEARCH = " step=1e-9";

    private static Solution solve(String model, Law life, String settings) {
        Inputs inputs = Overrides.set(Inputs.exampleOf(Catalogue.byId(model)), "life", life);
        for (String setting : settings.strip().split(" ", -1)) {
            int equals = setting.indexOf('=');
            inputs = Overrides.set(inputs, setting.substring(0, equals), setting.substring(equals + 1));
        }
        return Solution.of(inputs, Units.NONE);
    }

    private static void assertBest(double interval, String model, Law life, String settings) {
        assertThat(solve(model, life, settings).axis().at()).as(settings).isCloseTo(interval, within(1e-6 * interval));
    }

    @ParameterizedTest
    @CsvSource({"1.05, 3", "2, 0.01", "3.5, 40", "25, 1"})
    void periodicReplacementOfAWeibullLife(double shape, double ratio) {
        for (String route : List.of("", SEARCH)) {
            assertBest(
                    70 * Math.pow(ratio / (shape - 1), 1 / shape),
                    "periodic-replacement",
                    new WeibullLaw(shape, 70),
                    "repairCost=1 replacementCost=" + ratio + route);
        }
    }

    @Test
    void discountedPeriodicReplacement() {
        // With h = 2t and ρ = 0.5, the first-order condition is cr/cm = 4T − 8 (1 − exp(−T/2)).
        assertBest(
                3,
                "periodic-replacement",
                new WeibullLaw(2, 1),
                "discountRate=0.5 repairCost=1 replacementCost=" + (12 + 8 * Math.expm1(-1.5)));
    }

    @Test
    void ageReplacementOfAWeibullLife() {
        // At T = 1, h ∫S − F = √π erf(1) − 1 + 1/e, which must equal cp/(cf − cp).
        double ratio = Math.sqrt(Math.PI) * 0.8427007929497149 + Math.expm1(-1);
        for (String route : List.of("", SEARCH)) {
            assertBest(
                    1,
                    "age-replacement",
                    new WeibullLaw(2, 1),
                    "preventiveCost=" + ratio + " failureCost=" + (1 + ratio) + route);
        }
    }

    @Test
    void blockReplacementOfAnErlangLife() {
        // M = T/2 − (1 − exp(−2T))/4, so the best T has 4 cp/cf = 1 − (1 + 2T) exp(−2T).
        for (String route : List.of("", SEARCH)) {
            assertBest(
                    1.5,
                    "block-replacement",
                    new GammaLaw(2, 1),
                    "failureCost=4 preventiveCost=" + (1 - 4 * Math.exp(-3)) + route);
        }
    }

    @Test
    void periodicReplacementWithDowntime() {
        // C = (a + b T²) / (T + Dp + Df T²), with a = cp + d Dp and b = cf + d Df; so b T² + 2 (b Dp − a Df) T = a.
        String plant =
                "replacementCost=10 repairCost=3 preventiveDowntime=0.2 failureDowntime=0.05 downtimeCostRate=40";
        double half = 5 * 0.2 - 18 * 0.05;
        assertBest((Math.sqrt(half * half + 5 * 18) - half) / 5, "periodic-replacement", new WeibullLaw(2, 1), plant);
        assertBest(Math.sqrt(0.2 / 0.05), "periodic-replacement", new WeibullLaw(2, 1), plant + " goal=availability");
    }

    @Test
    void blockReplacementWithDowntime() {
        // With Dp/Df = cp/cf, the cost rises with the plain one as C / (1 + C Dp/cp), so the best T is the same.
        double planned = 1 - 4 * Math.exp(-3);
        assertBest(
                1.5,
                "block-replacement",
                new GammaLaw(2, 1),
                "failureCost=4 failureDowntime=0.4 preventiveCost=" + planned + " preventiveDowntime=" + planned / 10);
    }

    @Test
    void aLimitOnTheRiskBindsAtAQuantile() {
        assertBest(
                10 * Math.pow(-Math.log(0.999), 0.4),
                "age-replacement",
                new WeibullLaw(2.5, 10),
                "limits.failureProbability.max=0.001");
    }

    @Test
    void theCheapestOfTheEquallyAvailable() {
        // Nothing fails before 4, and a planned replacement takes no time.
        assertBest(4, "age-replacement", new UniformLaw(4, 20), "failureDowntime=1 goal=availability");
        assertBest(0.5, "age-replacement", new UniformLaw(0, 1), "preventiveCost=1 failureCost=5 goal=availability");
    }

    @Test
    void aLocationIsUsedToItsEndWhereTheHazardLeapsThere() {
        Law life = new LocatedWeibullLaw(0.4, 1, 6);
        for (String route : List.of("", SEARCH)) {
            Solution solution = solve("age-replacement", life, "preventiveCost=1 failureCost=9" + route);
            assertThat(solution.axis().at()).isEqualTo(6);
            assertThat(solution.costRate()).isCloseTo(1.0 / 6, within(1e-12));
        }
    }

    @Test
    void periodicReplacementOfABathtub() {
        // With Λ = √T + T², T h − Λ = T² − √T/2, which is 15 at T = 4.
        Law life = CompetingLaw.of(new WeibullLaw(0.5, 1), new WeibullLaw(2, 1));
        for (String route : List.of("", SEARCH)) {
            assertBest(4, "periodic-replacement", life, "repairCost=1 replacementCost=15" + route);
        }
    }

    @Test
    void theRangeOfASawToothEndsAtItsFirstDearTooth() {
        double[] lives = IntStream.rangeClosed(1, 60)
                .mapToDouble(i -> 100 * Math.cbrt(-Math.log1p(-i / 61.0)) + i % 3)
                .toArray();
        for (String model : List.of("age-replacement", "block-replacement")) {
            Solution solution = solve(model, new EmpiricalLaw(lives), "preventiveCost=1 failureCost=4");
            NearOptimal near = solution.explanation().nearOptimal().get(0);
            double[] inside = solution.axis().costs(solution.problem(), Grids.linear(near.from(), near.to(), 2_000));
            assertThat(near.from()).isLessThan(near.to());
            assertThat(Arrays.stream(inside).max().orElseThrow())
                    .isLessThanOrEqualTo(1.01 * solution.costRate() * (1 + 1e-9));
            double[] anywhere = solution.axis().costs(solution.problem(), Grids.linear(5, 100, 2_000));
            assertThat(Arrays.stream(anywhere).min().orElseThrow()).isGreaterThanOrEqualTo(solution.costRate());
            assertThat(Warning.codes(solution.warnings())).containsExactly("empirical-optimism");
        }
    }
}
