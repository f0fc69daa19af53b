package overhaul.policy;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.numeric.Minimum;
import overhaul.numeric.Roots;
import overhaul.plot.Figure;
import overhaul.plot.Ink;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.schema.Units;

/**
 * A problem whose one decision is an interval. The model evaluates an interval, finds the words and plays the process.
 * The optimum under any goal, limits and step, the explanation, the axis and the cost and trade-off charts come from here.
 */
public abstract class IntervalProblem implements Problem, IntervalCurve {
    private final Decision decision;
    private final Planning planning;
    private final Wording wording;

    protected IntervalProblem(Decision decision, Planning planning, Wording wording) {
        this.decision = decision;
        this.planning = planning;
        this.wording = wording;
    }

    /** The cost rate by cause. */
    protected abstract List<Measure> split(double interval);

    /** Why no finite interval pays, to follow a colon. */
    protected abstract String whyNever();

    /** The laws in a few words, under a chart's title. */
    protected abstract String subtitle();

    /** Plays out an interval above 0, without any cost formula. */
    protected abstract Simulator simulator(double interval);

    /** Any chart of the model but {@link ChartKind#COST} and {@link ChartKind#TRADE_OFF}. */
    protected abstract Figure ownFigure(String chartId, Solution solution);

    /** The cheapest interval, or the cheapest finite one, where a special solver finds it faster than the search. */
    protected OptionalDouble cheapest() {
        return OptionalDouble.empty();
    }

    /** What casts doubt on an answer with this interval. */
    protected List<Warning> warnings(double interval, boolean pinned) {
        return List.of();
    }

    /** Whether the cost jumps up just after this interval, so that advice must stay short of it. */
    protected boolean endsBeforeJump(double interval) {
        return false;
    }

    protected final Planning planning() {
        return planning;
    }

    @Override
    public final double cost(Policy policy) {
        return costRate(policy.get(decision));
    }

    @Override
    public final Optimum optimise(Policy pins) {
        boolean pinned = pins.has(decision);
        double interval = pinned ? withinLimits(pins.get(decision)) : best(planning);
        double cost = costRate(interval);
        List<Warning> warnings = new ArrayList<>(warnings(interval, pinned));
        if (interval == 0) {
            refuseUnlessFree(cost);
            warnings.add(Intervals.costsNothing(wording.action()));
        }
        return new Optimum(Policy.of(decision, interval), cost, Double.isFinite(interval), warnings);
    }

    final double best(Planning asked) {
        OptionalDouble known = asked.goal() == Goal.COST ? cheapest() : OptionalDouble.empty();
        if (known.isPresent()) {
            double found = known.getAsDouble();
            double interval = Double.isFinite(found) && Optimum.beats(costRate(found), costRate(POSITIVE_INFINITY))
                    ? found
                    : POSITIVE_INFINITY;
            boolean onStep = !asked.hasStep() || Double.isInfinite(interval);
            if (onStep && (asked.limits().isEmpty() || excess(this, asked.limits(), interval) <= 0)) {
                return interval;
            }
        }
        return new IntervalSearch(this, asked).best();
    }

    private double withinLimits(double interval) {
        for (Limit limit : planning.limits()) {
            double value = TriedIntervals.measure(measures(interval), limit);
            if (limit.excess(value) > 0) {
                throw new InputException(
                        decision.pinPath(),
                        Numbers.exact(interval) + " puts the "
                                + Words.uncapitalised(limit.measure().label()) + " at " + limit.apart(value)
                                + ", but the limit is " + limit.describe()
                                + "; unpin it, or ease the limit");
            }
        }
        return interval;
    }

    private void refuseUnlessFree(double cost) {
        String onlyAtZero = " only as the interval shrinks to 0, which no plant can follow; ";
        if (planning.goal() == Goal.AVAILABILITY) {
            throw new InputException(
                    Planning.GOAL,
                    "the highest availability is reached" + onlyAtZero
                            + "give a step, or seek the least cost with a limit on availability");
        }
        if (Double.isInfinite(cost) && !planning.limits().isEmpty()) {
            throw new InputException(planning.limits().get(0).path(), "the limits are met" + onlyAtZero + "ease them");
        }
        if (unavailability(0) == 1) {
            throw new InputException(
                    Downtime.COST_RATE.key(),
                    "standing still costs less than running, so the least cost is reached" + onlyAtZero
                            + "raise the cost of downtime, or give a step or a limit on availability");
        }
    }

    /** The cheapest local minimum between 0 and ∞, whatever the planning. */
    protected final Optional<Minimum> deepestValley() {
        return new IntervalSearch(this, Planning.NONE).deepestValley();
    }

    @Override
    public final boolean allows(Policy policy) {
        return allows(policy.get(decision));
    }

    /** Whether an interval keeps the limits. */
    final boolean allows(double interval) {
        return planning.limits().isEmpty() || excess(this, planning.limits(), interval) <= 0;
    }

    /** The most by which an interval breaks one of some limits. */
    static double excess(IntervalCurve model, List<Limit> limits, double interval) {
        List<Measure> measures = model.measures(interval);
        return limits.stream()
                .mapToDouble(limit -> limit.excess(TriedIntervals.measure(measures, limit)))
                .max()
                .orElseThrow();
    }

    @Override
    public Explanation explain(Optimum optimum, Policy pins, Units units) {
        double interval = optimum.policy().get(decision);
        boolean pinned = pins.has(decision);
        Optional<NearOptimal> near = pinned || planning.goal() != Goal.COST || Double.isInfinite(optimum.costRate())
                ? Optional.empty()
                : Optional.of(nearOptimal(interval, optimum.costRate()));
        return new Explanation(
                new IntervalAdvice(this, wording, units).sentence(interval, pinned, near),
                measures(interval),
                Baseline.of(wording.baseline(), costRate(POSITIVE_INFINITY)),
                near.stream().toList(),
                split(interval),
                List.of());
    }

    @Override
    public final Optional<Baseline> withoutPrevention() {
        return allows(POSITIVE_INFINITY)
                ? Baseline.of(wording.baseline(), costRate(POSITIVE_INFINITY))
                : Optional.empty();
    }

    @Override
    public final String sentenceAgainst(CurrentPractice today, Optimum optimum, Explanation explanation, Units units) {
        double interval = optimum.policy().get(decision);
        double now = today.policy().get(decision);
        Optional<String> difference = today.difference(optimum.costRate(), units);
        String reasons = allows(now) ? "" : " Today's practice breaks a limit.";
        if (planning.goal() == Goal.AVAILABILITY && Optimum.beats(unavailability(interval), unavailability(now))) {
            reasons = " Downtime falls by " + Numbers.percent(1 - unavailability(interval) / unavailability(now)) + "."
                    + reasons;
        }
        boolean saves = difference.isPresent() && optimum.costRate() < today.costRate();
        if (interval == 0 || Double.isInfinite(interval) || Double.isInfinite(now) || !saves) {
            return Problem.super.sentenceAgainst(today, optimum, explanation, units) + reasons;
        }
        Optional<NearOptimal> near = explanation.nearOptimal().stream().findFirst();
        return new IntervalAdvice(this, wording, units).contrast(interval, now, near, difference.orElseThrow())
                + reasons;
    }

    /** A sentence to follow "every 7,000 hours" where that could be misread, with a space in front. */
    protected String howToCount() {
        return "";
    }

    protected NearOptimal nearOptimal(double interval, double costRate) {
        return new NearIntervals(this, planning.limits(), costRate).around(decision, interval);
    }

    @Override
    public DecisionAxis axis(Optimum optimum) {
        double at = optimum.policy().get(decision);
        double today = planning.current().find(decision).orElse(0);
        double usual = axisEnd(at);
        double to = today < 8 * usual ? Math.max(usual, 1.15 * today) : usual;
        return new DecisionAxis(decision, to / 100, to, at, interval -> Policy.of(decision, interval));
    }

    /** Past the answer, or past a typical time where the answer is 0 or ∞. */
    protected double axisEnd(double at) {
        return Intervals.axis(decision, at, typical()).to();
    }

    @Override
    public final Simulator simulator(Policy policy) {
        return play(Intervals.playable(policy.get(decision)));
    }

    Simulator play(double interval) {
        return simulator(interval);
    }

    @Override
    public Figure figure(String chartId, Solution solution, @Nullable Vary vary) {
        return switch (chartId) {
            case ChartKind.COST ->
                Figure.of(
                        "Cost against the " + decision.term().label().toLowerCase(Locale.ROOT),
                        subtitle(),
                        costPlot(solution));
            case ChartKind.TRADE_OFF -> TradeOffFigure.of(this, solution, subtitle());
            default -> ownFigure(chartId, solution);
        };
    }

    protected Plot costPlot(Solution solution) {
        return CostPlot.of(solution, "C(" + decision.term().symbol() + ")").plus(forbidden(solution.axis()));
    }

    /** The stretches of an axis that break a limit. */
    private List<Layer> forbidden(DecisionAxis axis) {
        List<Layer> spans = new ArrayList<>();
        double[] grid = planning.limits().isEmpty() ? new double[0] : axis.grid(120);
        double start = 0;
        for (int i = 1; i < grid.length; i++) {
            boolean before = allows(grid[i - 1]);
            boolean here = allows(grid[i]);
            double edge = before == here
                    ? grid[i]
                    : Roots.edge(
                            interval -> excess(this, planning.limits(), interval),
                            grid[before ? i - 1 : i],
                            grid[before ? i : i - 1],
                            1e-6);
            start = before ? edge : start;
            if (here ? !before : i == grid.length - 1) {
                spans.add(new Layer.Span(Limit.BROKEN, start, here ? edge : grid[i], Ink.BAD));
            }
        }
        return spans;
    }
}
