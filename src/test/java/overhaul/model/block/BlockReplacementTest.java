package overhaul.model.block;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static overhaul.model.block.BlockReplacement.INTERVAL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.Warning;
import overhaul.law.ConstantLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LogLogisticLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.Played;
import overhaul.model.RandomInputs;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.schema.Values;

class BlockReplacementTest {
    private static Inputs block(Law life, double preventiveCost, double failureCost) {
        return new Inputs(
                new BlockReplacement(),
                Values.EMPTY
                        .with(BlockReplacement.LIFE, life)
                        .with(BlockReplacement.PREVENTIVE_COST, preventiveCost)
                        .with(BlockReplacement.FAILURE_COST, failureCost),
                Policy.NONE);
    }

    private static Solution solved(Inputs inputs) {
        return Solution.of(inputs, new Units("day", "EUR"));
    }

    private static double costAt(Inputs inputs, double interval) {
        return inputs.problem().cost(Policy.of(INTERVAL, interval));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, 0.4, 3, 25, 1e7})
    void theErlangLawHasItsClosedForm(double t) {
        double failures = t / 2 + Math.expm1(-2 * t) / 4;
        assertThat(costAt(block(new GammaLaw(2, 1), 0, 1), t)).isCloseTo(failures / t, withinPercentage(1e-7));
    }

    @Test
    void aUniformLifeHasItsClosedOptimum() {
        // With M = exp(T) − 1, the optimum has (T − 1) exp(T) + 1 = cp/cf, and costs cf exp(T).
        Optimum optimum =
                block(new UniformLaw(0, 1), 1 - 0.5 * Math.exp(0.5), 1).optimise();
        assertThat(optimum.policy().get(INTERVAL)).isCloseTo(0.5, within(5e-7));
        assertThat(optimum.costRate()).isCloseTo(Math.exp(0.5), within(1e-12));
    }

    @Test
    void aLifeWithAGuaranteeIsReplacedAsItRunsOut() {
        Optimum optimum = block(new UniformLaw(9, 10), 1, 5).optimise();
        assertThat(optimum.policy().get(INTERVAL)).isEqualTo(9);
        assertThat(optimum.costRate()).isCloseTo(1.0 / 9, within(1e-15));
    }

    @Test
    void aDiscreteLifeIsReplacedJustBeforeAJump() {
        // Just before 10: the life of 3 fails with chance 1/4, twice with 1/16 and three times with 1/64.
        Solution solution = solved(block(new EmpiricalLaw(3, 10, 10, 10), 2, 5));
        assertThat(solution.policy().get(INTERVAL)).isLessThan(10).isCloseTo(10, within(1e-8));
        assertThat(solution.costRate()).isCloseTo((2 + 5 * 21.0 / 64) / 10, within(1e-9));
        assertThat(solution.explanation().sentence()).contains("just under 10 days");
    }

    @Test
    void aFailureOnThePlannedDateIsAFailure() {
        assertThat(costAt(block(new ConstantLaw(0.1), 1, 5), 0.3)).isCloseTo((1 + 5 * 3) / 0.3, within(1e-12));
    }

    @Test
    void neverComesWithItsReason() {
        assertNever(block(new WeibullLaw(0.7, 1), 1, 9), "does not wear out");
        assertNever(block(new ConstantLaw(4), 5, 5), "at least as much");
        // An Erlang life pays only while cp/cf is below 1/4.
        assertNever(block(new GammaLaw(2, 1), 0.2501, 1), "do not repay");
        assertThat(block(new GammaLaw(2, 1), 0.2499, 1).optimise().preventive()).isTrue();
    }

    private static void assertNever(Inputs inputs, String reason) {
        Solution solution = solved(inputs);
        assertThat(solution.policy().get(INTERVAL)).isInfinite();
        assertThat(solution.costRate())
                .isCloseTo(
                        inputs.values().get(BlockReplacement.FAILURE_COST)
                                / inputs.values().get(BlockReplacement.LIFE).mean(),
                        withinPercentage(1e-10));
        assertThat(solution.explanation().sentence()).startsWith("Never").contains(reason);
    }

    @Test
    void theRangeNearNeverStartsWherePlanningAddsOnePerCent() {
        assertThat(solved(block(new ExponentialLaw(2), 1, 5))
                        .explanation()
                        .nearOptimal()
                        .get(0)
                        .from())
                .isCloseTo(40, within(1e-6));
        assertThat(solved(block(new ConstantLaw(1), 5, 5))
                        .explanation()
                        .nearOptimal()
                        .get(0)
                        .from())
                .isBetween(90.0, 100.5);
    }

    @Test
    void freeReplacementAndEndlessLivesAreFlagged() {
        assertThat(block(new WeibullLaw(2, 1), 0, 1).optimise().warnings()).containsExactly(Intervals.FREE_REPLACEMENT);
        Optimum endless = block(new LogLogisticLaw(0.8, 1), 1, 5).optimise();
        assertThat(endless.costRate()).isZero();
        assertThat(Warning.sentences(endless.warnings()))
                .singleElement()
                .asString()
                .contains("no finite mean");
        assertThatThrownBy(() -> block(new ConstantLaw(0), 1, 5).problem()).hasMessageStartingWith("life:");
    }

    @Test
    void aGridThatCannotSeeTheLawSaysSo() {
        assertThat(block(new WeibullLaw(1e4, 1), 1, 5)
                        .pinned(INTERVAL, 500)
                        .optimise()
                        .warnings())
                .singleElement()
                .asString()
                .contains("accuracy");
    }

    @Test
    void aNarrowGammaLifeIsCountedFarOut() {
        // Half a million lives have a standard deviation of 0.7 lives, which all but evens the count out to t − 1/2.
        assertThat(costAt(block(new GammaLaw(1e6, 1e-6), 0, 1), 5e5) * 5e5).isCloseTo(5e5 - 0.5, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void noValleyIsDeeperAndSimulationAgrees(int seed) {
        Inputs inputs = new RandomInputs(seed, 2.5, false).of(new BlockReplacement());
        Solution best = solved(inputs);
        double mean = inputs.values().get(BlockReplacement.LIFE).mean();
        for (double interval : Grids.linear(0.01 * mean, 6 * mean, 600)) {
            assertThat(best.problem().cost(Policy.of(INTERVAL, interval))).isGreaterThan(best.costRate() * (1 - 1e-6));
        }
        for (Inputs played :
                List.of(inputs, inputs.pinned(INTERVAL, 3 * mean), inputs.pinned(INTERVAL, POSITIVE_INFINITY))) {
            Played.assertAgrees(played, 20_000);
        }
    }
}
