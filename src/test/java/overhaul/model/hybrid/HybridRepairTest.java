package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.RepairChecks.measure;
import static overhaul.model.hybrid.Lines.PAPER;
import static overhaul.model.hybrid.Lines.machine;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.RepairChecks;
import overhaul.plot.Layer;
import overhaul.policy.Inputs;
import overhaul.policy.NearOptimal;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** Expected values are the paper's, closed forms, or come from a scan and Newton's method on SciPy's functions. */
class HybridRepairTest {
    private static Solution solve(Inputs inputs) {
        return Solution.of(inputs, new Units("year", "EUR"));
    }

    @ParameterizedTest
    @CsvSource({
        "minimalRepairCost, 1, 3.194, 3.155",
        "minimalRepairCost, 2, 2.024, 3.759",
        "machines.1.perfectRepairCost, 5, 3.241, 3.192",
        "machines.1.preventiveCost, 1, 2.883, 2.911",
        "minimalRepairDowntimeCost, 2, 1.641, 3.949",
        "perfectRepairDowntimeCost, 3.5, 3.679, 3.541"
    })
    void thePapersTableComesBack(String path, double value, double z, double cost) {
        Plan plan = Plan.of(Overrides.set(PAPER, List.of("U", path), 10, value).optimise());
        assertThat(plan.z()).isCloseTo(z, within(5e-4));
        assertThat(plan.costRate()).isCloseTo(cost, within(5e-4));
    }

    static Stream<Arguments> hardCases() {
        return Stream.of(
                Arguments.of(
                        PAPER,
                        Math.sqrt(4 / 0.435),
                        Math.sqrt(4 / 0.435),
                        2 * Math.sqrt(4 * 0.435),
                        "about every 3 years"),
                Arguments.of(
                        Overrides.set(PAPER, "minimalRepairCost", 4),
                        0.8691276446019498,
                        2.2908569114457813,
                        4.1693595787744915,
                        "Repair minimally up to"),
                Arguments.of(
                        Lines.of(10, 4, 1, machine(new WeibullLaw(0.5, 4), 30, 1), machine(new WeibullLaw(4, 3), 9, 1)),
                        2.131864061213546,
                        2.131864061213546,
                        6.49690932705927,
                        "this is periodic replacement"),
                Arguments.of(
                        Lines.of(
                                9,
                                8,
                                1,
                                machine(new GammaLaw(3, 2), 9, 1),
                                machine(new LognormalLaw(1.5, 0.5), 14, 2),
                                machine(new LogLogisticLaw(3, 6), 6, 1),
                                machine(new WeibullLaw(2.5, 7), 8, 1),
                                machine(new ExponentialLaw(20), 5, 1)),
                        1.0679150566587015,
                        2.9696126812209727,
                        4.904648456543542,
                        "if that comes first"),
                Arguments.of(
                        Lines.of(40, 4, 1, machine(new GammaLaw(4, 1), 20, 1), machine(new WeibullLaw(3, 5), 15, 2)),
                        0,
                        1.633885863572654,
                        3.7744340800950438,
                        "this is age replacement"),
                Arguments.of(
                        Lines.of(1, 9, 1, machine(new WeibullLaw(1.5, 3), 3, 1), machine(new GammaLaw(2, 2), 2, 1)),
                        8.542679601905585,
                        POSITIVE_INFINITY,
                        1.2981668401895177,
                        "costs no more than a planned one"),
                Arguments.of(
                        Lines.of(
                                1,
                                6,
                                0,
                                machine(new LogLogisticLaw(8, 1), 30, 1),
                                machine(new WeibullLaw(3, 12), 10, 1)),
                        27.68820646136868,
                        27.68820646136868,
                        1.6198983064821457,
                        "this is periodic replacement"),
                Arguments.of(
                        Lines.of(2, 1, 0, machine(new ExponentialLaw(4), 3, 0)),
                        POSITIVE_INFINITY,
                        POSITIVE_INFINITY,
                        0.5,
                        "Never overhaul: failures do not become more frequent"),
                Arguments.of(
                        Lines.of(5, 1, 0, machine(new ExponentialLaw(4), 3, 0)),
                        0,
                        POSITIVE_INFINITY,
                        0.75,
                        "at every failure, and at no other time"),
                Arguments.of(
                        Overrides.set(PAPER, List.of("minimalRepairCost", "minimalRepairDowntimeCost"), 0, 0.0),
                        POSITIVE_INFINITY,
                        POSITIVE_INFINITY,
                        0,
                        "minimal repairs cost nothing"));
    }

    @ParameterizedTest
    @MethodSource("hardCases")
    void bothDecisionsAgreeWithAnIndependentSolution(Inputs inputs, double z, double u, double cost, String words) {
        Solution solution = solve(inputs);
        Plan plan = Plan.of(solution.optimum());
        assertNear(plan.z(), z, 1e-7);
        assertNear(plan.u(), u, 1e-7);
        assertNear(plan.costRate(), cost, 1e-9);
        assertThat(solution.explanation().sentence()).contains(words);
        // Pinning one decision at its best value must give the other back.
        assertNear(Plan.of(inputs.pinned(HybridRepair.REPAIR_AGE, z).optimise()).u(), u, 1e-7);
        assertNear(
                Plan.of(inputs.pinned(HybridRepair.OVERHAUL_AGE, u).optimise()).z(), z, 1e-7);
    }

    @Test
    void aFadingHazardCostsNothingInTheLimitAndShowsItsLocalMinimum() {
        Solution solution = solve(Lines.of(6, 5, 0, machine(new LognormalLaw(1, 0.3), 10, 0)));
        assertThat(Plan.of(solution.optimum())).isEqualTo(new Plan(POSITIVE_INFINITY, POSITIVE_INFINITY, 0));
        assertNear(measure(solution, "localZ"), 1.3953877982352187, 1e-7);
        assertNear(measure(solution, "localU"), 2.1533711127495665, 1e-7);
        assertNear(measure(solution, "localCostRate"), 2.923357124134519, 1e-9);
        assertThat(String.join(" ", Warning.sentences(solution.warnings())))
                .contains("far beyond any data", "Repair minimally up to an age of about 1.4 years");
    }

    @Test
    void cheapRepairsPutZFarOutInTheTail() {
        // The window is then brief, so this is periodic replacement at the price of the overhaul after a failure.
        Plan plan = Plan.of(
                Lines.of(1e-8, 50, 0, machine(new WeibullLaw(2, 1), 4, 0)).optimise());
        assertNear(plan.z(), 2e4, 1e-6);
        assertNear(plan.costRate(), 4e-4, 1e-7);
    }

    @Test
    void heavyTailsKeepTheirWholeMeanOrAreSaidToHaveNone() {
        Policy runToFailure = Plan.policy(0, POSITIVE_INFINITY);
        for (HazardLaw life : List.of(
                new LogLogisticLaw(1.001, 3),
                new WeibullLaw(0.02, 3),
                new LognormalLaw(2, 15),
                new GammaLaw(0.01, 3),
                new WeibullLaw(1e4, 3))) {
            assertNear(Lines.of(1, 1, 0, machine(life, 7, 0)).problem().cost(runToFailure), 7 / life.mean(), 1e-8);
        }
        Solution meanless =
                solve(Lines.of(1, 1, 0, machine(new LogLogisticLaw(1, 3), 7, 0)).pinned(runToFailure));
        assertThat(meanless.costRate()).isZero();
        assertThat(Warning.sentences(meanless.warnings())).anyMatch(warning -> warning.contains("no finite mean"));
        assertThatThrownBy(() -> meanless.problem().simulator(runToFailure))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no finite mean");
    }

    @Test
    void hazardsInProportionShareTheFailuresInProportion() {
        Solution solution = solve(PAPER.pinned(Plan.policy(1, 2)));
        double planned = Math.exp(-0.29 * 3);
        assertNear(measure(solution, "plannedProbability"), planned, 1e-12);
        assertNear(measure(solution, "failureProbability1"), (1 - planned) * 4 / 29, 1e-12);
    }

    @Test
    void pinsOutOfOrderAreRefused() {
        assertThatThrownBy(PAPER.pinned(Plan.policy(5, 4))::optimise)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fix.Z: 5")
                .hasMessageContaining("at most U");
    }

    @Test
    void theWindowOpensAtZOnEveryLane() {
        RepairChecks.Log log = new RepairChecks.Log();
        PAPER.problem().simulator(Plan.policy(3, 10)).processes().get(0).play(new SplittableRandom(1L)::nextLong, log);
        assertThat(log.openings).containsExactly(3.0, 3.0);
    }

    @Test
    void theMapsCellsAreSingleCosts() {
        Solution solution = solve(PAPER);
        Layer.Heat map = (Layer.Heat) solution.problem()
                .figure("cost-map", solution, null)
                .panels()
                .get(0)
                .layers()
                .get(0);
        assertNear(
                map.values()[90 * map.x().length + 20],
                solution.problem().cost(Plan.policy(map.x()[20], map.y()[90])),
                1e-9);
        assertThat(map.values()[20 * map.x().length + 90]).isNaN();
    }

    @Test
    void anOverhaulIsPlannedForTheVeryAgeAtWhichFailuresBegin() {
        for (double shape : new double[] {0.3, 1}) {
            Solution solution = solve(Lines.of(30, 1, 0, machine(new LocatedWeibullLaw(shape, 7, 4), 40, 0)));
            Plan plan = Plan.of(solution.optimum());
            assertThat(plan.u()).isEqualTo(shape < 1 ? POSITIVE_INFINITY : 4);
            Plan early = shape < 1
                    ? Plan.of(
                            solution.inputs().pinned(HybridRepair.REPAIR_AGE, 0).optimise())
                    : plan;
            assertThat(early.u()).isEqualTo(4);
            assertNear(early.costRate(), 0.25, 1e-12);
        }
    }

    @Test
    void aWindowAcrossAPoleKeepsTheWholeMean() {
        // The mean life is 4 + 7 Γ(1 + 1/0.25).
        Problem problem = Lines.of(1, 1, 0, machine(new LocatedWeibullLaw(0.25, 7, 4), 9, 0))
                .problem();
        assertNear(problem.cost(Plan.policy(0, POSITIVE_INFINITY)), 9.0 / (4 + 7 * 24), 1e-10);
    }

    @Test
    void aFailureFreeTimeShiftsThePeriodicOptimumAsItsClosedFormSays() {
        // With Λ = ((T − γ)/η)², the best T is √(γ² + η² R/m).
        Plan plan = Plan.of(Lines.of(2, 5, 50, machine(new LocatedWeibullLaw(2, 7, 4), 90, 0))
                .optimise());
        assertNear(plan.z(), Math.sqrt(16 + 49 * 2.5), 1e-9);
        assertThat(plan.u()).isEqualTo(plan.z());
    }

    @Test
    void thePeriodicEdgeGivesOneRangeForTheInterval() {
        // C/C* = (x + 1/x)/2 at x = T/T*.
        double wide = 1.01 + Math.sqrt(1.01 * 1.01 - 1);
        NearOptimal near = solve(PAPER).explanation().nearOptimal().get(0);
        assertThat(near.label()).isEqualTo("interval");
        assertNear(near.from(), Math.sqrt(4 / 0.435) / wide, 1e-7);
        assertNear(near.to(), Math.sqrt(4 / 0.435) * wide, 1e-7);
    }
}
