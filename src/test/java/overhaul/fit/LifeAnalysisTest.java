package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import overhaul.base.Warning;
import overhaul.law.CompetingLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.WeibullLaw;
import overhaul.schema.LawParameter;

class LifeAnalysisTest {
    private static final OptionalDouble FREE = OptionalDouble.empty();
    private static final FitOptions EXPONENTIAL = FitOptions.DEFAULT.only(LawFamily.EXPONENTIAL);
    private static final Law BATHTUB = CompetingLaw.of(new WeibullLaw(0.5, 12_000), new WeibullLaw(5, 1000));

    private static LifeAnalysis of(Records records, FitOptions options) {
        return LifeAnalysis.of(new Evidence("", records, FREE), options);
    }

    private static LawFamily recommendedFor(Law truth) {
        return of(Rows.drawn(truth, 300, 3000, 1), FitOptions.DEFAULT)
                .recommended()
                .law()
                .family();
    }

    @Test
    void ampleRecordsGetTheirOwnKindOfLaw() {
        assertThat(recommendedFor(new WeibullLaw(2.5, 1000))).isEqualTo(LawFamily.WEIBULL);
        assertThat(recommendedFor(new LognormalLaw(6.8, 0.5))).isEqualTo(LawFamily.LOGNORMAL);
        assertThat(recommendedFor(BATHTUB)).isEqualTo(LawFamily.COMPETING);
        assertThat(recommendedFor(MixtureLaw.of(0.2, new WeibullLaw(2, 80), new WeibullLaw(4, 1000))))
                .isEqualTo(LawFamily.MIXTURE);
    }

    @Test
    void theExponentialLawIsTheLastResort() {
        LifeAnalysis four = of(new Rows().failures(500, 600, 700, 800).build(), FitOptions.DEFAULT);
        assertThat(four.ranking().best().family()).isEqualTo(LawFamily.EXPONENTIAL);
        assertThat(four.recommended().law().family()).isEqualTo(LawFamily.WEIBULL);
        assertThat(Warning.codes(four.warnings())).containsExactly("few-failures");
        LifeAnalysis equal = of(new Rows().failures(5, 5, 5).build(), FitOptions.DEFAULT);
        assertThat(equal.recommended().law().family()).isEqualTo(LawFamily.EXPONENTIAL);
    }

    @Test
    void minimalRepairGetsNoHazardThatFades() {
        FitOptions repaired = FitOptions.DEFAULT.into(LawParameter.repairable("life", "Life", ""));
        for (Law truth : List.of(new LognormalLaw(6.8, 0.7), new WeibullLaw(0.6, 1000))) {
            Recommendation chosen =
                    of(Rows.drawn(truth, 300, 3000, 1), repaired).recommended();
            assertThat(((HazardLaw) chosen.law()).hazard(POSITIVE_INFINITY)).isPositive();
            assertThat(chosen.why()).contains("fades");
        }
    }

    @Test
    void aWrongLawIsAPoorFitWhetherFailuresAreSeenOrFoundAtInspections() {
        Lifetimes seen = Rows.drawn(BATHTUB, 200, 3000, 2);
        Rows inspected = new Rows();
        for (int row = 0; row < seen.rows(); row++) {
            double last = 100 * Math.floor(seen.lower()[row] / 100);
            inspected.row(last, seen.upper()[row] == POSITIVE_INFINITY ? POSITIVE_INFINITY : last + 100, 0, 1);
        }
        for (Lifetimes lives : List.of(seen, inspected.build())) {
            assertThat(Warning.codes(of(lives, FitOptions.DEFAULT.only(LawFamily.WEIBULL))
                            .warnings()))
                    .containsExactly("poor-fit");
            assertThat(Warning.codes(of(lives, FitOptions.DEFAULT).warnings())).isEmpty();
        }
    }

    @Test
    void aFewFailuresAmongThousandsOfSurvivorsAreAnExtrapolation() {
        LifeAnalysis analysis =
                of(new Rows().failures(20, 90, 300).suspended(400, 5_000).build(), FitOptions.DEFAULT);
        assertThat(Warning.sentences(analysis.warnings())).anyMatch(sentence -> sentence.contains("extrapolation"));
    }

    @Test
    void withNoFailureTheScaleIsBoundedByTheExposure() {
        Lifetimes lives =
                new Rows().suspended(30, 2).row(50, POSITIVE_INFINITY, 40, 1).build();
        LifeAnalysis analysis = LifeAnalysis.of(new Evidence("", lives, OptionalDouble.of(2)), FitOptions.DEFAULT);
        assertThat(analysis.weibayes().orElseThrow().law().scale())
                .isCloseTo(Math.sqrt((1800 + 2500 - 1600) / -Math.log(0.05)), within(1e-12));
    }

    /** An exponential mode's mean is all the running time over its own failures. */
    @Test
    void otherModesCountAsSuspensionsAndTheModesCompete() {
        Lifetimes lives = new Rows().failures(1, 2, 3, 6).suspended(12, 1).build();
        Labels modes = new Labels(List.of("Seal", "Shaft"), new int[] {0, 1, 0, 0, Labels.NONE});
        Recommendation chosen = LifeAnalysis.of(new Evidence("", lives, FREE, Optional.of(modes), false), EXPONENTIAL)
                .recommended();
        CompetingLaw law = (CompetingLaw) chosen.law();
        assertThat(law.nameOf(1)).isEqualTo("Shaft");
        assertThat(law.lives().get(0).mean()).isCloseTo(8, within(1e-9));
        assertThat(law.lives().get(1).mean()).isCloseTo(24, within(1e-9));
        // The profile likelihood of the summed rates is that of one exponential law.
        Bounded joint = chosen.fit().orElseThrow().life(0.95, FREE).mean();
        Bounded single =
                of(lives, EXPONENTIAL).ranking().best().life(0.95, FREE).mean();
        assertThat(joint.lower()).isCloseTo(single.lower(), withinPercentage(0.01));
        assertThat(joint.upper()).isCloseTo(single.upper(), withinPercentage(0.01));
    }

    @Test
    void theRarestOfMoreThanTwentyModesArePooled() {
        Lifetimes lives = new Rows()
                .failures(IntStream.rangeClosed(1, 26).asDoubleStream().toArray())
                .build();
        Labels modes = new Labels(
                IntStream.range(0, 25).mapToObj(code -> "M" + code).toList(),
                IntStream.range(0, 26).map(row -> Math.min(row, 24)).toArray());
        List<LifeAnalysis.Mode> fitted = LifeAnalysis.of(
                        new Evidence("", lives, FREE, Optional.of(modes), false), EXPONENTIAL)
                .modes();
        assertThat(fitted).hasSize(20);
        assertThat(fitted.get(0).name()).isEqualTo("M24");
        assertThat(fitted.get(19).analysis().tally().failures()).isEqualTo(6);
    }

    /** For exponential groups the statistic is 2 Σ d ln(pooled mean / own mean). */
    @Test
    void groupsAreComparedWithoutTheOneThatCannotBeFitted() {
        Lifetimes lives = new Rows().failures(1, 10, 3, 30).suspended(99, 1).build();
        Labels groups = new Labels(List.of("A", "B", "C"), new int[] {0, 1, 0, 1, 2});
        GroupComparison compared = GroupComparison.of(new Evidence("", lives, FREE), groups, EXPONENTIAL);
        assertThat(compared.groups().get(2).error()).contains("no failures");
        GroupComparison.SameLaw test = compared.sameLaw().orElseThrow();
        assertThat(test.statistic()).isCloseTo(4 * Math.log(11.0 / 2) + 4 * Math.log(11.0 / 20), within(1e-9));
        assertThat(test.degreesOfFreedom()).isEqualTo(1);
    }

    private static ImperfectRepairFit repairs(History... systems) {
        return ImperfectRepairFit.of(new Evidence("", new Histories(List.of(systems)), FREE, Optional.empty(), true));
    }

    /** Expected values: SciPy, by Nelder–Mead, and Brent's method on the profile. */
    @Test
    void imperfectRepairAgreesWithSciPy() {
        ImperfectRepairFit found = repairs(
                new History("", new double[] {210, 345, 440, 520, 575, 640}, 700),
                new History("", new double[] {260, 380, 500, 560, 650, 690, 745}, 760),
                new History("", new double[] {180, 330, 410, 530}, 600),
                new History("", new double[] {300, 420, 470, 590, 660}, 660),
                // Its virtual age is unknown until its only failure, so it adds nothing.
                new History("", 100, new double[] {400}, 400));
        assertThat(found.fit().law().fieldValues()).containsExactly(new double[] {6.73628, 237.04643}, within(1e-4));
        assertThat(found.fit().logLikelihood()).isCloseTo(-109.6541769, within(1e-6));
        assertThat(found.bounds(0.95).get("ageRetained"))
                .satisfies(q -> assertThat(new double[] {q.estimate(), q.lower(), q.upper()})
                        .containsExactly(new double[] {0.295838, 0.221081, 0.367354}, within(1e-5)));
    }

    @Test
    void evenGapsMeanPerfectRepairAndNoRepairTellsNothing() {
        ImperfectRepairFit found = repairs(new History("", new double[] {90, 185, 290, 390, 500, 610}, 650));
        assertThat(found.ageRetained()).isZero();
        assertThat(found.bounds(0.95).get("ageRetained").lower()).isZero();
        assertThatThrownBy(() -> repairs(new History("", new double[] {9}, 9), new History("", new double[] {7}, 7)))
                .hasMessageContaining("after a repair");
    }

    @Test
    void workTooLargeForTheHeapSaysWhatItNeeds() {
        MemoryNeed.RECORDS.check(5_000_000, 1, 256L << 20);
        MemoryNeed.SAVING.check(1_000_000, 1, 256L << 20);
        assertThatThrownBy(() -> MemoryNeed.SAVING.check(5_000_000, 1, 256L << 20))
                .hasMessageContaining("saving a study with 5,000,000 rows needs about 1024 MB");
        assertThatThrownBy(() -> MemoryNeed.GROUPS.check(5_000_000, 1, 256L << 20))
                .hasMessageContainingAll("5,000,000 rows", "-Xmx1152m");
    }
}
