package overhaul.model.hidden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.InputException;
import overhaul.law.ConstantLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.Law;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;

class FailureFindingTest {
    /** Costs of 30 and 200, and 80 for each unit of time. */
    private static Inputs inputs(Law life) {
        Inputs inputs = Overrides.set(Inputs.exampleOf(new FailureFinding()), "life", life);
        return Overrides.set(inputs, List.of("inspectionCost", "repairCost", "hiddenCostRate"), 30, 200, 80);
    }

    /** From 20,000,000 terms of SciPy's survival functions. */
    static Stream<Arguments> hardLaws() {
        return Stream.of(
                Arguments.of(new WeibullLaw(0.5, 60), 0.7, 44.76159839309553),
                Arguments.of(new LogLogisticLaw(3, 60), 4, 12.32883598464612),
                Arguments.of(new WeibullLaw(25, 60), 21, 10.848299139458485),
                Arguments.of(new LocatedWeibullLaw(0.8, 60, 10), 0.013, 2310.2635159818074));
    }

    @ParameterizedTest
    @MethodSource("hardLaws")
    void costAgreesWithThePlainSum(Law life, double interval, double expected) {
        assertThat(inputs(life).problem().cost(Policy.of(FailureFinding.INTERVAL, interval)))
                .isCloseTo(expected, withinPercentage(1e-7));
    }

    /** With x = T/μ, the optimum has 1 − (1 + x) exp(−x) = ci / (dμ − cr). */
    @ParameterizedTest
    @ValueSource(doubles = {5, 60, 1e6})
    void anExponentialLifeMeetsItsClosedForm(double mean) {
        double x = new BrentSolver(1e-14)
                .solve(200, u -> -Math.expm1(-u) - u * Math.exp(-u) - 30 / (80 * mean - 200), 0, 9);
        assertThat(inputs(new ExponentialLaw(mean)).optimise().policy().get(FailureFinding.INTERVAL))
                .isCloseTo(x * mean, withinPercentage(1e-4));
    }

    @Test
    void aSharpLifeIsTestedOnceJustAfterItEnds() {
        Optimum known = inputs(new ConstantLaw(60)).optimise();
        assertThat(known.policy().get(FailureFinding.INTERVAL)).isCloseTo(60, withinPercentage(1e-9));
        assertThat(known.costRate()).isCloseTo(230 / 60.0, withinPercentage(1e-9));
        assertThat(inputs(new WeibullLaw(300, 60)).optimise().policy().get(FailureFinding.INTERVAL))
                .isBetween(60.0, 61.0);
    }

    @Test
    void aLifeWithoutAMeanIsRefusedByName() {
        assertThatThrownBy(() -> inputs(new LogLogisticLaw(0.9, 60)).optimise())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no finite mean");
    }
}
