package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import overhaul.analysis.advice.FitCharts;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;
import overhaul.plot.Layer;

class FitFiguresTest {
    @Test
    void kaplanMeierCountsAUnitOnlyOnceItHasEntered() {
        Lifetimes lives = new Rows()
                .failures(2, 6)
                .suspended(4, 1)
                .row(5, 5, 3, 1)
                .row(9, POSITIVE_INFINITY, 5, 2)
                .build();
        // At risk: 3 at age 2, 2 at age 5, 3 at age 6.
        assertThat(KaplanMeier.of(lives).survival())
                .containsExactly(new double[] {2.0 / 3, 1.0 / 3, 2.0 / 9}, within(1e-12));
    }

    @Test
    void turnbullSharesAnIntervalByMaximumLikelihood() {
        // The likelihood p³ q (p + q)⁴ (1 − p − q)² peaks at p = 0.6, q = 0.2.
        Lifetimes lives = new Rows()
                .row(0, 1, 0, 3)
                .row(1, 2, 0, 1)
                .row(0, 2, 0, 4)
                .suspended(2, 2)
                .build();
        assertThat(KaplanMeier.of(lives).survival()).containsExactly(new double[] {0.4, 0.2}, within(1e-7));
        assertThat(FitFigures.against(lives, List.of(), "Age").title()).contains("Turnbull");
    }

    @Test
    void meanCumulativeFailuresAverageOverTheSystemsStillWatched() {
        Histories histories = new Histories(List.of(
                new History("A", new double[] {1, 1, 6}, 8),
                new History("B", new double[] {3}, 4),
                new History("C", new double[0], 2)));
        Layer.Line steps = (Layer.Line) FitFigures.against(histories, List.of(), "Age")
                .panels()
                .get(0)
                .layers()
                .get(0);
        assertThat(steps.x()).containsExactly(0, 1, 3, 6, 8);
        assertThat(steps.y()).containsExactly(new double[] {0, 2.0 / 3, 7.0 / 6, 13.0 / 6, 13.0 / 6}, within(1e-12));
    }

    @Test
    void imperfectRepairRunsUpItsHazardFromTheAgeThatIsLeft() {
        Histories one = new Histories(List.of(new History("A", new double[] {4}, 10)));
        Layer.Line expected = (Layer.Line) FitFigures.underImperfectRepair(one, new WeibullLaw(2, 1), 0.25, "Age")
                .panels()
                .get(0)
                .layers()
                .get(1);
        // 4² up to the repair, which leaves an age of 1; then 7² − 1².
        assertThat(expected.y()[expected.y().length - 1]).isCloseTo(64, within(1e-9));
    }

    @Test
    void aLongTableIsThinnedAndLiesAlongItsLaw() {
        WeibullLaw law = new WeibullLaw(2, 50);
        Layer.Points points = (Layer.Points) ProbabilityPlot.of(
                        Rows.drawn(law, 40_000, 150, 1),
                        Optional.of(law),
                        Optional.empty(),
                        FitOptions.DEFAULT,
                        List.of(),
                        "Age")
                .panels()
                .get(0)
                .layers()
                .get(1);
        assertThat(points.x().length).isBetween(300, 600);
        for (int i = 100; i < points.x().length - 100; i++) {
            assertThat(points.y()[i]).isCloseTo(2 * Math.log(points.x()[i] / 50), within(0.1));
        }
    }

    @Test
    void theRecordsOwnHazardIsFailuresOverTimeAtRisk() {
        Lifetimes lives =
                new Rows().failures(1, 2, 5, 6).row(8, POSITIVE_INFINITY, 1, 1).build();
        // Up to age 2 the units ran 1 + 2 + 2 + 2 + 1, and after it 3 + 4 + 6.
        assertThat(HazardPlot.stretches(lives))
                .containsExactly(new Layer.Box(0, 2, 0, 2 / 8.0, ""), new Layer.Box(2, 8, 0, 2 / 13.0, ""));
    }

    @Test
    void theBandOfAnExponentialLawIsWhereItsLikelihoodHasFallenByHalfChiSquared() {
        Lifetimes lives = new Rows().failures(1, 2, 5, 6).build();
        Fit fit = Fitting.fit(lives, LawFamily.EXPONENTIAL, OptionalDouble.empty());
        Layer.Band band = (Layer.Band) ProbabilityPlot.of(
                        lives,
                        Optional.of(fit.law()),
                        Optional.of(fit),
                        new FitOptions(Optional.empty(), Optional.empty(), 0.9),
                        List.of(),
                        "Age")
                .panels()
                .get(0)
                .layers()
                .get(0);
        for (double[] edge : List.of(band.low(), band.high())) {
            for (int i = 0; i < edge.length; i += 13) {
                // With n failures and a rate r times the estimate, the deviance is 2n(r − 1 − ln r).
                double r = Math.exp(edge[i]) / band.x()[i] * 14 / 4;
                assertThat(8 * (r - 1 - Math.log(r))).isCloseTo(2.705543, within(1e-3));
            }
        }
        assertThat(band.low()[0]).isLessThan(band.high()[0]);
    }

    @Test
    void recordsThatFitNoLawStillHaveFiniteAxes() {
        for (Records records : List.of(
                new Rows().build(),
                new Rows().suspended(3, 2).build(),
                new Rows().failures(4, 4).build(),
                new Rows().row(0, 3, 0, 2).build(),
                new Histories(List.of()))) {
            FitCharts charts = new FitCharts(
                    LifeAnalysis.of(new Evidence("", records, OptionalDouble.empty()), FitOptions.DEFAULT),
                    Optional.empty(),
                    Optional.empty(),
                    "Age");
            assertThat(charts.kinds().stream().map(charts::figure))
                    .isNotEmpty()
                    .allSatisfy(figure -> assertThat(figure.panels().get(0).x().to())
                            .isFinite()
                            .isGreaterThan(figure.panels().get(0).x().from()));
        }
    }
}
