package overhaul.model.damage;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.damage.ShockDamage.COUNT;
import static overhaul.model.damage.ShockDamage.DAMAGE_LIMIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Lazy;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.law.HazardLaw;
import overhaul.law.sums.SumSeries;
import overhaul.plot.Figure;
import overhaul.policy.Baseline;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Explanation;
import overhaul.policy.Optimum;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Simulator;
import overhaul.policy.Solution;
import overhaul.policy.Vary;
import overhaul.schema.Units;

/** One plant's shock-damage problem. It keeps its tables, and its last answer for the explanation that follows. */
final class DamageProblem implements Problem {
    private record Answer(Policy pins, SumTables.Settled settled) {}

    private final DamageSystem plant;
    private final RiskLimits riskLimits;
    private final Lazy<SumSeries> allDamage;
    private final Lazy<SumTables> tables;
    private final Lazy<Optional<SumTables.Settled>> runningToFailure = new Lazy<>(this::settleRunningToFailure);
    private final Lazy<DamageProblem> withoutBudget;
    private volatile @Nullable Answer lastAnswer;
    private volatile @Nullable CostLimits lastCostLimits;
    private volatile @Nullable CostSurface wholeSurface;

    DamageProblem(DamageSystem plant, RiskLimits riskLimits) {
        this(plant, riskLimits, new Lazy<>(() -> SumTables.allDamage(plant, plant.failureLevel())));
    }

    private DamageProblem(DamageSystem plant, RiskLimits riskLimits, Lazy<SumSeries> allDamage) {
        plant.checkSize();
        this.plant = plant;
        this.riskLimits = riskLimits;
        this.allDamage = allDamage;
        tables = new Lazy<>(() -> new SumTables(plant, plant.failureLevel(), allDamage));
        withoutBudget = new Lazy<>(() -> plant.hasCostLimit()
                ? new DamageProblem(plant.withCostLimit(POSITIVE_INFINITY), RiskLimits.NONE, allDamage)
                : this);
    }

    /** The same plant with no budget, whose tables the baseline and the best limit share. It may be past the size limit. */
    DamageProblem withoutBudget() {
        return withoutBudget.get();
    }

    DamageSystem plant() {
        return plant;
    }

    RiskLimits riskLimits() {
        return riskLimits;
    }

    /** The tables of this plant under some budget. A lattice that ends at a pinned k is at its most accurate there. */
    SumTables tables(DamageSystem budgeted, Policy pins) {
        double span = pins.find(DAMAGE_LIMIT).orElse(plant.failureLevel());
        return new SumTables(
                budgeted, span, span == plant.failureLevel() ? allDamage : () -> SumTables.allDamage(plant, span));
    }

    /** The least cost under other limits on the risk; infinite where no policy meets them. */
    double leastCost(Policy pins, RiskLimits limits) {
        SumTables.Settled own = settled(pins);
        return limits.equals(riskLimits)
                ? own.choice().cost()
                : LimitedSearch.bestOrInfinite(own.surface(), pins, limits).cost();
    }

    SumTables.Settled settled(Policy pins) {
        Answer last = lastAnswer;
        if (last != null && last.pins().equals(pins)) {
            return last.settled();
        }
        double span = pins.find(DAMAGE_LIMIT).orElse(plant.failureLevel());
        if (span > plant.failureLevel()) {
            throw new InputException(
                    DAMAGE_LIMIT.pinPath(),
                    Numbers.exact(span) + " is not allowed; it must be from 0 to failureLevel, which is "
                            + Numbers.exact(plant.failureLevel()));
        }
        boolean whole = span == plant.failureLevel();
        SumTables.Settled settled = (whole ? tables.get() : tables(plant, pins))
                .settle(surface -> LimitedSearch.best(surface, pins, riskLimits));
        if (whole && wholeSurface == null) {
            wholeSurface = settled.surface();
        }
        lastAnswer = new Answer(pins, settled);
        return settled;
    }

    /** Remembered, since the chart against L follows the answer. */
    CostLimits costLimits(Policy pins) {
        CostLimits last = lastCostLimits;
        if (last == null || !last.pins().equals(pins)) {
            last = new CostLimits(this, pins);
            lastCostLimits = last;
        }
        return last;
    }

    /** The costs for every k, at the resolution that an optimum needed. */
    CostSurface surface() {
        CostSurface surface = wholeSurface;
        if (surface == null) {
            surface = tables.get()
                    .settle(candidate -> PolicySearch.best(candidate, Policy.NONE))
                    .surface();
            wholeSurface = surface;
        }
        return surface;
    }

    /** No preventive replacement of any kind; empty where that takes more shocks than the limit. */
    Optional<SumTables.Settled> runningToFailure() {
        return runningToFailure.get();
    }

    private Optional<SumTables.Settled> settleRunningToFailure() {
        try {
            Policy noLimits = Policy.of(COUNT, POSITIVE_INFINITY).with(DAMAGE_LIMIT, plant.failureLevel());
            // Straight from the tables, so that the remembered answer stays the scenario's own.
            return Optional.of(withoutBudget().tables.get().settle(surface -> PolicySearch.best(surface, noLimits)));
        } catch (InputException pastTheLimit) {
            return Optional.empty();
        }
    }

    @Override
    public Optimum optimise(Policy pins) {
        SumTables.Settled settled = settled(pins);
        PricedPolicy choice = settled.choice();
        List<Warning> warnings = new ArrayList<>();
        if (plant.gaps().published()) {
            warnings.add(
                    Warning.of(
                            "This replays an error in the paper's tables, which take every gap after the first failure as 1. Do not plan with these figures."));
        }
        HazardLaw life = plant.gaps().life();
        if (life.hazard(POSITIVE_INFINITY) == 0 && !life.hazardNeverRises()) {
            warnings.add(Caution.FADING_HAZARD.saying("The hazard of unit 1 falls after an age of "
                    + Numbers.brief(life.endOfLastRise())
                    + ", so late failures come ever more slowly. Long cycles trust this law far beyond any data."));
        }
        if (settled.isCoarse()) {
            warnings.add(settled.caution("The cost rate"));
        }
        return new Optimum(
                choice.policy(),
                choice.cost(),
                Double.isFinite(choice.n()) || choice.k() < plant.failureLevel() || plant.hasCostLimit(),
                warnings);
    }

    @Override
    public double cost(Policy policy) {
        return surface().probe().cost(policy.get(COUNT), policy.get(DAMAGE_LIMIT));
    }

    Optional<Baseline> baseline() {
        return runningToFailure()
                .flatMap(settled ->
                        Baseline.of("running to failure", settled.choice().cost()));
    }

    @Override
    public Optional<Baseline> withoutPrevention() {
        return riskLimits.allow(1) ? baseline() : Optional.empty();
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        return new DamageExplanation(this, pins, units).whole();
    }

    @Override
    public double axisLimit(Optimum optimum) {
        return axis(optimum).to();
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        return new DecisionAxis(
                DAMAGE_LIMIT,
                0,
                plant.failureLevel(),
                optimum.policy().get(DAMAGE_LIMIT),
                k -> optimum.policy().with(DAMAGE_LIMIT, k));
    }

    @Override
    public Simulator simulator(Policy policy) {
        return DamageCycle.simulator(
                plant, policy.get(COUNT), Math.min(plant.failureLevel(), policy.get(DAMAGE_LIMIT)));
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        return new DamageFigures(this, solution).of(chartId);
    }
}
