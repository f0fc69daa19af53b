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
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.WeibullLaw;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Policy;
import overhaul.policy.Solution;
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

    /** The true life. */
    enum Kind {
        WEAR,
        NO_WEAR,
        SKEWED,
        BATHTUB,
        WEAK_BATCH;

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
        return Parallel.map(plants, index -> plant(index, new SplittableRandom(seed << 32 | index)::nextLong));
    }

    private static Plant plant(int index, UniformRandomProvider random) {
        Kind kind = KINDS.get(index % KINDS.size());
        int units = UNITS[index / KINDS.size() % UNITS.length];
        HazardLaw truth = kind.draw(random);
        Lifetimes lives = watched(truth, units, random);
        while (UnitCounts.of(lives).failures() < 4) {
            lives = watched(truth, units, random);
        }
        Inputs costs = Overrides.set(
                Inputs.exampleOf(new AgeReplacement()),
                List.of("preventiveCost", "failureCost"),
                1,
                FAILURE_COSTS[index / (KINDS.size() * UNITS.length) % FAILURE_COSTS.length]);
        Function<Law, Inputs> under = law -> Overrides.set(costs, "life", law);
        LifeAnalysis analysis = LifeAnalysis.of(new Evidence("", lives, OptionalDouble.empty()), FitOptions.DEFAULT);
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

    private static Lifetimes watched(Law truth, int units, UniformRandomProvider random) {
        Rows rows = new Rows();
        for (int i = 0; i < units; i++) {
            rows.watched(truth.sample(random), 0, random.nextDouble(100, 3000));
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
        List<Plant> plants = run(Integer.parseInt(arguments[0]), Long.parseLong(arguments[1]));
        for (Kind kind : Kind.values()) {
            printExcess(kind.name(), plants, plant -> plant.kind() == kind);
        }
        printExcess("ALL", plants, plant -> true);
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

    private static void printExcess(String name, List<Plant> plants, Predicate<Plant> among) {
        System.out.printf(
                Locale.ROOT,
                "%-12s excess cost %5.2f %%, with one Weibull law %5.2f %%%n",
                name,
                100 * mean(plants, among, Plant::excess),
                100 * mean(plants, among, Plant::usualExcess));
    }
}
