package overhaul.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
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
import overhaul.policy.Goal;
import overhaul.policy.Group;
import overhaul.policy.Inputs;
import overhaul.policy.IntervalCurve;
import overhaul.policy.Limit;
import overhaul.policy.Measure;
import overhaul.policy.Model;
import overhaul.policy.Multiples;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Partition;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.policy.Structure;
import overhaul.policy.Variables;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** What must hold for every model, on seeded random scenarios. -Dseeds=N tries more of them. */
@Timeout(300)
class EveryModelTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final double ACCURACY = 1e-5;
    private static final Map<String, Solution> SOLVED = new ConcurrentHashMap<>();

    static Stream<Arguments> cases() {
        return models().flatMap(model -> IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(model.id(), seed)));
    }

    /** Scenarios under a step, a limit or a goal, with downtime. A negative seed marks them. */
    static Stream<Arguments> plannedCases() {
        return models().flatMap(model -> IntStream.range(
                        0,
                        RandomPlanning.kinds(model).isEmpty()
                                ? 0
                                : Math.max(RandomPlanning.kinds(model).size(), SEEDS / 3))
                .mapToObj(seed -> Arguments.of(model.id(), -1 - seed)));
    }

    static Stream<Arguments> allCases() {
        return Stream.concat(cases(), plannedCases());
    }

    private static Stream<Model> models() {
        return Catalogue.models().stream().filter(model -> model.id().contains(System.getProperty("model", "")));
    }

    /** Solved once for all the checks. */
    private static Solution solved(String id, int seed) {
        return SOLVED.computeIfAbsent(id + seed, key -> {
            Model model = Catalogue.byId(id);
            Inputs inputs = new RandomInputs(seed, 2.5, false).of(model);
            List<RandomPlanning.Kind> kinds = RandomPlanning.kinds(model);
            return Solution.of(
                    seed >= 0 ? inputs : RandomPlanning.added(inputs, kinds.get((-1 - seed) % kinds.size()), seed),
                    Units.NONE);
        });
    }

    @ParameterizedTest
    @MethodSource("plannedCases")
    void theAnswerKeepsThePlanningAndNoAllowedProbeBeatsIt(String model, int seed) {
        Solution solution = solved(model, seed);
        Planning planning = solution.inputs().planning();
        String scenario = solution.policy() + " at " + solution.inputs();
        DoubleStream times = DoubleStream.concat(
                solution.inputs().decisions().stream()
                        .filter(decision -> decision.unit() == Unit.TIME)
                        .mapToDouble(solution.policy()::get),
                solution.policy().groups().stream().mapToDouble(Group::interval));
        assertThat(times.filter(time -> !planning.isOnStep(time))).as(scenario).isEmpty();
        for (Limit limit : planning.limits()) {
            assertThat(limit.excess(Measure.find(solution.explanation().measures(), limit.measure())
                            .orElseThrow()))
                    .as(scenario)
                    .isLessThanOrEqualTo(1e-9 * limit.bound());
        }
        DecisionAxis axis = solution.axis();
        boolean oneInterval = solution.problem() instanceof IntervalCurve;
        double[] probes = planning.hasStep()
                ? IntStream.rangeClosed(1, oneInterval ? 60 : 3)
                        .mapToDouble(planning::multiple)
                        .toArray()
                : axis.grid(oneInterval ? 200 : 8);
        double[] allowed = DoubleStream.concat(DoubleStream.of(probes), DoubleStream.of(axis.at()))
                .filter(at -> solution.allows(axis, at))
                .toArray();
        assertThat(allowed).as(scenario).isNotEmpty();
        double best = goal(solution, solution.policy());
        for (double at : allowed) {
            assertThat(goal(solution, axis.policyAt().apply(at)))
                    .as("%s against %s", at, scenario)
                    .isGreaterThanOrEqualTo(best - ACCURACY * Math.abs(best));
        }
    }

    private static double goal(Solution solution, Policy policy) {
        return solution.inputs().planning().goal() == Goal.COST
                ? solution.problem().cost(policy)
                : ((IntervalCurve) solution.problem())
                        .unavailability(policy.get(solution.axis().decision()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void noProbedDecisionBeatsTheOptimum(String model, int seed) {
        Inputs inputs = solved(model, seed).inputs();
        Problem problem = solved(model, seed).problem();
        Optimum optimum = solved(model, seed).optimum();
        double floor = optimum.costRate() - ACCURACY * Math.abs(optimum.costRate());
        DecisionAxis axis = problem.axis(optimum);
        assertThat(problem.cost(optimum.policy()))
                .as("%s", inputs.values())
                .isCloseTo(optimum.costRate(), within(ACCURACY * Math.abs(optimum.costRate())));
        for (double cost : axis.costs(problem, axis.grid(40))) {
            assertThat(cost).as("%s at %s", optimum, inputs.values()).isGreaterThanOrEqualTo(floor);
        }
        Random random = new Random(seed);
        for (Decision decision : inputs.decisions()) {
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
    @MethodSource("allCases")
    void aChangeOfUnitsChangesNothingElse(String model, int seed) {
        Inputs inputs = solved(model, seed).inputs();
        double time = seed % 2 == 0 ? 1e-6 : 1e9;
        double money = seed % 3 == 0 ? 1e-6 : 1e9;
        Optimum optimum = solved(model, seed).optimum();
        Optimum rescaled = inputs.with(RandomInputs.rescaled(inputs.model().parameters(), inputs.values(), time, money))
                .with(RandomPlanning.rescaled(inputs.planning(), time, money))
                .optimise();
        assertThat(rescaled.costRate() * time / money)
                .as("%s", inputs.values())
                .isCloseTo(optimum.costRate(), within(1e-7 * Math.abs(optimum.costRate())));
        assertThat(rescaled.preventive()).isEqualTo(optimum.preventive());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyValidInputGivesAnAnswerOrANamedRefusal(String model, int seed) {
        Solution solution = firstAnswered(Catalogue.byId(model), seed);
        Inputs inputs = solution.inputs();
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

    /** Draws again after a refusal, so that every seed checks an answer. */
    private static Solution firstAnswered(Model model, int seed) {
        for (int draw = 0; draw < 6; draw++) {
            Inputs inputs = new RandomInputs(seed + 1_000_000L * draw, 12, true).of(model);
            try {
                return Solution.of(inputs, new Units("year", "EUR"));
            } catch (InputException refused) {
                assertThat(refused.path())
                        .as("%s at %s", refused.getMessage(), inputs.values())
                        .isNotEmpty();
            }
        }
        throw new AssertionError("six valid scenarios in a row were refused");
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
    @MethodSource("allCases")
    void simulationAgreesWithAnalysis(String model, int seed) {
        Solution answer = solved(model, seed);
        if (model.equals("delta-shock")) {
            // Lethal shocks must be common enough to play.
            Inputs inputs = answer.inputs();
            answer = Solution.of(
                    Overrides.set(
                            inputs,
                            "threshold.mean",
                            0.8 * Variables.find(inputs, "arrivals.mean").value()),
                    Units.NONE);
        }
        Solution solution = playable(answer);
        CostEstimate estimate = Simulation.run(solution, SimulationPlan.of(5_000, Math.abs(seed)))
                .estimate();
        assertThat(estimate.costRate())
                .as("%s", solution.inputs().values())
                .isCloseTo(
                        solution.costRate(),
                        within(4.5 * estimate.standardError() + ACCURACY * Math.abs(solution.costRate())));
    }

    /** The answer; or, where a horizon would stand in for its endless cycle, a policy near it that ends. */
    private static Solution playable(Solution answer) {
        if (playsExactly(answer.problem(), answer.policy())) {
            return answer;
        }
        DecisionAxis axis = answer.axis();
        double finite = axis.decision().bounds().whole() ? Math.ceil(axis.to() / 3) : axis.to() / 3;
        Policy pins = answer.policy()
                .structure()
                .map(structure -> ending(structure, finite))
                .orElseGet(() -> axis.policyAt().apply(finite));
        Solution pinned = Solution.of(answer.inputs().with(Planning.NONE).pinned(pins), Units.NONE);
        assertThat(pinned.problem().simulator(pinned.policy()).note())
                .as("%s", pinned.inputs())
                .isEmpty();
        return pinned;
    }

    private static Policy ending(Structure structure, double finite) {
        if (structure instanceof Multiples multiples) {
            Map<String, Double> byName = new LinkedHashMap<>(multiples.byName());
            byName.replaceAll((name, multiple) -> Math.min(multiple, 3));
            return Policy.of(multiples.cycle(), finite).with(new Multiples(multiples.cycle(), byName));
        }
        return Policy.NONE.withGroups(((Partition) structure)
                .groups().stream()
                        .map(group -> new Group(group.members(), Math.min(group.interval(), 3 * finite)))
                        .toList());
    }

    private static boolean playsExactly(Problem problem, Policy policy) {
        try {
            return problem.simulator(policy).note().isEmpty();
        } catch (InputException refused) {
            assertThat(refused.getMessage()).containsAnyOf("never", "too many");
            return false;
        }
    }

    @ParameterizedTest
    @MethodSource("allCases")
    void aStudyComesBackWhole(String model, int seed) {
        Inputs inputs = solved(model, seed).inputs();
        Policy today = solved(model, seed).policy();
        Study study = new Study(
                "δ <b>",
                new Units("km", "€", 8e4),
                List.of(Scenario.of("\"=1+1\"\n泵", inputs.with(inputs.planning().withCurrent(today)))));
        assertThat(StudyJson.read(StudyJson.write(study))).isEqualTo(study);
    }
}
