package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;
import overhaul.schema.LawParameter;
import overhaul.schema.Unit;

class ResamplerTest {
    /** The family of a law of amounts is taken as right. */
    private static Resampler resampler(Records records, OptionalDouble shape, LawFamily family) {
        FitOptions options = FitOptions.DEFAULT.only(family).into(LawParameter.any("bill", "Bill", Unit.MONEY, ""));
        return Resampler.of(LifeAnalysis.of(new Evidence("", records, shape), options));
    }

    private static double[] sortedDraws(Records records, LawFamily family, int count, ToDoubleFunction<Law> measure) {
        Resampler resampler = resampler(records, OptionalDouble.empty(), family);
        UniformRandomProvider random = new SplittableRandom(4)::nextLong;
        return DoubleStream.generate(
                        () -> measure.applyAsDouble(resampler.draw(random).law()))
                .limit(count)
                .sorted()
                .toArray();
    }

    private static void assertGamma(double[] sorted, double shape, double scale) {
        for (double p : new double[] {0.025, 0.5, 0.975}) {
            assertThat(GammaDistribution.of(shape, scale).cumulativeProbability(sorted[(int) (p * sorted.length)]))
                    .isCloseTo(p, within(3.5 * Math.sqrt(p * (1 - p) / sorted.length)));
        }
    }

    @Test
    void anExponentialRateHasItsExactChiSquaredInterval() {
        Lifetimes stoppedAtTheFourth =
                new Rows().failures(2, 5, 5, 9).suspended(9, 20).build();
        assertGamma(sortedDraws(stoppedAtTheFourth, LawFamily.EXPONENTIAL, 4_000, law -> 1 / law.mean()), 4, 1.0 / 201);
    }

    @Test
    void aPowerLawShapeHasItsExactChiSquaredInterval() {
        double[] ages = {3, 6, 6, 9, 10};
        Histories one = new Histories(List.of(new History("", ages, 10)));
        assertGamma(
                sortedDraws(one, LawFamily.WEIBULL, 4_000, law -> law.fieldValues()[0]),
                4,
                1 / Arrays.stream(ages).map(age -> Math.log(10 / age)).sum());
    }

    @Test
    void aThinnedTableKeepsTheCentreAndSpreadOfTheWhole() {
        Lifetimes lives = Rows.drawn(new WeibullLaw(2, 10), 30_000, 20, 2);
        ParameterEstimate shape = Fitting.fit(lives, LawFamily.WEIBULL, OptionalDouble.empty())
                .estimates()
                .get(0);
        double[] draws = sortedDraws(lives, LawFamily.WEIBULL, 600, law -> law.fieldValues()[0]);
        assertThat(new double[] {draws[95], draws[300], draws[504]})
                .containsExactly(
                        new double[] {
                            shape.value() - shape.standardError(), shape.value(), shape.value() + shape.standardError()
                        },
                        within(0.2 * shape.standardError()));
    }

    @Test
    void aFixedShapeStaysFixed() {
        Resampler resampler =
                resampler(new Rows().failures(5).suspended(3, 4).build(), OptionalDouble.of(2.5), LawFamily.WEIBULL);
        double[] drawn = resampler.draw(new SplittableRandom(1)::nextLong).law().fieldValues();
        assertThat(drawn[0]).isEqualTo(2.5);
        assertThat(drawn[1]).isNotEqualTo(resampler.estimate().law().fieldValues()[1]);
    }
}
