package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.base.InputException;
import overhaul.io.LawJson;
import overhaul.io.json.JsonValue;

class CompoundLawTest {
    private static final WeibullLaw WEAR = new WeibullLaw(4, 100);
    private static final MixtureLaw THREE = new MixtureLaw(List.of(
            new MixtureLaw.Part(0.2, new LocatedWeibullLaw(2, 10, 5)),
            new MixtureLaw.Part(0.2, CompetingLaw.of(new ExponentialLaw(50), WEAR)),
            new MixtureLaw.Part(0.6, WEAR)));

    @Test
    void aBathtubTurnsWhereTheSlopesOfItsModesCancel() {
        // h = 0.5 t^−0.5 + 3 t², so h′ = 0 at t = 24^−0.4.
        assertThat(CompetingLaw.of(new WeibullLaw(0.5, 1), new WeibullLaw(3, 1)).hazardRises())
                .singleElement()
                .satisfies(rise -> {
                    assertThat(rise.from()).isCloseTo(Math.pow(24, -0.4), within(1e-7));
                    assertThat(rise.to()).isEqualTo(POSITIVE_INFINITY);
                });
    }

    @Test
    void aSuddenChangeOfSurvivorsFarInTheTailIsSeen() {
        // The two Λ cross at t = 2⁵, where they are about a million.
        assertThat(MixtureLaw.of(0.5, new WeibullLaw(4, 1), new WeibullLaw(5, 2))
                        .hazardRises())
                .anySatisfy(rise -> assertThat(rise.to()).isCloseTo(32, within(0.01)));
    }

    @Test
    void randomCompoundsKnowTheirRisesAndQuantiles() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 150; i++) {
            HazardLaw law = compound(random, 1 + i % 3);
            LawsTest.risesWhereItSays(law, 1_500);
            for (double level : new double[] {1e-6, 0.03, 0.7, 4, 200}) {
                double t = law.timeAtCumulativeHazard(level);
                assertThat(level)
                        .as("%s", law)
                        .isBetween(law.cumulativeHazard(t * (1 - 1e-10)), law.cumulativeHazard(t * (1 + 1e-10)));
            }
        }
    }

    private static HazardLaw compound(SplittableRandom random, int depth) {
        List<LawFamily> simple = LawFamily.WITH_HAZARD.stream()
                .filter(family -> !family.isCompound())
                .toList();
        HazardLaw[] lives = Stream.generate(() -> depth > 1 && random.nextBoolean()
                        ? compound(random, depth - 1)
                        : (HazardLaw) simple.get(random.nextInt(simple.size()))
                                .typical(Math.exp(random.nextDouble(-3, 1)))
                                .stretched(Math.exp(random.nextDouble(-2, 2))))
                .limit(2)
                .toArray(HazardLaw[]::new);
        return random.nextBoolean()
                ? CompetingLaw.of(lives)
                : MixtureLaw.of(Math.exp(random.nextDouble(-5, 0)), lives[0], lives[1]);
    }

    @Test
    void competingModesOfOneShapeAreAWeibullLawAtAnyExtreme() {
        for (double shape : new double[] {0.05, 0.3, 1, 40, 1e4}) {
            WeibullLaw mode = new WeibullLaw(shape, 7);
            CompetingLaw both = CompetingLaw.of(mode, mode);
            WeibullLaw same = new WeibullLaw(shape, 7 * Math.pow(2, -1 / shape));
            assertThat(both.mean()).isCloseTo(same.mean(), withinPercentage(1e-9));
            assertThat(both.secondMoment()).isCloseTo(same.secondMoment(), withinPercentage(1e-9));
            assertThat(both.quantile(0.01)).isCloseTo(same.quantile(0.01), withinPercentage(1e-9));
        }
    }

    @Test
    void settingOneShareRescalesTheOthers() {
        MixtureLaw changed =
                (MixtureLaw) LawPaths.with(THREE, "parts.1.share", 0.6).orElseThrow();
        assertThat(changed.parts().stream().mapToDouble(MixtureLaw.Part::share).toArray())
                .containsExactly(new double[] {0.6, 0.1, 0.3}, within(1e-15));
        assertThat(THREE.withShare(2, 1).mean()).isEqualTo(WEAR.mean());
        assertThat(THREE.withShare(2, 1).withShare(2, 0.5).parts().get(0).share())
                .isEqualTo(0.25);
    }

    @Test
    void settingTheMeanStretchesLocationsAndInnerLaws() {
        Law doubled = LawPaths.with(THREE, "mean", 2 * THREE.mean()).orElseThrow();
        assertThat(LawPaths.at(doubled, "parts.1.life")).contains(new LocatedWeibullLaw(2, 20, 10));
        assertThat(LawPaths.at(doubled, "parts.2.life.modes.2.life")).contains(new WeibullLaw(4, 200));
    }

    @Test
    void aLocationComesAndGoes() {
        Law located = LawPaths.with(WEAR, "location", 30).orElseThrow();
        assertThat(located).isEqualTo(new LocatedWeibullLaw(4, 100, 30));
        assertThat(LawPaths.with(located, "location", 0)).contains(WEAR);
    }

    @Test
    void aRefusalNamesTheInnerNumber() {
        assertThatThrownBy(() -> LawPaths.with(THREE, "parts.2.life.modes.2.life.shape", -1))
                .hasMessageStartingWith("parts.2.life.modes.2.life.shape: -1 is not allowed");
        assertThat(LawPaths.with(THREE, "parts.4.life.shape", 1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'law':'competing','modes':[{'life':W}]} | modes: the list holds 1; it needs 2 to 20
        {'law':'competing','modes':[MANY]} | modes: the list holds 21
        {'law':'competing','modes':[{'life':W},{'life':{'law':'constant','value':1}}]} | modes.2.life.law:
        {'law':'mixture','parts':[{'share':0.5,'life':W},{'share':0.4,'life':W}]} | the shares add to 0.9
        {'law':'mixture','parts':[{'share':1.5,'life':W},{'share':-0.5,'life':W}]} | parts.1.share: 1.5 is not allowed
        {'law':'weibull','shape':2,'scale':1,'location':-1} | location: -1 is not allowed
        {'law':'normal','mu':1,'sigma':0} | sigma: 0 is not allowed
        <<<<W>>>> | nested to a depth of 3
        """)
    void badLawsAreRefusedByName(String sketch, String message) {
        assertThatThrownBy(() -> read(sketch))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void threeLevelsAreAllowed() {
        assertThat(read("<<<W>>>").mean()).isCloseTo(Math.sqrt(Math.PI) / 4, within(1e-12));
    }

    private static Law read(String sketch) {
        return LawJson.read(JsonValue.parse(
                sketch.replace("MANY", String.join(",", Collections.nCopies(21, "{'life':W}")))
                        .replace("<", "{'law':'competing','modes':[{'life':W},{'life':")
                        .replace(">", "}]}")
                        .replace("W", "{'law':'weibull','shape':2,'scale':1}")
                        .replace('\'', '"')));
    }
}
