package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class DiscountingTest {
    @Test
    void aMixtureHasTheLaplaceTransformOfItsParts() {
        Law law = MixtureLaw.of(0.3, new GammaLaw(0.4, 2), new LocatedWeibullLaw(1, 5, 3));
        double transform = 0.3 * Math.pow(1 + 0.1 * 2, -0.4) + 0.7 * Math.exp(-0.1 * 3) / (1 + 0.1 * 5);
        Discounting present = new Discounting(law, 0.1);
        assertThat(present.failure(POSITIVE_INFINITY)).isCloseTo(transform, withinPercentage(1e-9));
        assertThat(present.uptime(POSITIVE_INFINITY)).isCloseTo((1 - transform) / 0.1, withinPercentage(1e-9));
    }

    @Test
    void repairsOfCompetingModesAddUpAcrossAPole() {
        // ∫ e^(−ρt) h dt = e^(−ρ location) Γ(1 + shape) / (ρ scale)^shape for each mode, and Γ(1.5) = √π/2.
        Law law = CompetingLaw.of(new LocatedWeibullLaw(0.5, 40, 3), new WeibullLaw(3, 20));
        assertThat(new Discounting(law, 0.1).repairs(POSITIVE_INFINITY))
                .isCloseTo(Math.exp(-0.3) * Math.sqrt(Math.PI) / 4 + 6.0 / 8, withinPercentage(1e-9));
    }
}
