package overhaul.model;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import overhaul.policy.DecisionAxis;
import overhaul.policy.Downtime;
import overhaul.policy.Goal;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.Limit;
import overhaul.policy.Measure;
import overhaul.policy.MeasureKind;
import overhaul.policy.Model;
import overhaul.policy.Planning;
import overhaul.policy.PlanningPaths;
import overhaul.policy.Policy;
import overhaul.policy.Problem;
import overhaul.policy.Solution;
import overhaul.schema.Units;

/** Seeded steps, limits and goals that some policy is known to meet. */
final class RandomPlanning {
    /** The kinds of planning, in the order in which seeds take them. */
    enum Kind {
        STEP,
        LIMIT,
        GOAL,
        STEP_AND_LIMIT,
        GOAL_AND_STEP,
        BAND
    }

    private RandomPlanning() {}

    static List<Kind> kinds(Model model) {
        boolean step = PlanningPaths.takesStep(Inputs.exampleOf(model));
        boolean limit = !model.limitable().isEmpty();
        boolean goal = model.limitable().contains(MeasureKind.AVAILABILITY);
        return Stream.of(Kind.values())
                .filter(kind -> switch (kind) {
                    case STEP -> step;
                    case LIMIT -> limit;
                    case GOAL -> model.sections().contains(Downtime.SECTION);
                    case STEP_AND_LIMIT, BAND -> step && limit;
                    case GOAL_AND_STEP -> goal;
                })
                .toList();
    }

    static Inputs added(Inputs plain, Kind kind, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Problem problem = plain.problem();
        DecisionAxis axis = problem.axis(problem.optimise(Policy.NONE));
        double step = axis.to() * (0.02 + 0.2 * random.nextDouble());
        Planning planning = kind == Kind.LIMIT || kind == Kind.GOAL || kind == Kind.BAND
                ? Planning.NONE
                : Planning.NONE.withStep(step);
        Inputs inputs =
                withDowntime(plain, kind != Kind.STEP, axis.to() * (0.001 + 0.01 * random.nextDouble()), random);
        if (kind == Kind.GOAL || kind == Kind.GOAL_AND_STEP) {
            return inputs.with(planning.with(Goal.AVAILABILITY, inputs.model()));
        }
        if (kind != Kind.STEP) {
            List<MeasureKind> measures = inputs.model().limitable().stream()
                    .filter(measure -> !measure.equals(Intervals.MEAN_LIFE))
                    .toList();
            MeasureKind measure = measures.get(random.nextInt(measures.size()));
            double at = planning.hasStep()
                    ? (1 + random.nextInt(4)) * step
                    : axis.to() * (0.15 + 0.7 * random.nextDouble());
            Solution witness = Solution.of(inputs.pinned(axis.policyAt().apply(at)), Units.NONE);
            double value =
                    Measure.find(witness.explanation().measures(), measure).orElseThrow();
            boolean available = measure.equals(MeasureKind.AVAILABILITY);
            double slack = 1e-3 * (available ? 1 - value : value);
            if (available || (kind == Kind.BAND && value > 1e-12)) {
                planning = planning.with(new Limit(measure, Limit.Side.MIN, value - slack));
            }
            if (!available || kind == Kind.BAND) {
                planning = planning.with(new Limit(
                        measure, Limit.Side.MAX, Math.min(measure.bounds().max(), Math.max(1e-12, value + slack))));
            }
        }
        return inputs.with(planning);
    }

    private static Inputs withDowntime(Inputs inputs, boolean wanted, double planned, Random random) {
        if (!wanted || !inputs.model().sections().contains(Downtime.SECTION)) {
            return inputs;
        }
        return inputs.with(inputs.values()
                .without(Intervals.DISCOUNT_RATE)
                .with(Downtime.PLANNED, planned)
                .with(Downtime.FAILURE, planned * 8 * random.nextDouble())
                .with(
                        Downtime.COST_RATE,
                        20 * random.nextDouble() * inputs.optimise().costRate()));
    }

    /** The same wishes in other units. */
    static Planning rescaled(Planning planning, double time, double money) {
        List<Limit> limits = planning.limits().stream()
                .map(limit -> new Limit(
                        limit.measure(),
                        limit.side(),
                        limit.bound() * RandomInputs.factor(limit.measure().unit(), time, money)))
                .toList();
        return new Planning(planning.step() * time, limits, planning.goal(), planning.current());
    }
}
