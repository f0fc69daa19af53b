package overhaul.model.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.RepairChecks.measure;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.law.EmpiricalLaw;
import overhaul.law.Law;
import overhaul.law.MixtureLaw;
import overhaul.law.NormalLaw;
import overhaul.law.UniformLaw;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** The search over n and k, with and without a limit on {@code endsByFailure}. */
class RiskLimitsTest {
    private static final Inputs PAPER = Inputs.exampleOf(new ShockDamage());

    private static Inputs atMost(Inputs inputs, double risk) {
        return Overrides.set(inputs, "limits.endsByFailure.max", risk);
    }

    /** From SciPy: for each n, the k at which the closed form of the risk meets the limit. */
    @Test
    void theAnswerLiesOnTheEdgeThatTheLimitDraws() {
        Solution solution = Solution.of(atMost(PAPER, 1e-4), Units.NONE);
        assertNear(solution.costRate(), 363.75564718262103, 1e-10);
        assertThat(solution.policy().get(COUNT)).isEqualTo(16);
        assertNear(solution.policy().get(DAMAGE_LIMIT), 468.95075028689627, 1e-8);
        assertThat(measure(solution, "endsByFailure")).isBetween(0.99999e-4, 1.000000001e-4);
    }

    @Test
    void boundedDamageCanBeMadeSafe() {
        Optimum optimum = atMost(Overrides.set(PAPER, "damage", new UniformLaw(0, 160)), 0)
                .optimise();
        assertNear(optimum.policy().get(DAMAGE_LIMIT), 800 - 160, 1e-6);
    }

    @Test
    void aLimitBelowTheRiskOfOneShockIsRefusedWithThatRisk() {
        // e^(−800/40).
        assertThatThrownBy(() -> atMost(PAPER, 1e-12).optimise())
                .hasMessageContainingAll("limits.endsByFailure.max", "2.06115");
    }

    static Stream<Law> lumpyDamage() {
        return Stream.of(
                MixtureLaw.of(0.7, new NormalLaw(70, 2), new NormalLaw(230, 4)),
                MixtureLaw.of(0.03, new NormalLaw(500, 5), new NormalLaw(110, 1.5)),
                new EmpiricalLaw(61.7, 99.123456, 180.3, 240.987, 33.3));
    }

    @ParameterizedTest
    @MethodSource("lumpyDamage")
    void noPolicyOnAGridBeatsTheAnswer(Law damage) {
        for (double most : new double[] {1, 1e-3}) {
            Inputs inputs = atMost(Overrides.set(PAPER, "damage", damage), most);
            DamageProblem problem = (DamageProblem) inputs.problem();
            double least = problem.optimise(inputs.pins()).costRate();
            CostSurface.Probe probe = problem.surface().probe();
            for (double k : Grids.linear(0, 800, 1501)) {
                for (double cost : probe.costs(k, problem.riskLimits())) {
                    assertThat(cost).isGreaterThan(least * (1 - 3e-6));
                }
            }
        }
    }
}
