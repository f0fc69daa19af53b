package overhaul.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.analysis.uncertainty.Bootstrap;
import overhaul.base.Lazy;
import overhaul.base.Progress;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.Fitting;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Lifetimes;
import overhaul.fit.Recommendation;
import overhaul.fit.Rows;
import overhaul.law.CompetingLaw;
import overhaul.law.GammaLaw;
import overhaul.law.LawFamily;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

/** Each job from its inputs, with nothing kept between calls. A name ending in Baseline is the same job by {@link Textbook}. */
@State(Scope.Benchmark)
public class SolverBenchmarks {
    private final Inputs lai = Workloads.example("lai", 0);
    private final Inputs lattice = Overrides.set(lai, "damage", new LognormalLaw(3.4, 0.8));
    private final Inputs bearing = Workloads.example("bearing", 0);
    private final Inputs nursanti = Workloads.example("nursanti", 1);
    private final Inputs rangan = Workloads.example("rangan", 1);
    private final Inputs renewalShocks =
            Overrides.set(Overrides.set(rangan, "arrivals", new WeibullLaw(1.7, 25)), "threshold", new GammaLaw(2, 3));
    private final Inputs delayTime = Inputs.exampleOf(Catalogue.byId("delay-time"));
    private final Inputs failureFinding = Inputs.exampleOf(Catalogue.byId("failure-finding"));
    private final Inputs imperfectRepair = Inputs.exampleOf(Catalogue.byId("imperfect-repair"));
    private final Lifetimes bathtub =
            Rows.drawn(CompetingLaw.of(new WeibullLaw(0.6, 12_000), new WeibullLaw(4, 1_000)), 300, 3_000, 1);
    private final Lazy<Lifetimes> million = new Lazy<>(() -> Workloads.records(1_000_000));
    private final Lazy<Lifetimes> hundredThousand = new Lazy<>(() -> Workloads.records(100_000));
    private final Lazy<Inputs> twenty = new Lazy<>(() -> Workloads.components(20));
    private final Lazy<Inputs> twoHundred = new Lazy<>(() -> Workloads.components(200));
    private final Lazy<Inputs> onCycle = new Lazy<>(() -> Overrides.set(twoHundred.get(), "schedule", "cycle"));
    private final Inputs tenThousandShocks = Workloads.shocks(10_000);
    private final Inputs hundredThousandShocks = Workloads.shocks(100_000);
    private final Scenario fitted = Workloads.fitted(100);
    private final Solution solved = Solution.of(lai, Units.NONE);

    /** A ratio means something only between two right answers. */
    void checkAgreement() {
        double[][] pairs = {
            {shockDamage(), shockDamageBaseline()},
            {age(), ageBaseline()},
            {delayTime(), delayTimeBaseline()},
            {failureFinding(), failureFindingBaseline()},
            {imperfectRepair(), imperfectRepairBaseline()},
            {hybrid(), hybridBaseline()},
            {delta(), deltaBaseline()},
            {deltaRenewal(), deltaRenewalBaseline()},
            {cycle(), cycleBaseline()},
            {fit(), fitBaseline()}
        };
        for (double[] pair : pairs) {
            assertThat(pair[0]).isCloseTo(pair[1], within(1e-5 * Math.abs(pair[1])));
        }
    }

    @Benchmark
    public double shockDamage() {
        return lai.optimise().costRate();
    }

    @Benchmark
    public double shockDamageBaseline() {
        return Textbook.shockDamage();
    }

    @Benchmark
    public double lattice() {
        return lattice.optimise().costRate();
    }

    @Benchmark
    public double age() {
        return bearing.optimise().costRate();
    }

    @Benchmark
    public double ageBaseline() {
        return Textbook.ageReplacement(2.4, 18_000, 650, 5_200);
    }

    @Benchmark
    public double hybrid() {
        return nursanti.optimise().costRate();
    }

    @Benchmark
    public double hybridBaseline() {
        return Textbook.hybridRepair();
    }

    @Benchmark
    public double delta() {
        return rangan.optimise().costRate();
    }

    @Benchmark
    public double deltaBaseline() {
        return Textbook.deltaShock(new ExponentialDistribution(null, 20), new ExponentialDistribution(null, 2));
    }

    @Benchmark
    public double deltaRenewal() {
        return renewalShocks.optimise().costRate();
    }

    @Benchmark
    public double deltaRenewalBaseline() {
        return Textbook.deltaShock(new WeibullDistribution(null, 1.7, 25), new GammaDistribution(null, 2, 3));
    }

    @Benchmark
    public double delayTime() {
        return delayTime.optimise().costRate();
    }

    @Benchmark
    public double delayTimeBaseline() {
        return Textbook.delayTime();
    }

    @Benchmark
    public double failureFinding() {
        return failureFinding.optimise().costRate();
    }

    @Benchmark
    public double failureFindingBaseline() {
        return Textbook.failureFinding();
    }

    @Benchmark
    public double imperfectRepair() {
        return imperfectRepair.optimise().costRate();
    }

    @Benchmark
    public double imperfectRepairBaseline() {
        return Textbook.imperfectRepair();
    }

    @Benchmark
    public double grouping() {
        return twoHundred.get().optimise().costRate();
    }

    @Benchmark
    public double cycle() {
        return onCycle.get().optimise().costRate();
    }

    @Benchmark
    public double cycleBaseline() {
        return Textbook.shutdownCycle(Workloads.scales(200));
    }

    @Benchmark
    public double groupingTenth() {
        return twenty.get().optimise().costRate();
    }

    @Benchmark
    public double fit() {
        return shape(million.get());
    }

    @Benchmark
    public double fitTenth() {
        return shape(hundredThousand.get());
    }

    @Benchmark
    public double fitBaseline() {
        return Textbook.weibullShape(million.get());
    }

    @Benchmark
    public Object recommended() {
        return recommendation(bathtub).fit().orElseThrow().life(0.95, OptionalDouble.empty());
    }

    @Benchmark
    public Object recommendedOfMillion() {
        return recommendation(million.get());
    }

    private static Recommendation recommendation(Lifetimes records) {
        return LifeAnalysis.of(new Evidence("", records, OptionalDouble.empty()), FitOptions.DEFAULT)
                .recommended();
    }

    @Benchmark
    public double manyShocks() {
        return hundredThousandShocks.optimise().costRate();
    }

    @Benchmark
    public double manyShocksTenth() {
        return tenThousandShocks.optimise().costRate();
    }

    @Benchmark
    public Object bootstrap() {
        return Bootstrap.run(fitted, Units.NONE, 1_000, 1, Progress.NONE);
    }

    @Benchmark
    public Object simulation() {
        return Simulation.run(solved, SimulationPlan.of(1_000_000, 1));
    }

    private static double shape(Lifetimes records) {
        return Fitting.fit(records, LawFamily.WEIBULL, OptionalDouble.empty())
                .law()
                .fieldValues()[0];
    }
}
