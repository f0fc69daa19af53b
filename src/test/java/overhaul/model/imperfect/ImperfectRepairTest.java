package overhaul.model.imperfect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.analysis.Cases;
import overhaul.base.Warning;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.law.renewal.RenewalGrid;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.study.Catalogue;

class ImperfectRepairTest {
    private static final Law LIFE = new WeibullLaw(3, 10);

    private static Inputs inputs(Law life, double retained) {
        Inputs inputs = Overrides.set(Inputs.exampleOf(new ImperfectRepair()), "life", life);
        return Overrides.set(inputs, List.of("ageRetained", "replacementCost", "repairCost"), retained, 1, 6);
    }

    /** From NumPy: the midpoint rule on 2,000 and 4,000 cells, extrapolated. */
    static Stream<Arguments> hardLaws() {
        return Stream.of(
                Arguments.of(new WeibullLaw(3, 1), 0.5, 4, 18.778220952413545),
                Arguments.of(new WeibullLaw(0.6, 1), 0.4, 5, 2.9469112457551847),
                Arguments.of(new WeibullLaw(8, 1), 0.05, 6, 6.999915411761127),
                Arguments.of(new LognormalLaw(0, 0.5), 0.7, 10, 14.331274364796256),
                Arguments.of(new LocatedWeibullLaw(2, 1, 1), 0.3, 6, 5.8540635792747));
    }

    @ParameterizedTest
    @MethodSource("hardLaws")
    void repairsAgreeWithAFineGrid(HazardLaw life, double retained, double time, double expected) {
        RepairFunction repairs = new RepairFunction(life, retained);
        assertThat(repairs.at(time)).isCloseTo(expected, withinPercentage(1e-4));
        assertThat(repairs.error(time)).isLessThan(RenewalGrid.ACCURACY);
    }

    /** T = η (cr / (cm (β − 1)))^(1/β), also just short of q = 1, where the general solver runs. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1 - 1e-9})
    void itMeetsPeriodicReplacement(double retained) {
        double best = 10 * Math.cbrt(1 / 12.0);
        Optimum optimum = inputs(LIFE, retained).optimise();
        assertThat(optimum.policy().get(ImperfectRepair.INTERVAL)).isCloseTo(best, withinPercentage(1e-4));
        assertThat(optimum.costRate()).isCloseTo(1.5 / best, withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9})
    void itMeetsBlockReplacement(double retained) {
        Inputs block = Overrides.set(Inputs.exampleOf(Catalogue.byId("block-replacement")), "life", LIFE);
        assertThat(inputs(LIFE, retained).optimise().costRate())
                .isCloseTo(
                        Overrides.set(block, List.of("preventiveCost", "failureCost"), 1, 6)
                                .optimise()
                                .costRate(),
                        withinPercentage(1e-4));
        // Erlang's law of two phases has M(t) = t/2 − (1 − exp(−2t))/4.
        assertThat(inputs(new GammaLaw(2, 1), retained).problem().cost(Policy.of(ImperfectRepair.INTERVAL, 7)))
                .isCloseTo((1 + 6 * (3.5 + Math.expm1(-14) / 4)) / 7, withinPercentage(1e-4));
    }

    @Test
    void aFadingHazardShowsItsLocalMinimum() {
        Solution solution = Cases.solved(inputs(new LognormalLaw(2, 0.3), 0.5));
        assertThat(solution.costRate()).isZero();
        assertThat(Warning.codes(solution.warnings())).containsExactly("fading-hazard");
        assertThat(solution.explanation().measures())
                .anyMatch(measure -> measure.key().equals("localInterval"));
    }
}
