package overhaul.model.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import overhaul.base.Warning;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;

class PeriodicReplacementTest {
    private static Solution solve(Law life, double discountRate) {
        return Solution.of(
                Overrides.set(
                        Overrides.set(Inputs.exampleOf(new PeriodicReplacement()), "life", life),
                        List.of("replacementCost", "repairCost", "discountRate"),
                        1,
                        10,
                        discountRate),
                Units.NONE);
    }

    @Test
    void aGammaLifeMeetsItsFirstOrderCondition() {
        // For shape 2, h = T/(1 + T), and the condition is ln(1 + T) − T/(1 + T) = cr/cm.
        Solution solution = solve(new GammaLaw(2, 1), 0);
        double interval = solution.policy().get(PeriodicReplacement.INTERVAL);
        assertThat(Math.log1p(interval) - interval / (1 + interval)).isCloseTo(0.1, within(1e-10));
        assertThat(solution.costRate()).isCloseTo(10 * interval / (1 + interval), within(1e-9));
        assertThat(solution.explanation().baseline().orElseThrow().costRate()).isCloseTo(10, within(1e-12));
    }

    @Test
    void aVanishingHazardWarnsAndShowsTheLocalMinimum() {
        Solution solution = solve(new LognormalLaw(0, 0.3), 0);
        assertThat(solution.costRate()).isZero();
        assertThat(Warning.codes(solution.warnings())).containsExactly("fading-hazard");
        assertThat(String.join(" ", Warning.sentences(solution.warnings())))
                .contains("beyond any data", "local minimum");
    }

    @Test
    void discountingMakesNeverReplacingFinite() {
        // ρ · cm · ∫ e^(−ρt) 2t dt = 2 cm / ρ.
        assertThat(solve(new WeibullLaw(2, 1), 0.5)
                        .explanation()
                        .baseline()
                        .orElseThrow()
                        .costRate())
                .isCloseTo(40, within(1e-9));
    }
}
