package overhaul.analysis.register;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.Law;
import overhaul.law.LognormalLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.AgePolicy;

class ForecastTest {
    private static final WeibullLaw WEARING = new WeibullLaw(2.5, 10);

    private static UnitInService asset(Law life, double replacementAge, double age) {
        return new UnitInService(new AgePolicy(life, replacementAge, 100, 700), age);
    }

    static Stream<UnitInService> assets() {
        return Stream.of(
                asset(WEARING, 4.9, 0),
                asset(WEARING, 4.9, 3.3),
                asset(WEARING, 4.9, 12),
                asset(WEARING, 0.7, 0.25),
                asset(WEARING, POSITIVE_INFINITY, 8),
                asset(new WeibullLaw(0.6, 3), POSITIVE_INFINITY, 0),
                asset(new LognormalLaw(0, 0.3), 0.87, 0.5),
                asset(new GammaLaw(3, 0.05), POSITIVE_INFINITY, 0.1),
                asset(new UniformLaw(2, 5), 3.7, 1),
                asset(new EmpiricalLaw(1.13, 2.71, 4.37), Math.nextDown(4.37), 1.46));
    }

    @ParameterizedTest
    @MethodSource("assets")
    void agreesWithSimulation(UnitInService asset) {
        int runs = 30_000;
        double[][] counts = new double[2][6];
        UniformRandomProvider random = new SplittableRandom(1)::nextLong;
        AgePolicy plan = asset.plan();
        for (int run = 0; run < runs; run++) {
            double now = 0;
            for (double age = asset.age(); now < 12; age = 0) {
                double life = plan.life().sample(random);
                while (life <= age) {
                    life = plan.life().sample(random);
                }
                now += Math.max(0, Math.min(life, plan.replacementAge()) - age);
                if (now < 12) {
                    counts[life <= plan.replacementAge() ? 1 : 0][(int) (now / 2)] += 1.0 / runs;
                }
            }
        }
        for (Forecast.Period period : Forecast.empty(2, 6).plus(List.of(asset)).periods()) {
            assertThat(period.planned())
                    .as("planned in " + period)
                    .isCloseTo(counts[0][period.number() - 1], noise(period.planned(), runs));
            assertThat(period.failures())
                    .as("failures in " + period)
                    .isCloseTo(counts[1][period.number() - 1], noise(period.failures(), runs));
            assertThat(period.spend()).isCloseTo(100 * period.planned() + 700 * period.failures(), within(1e-9));
        }
    }

    /** Four standard errors of a Poisson count. */
    private static org.assertj.core.data.Offset<Double> noise(double mean, int runs) {
        return within(4 * Math.sqrt((mean + 1.0 / runs) / runs));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 1, 1e4})
    void exponentialLivesFailAtAConstantRateWhateverThePlan(double mean) {
        List<UnitInService> fleet = List.of(
                asset(new ExponentialLaw(mean), POSITIVE_INFINITY, 5),
                asset(new ExponentialLaw(mean), 0.7 * mean, 0.2 * mean));
        assertThat(Forecast.empty(1, 8).plus(fleet).periods())
                .allSatisfy(period -> assertThat(period.failures()).isCloseTo(2 / mean, withinPercentage(0.1)));
    }

    @Test
    void aUnitOlderThanItsLawAllowsFailsAtOnce() {
        List<Forecast.Period> periods = Forecast.empty(1, 3)
                .plus(List.of(asset(new UniformLaw(5, 6), POSITIVE_INFINITY, 9)))
                .periods();
        assertThat(periods.stream().mapToDouble(Forecast.Period::failures).toArray())
                .containsExactly(new double[] {1, 0, 0}, within(1e-9));
    }

    @Test
    void aFleetIsTheSumOfItsAssets() {
        List<UnitInService> fleet = IntStream.range(0, 700)
                .mapToObj(i -> asset(WEARING, 4.9, i % 2 * 3.3))
                .toList();
        Forecast pair = Forecast.empty(2, 4).plus(fleet.subList(0, 1)).plus(fleet.subList(1, 2));
        Forecast all = Forecast.empty(2, 4).plus(fleet);
        assertThat(all.assets()).isEqualTo(700);
        assertThat(all.periods())
                .zipSatisfy(
                        pair.periods(),
                        (many, two) -> assertThat(many.spend()).isCloseTo(350 * two.spend(), withinPercentage(1e-8)));
    }
}
