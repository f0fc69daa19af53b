package overhaul.analysis.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import overhaul.analysis.advice.AdviceTrial.Plant;
import overhaul.base.Caution;
import overhaul.base.Warning;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Rows;
import overhaul.law.CompetingLaw;
import overhaul.law.ExponentialLaw;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Scenario;

class AdviceTest {
    private static final Inputs PART =
            Overrides.set(Inputs.exampleOf(new AgeReplacement()), List.of("preventiveCost", "failureCost"), 1, 10);

    @Test
    void theAdviceCostsFarLessThanOneWeibullLawAndSoundRecordsAreSeldomCautioned() {
        List<Plant> plants = AdviceTrial.run(240, 2);
        assertThat(AdviceTrial.mean(plants, plant -> true, Plant::excess))
                .isLessThan(0.55 * AdviceTrial.mean(plants, plant -> true, Plant::usualExcess));
        assertThat(AdviceTrial.mean(
                        plants, plant -> plant.kind().isWeibull(), plant -> plant.excess() - plant.usualExcess()))
                .isLessThan(0.015);
        for (Caution caution : Caution.values()) {
            assertThat(AdviceTrial.shareCautioned(
                            plants, plant -> plant.kind().isWeibull() && plant.units() >= 100, caution))
                    .as(caution.code())
                    .isLessThan(0.1);
        }
    }

    @Test
    void aScenarioKeepsItsCautionsUntilItsLawIsEdited() {
        Rows early = new Rows().failures(230, 334, 423, 990, 1009, 1510).suspended(2000, 600);
        LifeAnalysis analysis = LifeAnalysis.of(
                new Evidence("", early.suspended(300, 900).build(), OptionalDouble.of(2)), FitOptions.DEFAULT);
        Advice advice = Advice.of(Scenario.of("", PART), "life", analysis, Units.NONE);
        assertThat(Warning.codes(advice.solution().warnings())).containsExactly("few-failures", "beyond-records");
        Scenario kept = advice.scenario();
        assertThat(Advice.solve(kept, Units.NONE).warnings())
                .isEqualTo(advice.solution().warnings());
        Scenario edited = kept.with(Overrides.set(kept.inputs(), "life.shape", 3));
        assertThat(Advice.solve(edited, Units.NONE).warnings()).isEmpty();
    }

    /** These suggest wear, but an exponential law, under which prevention only wastes money, is within 2 in AIC. */
    @Test
    void aRivalUnderWhichTheAdviceIsCostlyIsNamed() {
        Rows few = new Rows().failures(400, 900, 1300).suspended(1000, 2);
        LifeAnalysis analysis =
                LifeAnalysis.of(new Evidence("", few.build(), OptionalDouble.empty()), FitOptions.DEFAULT);
        assertThat(Advice.of(Scenario.of("", PART), "life", analysis, Units.NONE)
                        .solution()
                        .warnings())
                .filteredOn(warning -> warning.caution() == Caution.LAWS_DISAGREE)
                .singleElement()
                .satisfies(warning -> assertThat(warning.sentence()).contains("Exponential"));
    }

    /** Random modes are run to failure, at the cost of a failure times the sum of their rates. */
    @Test
    void aModeIsWorthItsShareOfTheFailures() {
        Inputs two = Overrides.set(PART, "life", CompetingLaw.of(new ExponentialLaw(400), new ExponentialLaw(100)));
        List<ModeWorth> modes = ModeWorth.of(Solution.of(two, Units.NONE));
        assertThat(modes).extracting(ModeWorth::name).containsExactly("Mode 2", "Mode 1");
        assertThat(modes.get(0).without().costRate()).isCloseTo(10.0 / 400, within(1e-12));
        assertThat(modes.get(0).saving()).isCloseTo(0.8, within(1e-9));
    }
}
