package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.analysis.Figures;
import overhaul.analysis.simulation.CostEstimate;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.base.InputException;
import overhaul.io.StudyJson;
import overhaul.plot.Plot;
import overhaul.policy.ChartKind;
import overhaul.policy.Decision;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Explanation;
import overhaul.policy.Inputs;
import overhaul.policy.Measure;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** What must hold for every model, on seeded random scenarios. -Dseeds=N tries more of them. */
@Timeout(300)
class EveryModelTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final double ACCURACY = 1e-5;

    static Stream<Arguments> cases() {
        return Catalogue.models().stream()
                .filter(model -> model.id().contains(System.getProperty("model", "")))
                .flatMap(model -> IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(model.id(), seed)));
    }

    private static Inputs ordinary(String model, int seed) {
        return new RandomInputs(seed, 2.5, false).of(Catalogue.byId(model));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void noProbedDecisionBeatsTheOptimum(String model, int seed) {
        Inputs inputs = ordinary(model, seed);
        Problem problem = inputs.problem();
        Optimum optimum = problem.optimise(Policy.NONE);
        double floor = optimum.costRate() - ACCURACY * Math.abs(optimum.costRate());
        DecisionAxis axis = problem.axis(optimum);
        assertThat(problem.cost(optimum.policy()))
                .as("%s", inputs.values())
                .isCloseTo(optimum.costRate(), within(ACCURACY * Math.abs(optimum.costRate())));
        for (double cost : axis.costs(problem, axis.grid(40))) {
            assertThat(cost).as("%s at %s", optimum, inputs.values()).isGreaterThanOrEqualTo(floor);
        }
        Random random = new Random(seed);
        for (Decision decision : inputs.model().decisions()) {
            double size = Double.isFinite(optimum.policy().get(decision))
                            && optimum.policy().get(decision) > 0
                    ? optimum.policy().get(decision)
                    : decision.bounds().whole() ? 10 : axis.to();
            for (int probe = 0; probe < 4; probe++) {
                double value = size * (probe == 0 ? 0.98 : 1.2 * random.nextDouble());
                double pin = decision.bounds().whole()
                        ? Math.ceil(value)
                        : decision.key().equals("k") ? Math.min(value, axis.to()) : value;
                assertThat(problem.optimise(Policy.of(decision, pin)).costRate())
                        .as("%s = %s against %s at %s", decision.key(), pin, optimum, inputs.values())
                        .isGreaterThanOrEqualTo(floor);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aChangeOfUnitsChangesNothingElse(String model, int seed) {
        Inputs inputs = ordinary(model, seed);
        double time = seed % 2 == 0 ? 1e-6 : 1e9;
        double money = seed % 3 == 0 ? 1e-6 : 1e9;
        Optimum optimum = inputs.optimise();
        Optimum rescaled = inputs.with(RandomInputs.rescaled(inputs.model().parameters(), inputs.values(), time, money))
                .optimise();
        assertThat(rescaled.costRate() * time / money)
                .as("%s", inputs.values())
                .isCloseTo(optimum.costRate(), within(1e-7 * Math.abs(optimum.costRate())));
        assertThat(rescaled.preventive()).isEqualTo(optimum.preventive());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyValidInputGivesAnAnswerOrANamedRefusal(String model, int seed) {
        Inputs inputs = new RandomInputs(seed, 12, true).of(Catalogue.byId(model));
        Solution solution;
        try {
            solution = Solution.of(inputs, new Units("year", "EUR"));
        } catch (InputException refused) {
            assertThat(refused.path())
                    .as("%s at %s", refused.getMessage(), inputs.values())
                    .isNotEmpty();
            return;
        }
        Explanation explanation = solution.explanation();
        assertThat(solution.policy().numbers().values())
                .as("%s", inputs.values())
                .noneMatch(value -> value.isNaN());
        assertThat(explanation.measures())
                .as("%s", inputs.values())
                .noneMatch(measure -> Double.isNaN(measure.value()));
        assertThat(explanation.nearOptimal()).as("%s", inputs.values()).allMatch(range -> range.from() <= range.to());
        assertThat(explanation.sentence()).endsWith(".").doesNotContain("NaN", " – ");
        double size = explanation.split().stream()
                .mapToDouble(part -> Math.abs(part.value()))
                .sum();
        assertThat(explanation.split().stream().mapToDouble(Measure::value).sum())
                .as("%s", inputs.values())
                .isCloseTo(solution.costRate(), within(ACCURACY * size));
        for (ChartKind kind : Figures.kinds(inputs.model())) {
            for (Plot plot : panelsUnlessRefusedByName(solution, kind)) {
                assertThat(List.of(plot.x(), plot.y()))
                        .as("%s at %s", kind.id(), inputs.values())
                        .noneMatch(axis -> axis.from() >= axis.to() || Double.isInfinite(axis.to()));
            }
        }
    }

    private static List<Plot> panelsUnlessRefusedByName(Solution solution, ChartKind kind) {
        try {
            return Figures.of(solution, kind.id(), null).panels();
        } catch (InputException refused) {
            assertThat(kind.id()).as(refused.getMessage()).isNotEqualTo(ChartKind.COST);
            assertThat(refused.path()).isNotEmpty();
            return List.of();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void simulationAgreesWithAnalysis(String model, int seed) {
        Inputs inputs = ordinary(model, seed);
        if (model.equals("delta-shock")) {
            // Lethal shocks must be common enough to play.
            inputs = Overrides.set(
                    inputs,
                    "threshold.mean",
                    0.8 * Variables.find(inputs, "arrivals.mean").value());
        }
        Solution solution = Solution.of(inputs, Units.NONE);
        CostEstimate estimate;
        try {
            // A horizon that stands in for an endless cycle is no check of the limit.
            assumeTrue(solution.problem().simulator(solution.policy()).note().isEmpty());
            estimate = Simulation.run(solution, SimulationPlan.of(5_000, seed)).estimate();
        } catch (InputException refused) {
            assertThat(refused.getMessage())
                    .as("%s", solution.inputs().values())
                    .containsAnyOf("never", "too many");
            return;
        }
        assertThat(estimate.costRate())
                .as("%s", solution.inputs().values())
                .isCloseTo(
                        solution.costRate(),
                        within(4.5 * estimate.standardError() + ACCURACY * Math.abs(solution.costRate())));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aStudyComesBackWhole(String model, int seed) {
        Inputs inputs = ordinary(model, seed);
        Study study = new Study("δ <b>", Units.NONE, List.of(Scenario.of("\"=1+1\"\n泵", inputs)));
        assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);
    }
}
