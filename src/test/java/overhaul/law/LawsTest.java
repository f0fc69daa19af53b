package overhaul.law;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.io.LawJson;
import overhaul.io.json.JsonValue;
import overhaul.io.json.JsonWriter;
import overhaul.numeric.Grids;

/** What every law must do. A law inherits all of it from one line in {@code laws/generate.py}, which uses mpmath. */
class LawsTest {
    record Case(Law law, JsonValue expected) {
        List<JsonValue> points() {
            return expected.get("points").items();
        }

        @Override
        public String toString() {
            return expected.get("name").text();
        }
    }

    static List<Case> cases() throws IOException {
        return JsonValue.parse(Files.readString(Path.of("src/test/resources/laws/expected.json"))).items().stream()
                .map(expected -> new Case(LawJson.read(expected.get("law")), expected))
                .toList();
    }

    static List<Case> withHazard() throws IOException {
        return cases().stream().filter(one -> one.law() instanceof HazardLaw).toList();
    }

    @Test
    void everyFamilyIsCovered() throws IOException {
        assertThat(cases().stream().map(one -> one.law().family())).contains(LawFamily.values());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void tailsKeepTheirDigits(Case one) {
        for (JsonValue point : one.points()) {
            double t = point.get("t").number();
            agrees(one.law().cdf(t), point, "cdf", 1e-11);
            agrees(one.law().survival(t), point, "survival", 1e-11);
        }
        assertThat(one.law().cdf(POSITIVE_INFINITY)).isEqualTo(1);
        assertThat(one.law().survival(POSITIVE_INFINITY)).isZero();
        assertThat(one.law().cdf(0) + one.law().survival(0)).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meansAgree(Case one) {
        Law law = one.law();
        agrees(law.mean(), one.expected(), "mean", 1e-11);
        agrees(law.secondMoment(), one.expected(), "secondMoment", 1e-11);
        agrees(law.limitedMean(POSITIVE_INFINITY), one.expected(), "mean", 1e-11);
        agrees(law.partialMean(POSITIVE_INFINITY), one.expected(), "mean", 1e-11);
        assertThat(law.tailIndex() > 1).isEqualTo(Double.isFinite(law.mean()));
        assertThat(law.tailIndex() > 2).isEqualTo(Double.isFinite(law.secondMoment()));
        for (JsonValue point : one.points()) {
            double t = point.get("t").number();
            agrees(law.limitedMean(t), point, "limitedMean", 1e-11);
            assertThat(law.partialMean(t))
                    .as("partial mean to %s", t)
                    .isCloseTo(
                            point.get("partialMean").number(),
                            within(1e-10 * t * Math.min(law.cdf(t), law.limitedMean(t) / t)));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void quantilesInvertTheDistribution(Case one) {
        for (JsonValue point : one.points()) {
            double t = point.get("t").number();
            double p = point.get("cdf").number();
            if (one.law() instanceof DiscreteLaw && p > 0) {
                double atom = one.law().quantile(p);
                assertThat(one.law().cdf(atom)).isEqualTo(p);
                assertThat(one.law().cdf(Math.nextDown(atom))).isLessThan(p);
            } else if (p > 0 && p < 0.999) {
                agrees(one.law().quantile(p), point, "t", 1e-10);
            }
            assertThat(one.law().quantile(0) <= t || p == 0).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("withHazard")
    void hazardsAgreeFarPastTheUnderflowOfSurvival(Case one) {
        HazardLaw law = (HazardLaw) one.law();
        for (JsonValue point : one.points()) {
            double t = point.get("t").number();
            double level = point.get("cumulativeHazard").number();
            double hazard = point.get("hazard").number();
            agrees(law.cumulativeHazard(t), point, "cumulativeHazard", 1e-11);
            agrees(law.hazard(t), point, "hazard", 1e-11);
            assertThat(law.ageing(t)).isCloseTo(t * hazard - level, within(1e-11 * (t * hazard + level)));
            assertThat(law.density(t)).isCloseTo(hazard * law.survival(t), within(1e-11 * law.density(t)));
            if (level > 0) {
                agrees(law.timeAtCumulativeHazard(level), point, "t", 1e-10);
            }
        }
        for (double t : new double[] {0, 1e-300, 1e150, 1e200, 1e300, POSITIVE_INFINITY}) {
            assertThat(new double[] {
                        law.hazard(t),
                        law.cumulativeHazard(t),
                        law.density(t),
                        law.limitedMean(t),
                        law.ageing(Math.max(1e-300, Math.min(1e300, t)))
                    })
                    .as("at %s", t)
                    .doesNotContain(Double.NaN);
        }
    }

    @ParameterizedTest
    @MethodSource("withHazard")
    void theHazardRisesExactlyWhereTheLawSays(Case one) {
        risesWhereItSays((HazardLaw) one.law(), 3_000);
    }

    static void risesWhereItSays(HazardLaw law, int probes) {
        List<Rise> rises = law.hazardRises();
        double[] ages = Grids.sortedDistinct(
                Grids.geometric(
                        law.timeAtCumulativeHazard(1e-9) / 2, Math.min(1e200, law.timeAtCumulativeHazard(1e3)), probes),
                rises.stream()
                        .flatMapToDouble(rise -> DoubleStream.of(rise.from(), rise.to()))
                        .filter(t -> t > 0 && t < 1e200)
                        .toArray());
        double[] hazards = Grids.map(ages, law::hazard);
        for (int i = 1; i < ages.length; i++) {
            double from = ages[i - 1];
            double to = ages[i];
            boolean rising = rises.stream().anyMatch(rise -> rise.from() <= from && to <= rise.to());
            if (!(rising ? hazards[i] >= hazards[i - 1] * (1 - 1e-9) : hazards[i] * (1 - 1e-9) <= hazards[i - 1])) {
                throw new AssertionError(
                        law + " moves the wrong way from " + from + " to " + to + ", against " + rises);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void landmarksHoldTheKinksAndEncloseTheMass(Case one) {
        Law law = one.law();
        double[] marks = law.landmarks();
        assertThat(law.kinks()).containsExactly(one.expected().get("kinks").numbers());
        assertThat(Grids.sortedDistinct(marks, law.kinks())).containsExactly(marks);
        assertThat(law.cdf(Math.nextDown(marks[0])) + law.survival(marks[marks.length - 1]))
                .isLessThan(1e-50);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void thePowerAtZeroIsTheSlopeOfTheLeftTail(Case one) {
        Law law = one.law();
        double t = 1e-30 * law.quantile(0.5);
        double slope = law.cdf(t) == 0 ? POSITIVE_INFINITY : Math.log10(law.cdf(10 * t) / law.cdf(t));
        assertThat(law.powerAtZero()).isCloseTo(slope, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void stretchingOnlyChangesTheUnit(Case one) {
        for (double factor : new double[] {0x1p-20, 0x1p30}) {
            Law stretched = one.law().stretched(factor);
            agrees(stretched.mean() / factor, one.expected(), "mean", 1e-11);
            for (JsonValue point : one.points()) {
                agrees(stretched.cdf(factor * point.get("t").number()), point, "cdf", 1e-10);
            }
        }
    }

    /** By the Dvoretzky–Kiefer–Wolfowitz bound, a true sampler strays further once in ten thousand seeds. */
    @ParameterizedTest
    @MethodSource("cases")
    void samplesFollowTheLaw(Case one) {
        UniformRandomProvider random = Draws.from(new SplittableRandom(1));
        double[] draws = new double[20_000];
        Arrays.setAll(draws, i -> one.law().sample(random));
        Arrays.sort(draws);
        for (JsonValue point : one.points()) {
            assertThat((double) Grids.countUpTo(draws, point.get("t").number()) / draws.length)
                    .isCloseTo(point.get("cdf").number(), within(Math.sqrt(Math.log(2e4) / 2 / draws.length)));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void filesAndPathsGiveTheLawBack(Case one) {
        Law law = one.law();
        StringWriter file = new StringWriter();
        JsonWriter.write(LawJson.write(law), file);
        assertThat(LawJson.read(JsonValue.parse(file.toString()))).isEqualTo(law);
        for (LawPaths.Entry entry : LawPaths.stored(law)) {
            assertThat(LawPaths.with(law, entry.path(), entry.value())).contains(law);
        }
    }

    private static void agrees(double found, JsonValue values, String key, double tolerance) {
        double expected = values.get(key).number();
        assertThat(found)
                .as("%s at %s", key, values.find("t").map(JsonValue::number).orElse(POSITIVE_INFINITY))
                .isCloseTo(expected, within(Double.isFinite(expected) ? tolerance * expected + 1e-300 : 0));
    }
}
