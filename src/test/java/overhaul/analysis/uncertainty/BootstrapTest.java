package overhaul.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.base.Progress;
import overhaul.fit.Evidence;
import overhaul.fit.Rows;
import overhaul.law.CompetingLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

class BootstrapTest {
    private static final Decision AGE = new AgeReplacement().decisions().get(0);

    private static Uncertainty run(Scenario scenario) {
        return Bootstrap.run(scenario, Units.NONE, 200, 1, Progress.NONE);
    }

    @Test
    void sixFailuresLookFarLessCertainThanSixHundred() {
        Uncertainty few = run(Fitted.ageReplacement(6));
        Uncertainty many = run(Fitted.ageReplacement(600));
        assertThat(width(few.interval(AGE))).isGreaterThan(7 * width(many.interval(AGE)));
        assertThat(width(few.costRate())).isGreaterThan(7 * width(many.costRate()));
        assertThat(few.leastRegret().regret())
                .isGreaterThan(30 * many.leastRegret().regret())
                .isLessThanOrEqualTo(few.leastRegret().regretOfFitted());
        assertThat(many.preventionPays()).isEqualTo(1);
    }

    private static double width(Interval interval) {
        return interval.upper() - interval.lower();
    }

    @Test
    void intervalsFromSixFailuresHoldTheTruthAsOftenAsTheyClaim() {
        Coverage.Result result = Coverage.measure(Coverage.SIX_FAILURES, 200, 79);
        assertThat(result.decision()).isGreaterThan(0.89);
        assertThat(result.cost()).isGreaterThan(0.89);
    }

    @Test
    void aLawTooBoldToRecommendStillWidensTheInterval() {
        Uncertainty found = run(Fitted.with(
                Fitted.ageReplacement(6),
                "life",
                new Rows().failures(4.1, 5.2, 5.9, 6.8, 7.7, 9.4, 13).build(),
                LawFamily.WEIBULL));
        assertThat(found.sources().get(0).families()).contains(LawFamily.LOGNORMAL, LawFamily.LOGLOGISTIC);
    }

    @Test
    void intervalsHoldTheTruthUnderCompoundLawsModesAndImperfectRepair() {
        for (Coverage.Design design :
                List.of(Coverage.AMPLE_BATHTUB, Coverage.NAMED_MODES, Coverage.IMPERFECT_REPAIR)) {
            Coverage.Result result = Coverage.measure(design, 4, 40);
            assertThat(result.failedResamples()).isLessThan(0.05);
            assertThat(result.decision()).isGreaterThan(0.7);
            assertThat(result.cost()).isGreaterThan(0.7);
        }
    }

    @Test
    void fewFailuresLeaveTheFamilyOpenAndAmpleOnesSettleACompoundLaw() {
        assertThat(run(Fitted.ageReplacement(12)).sources().get(0).families())
                .contains(LawFamily.WEIBULL, LawFamily.LOGNORMAL);
        Law bathtub = CompetingLaw.of(new WeibullLaw(0.6, 120), new WeibullLaw(4, 10));
        Scenario scenario =
                Fitted.with(Fitted.ageReplacement(6), "life", Rows.drawn(bathtub, 300, 30, 1), LawFamily.COMPETING);
        Uncertainty found = run(scenario);
        assertThat(found.sources().get(0).families()).doesNotContain(LawFamily.WEIBULL);
        assertThat(found.warnings()).isEmpty();
        double best = Overrides.set(scenario.inputs(), "life", bathtub)
                .optimise()
                .policy()
                .get(AGE);
        assertThat(width(found.interval(AGE))).isLessThan(0.4 * best);
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() {
        Scenario scenario = Fitted.ageReplacement(9);
        Uncertainty alone = Bootstrap.run(scenario, Units.NONE, 100, 5, Progress.NONE, 1);
        Uncertainty together = Bootstrap.run(scenario, Units.NONE, 100, 5, Progress.NONE, 5);
        assertThat(together.optima()).isEqualTo(alone.optima());
        assertThat(together.band().wide()).isEqualTo(alone.band().wide());
        assertThat(together.leastRegret()).isEqualTo(alone.leastRegret());
        assertThat(Bootstrap.run(scenario, Units.NONE, 100, 6, Progress.NONE).optima())
                .isNotEqualTo(alone.optima());
    }

    @Test
    void doubtfulWearReachesNeverReplacing() {
        Uncertainty found = run(Fitted.with(
                Fitted.ageReplacement(6),
                "life",
                new Rows().failures(1, 9, 4, 14, 2.5, 22, 6).build(),
                LawFamily.WEIBULL));
        assertThat(found.interval(AGE).upper()).isInfinite();
        assertThat(found.preventionPays()).isBetween(0.2, 0.8);
    }

    static List<Model> models() {
        return Catalogue.models();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelHasABandRoundItsCostCurve(Model model) {
        Scenario scenario = Scenario.of("", Inputs.exampleOf(model));
        for (Map.Entry<String, LawSlot> slot : Variables.laws(scenario.inputs()).entrySet()) {
            Law law = slot.getValue().law();
            if (law instanceof HazardLaw) {
                scenario = Fitted.with(
                        scenario,
                        slot.getKey(),
                        Rows.drawn(law, 40, 1e12, slot.getKey().hashCode()),
                        law.family());
            }
        }
        Uncertainty found = Bootstrap.run(scenario, Units.NONE, 40, 1, Progress.NONE);
        Solution solution = found.solution();
        assertThat(found.failed()).isZero();
        assertThat(found.costRate().contains(solution.costRate())).isTrue();
        assertThat(width(found.costRate())).isPositive();
        double[] costs = solution.axis().costs(solution.problem(), found.band().at());
        assertThat(IntStream.range(0, costs.length))
                .allMatch(i -> found.band().wide().get(i).contains(costs[i]));
        assertThat(String.join("\n", UncertaintySummary.lines(found)))
                .contains("Least expected regret")
                .doesNotContain("NaN", "–");
        assertThat(UncertaintyFigures.costBand(found).panels().get(0).y().to()).isGreaterThan(solution.costRate());
        assertThat(UncertaintyFigures.spread(found).panels()).hasSizeGreaterThan(1);
    }

    @Test
    void resamplesThatTheModelRefusesAreCounted() {
        Scenario scenario = Fitted.with(
                Fitted.ageReplacement(6),
                "life",
                new Rows().failures(0, 0, 0, 0, 5).build(),
                LawFamily.EMPIRICAL);
        Uncertainty found = run(scenario);
        // Both of two values drawn are 0 with probability 0.64, and then no time ever passes.
        assertThat(found.failed())
                .isBetween(105, 150)
                .isEqualTo(200 - found.optima().size());
        assertThat(found.warnings())
                .anyMatch(warning -> warning.contains(found.failed() + " of 200 resamples could not be fitted"));
    }

    @Test
    void warnsThatAnEmpiricalLifeFlattersItsOptimum() {
        Scenario scenario = Fitted.with(
                Fitted.ageReplacement(6),
                "life",
                Rows.drawn(new WeibullLaw(2.5, 10), 30, 1e12, 1),
                LawFamily.EMPIRICAL);
        assertThat(run(scenario).warnings()).singleElement().asString().contains("A fitted law gives a safer figure");
    }

    @Test
    void saysWhenTheLawHasLeftItsRecords() {
        Scenario fitted = Fitted.ageReplacement(20);
        assertThat(run(fitted).warnings()).isEmpty();
        Uncertainty edited = run(fitted.with(Overrides.set(fitted.inputs(), "life.scale", 99.0)));
        assertThat(edited.warnings()).singleElement().asString().contains("no longer matches its records", "99");
        assertThat(edited.costRate()).isEqualTo(run(fitted).costRate());
        assertThatThrownBy(() -> run(fitted.with(Overrides.set(fitted.inputs(), "life", new UniformLaw(1, 2)))))
                .hasMessageContaining("no longer matches");
    }

    @Test
    void saysWhenRecordsBelongToNoLaw() {
        Scenario fitted = Fitted.ageReplacement(20);
        Evidence evidence = fitted.evidence().get("life");
        assertThat(run(fitted.withEvidence(Map.of("life", evidence, "lief", evidence)))
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"lief\"", "no law");
        assertThatThrownBy(() -> run(fitted.withEvidence(Map.of()))).hasMessage(Bootstrap.NO_RECORDS);
    }

    @Test
    void aPinnedDecisionStaysPinned() {
        Scenario fitted = Fitted.ageReplacement(20);
        Uncertainty found = run(fitted.with(fitted.inputs().pinned(AGE, 12)));
        assertThat(found.freeDecisions()).isEmpty();
        assertThat(found.leastRegret().policy().get(AGE)).isEqualTo(12);
    }

    @Test
    void theLeastRegretKeepsTheLimitsAndTheStep() {
        Scenario fitted = Fitted.ageReplacement(12);
        HazardLaw life = (HazardLaw) Variables.laws(fitted.inputs()).get("life").law();
        Inputs limited = Overrides.set(fitted.inputs(), "limits.failureProbability.max", 0.02);
        assertThat(run(fitted.with(limited)).leastRegret().policy().get(AGE))
                .isLessThanOrEqualTo(life.quantile(0.02) * (1 + 1e-9));
        double stepped = run(fitted.with(Overrides.set(limited, "step", 0.25)))
                .leastRegret()
                .policy()
                .get(AGE);
        assertThat(stepped).isEqualTo(Math.floor(4 * life.quantile(0.02)) / 4);
    }

    @Test
    void regretInCostDoesNotOverruleTheGoalOfAvailability() {
        Scenario fitted = Fitted.ageReplacement(12);
        Inputs inputs = Overrides.set(fitted.inputs(), List.of("preventiveDowntime", "failureDowntime"), 0.01, 0.3);
        Uncertainty found = run(fitted.with(Overrides.set(inputs, "goal", "availability")));
        assertThat(found.leastRegret().policy()).isEqualTo(found.solution().policy());
        assertThat(UncertaintySummary.lines(found)).noneMatch(line -> line.contains("regret"));
    }

    @Test
    void stopsWhenCancelled() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Bootstrap.run(
                        Fitted.ageReplacement(50), Units.NONE, 100_000, 1, fraction -> caller.interrupt(), 1))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
