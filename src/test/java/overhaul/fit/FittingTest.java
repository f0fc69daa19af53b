package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.base.InputException;
import overhaul.law.ExponentialLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;
import overhaul.numeric.Grids;

class FittingTest {
    private static final OptionalDouble FREE = OptionalDouble.empty();

    /** Exact, left-, right- and interval-censored rows, with counts and late entries. */
    private static Lifetimes mixed(double unit) {
        double inf = POSITIVE_INFINITY;
        Rows rows = new Rows();
        for (double[] row : new double[][] {
            {12, 12, 0, 1},
            {19, 19, 5, 2},
            {33, 33, 20, 1},
            {41, 41, 0, 1},
            {0, 10, 0, 2},
            {15, 25, 0, 3},
            {20, 45, 18, 2},
            {0, 30, 8, 1},
            {28, inf, 0, 4},
            {50, inf, 30, 3},
            {60, inf, 0, 1}
        }) {
            rows.row(row[0] * unit, row[1] * unit, row[2] * unit, row[3]);
        }
        return rows.build();
    }

    /** Expected values: SciPy's distributions under Nelder–Mead, with a numerical Hessian. */
    @ParameterizedTest
    @CsvSource({
        "EXPONENTIAL, , -37.539763479, 33.109034, 9.24206, , ",
        "WEIBULL, , -37.337153809, 1.2063404, 0.341346, 34.181681, 8.07609",
        "GAMMA, , -37.231416239, 1.4726171, 0.695564, 22.01351, 12.009",
        "LOGNORMAL, , -36.851079083, 3.189789, 0.242746, 0.89221989, 0.230769",
        "LOGLOGISTIC, , -36.733957066, 1.8660725, 0.511477, 23.844096, 5.77323",
        "WEIBULL, 3, -45.284013304, 3, 0, 39.819926, 3.72303",
        "GAMMA, 3, -38.605741834, 3, 0, 10.476909, 1.6291",
        "LOGLOGISTIC, 3, -38.589297308, 3, 0, 24.486546, 4.09533",
        "LOGNORMAL, 0.5, -40.529230009, 3.2212897, 0.132805, 0.5, 0",
    })
    void agreesWithSciPyOnEveryKindOfRow(
            LawFamily family,
            Double shape,
            double logLikelihood,
            double first,
            double firstError,
            Double second,
            Double secondError) {
        Fit fit = Fitting.fit(mixed(1), family, shape == null ? FREE : OptionalDouble.of(shape));
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-8));
        assertEstimate(fit.estimates().get(0), first, firstError);
        if (second != null) {
            assertEstimate(fit.estimates().get(1), second, secondError);
        }
        int k = second == null || shape != null ? 1 : 2;
        assertThat(fit.aicc()).isCloseTo(2 * k - 2 * logLikelihood + 2.0 * k * (k + 1) / (21 - k - 1), within(1e-7));
    }

    private static void assertEstimate(ParameterEstimate estimate, double value, double error) {
        assertThat(estimate.value()).isCloseTo(value, withinPercentage(1e-4));
        assertThat(estimate.standardError()).isCloseTo(error, withinPercentage(1e-2));
    }

    @Test
    void intervalsOfPositiveParametersAreTakenOnTheLogScale() {
        ParameterEstimate mean = Fitting.fit(new Rows().failures(1, 2, 3, 6).build(), LawFamily.EXPONENTIAL, FREE)
                .estimates()
                .get(0);
        assertThat(mean.lower()).isCloseTo(3 * Math.exp(-1.959964 / 2), within(1e-5));
        assertThat(mean.upper()).isCloseTo(3 * Math.exp(1.959964 / 2), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-40, 1e-3, 3600, 1e40})
    void theUnitOfTimeChangesOnlyTheScale(double unit) {
        for (LawFamily family : Fitting.FAMILIES) {
            assertThat(Fitting.fit(mixed(unit), family, FREE).law().fieldValues())
                    .usingElementComparator((a, b) -> Math.abs(a / b - 1) < 1e-8 ? 0 : 1)
                    .containsExactly(Fitting.fit(mixed(1), family, FREE)
                            .law()
                            .stretched(unit)
                            .fieldValues());
        }
    }

    @Test
    void fitsFiveFailuresUnderAHundredSuspensions() {
        Ranking ranking = Fitting.rank(
                new Rows().failures(1, 2, 3, 4, 5).suspended(6, 100).build());
        assertThat(ranking.fits()).hasSize(5).isSortedAccordingTo(Comparator.comparingDouble(Fit::aicc));
        assertThat(ranking.fits())
                .filteredOn(fit -> fit.law() instanceof WeibullLaw)
                .singleElement()
                .satisfies(fit -> assertThat(fit.law().fieldValues())
                        .containsExactly(new double[] {1.215545, 71.83222}, within(1e-5)));
    }

    @Test
    void oneFailureAtTheLargestTimeNeedsTheExponentialOrAFixedShape() {
        Lifetimes lives = new Rows().suspended(3, 1).suspended(4, 1).failures(5).build();
        Ranking ranking = Fitting.rank(lives);
        assertThat(ranking.fits())
                .singleElement()
                .satisfies(fit -> assertThat(fit.law().mean()).isCloseTo(12, within(1e-9)));
        assertThat(ranking.refusals())
                .hasSize(4)
                .allSatisfy(refusal ->
                        assertThat(refusal.sentence()).contains("no finite estimate", "exponential", "fixed shape"));
        assertThat(Fitting.rank(lives, OptionalDouble.of(2)).best().law().fieldValues())
                .containsExactly(new double[] {2, Math.sqrt(50)}, within(1e-9));
    }

    @Test
    void namesWhatStandsInTheWay() {
        assertRefused(new Rows().failures(4, 4, 4), "all the failure times are equal");
        assertRefused(new Rows().suspended(4, 9), "no failures");
        assertRefused(new Rows(), "no failures");
        assertRefused(new Rows().row(0, 5, 0, 3).row(0, 9, 0, 1), "first inspection");
        assertRefused(new Rows().row(2, 5, 0, 3).row(4, 9, 0, 1), "same age");
        assertRefused(new Rows().failures(0, 1, 2), "above 0");
        assertRefused(new Rows().failures(1, 1.000001, 1.000002), "beyond the range");
        // More had failed at the early inspection than at the late one.
        assertRefused(new Rows().row(0, 1, 0, 8).suspended(1, 2).row(0, 9, 0, 2).suspended(9, 8), "did not converge");
    }

    private static void assertRefused(Rows rows, String words) {
        assertThatThrownBy(() -> Fitting.fit(rows.build(), LawFamily.WEIBULL, FREE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSuspensionWatchedForNoTimeIsNotedAndChangesNothing() {
        Ranking with = Fitting.rank(
                new Rows().failures(3, 1, 8, 5).row(7, POSITIVE_INFINITY, 7, 1).build());
        assertThat(with.fits())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("region")
                .isEqualTo(Fitting.rank(new Rows().failures(3, 1, 8, 5).build()).fits());
        assertThat(with.warnings()).anyMatch(warning -> warning.contains("no information"));
    }

    @Test
    void lawsWithTooFewRecordsForTheAiccComeLastInOrderOfAic() {
        List<Fit> fits = Fitting.rank(new Rows().failures(3, 9, 4).build()).fits();
        assertThat(fits.get(0).law()).isInstanceOf(ExponentialLaw.class);
        assertThat(fits.subList(1, 5))
                .allMatch(fit -> Double.isInfinite(fit.aicc()))
                .isSortedAccordingTo(Comparator.comparingDouble(Fit::aic));
    }

    @Test
    void oneSystemGivesThePowerLawInClosedForm() {
        double[] ages = {3, 7, 7, 9, 10};
        Ranking ranking = Fitting.rank(new Histories(List.of(new History("A", ages, 10))));
        double shape = 5 / Arrays.stream(ages).map(age -> Math.log(10 / age)).sum();
        assertThat(ranking.best().law().fieldValues())
                .containsExactly(new double[] {shape, 10 / Math.pow(5, 1 / shape)}, within(1e-8));
        assertThat(ranking.trend().orElseThrow().laplace())
                .isCloseTo((26.0 / 4 - 5) / (10 / Math.sqrt(48)), within(1e-12));
    }

    @Test
    void warnsOfARepairHistoryReadAsLives() {
        assertThat(Fitting.rank(new Rows().failures(10, 25, 31, 48, 52, 60, 61).build())
                        .warnings())
                .anyMatch(warning -> warning.contains("repair history"));
        assertThat(Fitting.rank(new Rows()
                                .failures(IntStream.range(0, 30)
                                        .mapToDouble(i -> 100 - 3 * i + i % 3 * 5)
                                        .toArray())
                                .build())
                        .warnings())
                .anyMatch(warning -> warning.contains("gaps between repairs"));
        assertThat(Fitting.rank(Rows.drawn(new WeibullLaw(2, 5), 40, 1e12, 3)).warnings())
                .isEmpty();
    }

    @Test
    void aLongTableSatisfiesTheWeibullLikelihoodEquations() {
        Lifetimes lives = Rows.drawn(new WeibullLaw(1.7, 900), 60_000, 2000, 5);
        WeibullLaw law =
                (WeibullLaw) Fitting.fit(lives, LawFamily.WEIBULL, FREE).law();
        double failures = UnitCounts.of(lives).failures();
        assertThat(Arrays.stream(lives.lower()).map(law::cumulativeHazard).sum())
                .isCloseTo(failures, withinPercentage(1e-7));
        double score = failures / law.shape()
                + Arrays.stream(lives.upper())
                        .filter(Double::isFinite)
                        .map(t -> Math.log(t / law.scale()))
                        .sum()
                - Arrays.stream(lives.lower())
                        .map(t -> law.cumulativeHazard(t) * Math.log(t / law.scale()))
                        .sum();
        assertThat(score / failures).isCloseTo(0, within(1e-9));
    }

    @Test
    void everyFamilyFindsAMaximumOnRandomRecords() {
        UniformRandomProvider random = new SplittableRandom(11)::nextLong;
        for (int trial = 0; trial < 300; trial++) {
            Law truth = new WeibullLaw(Math.exp(random.nextDouble(-1.2, 3.5)), Math.exp(random.nextDouble(-9, 18)));
            Lifetimes lives = Rows.drawn(
                    truth, random.nextInt(5, 200), truth.quantile(0.5) * Math.exp(random.nextDouble(0, 3)), random);
            if (UnitCounts.of(lives).failures() < 3) {
                continue;
            }
            Ranking ranking = Fitting.rank(lives);
            assertThat(ranking.refusals()).as(truth.describe()).isEmpty();
            for (Fit fit : ranking.fits()) {
                assertThat(fit.logLikelihood()).isCloseTo(logLikelihood(lives, fit.law()), within(1e-6));
                for (int probe = 0; probe < 4; probe++) {
                    double[] near =
                            Grids.map(fit.law().fieldValues(), value -> value * (1 + random.nextDouble(-1e-4, 1e-4)));
                    assertThat(logLikelihood(
                                    lives, (HazardLaw) fit.law().family().of(near)))
                            .isLessThan(fit.logLikelihood() + 1e-9);
                }
            }
        }
    }

    private static double logLikelihood(Lifetimes lives, HazardLaw law) {
        return Arrays.stream(lives.upper())
                        .filter(Double::isFinite)
                        .map(t -> Math.log(law.hazard(t)))
                        .sum()
                - Arrays.stream(lives.lower()).map(law::cumulativeHazard).sum();
    }

    @Test
    void anEmpiricalLawRepeatsCountsAndRefusesCensoring() {
        assertThat(Fitting.empirical(new Rows().row(4, 4, 0, 2).failures(0).build())
                        .atoms())
                .containsExactly(0, 4, 4);
        assertThatThrownBy(() -> Fitting.empirical(mixed(1))).hasMessageContaining("censored");
    }
}
