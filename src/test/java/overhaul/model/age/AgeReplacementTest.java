package overhaul.model.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.law.ConstantLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.Law;
import overhaul.law.UniformLaw;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;

class AgeReplacementTest {
    private static Solution solve(Law life, double preventiveCost, double failureCost, double discountRate) {
        Inputs inputs = Overrides.set(Inputs.exampleOf(new AgeReplacement()), "life", life);
        return Solution.of(
                Overrides.set(
                        inputs,
                        List.of("preventiveCost", "failureCost", "discountRate"),
                        preventiveCost,
                        failureCost,
                        discountRate),
                Units.NONE);
    }

    private static double age(Solution solution) {
        return solution.policy().get(AgeReplacement.AGE);
    }

    @Test
    void aUniformLifeHasTheRootOfAQuadratic() {
        // On (0, 1), C = (1 + 4T) / (T − T²/2), least where 2T² + T − 1 = 0.
        Solution solution = solve(new UniformLaw(0, 1), 1, 5, 0);
        assertThat(age(solution)).isCloseTo(0.5, within(1e-9));
        assertThat(solution.costRate()).isCloseTo(8, within(1e-12));
        // C = 8.08 where 4.04T² − 4.08T + 1 = 0.
        assertThat(solution.explanation().nearOptimal().get(0).from())
                .isCloseTo((4.08 - Math.sqrt(4.08 * 4.08 - 16.16)) / 8.08, within(1e-7));
    }

    @Test
    void aSafePeriodIsUsedToItsEnd() {
        Solution solution = solve(new UniformLaw(10, 11), 1, 5, 0);
        assertThat(age(solution)).isEqualTo(10);
        assertThat(solution.costRate()).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aDiscreteLifeIsCutJustBeforeAFailure() {
        // Just before 8, one unit in four has failed: (0.75 + 0.25·3) / ((1 + 3·8) / 4).
        Solution solution = solve(new EmpiricalLaw(1, 8, 9, 10), 1, 3, 0);
        assertThat(age(solution)).isLessThan(8).isCloseTo(8, within(1e-9));
        assertThat(solution.costRate()).isCloseTo(0.24, within(1e-12));
        assertThat(solution.explanation().sentence()).contains("just under 8");
    }

    @Test
    void discountingAConstantLifeGivesAnAnnuity() {
        assertThat(solve(new ConstantLaw(10), 1, 5, 0.1).costRate()).isCloseTo(0.1 / Math.expm1(1), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.3, 1e6})
    void aUnitThatDoesNotWearRunsToFailureAtAnyDiscount(double rate) {
        Solution solution = solve(new ExponentialLaw(4), 1, 6, rate);
        assertThat(age(solution)).isInfinite();
        assertThat(solution.costRate()).isCloseTo(1.5, within(1e-9));
        assertThat(solution.explanation().sentence()).contains("does not wear out");
    }
}
