package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;

/** Laws of more parameters, and likelihood-ratio bounds. Expected values: SciPy, by Nelder–Mead; bounds by SLSQP, or by a profile from many starts. */
class FurtherLawsTest {
    private static final OptionalDouble FREE = OptionalDouble.empty();

    /** Early failures and then wear for a compound law, and wear alone for the others; with every kind of row. */
    private static Lifetimes records(LawFamily family, double unit) {
        Rows rows = family.isCompound()
                ? new Rows()
                        .failures(3, 8, 15, 22, 31, 47, 160, 420, 610, 690, 745, 800, 830, 880, 905, 960, 1010, 1080)
                        .row(0, 20, 0, 2)
                        .row(700, 900, 0, 4)
                        .row(900, 1100, 500, 3)
                        .row(940, 940, 600, 1)
                        .suspended(300, 5)
                        .row(850, POSITIVE_INFINITY, 200, 4)
                        .suspended(1150, 1)
                : new Rows()
                        .failures(412, 455, 480, 530, 561, 590, 640, 702, 745, 810, 905, 1040)
                        .row(500, 700, 0, 3)
                        .row(660, 660, 450, 1)
                        .suspended(600, 2)
                        .row(900, POSITIVE_INFINITY, 500, 1);
        Lifetimes lives = rows.build();
        for (double[] ages : new double[][] {lives.lower(), lives.upper(), lives.entry()}) {
            Arrays.setAll(ages, row -> ages[row] * unit);
        }
        return lives;
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, -91.3578758, 673.17454 177.43091",
        "WEIBULL3, -89.6306751, 1.4568 308.40585 398.41471",
        "COMPETING, -146.3485062, 0.29641 12129.06 7.40129 971.82708",
        "MIXTURE, -143.8612989, 0.30002 0.79089 29.09029 0.69998 6.15209 950.71947"
    })
    void estimatesAgreeWithSciPy(LawFamily family, double logLikelihood, String numbers) {
        Fit fit = Fitting.fit(records(family, 1), family, FREE);
        assertThat(fit.logLikelihood()).isCloseTo(logLikelihood, within(1e-6));
        String[] expected = numbers.split(" ", -1);
        assertThat(fit.estimates()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(fit.estimates().get(i).value())
                    .isCloseTo(Double.parseDouble(expected[i]), withinPercentage(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 1, 298.0701, 541.8512, 584.507, 764.624",
        "GAMMA, 1e-9, 355.187, 539.2456, 593.9488, 775.5802",
        "COMPETING, 1, 0.0768, 82.8575, 490.1715, 770.4433",
        "MIXTURE, 1e9, 0.4535, 39.1768, 473.8652, 1595.111"
    })
    void boundsAgreeWithSciPyInAnyUnit(
            LawFamily family, double unit, double b10Lower, double b10Upper, double meanLower, double meanUpper) {
        LifeFigures life = Fitting.fit(records(family, unit), family, FREE).life(0.95, FREE);
        assertThat(life.b10().lower() / unit).isCloseTo(b10Lower, within(1e-4 * (1 + b10Lower)));
        assertThat(life.b10().upper() / unit).isCloseTo(b10Upper, withinPercentage(0.01));
        assertThat(life.mean().lower() / unit).isCloseTo(meanLower, withinPercentage(0.01));
        assertThat(life.mean().upper() / unit).isCloseTo(meanUpper, withinPercentage(0.01));
    }

    /** For d exponential failures, the bounds of the mean solve 2d(x − 1 − ln x) = χ², where x is estimate over bound. */
    @Test
    void exponentialBoundsMeetTheirClosedForm() {
        Fit fit = Fitting.fit(new Rows().failures(1, 2, 3, 6).build(), LawFamily.EXPONENTIAL, FREE);
        LifeFigures life = fit.life(0.9, OptionalDouble.of(2));
        for (double bound : new double[] {life.mean().lower(), life.mean().upper()}) {
            assertThat(8 * (3 / bound - 1 - Math.log(3 / bound))).isCloseTo(2.705543, within(1e-4));
        }
        assertThat(life.reliability().orElseThrow().share().lower())
                .isCloseTo(Math.exp(-2 / life.mean().lower()), within(1e-5));
    }

    @Test
    void theMeanOfAHeavyTailHasNoUpperBound() {
        Bounded finite = mean(new Rows().failures(1, 3, 4, 9, 20));
        assertThat(finite.estimate()).isFinite();
        assertThat(finite.upper()).isInfinite();
        Bounded infinite = mean(new Rows().failures(0.5, 2, 9, 30, 200));
        assertThat(infinite.estimate()).isInfinite();
        assertThat(infinite.lower()).isBetween(5.0, 100.0);
    }

    private static Bounded mean(Rows rows) {
        return Fitting.fit(rows.build(), LawFamily.LOGLOGISTIC, FREE)
                .life(0.95, FREE)
                .mean();
    }

    @Test
    void aLocationThatRunsIntoTheFirstFailureIsRefused() {
        Lifetimes early = new Rows().failures(1, 2, 4, 9, 30, 85, 240, 700).build();
        assertThatThrownBy(() -> Fitting.fit(early, LawFamily.WEIBULL3, FREE)).hasMessageContaining("first failure");
    }

    /** Bounds rest on differences of the log-likelihood, so a short stand-in for a long table must keep those. */
    @Test
    void aCoarseSampleKeepsTheLikelihood() {
        LogSample whole = LogSample.of(Rows.drawn(new WeibullLaw(3, 100), 5_000, 250, 1));
        WeibullLaw near = new WeibullLaw(3.2, 97);
        assertThat(whole.coarse().failures.size).isLessThan(150);
        WeibullLaw truth = new WeibullLaw(3, 100);
        assertThat(whole.coarse().logLikelihood(near) - whole.coarse().logLikelihood(truth))
                .isCloseTo(whole.logLikelihood(near) - whole.logLikelihood(truth), withinPercentage(0.1));
    }
}
