package overhaul.model;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.law.CompetingLaw;
import overhaul.law.ConstantLaw;
import overhaul.law.EmpiricalLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.UniformLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Downtime;
import overhaul.policy.Inputs;
import overhaul.policy.Intervals;
import overhaul.policy.Model;
import overhaul.policy.Policy;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Unit;
import overhaul.schema.Values;

/** Seeded scenarios of any model, drawn from its declaration around the size of its example. */
public final class RandomInputs {
    private final Random random;
    private final double spread;
    private final boolean edges;
    private boolean measured;

    /** Numbers lie within a factor of {@code spread} of the example's. With {@code edges}, some are 0 or infinite and shapes are wild. */
    public RandomInputs(long seed, double spread, boolean edges) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.spread = spread;
        this.edges = edges;
    }

    /** As plants bring them: an empirical law holds 20 to 200 measurements. */
    public static RandomInputs realistic(long seed) {
        RandomInputs inputs = new RandomInputs(seed, 2.5, false);
        inputs.measured = true;
        return inputs;
    }

    public Inputs of(Model model) {
        Values values = values(model.parameters(), model.example());
        if (values.get(Intervals.DISCOUNT_RATE) > 0) {
            // The two cannot be combined.
            values = values.without(Downtime.PLANNED).without(Downtime.FAILURE);
        }
        return new Inputs(model, values, Policy.NONE);
    }

    private Values values(List<Parameter<?>> parameters, Values example) {
        Values values = example;
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof NumberParameter number
                    && example.find(number).isPresent()) {
                values = values.with(number, number(number, example.get(number)));
            } else if (parameter instanceof LawParameter slot) {
                values = values.with(slot, law(slot, example.get(slot).mean() * factor(spread)));
            } else if (parameter instanceof ChoiceParameter choice) {
                values = values.with(
                        choice,
                        choice.options()
                                .get(random.nextInt(choice.options().size()))
                                .key());
            } else if (parameter instanceof ListParameter list) {
                List<Values> given = example.get(list);
                values = values.with(
                        list,
                        IntStream.range(0, 1 + random.nextInt(4))
                                .mapToObj(i -> values(list.fields(), given.get(i % given.size()))
                                        .with(ListParameter.NAME, "Item " + i))
                                .toList());
            }
        }
        return values;
    }

    private double number(NumberParameter parameter, double example) {
        double edge = random.nextBoolean() ? 0 : POSITIVE_INFINITY;
        if (edges && random.nextInt(6) == 0 && parameter.bounds().contains(edge)) {
            return edge;
        }
        if (example == 0) {
            return random.nextBoolean() ? 0 : 0.05 * factor(spread);
        }
        // A ratio near 1 is raised to powers, so it stays near 1.
        boolean share = parameter.bounds().max() == 1;
        return Math.min(
                parameter.bounds().max(),
                example
                        * factor(
                                parameter.unit() == Unit.NONE && example < 2 && !share
                                        ? Math.pow(spread, 0.05)
                                        : spread));
    }

    private Law law(LawParameter slot, double mean) {
        return law(slot.families(), mean, 2);
    }

    /** A compound law is drawn only where some depth is left. */
    private Law law(List<LawFamily> allowed, double mean, int depth) {
        double shape = edges ? 2 * factor(8) : 2.2 * factor(2.6);
        List<LawFamily> families = allowed.stream()
                .filter(family -> depth > 0 || !family.isCompound())
                .toList();
        LawFamily family = families.get(random.nextInt(families.size()));
        Law law = switch (family) {
            case EXPONENTIAL -> new ExponentialLaw(1);
            case WEIBULL -> new WeibullLaw(shape, 1);
            case GAMMA -> new GammaLaw(shape * shape / 2, 1);
            case LOGNORMAL -> new LognormalLaw(0, Math.min(2.5, 1 / shape));
            case LOGLOGISTIC -> new LogLogisticLaw((edges ? 1.1 : 4) + shape, 1);
            case UNIFORM -> new UniformLaw(random.nextBoolean() ? 0 : random.nextDouble(), 1.1);
            case CONSTANT -> new ConstantLaw(1);
            case EMPIRICAL -> new EmpiricalLaw(values());
            case WEIBULL3 -> new LocatedWeibullLaw(shape / 1.5, 1, 0.3 * factor(4));
            case COMPETING -> CompetingLaw.of(inner(depth), inner(depth));
            case MIXTURE -> MixtureLaw.of(0.2 * factor(4), inner(depth), inner(depth));
            default -> family.typical(1 / shape);
        };
        return law.stretched(mean / law.mean());
    }

    private HazardLaw inner(int depth) {
        return (HazardLaw) law(LawFamily.WITH_HAZARD, factor(3), depth - 1);
    }

    private double[] values() {
        return measured
                ? DoubleStream.generate(() -> Math.ceil(1_000 * Math.exp(0.5 * random.nextGaussian())))
                        .limit(20 + random.nextInt(181))
                        .toArray()
                : DoubleStream.generate(() -> Math.ceil(20 * factor(4)))
                        .limit(2 + random.nextInt(8))
                        .toArray();
    }

    private double factor(double range) {
        return Math.pow(range, 2 * random.nextDouble() - 1);
    }

    /** The same plant in other units. */
    public static Values rescaled(List<Parameter<?>> parameters, Values given, double time, double money) {
        Values values = given;
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof NumberParameter number
                    && given.find(number).isPresent()) {
                values = values.with(number, given.get(number) * factor(number.unit(), time, money));
            } else if (parameter instanceof LawParameter slot) {
                values = values.with(slot, given.get(slot).stretched(factor(slot.unit(), time, money)));
            } else if (parameter instanceof ListParameter list) {
                values = values.with(
                        list,
                        given.get(list).stream()
                                .map(item -> rescaled(list.fields(), item, time, money))
                                .toList());
            }
        }
        return values;
    }

    public static double factor(Unit unit, double time, double money) {
        return switch (unit) {
            case NONE, PROBABILITY -> 1;
            case TIME -> time;
            case TIME_SQUARED -> time * time;
            case PER_TIME -> 1 / time;
            case MONEY -> money;
            case MONEY_PER_TIME -> money / time;
        };
    }
}
