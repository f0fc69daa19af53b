package overhaul.model.group;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static overhaul.model.RepairChecks.assertNear;
import static overhaul.model.RepairChecks.measure;
import static overhaul.model.group.Plants.PAPER;
import static overhaul.model.group.Plants.group;
import static overhaul.model.group.Plants.part;
import static overhaul.model.group.Plants.pinned;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.RepairChecks;
import overhaul.policy.Group;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.NearOptimal;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Track;
import overhaul.schema.Units;
import overhaul.schema.Values;

/** Expected values are closed forms, or come from a scan and Newton's method in SciPy. */
class GroupReplacementTest {
    private static Solution solve(Inputs inputs) {
        return Solution.of(inputs, new Units("year", "EUR"));
    }

    @Test
    void thePapersExampleFollowsItsClosedForms() {
        Solution solution = solve(PAPER);
        double first = 2200 * 0.15 * 0.15;
        double second = 2100 * 0.35 * 0.35;
        assertNear(solution.costRate(), 2 * Math.sqrt(800 * first) + 2 * Math.sqrt(500 * second), 1e-12);
        assertNear(measure(solution, "groupCostRate"), 2 * Math.sqrt(1100 * (first + second)), 1e-12);
        assertNear(measure(solution, "groupInterval"), Math.sqrt(1100 / (first + second)), 1e-12);
        assertNear(measure(solution, "breakevenSetupCost"), 214.563090, 1e-8);
        assertThat(solution.explanation().sentence())
                .startsWith("Replace P2 about every 1.4 years; P1 about every 4 years.");
    }

    @Test
    void theCostAtEachEndOfARangeIsOnePerCentAboveTheOptimum() {
        Solution solution = solve(PAPER);
        NearOptimal range = solution.explanation().nearOptimal().get(0);
        for (double end : new double[] {range.from(), range.to()}) {
            assertNear(
                    pinned(PAPER, group(end, "P2"), group(Group.FREE, "P1"))
                            .optimise()
                            .costRate(),
                    1.01 * solution.costRate(),
                    1e-8);
        }
    }

    static Stream<Arguments> mixedHazards() {
        Values late = part(new WeibullLaw(3, 30), 40, 0);
        return Stream.of(
                Arguments.of(
                        Plants.of(12, part(new LognormalLaw(0, 0.2), 3, 0), late),
                        1.0592841919711116,
                        14.020965958329889),
                Arguments.of(
                        Plants.of(5, part(new LogLogisticLaw(8, 1), 3, 0), late),
                        27.313845402810433,
                        4.194435921982897),
                Arguments.of(
                        Plants.of(
                                10,
                                part(new WeibullLaw(0.5, 2), 5, 0),
                                part(new GammaLaw(3, 4), 50, 0),
                                part(new GammaLaw(0.5, 3), 5, 0)),
                        7.58525039257176,
                        7.353068054838395));
    }

    @ParameterizedTest
    @MethodSource("mixedHazards")
    void theCommonIntervalIsTheDeepestValley(Inputs inputs, double interval, double cost) {
        Solution solution = solve(inputs);
        assertNear(measure(solution, "groupInterval"), interval, 1e-7);
        assertNear(measure(solution, "groupCostRate"), cost, 1e-10);
    }

    @Test
    void aFadingHazardIsNeverReplacedAndShowsItsLocalMinimum() {
        Solution solution = solve(Plants.of(4, part(new LognormalLaw(1, 0.4), 50, 6)));
        assertThat(solution.costRate()).isZero();
        assertThat(solution.optimum().preventive()).isFalse();
        assertNear(measure(solution, "localInterval"), 1.3763257305638783, 1e-7);
        assertNear(measure(solution, "localCostRate"), 8.916706556900738, 1e-10);
        assertThat(String.join(" ", Warning.sentences(solution.warnings())))
                .contains("far beyond any data", "P1 every 1.376 years");
    }

    @Test
    void partsThatDoNotWearAreLeftOutWithAReason() {
        Solution solution = solve(Plants.of(
                1,
                part(new ExponentialLaw(4), 8, 1),
                part(new WeibullLaw(2, 1), 1, 3),
                part(new GammaLaw(0.5, 2), 6, 1)));
        assertThat(solution.policy().groups()).containsExactly(group(2, "P2"), group(POSITIVE_INFINITY, "P1", "P3"));
        assertNear(solution.costRate(), 2 + 4 + 3, 1e-12);
        assertThat(solution.explanation().sentence()).contains("P1 and P3: failures do not become more frequent");
    }

    @Test
    void aGammaOptimumFarOutMustBeatNeverByTheMargin() {
        // For shape 2, t h − Λ = ln(1 + t) − t/(1 + t), and the saving is about 1/t.
        double far = 1e7;
        Optimum optimum = Plants.of(Math.log1p(far) - far / (1 + far), part(new GammaLaw(2, 1), 1, 0))
                .optimise();
        assertNear(optimum.policy().groups().get(0).interval(), far, 1e-7);
        assertThat(Plants.of(22, part(new GammaLaw(2, 1), 1, 0)).optimise().preventive())
                .isFalse();
    }

    @Test
    void aFreeReplacementGivesTheLimitAtZero() {
        Optimum optimum = Plants.of(0, part(new WeibullLaw(2, 1), 5, 0)).optimise();
        assertThat(optimum.costRate()).isZero();
        assertThat(optimum.warnings()).containsExactly(Intervals.FREE_REPLACEMENT);
    }

    @Test
    void pinsKeepTheirGroupsAndIntervals() {
        assertNear(pinned(PAPER, group(2, "P2", "P1")).optimise().costRate(), 1100 / 2.0 + 2 * 306.75, 1e-12);
        assertNear(
                pinned(PAPER, group(Group.FREE, "P1", "P2")).optimise().costRate(),
                2 * Math.sqrt(1100 * 306.75),
                1e-12);
        Solution never = solve(pinned(PAPER, group(POSITIVE_INFINITY, "P1"), group(1, "P2")));
        assertThat(never.costRate()).isInfinite();
        RepairChecks.assertPresentable(never);
        assertThatThrownBy(() -> never.problem().simulator(never.policy()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("P1");
    }

    @Test
    void pinsThatAreNoPartitionAreRefusedByName() {
        assertThatThrownBy(pinned(PAPER, group(1, "P1"))::optimise)
                .hasMessageContaining("fix.groups: no group holds \"P2\"");
        assertThatThrownBy(pinned(PAPER, group(1, "P1", "P2"), group(1, "P1"))::optimise)
                .hasMessageContaining("fix.groups.2.members: \"P1\" is listed twice");
        assertThatThrownBy(pinned(PAPER, group(1, "P1", "p2"))::optimise).hasMessageContaining("did you mean \"P2\"");
        assertThatThrownBy(pinned(PAPER, group(1, "P1", "P2"), group(1))::optimise)
                .hasMessageContaining("empty");
    }

    @Test
    void twoHundredUnlikeComponentsGetAShortSentenceAndAWarning() {
        Random random = RepairChecks.random(1);
        Solution solution = solve(
                Overrides.set(Plants.random(random, 200, 3, () -> Plants.wearing(random)), "structure", "parallel"));
        assertThat(solution.explanation().sentence()).hasSizeLessThan(220);
        assertThat(Warning.sentences(solution.warnings())).anyMatch(warning -> warning.contains("heuristic"));
        assertThat(solution.costRate())
                .isLessThan(Math.min(measure(solution, "individualCostRate"), measure(solution, "groupCostRate")));
        assertNear(solution.problem().cost(solution.policy()), solution.costRate(), 1e-12);
    }

    @Test
    void aNeverReplacedGroupIsSimulatedOverAStatedHorizon() {
        Solution solution = solve(Plants.of(1, part(new ExponentialLaw(4), 8, 1), part(new WeibullLaw(2, 1), 1, 3)));
        Simulator simulator = solution.problem().simulator(solution.policy());
        assertThat(simulator.processes()).hasSize(2);
        assertThat(simulator.tracks()).extracting(Track::label).containsExactly("P1", "P2");
        assertThat(simulator.note()).contains("P1", "horizon of 40");
        RepairChecks.assertSimulationGives(simulator, 6, 5000);
    }
}
