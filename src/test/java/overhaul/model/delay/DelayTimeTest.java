package overhaul.model.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.analysis.Cases;
import overhaul.base.Warning;
import overhaul.law.ConstantLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.Played;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;

class DelayTimeTest {
    /** Costs of 20, 300 and 4,000. */
    private static Inputs inputs(Law defect, Law delay, double detection) {
        Inputs inputs =
                Overrides.set(Overrides.set(Inputs.exampleOf(new DelayTime()), "defect", defect), "delay", delay);
        return Overrides.set(
                inputs,
                List.of("detection", "inspectionCost", "preventiveCost", "failureCost"),
                detection,
                20,
                300,
                4_000);
    }

    private static double cost(Inputs inputs, double interval) {
        return inputs.problem().cost(Policy.of(DelayTime.INTERVAL, interval));
    }

    /** From SciPy's quad, with every term of every sum written out. */
    static Stream<Arguments> hardLaws() {
        return Stream.of(
                Arguments.of(new WeibullLaw(0.6, 100), new WeibullLaw(0.7, 20), 0.8, 9, 12.359636970079407),
                Arguments.of(new WeibullLaw(12, 100), new GammaLaw(3, 2), 1, 45, 35.44896172651692),
                Arguments.of(new LocatedWeibullLaw(1.5, 60, 37), new UniformLaw(4, 13), 0.5, 5, 20.162975935046017),
                Arguments.of(
                        new LognormalLaw(Math.log(100), 1),
                        new LognormalLaw(Math.log(30), 0.8),
                        0.02,
                        0.5,
                        48.18958698263581));
    }

    @ParameterizedTest
    @MethodSource("hardLaws")
    void costAgreesWithPlainQuadrature(Law defect, Law delay, double detection, double interval, double expected) {
        assertThat(cost(inputs(defect, delay, detection), interval)).isCloseTo(expected, withinPercentage(1e-5));
    }

    /** Each inspection renews a memoryless unit, so one interval is a cycle that a failure may cut short. */
    private static double memoryless(double t) {
        double a = 1 / 100.0;
        double b = 1 / 20.0;
        double sound = Math.exp(-a * t);
        double alive = (b * sound - a * Math.exp(-b * t)) / (b - a);
        double length = (b * -Math.expm1(-a * t) / a - a * -Math.expm1(-b * t) / b) / (b - a);
        return (20 * alive + 300 * (alive - sound) + 4_000 * (1 - alive)) / length;
    }

    @Test
    void exponentialLawsMeetTheirClosedForm() {
        double best = new BrentSolver(1e-10).solve(100, t -> memoryless(t + 1e-3) - memoryless(t - 1e-3), 1, 20);
        Optimum optimum =
                inputs(new ExponentialLaw(100), new ExponentialLaw(20), 1).optimise();
        assertThat(optimum.policy().get(DelayTime.INTERVAL)).isCloseTo(best, withinPercentage(1e-4));
        assertThat(optimum.costRate()).isCloseTo(memoryless(best), withinPercentage(1e-7));
    }

    @Test
    void aKnownDefectAgeNeedsOneInspection() {
        Solution solution = Cases.solved(inputs(new ConstantLaw(100), new ConstantLaw(10), 1));
        assertThat(solution.costRate()).isCloseTo(320 / 110.0, withinPercentage(1e-5));
        assertThat(solution.explanation().sentence()).contains("just under 110");
    }

    @Test
    void aFixedWarningIsUsedWholeAndItsFragilityIsSaid() {
        Solution solution = Cases.solved(inputs(new ExponentialLaw(50), new ConstantLaw(6), 1));
        assertThat(solution.policy().get(DelayTime.INTERVAL)).isCloseTo(6, withinPercentage(1e-4));
        assertThat(Warning.sentences(solution.warnings())).anyMatch(text -> text.contains("no inspection misses"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {19, 26.59, 41})
    void theNarrowValleyAfterAPoleIsFound(double location) {
        Inputs inputs = inputs(new LocatedWeibullLaw(0.65, 28, location), new WeibullLaw(5, 7.5), 0.95);
        Problem problem = inputs.problem();
        double least = Arrays.stream(Grids.linear(2, 9, 400))
                .map(t -> problem.cost(Policy.of(DelayTime.INTERVAL, t)))
                .min()
                .orElseThrow();
        assertThat(inputs.optimise().costRate()).isLessThanOrEqualTo(least * (1 + 1e-7));
    }

    @Test
    void aBlindInspectionNeverPays() {
        Inputs blind = inputs(new ExponentialLaw(100), new ExponentialLaw(20), 0);
        assertThat(Cases.solved(blind).explanation().sentence()).contains("never finds a defect");
        double inspections = (100 / Math.expm1(7 / 100.0) - 20 / Math.expm1(7 / 20.0)) / 80;
        assertThat(cost(blind, 7)).isCloseTo((20 * inspections + 4_000) / 120, withinPercentage(1e-7));
    }

    @Test
    void listedLawsAgreeWithTheirSimulation() {
        Law ages = new EmpiricalLaw(new double[] {0, 30, 45, 80, 200});
        Law delays = new EmpiricalLaw(new double[] {0, 5, 10, 22});
        for (Inputs inputs : List.of(
                inputs(ages, delays, 0.7),
                inputs(ages, new GammaLaw(2, 6), 0.7),
                inputs(new GammaLaw(2, 40), delays, 0.7))) {
            Played.assertAgrees(inputs.pinned(DelayTime.INTERVAL, 5), 40_000);
        }
    }
}
