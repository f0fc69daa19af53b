package overhaul.analysis.advice;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Caution;
import overhaul.base.Parallel;
import overhaul.base.Warning;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.Fitting;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Lifetimes;
import overhaul.fit.Rows;
import overhaul.fit.UnitCounts;
import overhaul.law.CompetingLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LocatedWeibullLaw;
import overhaul.law.LogLogisticLaw;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.NormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
import overhaul.policy.Variables;
import overhaul.schema.Units;
import overhaul.study.Scenario;

/**
 * What following the advice costs generated plants whose true life is known, beside the usual practice of one Weibull
 * law, and how often each caution is given. Arguments: the number of plants, and a seed.
 */
public final class AdviceTrial {
    private static final int[] UNITS = {10, 30, 100, 300};
    private static final double[] FAILURE_COSTS = {4, 12};
    private static final List<Kind> KINDS =
            List.of(Kind.WEAR, Kind.NO_WEAR, Kind.SKEWED, Kind.WEAR, Kind.BATHTUB, Kind.WEAK_BATCH);
    /** No constant of the choice was set on these. */
    private static final List<Kind> OTHER_KINDS =
            List.of(Kind.GAMMA, Kind.NORMAL, Kind.LOCATED, Kind.LOGLOGISTIC, Kind.TWO_BATCHES, Kind.CHANCE_AND_FATIGUE);
    /** Units are watched up to a uniform age, of at most this; a typical life is 1,000. */
    private static final double LONG_WATCH = 3000;

    private static final double SHORT_WATCH = 900;

    /** The true life. */
    enum Kind {
        WEAR,
        NO_WEAR,
        SKEWED,
        BATHTUB,
        WEAK_BATCH,
        GAMMA,
        NORMAL,
        LOCATED,
        LOGLOGISTIC,
        TWO_BATCHES,
        CHANCE_AND_FATIGUE;

        HazardLaw draw(UniformRandomProvider random) {
            HazardLaw wear = new WeibullLaw(random.nextDouble(3, 6), 1000);
            double early = random.nextDouble(0.4, 0.8);
            return switch (this) {
                case WEAR -> new WeibullLaw(random.nextDouble(1.5, 4.5), 1000);
                case NO_WEAR -> new WeibullLaw(random.nextDouble(0.6, 1.1), 1000);
                case SKEWED -> new LognormalLaw(Math.log(900), random.nextDouble(0.25, 0.8));
                case BATHTUB ->
                    CompetingLaw.of(
                            new WeibullLaw(early, 1000 / Math.pow(random.nextDouble(0.12, 0.35), 1 / early)), wear);
                case WEAK_BATCH ->
                    MixtureLaw.of(
                            random.nextDouble(0.08, 0.22),
                            new WeibullLaw(random.nextDouble(1, 2.5), random.nextDouble(30, 150)),
                            wear);
                case GAMMA -> {
                    double shape = random.nextDouble(2, 12);
                    yield new GammaLaw(shape, 1000 / shape);
                }
                case NORMAL -> new NormalLaw(1000, random.nextDouble(120, 400));
                case LOCATED -> {
                    double location = random.nextDouble(150, 600);
                    yield new LocatedWeibullLaw(random.nextDouble(1.1, 3), 1000 - location, location);
                }
                case LOGLOGISTIC -> new LogLogisticLaw(random.nextDouble(2.5, 6), 900);
                case TWO_BATCHES ->
                    MixtureLaw.of(
                            random.nextDouble(0.3, 0.7),
                            new WeibullLaw(random.nextDouble(2.5, 5), random.nextDouble(300, 600)),
                            wear);
                case CHANCE_AND_FATIGUE ->
                    CompetingLaw.of(
                            new ExponentialLaw(random.nextDouble(1500, 5000)),
                            new LognormalLaw(Math.log(1000), random.nextDouble(0.15, 0.35)));
            };
        }

        boolean isWeibull() {
            return this == WEAR || this == NO_WEAR;
        }
    }

    /** The two excesses are fractions of the true least cost. */
    record Plant(Kind kind, int units, double excess, double usualExcess, List<String> cautions) {}

    private AdviceTrial() {}

    static List<Plant> run(int plants, long seed) {
        return run(KINDS, LONG_WATCH, plants, seed);
    }

    private static List<Plant> run(List<Kind> kinds, double watch, int plants, long seed) {
        return Parallel.map(
                plants, index -> plant(kinds, watch, index, new SplittableRandom(seed << 32 | index)::nextLong));
    }

    private static Plant plant(List<Kind> kinds, double watch, int index, UniformRandomProvider random) {
        Kind kind = kinds.get(index % kinds.size());
        int units = UNITS[index / kinds.size() % UNITS.length];
        HazardLaw truth = kind.draw(random);
        Lifetimes lives = watched(truth, units, watch, random);
        while (UnitCounts.of(lives).failures() < 4) {
            lives = watched(truth, units, watch, random);
        }
        Inputs costs = Overrides.set(
                Inputs.exampleOf(new AgeReplacement()),
                List.of("preventiveCost", "failureCost"),
                1,
                FAILURE_COSTS[index / (kinds.size() * UNITS.length) % FAILURE_COSTS.length]);
        Function<Law, Inputs> under = law -> Overrides.set(costs, "life", law);
        LifeAnalysis analysis = LifeAnalysis.of(
                new Evidence("", lives, OptionalDouble.empty()),
                FitOptions.DEFAULT.into(Variables.laws(costs).get("life").parameter()));
        Solution advice =
                Advice.of(Scenario.of("", costs), "life", analysis, Units.NONE).solution();
        Policy usual = under.apply(Fitting.fit(lives, LawFamily.WEIBULL, OptionalDouble.empty())
                        .law())
                .optimise()
                .policy();
        Inputs real = under.apply(truth);
        double least = real.optimise().costRate();
        return new Plant(
                kind,
                units,
                real.problem().cost(advice.policy()) / least - 1,
                real.problem().cost(usual) / least - 1,
                Warning.codes(advice.warnings()));
    }

    private static Lifetimes watched(Law truth, int units, double watch, UniformRandomProvider random) {
        Rows rows = new Rows();
        for (int i = 0; i < units; i++) {
            rows.watched(truth.sample(random), 0, random.nextDouble(100, watch));
        }
        return rows.build();
    }

    static double mean(List<Plant> plants, Predicate<Plant> among, ToDoubleFunction<Plant> figure) {
        return plants.stream().filter(among).mapToDouble(figure).average().orElseThrow();
    }

    static double shareCautioned(List<Plant> plants, Predicate<Plant> among, Caution caution) {
        return mean(plants, among, plant -> plant.cautions().contains(caution.code()) ? 1 : 0);
    }

    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        long seed = Long.parseLong(arguments[1]);
        List<Plant> plants = run(count, seed);
        printExcesses("Long records", plants);
        printExcesses("Short records", run(KINDS, SHORT_WATCH, count / 2, seed));
        printExcesses("Other lives", run(OTHER_KINDS, LONG_WATCH, count / 2, seed));
        System.out.println("Cautions where the life is Weibull, with 10, 30, 100 and 300 units:");
        for (Caution caution : Caution.values()) {
            System.out.printf(Locale.ROOT, "%-20s", caution.code());
            for (int units : UNITS) {
                Predicate<Plant> sound = plant -> plant.kind().isWeibull() && plant.units() == units;
                System.out.printf(Locale.ROOT, "%7.1f %%", 100 * shareCautioned(plants, sound, caution));
            }
            System.out.println();
        }
    }

    private static void printExcesses(String title, List<Plant> plants) {
        System.out.println(title + ":");
        plants.stream()
                .map(Plant::kind)
                .distinct()
                .forEach(kind -> printExcess(kind.name(), plants, plant -> plant.kind() == kind));
        printExcess("ALL", plants, plant -> true);
    }

    private static void printExcess(String name, List<Plant> plants, Predicate<Plant> among) {
        System.out.printf(
                Locale.ROOT,
                "%-20s excess cost %5.2f %%, with one Weibull law %5.2f %%%n",
                name,
                100 * mean(plants, among, Plant::excess),
                100 * mean(plants, among, Plant::usualExcess));
    }
}
