package overhaul.io.log;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import overhaul.analysis.log.FailurePattern;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PartPlan;
import overhaul.analysis.log.PlanFindings;
import overhaul.base.Progress;
import overhaul.fit.ImperfectRepairFit;
import overhaul.io.log.GeneratedLog.Part;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.policy.Repair;
import overhaul.study.Scenario;

/** The advice from generated logs, priced under the laws that made them by formulas written out here. */
class LogAdviceTest {
    private static final int DAYS = 3_650;

    /** Each has a few hundred events on 30 assets, and is seen past its best age. */
    private static final List<Part> PARTS = List.of(
            new Part("Replaced too late", 3, 350, 0, 450, 900, 4_200),
            new Part("Never replaced in time", 2, 400, 0, 800, 1_000, 5_000),
            new Part("Slow wear", 1.5, 300, 0, 500, 400, 4_000),
            new Part("Random", 1, 400, 0, 600, 600, 1_800),
            new Part("Early failures", 0.7, 300, 0, 700, 500, 2_000),
            new Part("Patched", 2.4, 520, 1, 1_100, 9_000, 1_800));

    @Test
    void theAdviceCostsWithinThreePerCentOfTheTrueOptimum() {
        List<Double> excesses = new ArrayList<>();
        for (int seed = 1; seed <= Integer.getInteger("seeds", 5); seed++) {
            MaintenancePlan plan = plan(new GeneratedLog(seed, 30, DAYS, PARTS).csv(), Settings.NONE);
            for (Part truth : PARTS) {
                PartPlan part = part(plan, truth.name());
                assertThat(part.events().spend().events()).isBetween(250, 800);
                double advised = cost(truth, part.replacementAge().orElse(POSITIVE_INFINITY));
                double excess = advised / least(truth) - 1;
                assertThat(excess).as("%s, seed %d", truth.name(), seed).isBetween(-1e-4, 0.03);
                excesses.add(excess);
            }
        }
        DoubleSummaryStatistics all =
                excesses.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        System.out.printf(
                "Log advice over the optimum, %d parts: mean %.2f %%, worst %.2f %%%n",
                all.getCount(), 100 * all.getAverage(), 100 * all.getMax());
    }

    /** Its best age is 450 days, yet none is seen past 310, so no fit can be sure to come within 3 %. */
    @Test
    void adviceFromBeyondTheRecordsBeatsThePastButIsNotFirm() {
        Part truth = new Part("Replaced too soon", 2.5, 500, 0, 280, 1_500, 3_000);
        for (int seed = 1; seed <= 4; seed++) {
            PartPlan part = plan(new GeneratedLog(seed, 30, DAYS, List.of(truth)).csv(), Settings.NONE)
                    .parts()
                    .get(0);
            assertThat(cost(truth, part.replacementAge().orElse(POSITIVE_INFINITY)))
                    .isLessThan(cost(truth, truth.plannedAge()));
            assertThat(part.isFirm()).isFalse();
            assertThat(part.action()).startsWith("Lengthen");
        }
    }

    @Test
    void manyCheapPlannedJobsAreSuspectedOfRenewingNothing() {
        List<Part> parts = List.of(new Part("Greased", 1, 400, 0, 60, 40, 3_000), PARTS.get(0));
        MaintenancePlan plan = plan(new GeneratedLog(1, 5, DAYS, parts).csv(), Settings.NONE);
        assertThat(part(plan, "Greased").warnings())
                .anyMatch(warning -> warning.sentence().contains("servicing"));
        assertThat(part(plan, PARTS.get(0).name()).warnings()).isEmpty();
    }

    @Test
    void imperfectRepairIsEstimatedAndCarriedIntoTheScenario() {
        Part truth = new Part("Engine", 2.5, 300, 0.4, 1_200, 6_000, 1_000);
        PartPlan part = plan(
                        new GeneratedLog(5, 40, DAYS, List.of(truth)).csv(),
                        Settings.NONE.with(LogSetting.REPAIR, "imperfect"))
                .parts()
                .get(0);
        ImperfectRepairFit repairs =
                part.analysis().orElseThrow().imperfectRepair().orElseThrow();
        Map.of("ageRetained", 0.4, "shape", 2.5, "scale", 300.0)
                .forEach((key, value) -> assertThat(value)
                        .as(key)
                        .isBetween(
                                repairs.bounds(0.99).get(key).lower(),
                                repairs.bounds(0.99).get(key).upper()));
        Scenario scenario = part.scenario().orElseThrow();
        assertThat(scenario.model().id()).isEqualTo("imperfect-repair");
        assertThat(scenario.evidence().get("life").imperfectRepair()).isTrue();
        assertThat(scenario.inputs().optimise().costRate())
                .isEqualTo(part.advice().orElseThrow().solution().costRate());
        assertThat(part.pattern()).contains(FailurePattern.WEAR);
    }

    @Test
    void theSavingIsAgainstTheAgesThatTheLogShows() {
        MaintenancePlan plan =
                plan(new GeneratedLog(7, 300, DAYS, List.of(PARTS.get(0), PARTS.get(5))).csv(), Settings.NONE);
        for (Part truth : List.of(PARTS.get(0), PARTS.get(5))) {
            PartPlan part = part(plan, truth.name());
            double past = cost(truth, truth.plannedAge());
            assertThat(part.advice().orElseThrow().pastCostRate()).isCloseTo(past, withinPercentage(2));
            assertThat(part.savingPerYear().orElseThrow())
                    .isCloseTo(
                            (past - least(truth)) * 365.25 * 300, withinPercentage(truth.ageRetained() == 0 ? 5 : 20));
        }
    }

    /** Prevention saves 1 % at the ratio r = min over T of S / (0.99 ∫S / μ − F). */
    @Test
    void withNoPlannedCostTheAnswerIsABreakevenRatio() {
        List<Part> parts = List.of(
                new Part("Wears", 3, 400, 0, POSITIVE_INFINITY, 0, 1_000),
                new Part("Does not", 0.6, 400, 0, POSITIVE_INFINITY, 0, 1_000));
        MaintenancePlan plan =
                plan(new GeneratedLog(3, 20, DAYS, parts).csv(), Settings.NONE.with(LogSetting.LAW, "weibull"));
        PartPlan wears = part(plan, "Wears");
        double[] fitted = wears.law().orElseThrow().fieldValues();
        Part law = new Part("", fitted[0], fitted[1], 0, 0, 0, 0);
        double mean = uptime(law, POSITIVE_INFINITY);
        double ratio = IntStream.range(1, 800)
                .mapToDouble(age -> survival(law, age) / (0.99 * uptime(law, age) / mean - 1 + survival(law, age)))
                .filter(each -> each > 0)
                .min()
                .orElseThrow();
        assertThat(wears.breakevenCostRatio().orElseThrow()).isCloseTo(ratio, withinPercentage(0.01));
        assertThat(wears.advice()).isEmpty();
        assertThat(wears.scenario().orElseThrow().name()).isEqualTo("Wears (cost assumed)");
        assertThat(part(plan, "Does not").breakevenCostRatio()).hasValue(POSITIVE_INFINITY);
    }

    @Test
    void theSampleIsWhatItsGeneratorWritesAndShowsEachPattern() throws IOException {
        assertThat(Files.readString(GeneratedLog.SAMPLE)).isEqualTo(GeneratedLog.sample());
        MaintenancePlan plan = plan(GeneratedLog.sample(), Settings.NONE);
        assertThat(part(plan, "Mechanical seal").pattern()).contains(FailurePattern.WEAR);
        assertThat(part(plan, "Pressure sensor").pattern()).contains(FailurePattern.EARLY);
        assertThat(part(plan, "Gearbox").repair().kind()).isEqualTo(Repair.MINIMAL);
        PartPlan coupling = part(plan, "Coupling");
        assertThat(coupling.pattern()).contains(FailurePattern.RANDOM);
        assertThat(coupling.savingPerYear().orElseThrow()).isPositive();
        assertThat(coupling.firmSaving())
                .as("a saving from giving up planned jobs is never firm")
                .isZero();
        assertThat(new PlanFindings(plan).headline()).contains("Gearbox, Mechanical seal and Bearing");
    }

    private static MaintenancePlan plan(String log, Settings settings) {
        return LogReading.read(TableSource.pasted(log), settings, false, Progress.NONE)
                .plan(Progress.NONE);
    }

    private static PartPlan part(MaintenancePlan plan, String name) {
        return plan.parts().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double least(Part part) {
        return IntStream.rangeClosed(4, 500)
                .mapToDouble(step -> cost(part, 4.0 * step))
                .reduce(cost(part, POSITIVE_INFINITY), Math::min);
    }

    private static double cost(Part part, double age) {
        if (part.ageRetained() == 1) {
            return Double.isInfinite(age)
                    ? age
                    : (part.plannedCost() + part.failureCost() * Math.pow(age / part.scale(), part.shape())) / age;
        }
        double survival = survival(part, age);
        return (part.plannedCost() * survival + part.failureCost() * (1 - survival)) / uptime(part, age);
    }

    private static double survival(Part part, double age) {
        return Math.exp(-Math.pow(age / part.scale(), part.shape()));
    }

    /** ∫₀ᵀ S = (scale / shape) γ(1 / shape, (T / scale)^shape). */
    private static double uptime(Part part, double age) {
        double order = 1 / part.shape();
        double share =
                Double.isInfinite(age) ? 1 : Gamma.regularizedGammaP(order, Math.pow(age / part.scale(), part.shape()));
        return part.scale() * Gamma.gamma(1 + order) * share;
    }
}
