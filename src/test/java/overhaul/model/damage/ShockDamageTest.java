package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.base.InputException;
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
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.RandomInputs;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** Expected values come from SciPy quadrature, exact Irwin–Hall sums, or enumeration of every sum of a discrete law. */
class ShockDamageTest {
    private static final Inputs PAPER = Inputs.exampleOf(new ShockDamage());

    private static double measure(Solution solution, String key) {
        return solution.explanation().measures().stream()
                .filter(measure -> measure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Inputs paperWith(String... settings) {
        Inputs inputs = PAPER;
        for (String setting : settings) {
            inputs = Overrides.set(inputs, setting.split("=")[0], setting.split("=")[1]);
        }
        return inputs;
    }

    static Stream<Arguments> independentCosts() {
        return Stream.of(
                Arguments.of("damage", new UniformLaw(0, 160), 700, 396.8184577752917, 1e-5),
                Arguments.of("damage", new EmpiricalLaw(12.5, 40, 41.3, 130), 700, 370.9216168176242, 1e-9),
                Arguments.of(
                        "damage",
                        new EmpiricalLaw(17.123456789, 55.987654321, 140.31415926),
                        700,
                        393.38233135674994,
                        1e-9),
                Arguments.of("damage", new GammaLaw(0.3, 150), 780, 392.7719055520516, 1e-7),
                Arguments.of("damage", new GammaLaw(400, 0.11), 780, 359.95988611606236, 1e-7),
                Arguments.of("unit1", new LognormalLaw(0.2, 0.7), 700, 57.826869719757035, 1e-7),
                Arguments.of("unit1", new LogLogisticLaw(4, 1.3), 700, 34.75921367328491, 1e-7),
                Arguments.of("unit1", new GammaLaw(0.4, 3), 700, 57.18834446193446, 1e-7),
                Arguments.of("unit1", new LocatedWeibullLaw(0.6, 0.5, 1), 700, 50.02513930078664, 1e-7),
                Arguments.of(
                        "unit1",
                        MixtureLaw.of(0.2, new WeibullLaw(8, 0.3), new WeibullLaw(5, 6)),
                        700,
                        158.17037206830423,
                        1e-7),
                Arguments.of(
                        "unit1",
                        CompetingLaw.of(new WeibullLaw(0.7, 2), new LocatedWeibullLaw(0.5, 0.1, 3)),
                        700,
                        147.46904713955843,
                        1e-7));
    }

    @ParameterizedTest
    @MethodSource("independentCosts")
    void aPinnedPolicyCostsWhatAnotherProgramFinds(String slot, Law law, double k, double expected, double tolerance) {
        Optimum optimum = Overrides.set(PAPER, slot, law)
                .pinned(COUNT, POSITIVE_INFINITY)
                .pinned(DAMAGE_LIMIT, k)
                .optimise();
        assertThat(optimum.costRate()).isCloseTo(expected, within(tolerance * expected));
        assertThat(Warning.codes(optimum.warnings())).isSubsetOf("fading-hazard");
    }

    @ParameterizedTest
    @CsvSource({
        "800, 500, mean",
        "800, 700, actual",
        "38000, inf, mean",
        "4e9, 500, actual",
        "38000, 45000, actual",
        "30, 20, actual"
    })
    void theLatticeMatchesTheClosedFormOfTheSameLaw(String level, String limit, String accounting) {
        Inputs closed = paperWith(
                "failureLevel=" + level, "costLimit=" + limit, "repairAccounting=" + accounting, "unit1.shape=1.05");
        Optimum lattice = Overrides.set(
                        Overrides.set(closed, "damage", new WeibullLaw(1, 40)), "repairCost", new WeibullLaw(1, 50))
                .optimise();
        Optimum gamma = Overrides.set(
                        Overrides.set(closed, "damage", new GammaLaw(1, 40)), "repairCost", new GammaLaw(1, 50))
                .optimise();
        double expected = closed.optimise().costRate();
        assertThat(lattice.costRate()).isCloseTo(expected, within(1e-5 * expected));
        assertThat(gamma.costRate()).isCloseTo(expected, within(1e-8 * expected));
    }

    @Test
    void aHundredThousandShocksAreSolvedAndMoreAreRefused() {
        assertThat(paperWith("failureLevel=4e6", "costLimit=inf", "k=3999800", "n=inf")
                        .optimise()
                        .costRate())
                .isCloseTo(12249.577954285496, within(1e-3));
        assertThatThrownBy(
                        () -> paperWith("failureLevel=4.1e6", "costLimit=inf").optimise())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("100,000");
        assertThatThrownBy(() -> Overrides.set(
                                paperWith("failureLevel=41000", "costLimit=inf"), "damage", new WeibullLaw(1, 40))
                        .optimise())
                .hasMessageContaining("1,000 shocks");
    }

    @Test
    void gapsThatGrowWithoutBoundDoNotMagnifyRounding() {
        Inputs closed = Overrides.set(
                paperWith("failureLevel=4000", "costLimit=inf", "k=3900", "n=inf"), "unit1", new LogLogisticLaw(4, 1));
        double expected = closed.optimise().costRate();
        assertThat(Overrides.set(closed, "damage", new WeibullLaw(1, 40))
                        .optimise()
                        .costRate())
                .isCloseTo(expected, within(1e-5 * expected));
    }

    @Test
    void actualSpendHasABestBudget() {
        assertThat(measure(Solution.of(paperWith("repairAccounting=actual"), Units.NONE), "bestCostLimit"))
                .isCloseTo(761.58294, within(1e-3));
        assertThat(measure(Solution.of(PAPER, Units.NONE), "bestCostLimit")).isInfinite();
    }

    /** SciPy's root of ∂C/∂k = 0 at n = 19. */
    @Test
    void theDamageLimitIsTheRootOfItsFirstOrderCondition() {
        assertThat(PAPER.optimise().policy().get(DAMAGE_LIMIT)).isCloseTo(638.4313997594694, within(1e-7));
    }

    @Test
    void lawsTooNarrowForTheFinestLatticeAreFlagged() {
        // Ten damages all but equal the limit, so the cost turns on a width far below a cell.
        Optimum optimum = Overrides.set(paperWith("n=inf", "k=700"), "damage", new UniformLaw(69.9999, 70.00013))
                .optimise();
        assertThat(Warning.codes(optimum.warnings())).containsExactly("approximate");
    }

    @Test
    void aSumEqualToTheLimitIsWithinIt() {
        // Three damages of 0.1 fit a limit of 0.3, so the cycle ends at the fourth failure: (1000 + 3·50) / (4·2).
        Inputs inputs = Overrides.set(
                Overrides.set(
                        paperWith("costLimit=inf", "failureLevel=1", "k=0.3", "n=inf"), "damage", new ConstantLaw(0.1)),
                "unit1",
                new ExponentialLaw(2));
        assertThat(inputs.optimise().costRate()).isCloseTo(1150.0 / 8, within(1e-10));
    }

    @Test
    void dearRepairsMeanReplacingAtTheFirstFailure() {
        Optimum optimum = paperWith("repairCost.mean=5000", "costLimit=inf").optimise();
        assertThat(optimum.policy().numbers()).containsEntry("n", 1.0).containsEntry("k", 800.0);
    }

    @Test
    void aCheapBreakdownIsNotWorthPreventing() {
        Solution solution = Solution.of(paperWith("unit1.shape=1", "failureCost=1000", "costLimit=inf"), Units.NONE);
        assertThat(solution.optimum().preventive()).isFalse();
        assertThat(solution.explanation().sentence()).startsWith("Never replace preventively");
        // K/μ = 20 repairs and 21 gaps.
        assertThat(solution.costRate()).isCloseTo(2000 / (21 * Math.sqrt(2 / 1.2)), within(1e-9));
    }

    @Test
    void aLimitAboveTheFailureLevelIsRefused() {
        assertThatThrownBy(() -> paperWith("k=900").optimise())
                .hasMessageContaining("fix.k")
                .hasMessageContaining("800");
    }

    @Test
    void theWaysToEndAddUpToOne() {
        for (int seed = 0; seed < 20; seed++) {
            Solution solution = Solution.of(
                    Overrides.set(new RandomInputs(seed, 2, false).of(new ShockDamage()), "repairAccounting", "mean")
                            .pinned(COUNT, 3 + seed),
                    Units.NONE);
            SumTables.Settled settled = ((DamageProblem) solution.problem())
                    .settled(solution.inputs().pins());
            double sum = settled.surface()
                    .probe()
                    .cycle(3 + seed, settled.choice().k())
                    .endings();
            assertThat(sum).as("%s", solution.inputs().values()).isCloseTo(1, within(1e-5));
        }
    }
}
