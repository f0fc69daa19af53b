package overhaul.model.delta;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static overhaul.model.delta.DeltaShock.ARRIVALS;
import static overhaul.model.delta.DeltaShock.FAILURES;
import static overhaul.model.delta.DeltaShock.THRESHOLD;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.Warning;
import overhaul.law.CompetingLaw;
import overhaul.law.ConstantLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.NormalLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.Played;
import overhaul.model.RandomInputs;
import overhaul.policy.Baseline;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.schema.Units;

class DeltaShockTest {
    private static final Inputs PAPER = Inputs.exampleOf(new DeltaShock());

    private static Inputs with(Law gaps, Law recovery) {
        return PAPER.with(PAPER.values().with(ARRIVALS, gaps).with(THRESHOLD, recovery));
    }

    private static Inputs wearing(Inputs inputs, double growth, double ratio) {
        return Overrides.set(inputs, List.of("thresholdGrowth", "repairRatio"), growth, ratio);
    }

    private static Solution solved(Inputs inputs) {
        return Solution.of(inputs, Units.NONE);
    }

    private static double measure(Inputs inputs, String key) {
        return solved(inputs).explanation().measures().stream()
                .filter(measure -> measure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static double limit(Inputs inputs) {
        return inputs.pinned(FAILURES, POSITIVE_INFINITY).optimise().costRate();
    }

    @Test
    void theExampleIsTableOne() {
        Solution solution = solved(PAPER);
        assertThat(solution.policy().get(FAILURES)).isEqualTo(19);
        assertThat(solution.costRate()).isCloseTo(-8.01786, within(5e-6));
        assertThat(solution.explanation().sentence()).contains("19th");
        // Printed: C(13) = −7.88129 and C(14) = −7.92855 lie above the ceiling of −7.93768, and C(15) = −7.96388 below.
        assertThat(solution.explanation().nearOptimal().get(0).from()).isEqualTo(15);
    }

    @Test
    void theCorrectedVariancesHold() {
        Inputs inputs = Overrides.set(with(new ExponentialLaw(1), new ConstantLaw(0.5)), "horizon", 10);
        assertThat(measure(inputs, "varianceTimeToFailure")).isCloseTo(10.377, within(5e-4));
        assertThat(measure(inputs, "varianceFailures")).isCloseTo(6.597, within(5e-4));
    }

    @Test
    void aTieIsLethalAndAShockAtTheHorizonCounts() {
        Inputs inputs = Overrides.set(with(new ConstantLaw(0.1), new EmpiricalLaw(0.05, 0.1)), "horizon", 0.3);
        assertThat(measure(inputs, "lethalProbability")).isEqualTo(0.5);
        assertThat(measure(inputs, "survivalAtHorizon")).isCloseTo(0.125, within(1e-15));
        assertThat(measure(inputs, "expectedFailures")).isEqualTo(1.5);
        assertThat(measure(inputs, "varianceFailures")).isEqualTo(0.75);
    }

    @Test
    void aTieSurvivesStretching() {
        // The third spell has a recovery time of 1.1² = 1.21, so both gaps are lethal: spells of 2, 2 and 1 mean gaps.
        Inputs inputs = wearing(with(new EmpiricalLaw(0.79, 1.21), new ConstantLaw(1)), 1.1, 1)
                .pinned(FAILURES, 3);
        assertThat(measure(inputs, "cycleLength")).isCloseTo(5 + 20 + 50, within(1e-12));
    }

    @Test
    void whenEveryShockIsLethalFailuresAreTheShocks() {
        Inputs inputs = Overrides.set(with(new GammaLaw(2, 1), new ConstantLaw(1e6)), "horizon", 3);
        assertThat(measure(inputs, "varianceTimeToFailure")).isCloseTo(2, within(1e-12));
        assertThat(measure(inputs, "survivalAtHorizon")).isCloseTo(4 * Math.exp(-3), withinPercentage(1e-3));
        assertThat(measure(inputs, "expectedFailures")).isCloseTo(1.25 + Math.exp(-6) / 4, withinPercentage(1e-3));
        assertThat(measure(with(new ConstantLaw(0.3), new ConstantLaw(0.3)), "varianceTimeToFailure"))
                .isZero();
    }

    @Test
    void aSystemThatNeverFailsEarnsItsReward() {
        Inputs inputs = Overrides.set(with(new UniformLaw(2, 5), new ConstantLaw(2)), "horizon", 100);
        assertThat(inputs.optimise())
                .isEqualTo(new Optimum(Policy.of(FAILURES, POSITIVE_INFINITY), -10, false, List.of()));
        assertThat(inputs.pinned(FAILURES, 3).optimise().costRate()).isEqualTo(-10);
        assertThat(measure(inputs, "meanTimeToFailure")).isInfinite();
        assertThat(measure(inputs, "survivalAtHorizon")).isEqualTo(1);
        assertThat(solved(inputs).explanation().sentence()).contains("never fails");
        Played.assertAgrees(inputs, 100);
    }

    @Test
    void neverReplacingHasItsTrueLimit() {
        double up = 20 / -Math.expm1(-0.05);
        assertThat(limit(PAPER)).isEqualTo(6);
        assertThat(limit(wearing(PAPER, 1.05, 1.01))).isEqualTo(-10);
        assertThat(limit(wearing(PAPER, 0.9, 0.95))).isEqualTo(-10);
        assertThat(limit(wearing(PAPER, 0.97, 0.95))).isEqualTo(6);
        assertThat(limit(wearing(PAPER, 1, 1))).isCloseTo((60 - 10 * up) / (10 + up), within(1e-12));
        assertThat(limit(wearing(PAPER, 1.05, 1))).isCloseTo((60 - 10 * 20.0) / (10 + 20), within(1e-12));
        // Spells of 400/αⁿ⁻¹ keep pace with repairs of 10/bⁿ⁻¹, which are one step behind.
        assertThat(limit(wearing(PAPER, 0.95, 0.95))).isCloseTo((6 * 9.5 - 10 * 400) / (9.5 + 400), within(1e-12));
        // Erlang gaps of scale 10 have q → δ²/200, so spells of 4000/α²ⁿ⁻².
        assertThat(limit(wearing(with(new GammaLaw(2, 10), new ConstantLaw(1)), 0.9, 0.81)))
                .isCloseTo((6 * 8.1 - 10 * 4000) / (8.1 + 4000), within(1e-10));
    }

    @Test
    void theLargestPinsApproachTheLimit() {
        for (Inputs inputs :
                List.of(PAPER, wearing(PAPER, 0.95, 0.95), wearing(PAPER, 0.9, 0.95), wearing(PAPER, 1.05, 1))) {
            assertThat(inputs.pinned(FAILURES, 1e9).optimise().costRate()).isCloseTo(limit(inputs), within(1e-3));
        }
    }

    @Test
    void aRoughOutlookSaysSo() {
        Inputs inputs = Overrides.set(with(new LogLogisticLaw(1.5, 1), new ConstantLaw(1e-4)), "horizon", 1e7);
        assertThat(Warning.sentences(solved(inputs).warnings()))
                .singleElement()
                .asString()
                .contains("accuracy");
    }

    @Test
    void whatCannotBeAnsweredOrPlayedIsRefusedByName() {
        assertThatThrownBy(() -> with(new LogLogisticLaw(1, 1), new ConstantLaw(1)))
                .hasMessageContaining("arrivals.shape");
        assertThatThrownBy(() -> with(new ConstantLaw(0), new ConstantLaw(1)).problem())
                .hasMessageStartingWith("arrivals:");
        assertThatThrownBy(() -> PAPER.problem().simulator(Policy.of(FAILURES, POSITIVE_INFINITY)))
                .hasMessageContaining("pin N");
        assertThatThrownBy(() -> with(new ExponentialLaw(1), new ConstantLaw(1e-12))
                        .problem()
                        .simulator(Policy.of(FAILURES, 1)))
                .hasMessageContaining("too many");
    }

    /** Odd seeds have gaps of 0, with which a shrinking recovery time can make several valleys. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23})
    void theSearchFindsWhatAScanFinds(int seed) {
        Random random = new Random(seed);
        Inputs drawn = new RandomInputs(seed, 4, true).of(new DeltaShock());
        Inputs laws = seed % 2 == 0
                ? drawn
                : with(
                        new EmpiricalLaw(0, 1, 1, 1, 1, 1, 1, 4, 4, 4, 4, 9, 30, 60),
                        new ConstantLaw(5 + 40 * random.nextDouble()));
        Problem problem = wearing(laws, 0.7 + 0.45 * random.nextDouble(), 0.8 + 0.22 * random.nextDouble())
                .problem();
        double scanned = DoubleStream.concat(
                        IntStream.rangeClosed(1, 250).asDoubleStream(), DoubleStream.of(POSITIVE_INFINITY))
                .map(n -> problem.cost(Policy.of(FAILURES, n)))
                .min()
                .orElseThrow();
        assertThat(problem.optimise(Policy.NONE).costRate()).isCloseTo(scanned, within(2e-9 * Math.abs(scanned)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void simulationAgreesWithTheFormula(int seed) {
        Inputs drawn = new RandomInputs(seed, 1.5, false).of(new DeltaShock());
        Inputs inputs = Overrides.set(
                drawn,
                "threshold.mean",
                (0.9 + 0.02 * seed) * drawn.values().get(ARRIVALS).mean());
        Played.assertAgrees(inputs.pinned(FAILURES, 1 + seed % 6), 10_000);
        Played.assertAgrees(wearing(inputs, 1, 1).pinned(FAILURES, POSITIVE_INFINITY), 10_000);
    }

    /** From mpmath's quadrature. */
    static Stream<Arguments> lethalChances() {
        return Stream.of(
                Arguments.of(new LocatedWeibullLaw(0.3, 20, 2), new LognormalLaw(1, 0.6), 0.24965972040543),
                Arguments.of(new LocatedWeibullLaw(1.5, 20, 2), new LocatedWeibullLaw(0.4, 3, 5), 0.24233465567323),
                Arguments.of(
                        MixtureLaw.of(0.2, new WeibullLaw(8, 3), new WeibullLaw(2, 30)),
                        CompetingLaw.of(new WeibullLaw(0.7, 40), new WeibullLaw(6, 4)),
                        0.15750849916782),
                Arguments.of(
                        CompetingLaw.of(new LocatedWeibullLaw(0.5, 50, 1), new WeibullLaw(3, 20)),
                        new NormalLaw(3, 1.5),
                        0.17375702308163));
    }

    @ParameterizedTest
    @MethodSource("lethalChances")
    void polesAndCompoundLawsGiveTheRightChance(Law gaps, Law recovery, double chance) {
        assertThat(measure(with(gaps, recovery), "lethalProbability")).isCloseTo(chance, withinPercentage(1e-8));
    }

    @Test
    void aLaterValleyIsFoundWhereTheRecoveryTimeShrinksPastAKindOfGap() {
        Law gaps = MixtureLaw.of(0.001, new ExponentialLaw(10), new WeibullLaw(20, 10));
        Problem problem = Overrides.set(wearing(with(gaps, new ConstantLaw(100)), 0.9, 0.85), "replacementCost", 600)
                .problem();
        double[] costs = IntStream.rangeClosed(1, 300)
                .mapToDouble(n -> problem.cost(Policy.of(FAILURES, n)))
                .toArray();
        assertThat(IntStream.range(1, 100).filter(i -> costs[i] < Math.min(costs[i - 1], costs[i + 1])))
                .hasSize(2);
        assertThat(problem.optimise(Policy.NONE).costRate())
                .isEqualTo(DoubleStream.of(costs).min().orElseThrow());
    }

    @Test
    void theBaselineIsAPolicyThatAPlantCouldFollow() {
        double up = 20 / -Math.expm1(-0.05);
        Baseline replacing = solved(PAPER).explanation().baseline().orElseThrow();
        assertThat(replacing.label()).isEqualTo("replacing at every failure");
        assertThat(replacing.costRate()).isCloseTo((6000 - 10 * up) / (up + 50), within(1e-12));
        assertThat(solved(wearing(PAPER, 1.05, 1))
                        .explanation()
                        .baseline()
                        .orElseThrow()
                        .label())
                .isEqualTo("never replacing");
    }
}
