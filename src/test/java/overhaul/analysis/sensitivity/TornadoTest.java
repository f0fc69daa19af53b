package overhaul.analysis.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.Cases;
import overhaul.law.LognormalLaw;
import overhaul.law.UniformLaw;

class TornadoTest {
    @Test
    void barsFollowTheSquareRootLaw() {
        Tornado tornado = Tornado.of(Cases.solved(Cases.periodic(400, 100)));
        assertThat(tornado.bars())
                .extracting(Tornado.Bar::path)
                .startsWith("life.scale")
                .containsExactlyInAnyOrder("life.scale", "life.shape", "repairCost", "replacementCost");
        Tornado.Outcome dearer = tornado.bars().stream()
                .filter(bar -> bar.path().equals("repairCost"))
                .findFirst()
                .orElseThrow()
                .higher()
                .orElseThrow();
        assertThat(dearer.bestCostRate()).isCloseTo(40 * Math.sqrt(1.2), within(1e-7));
        // Keeping T = 20 costs (400 + 120 · 4) / 20.
        // Keeping T = 20 loses 2.57 at shape 1.6, and 1.25 at scale 8.
        assertThat(tornado.riskiest()).extracting(Tornado.Bar::path).startsWith("life.shape", "life.scale");
        assertThat(dearer.regret()).isCloseTo(44 - 40 * Math.sqrt(1.2), within(1e-6));
    }

    @Test
    void aRefusedSideLeavesTheOther() {
        Tornado tornado = Tornado.of(Cases.solved(Cases.age(new UniformLaw(9, 10), 1, 5)));
        Tornado.Bar minimum = tornado.bars().stream()
                .filter(bar -> bar.path().equals("life.min"))
                .findFirst()
                .orElseThrow();
        assertThat(minimum.higher()).isEmpty();
        assertThat(minimum.lower()).isPresent();
    }

    @Test
    void aLognormalLawMovesByItsMeanSoThatUnitsDoNotMatter() {
        Tornado tornado = Tornado.of(Cases.solved(Cases.age(new LognormalLaw(9, 0.3), 1, 5)));
        assertThat(tornado.bars())
                .extracting(Tornado.Bar::path)
                .contains("life.mean", "life.sigma")
                .doesNotContain("life.mu");
    }

    @ParameterizedTest
    @MethodSource("overhaul.analysis.Cases#modelIds")
    void keepingADecisionNeverBeatsOptimisingAgain(String id) {
        Tornado tornado = Tornado.of(Cases.example(id));
        assertThat(tornado.bars().stream().flatMap(Tornado.Bar::outcomes))
                .isNotEmpty()
                .allSatisfy(outcome -> assertThat(outcome.keptCostRate())
                        .isGreaterThanOrEqualTo(outcome.bestCostRate() - 1e-7 * Math.abs(outcome.bestCostRate())));
        assertThat(TornadoFigure.of(tornado).panels().get(0).y().ticks()).hasSameSizeAs(tornado.bars());
    }
}
