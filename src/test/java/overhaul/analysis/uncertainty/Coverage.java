package overhaul.analysis.uncertainty;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.analysis.advice.Advice;
import overhaul.base.Progress;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.Histories;
import overhaul.fit.History;
import overhaul.fit.Labels;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Records;
import overhaul.fit.Rows;
import overhaul.law.CompetingLaw;
import overhaul.law.Draws;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LognormalLaw;
import overhaul.law.MixtureLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Variables;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

/** Measures how often the intervals hold the truth on generated records, and prints a table. Arguments: data sets, resamples, a pattern for the designs. */
public final class Coverage {
    private static final Law WEIBULL = new WeibullLaw(2.5, 10);

    private static final HazardLaw EARLY = new WeibullLaw(0.6, 120);
    private static final HazardLaw WEAR = new WeibullLaw(4, 10);
    private static final Law BATHTUB = CompetingLaw.of(EARLY, WEAR);

    /** A way to generate records from a true law. They get the recommended law, unless the options name one. */
    record Design(
            String name,
            String model,
            Law truth,
            FitOptions options,
            Function<UniformRandomProvider, Evidence> evidence) {
        static Design of(String name, Law truth, int units, double horizon) {
            return of(name, truth, random -> Rows.drawn(truth, units, horizon, random));
        }

        static Design of(String name, Law truth, Function<UniformRandomProvider, Records> records) {
            return new Design(
                    name,
                    "age-replacement",
                    truth,
                    FitOptions.DEFAULT,
                    random -> new Evidence("", records.apply(random), OptionalDouble.empty()));
        }

        Design with(String otherModel, FitOptions otherOptions) {
            return new Design(name, otherModel, truth, otherOptions, evidence);
        }
    }

    /** Shares of the data sets that could be fitted. */
    record Result(int sets, double failures, double decision, double cost, double failedResamples) {}

    static final Design SIX_FAILURES = Design.of("Weibull, 6 units, all failed", WEIBULL, 6, 1e12);

    static final Design AMPLE_BATHTUB = Design.of("Bathtub, 300 units", BATHTUB, 300, 30);
    static final Design NAMED_MODES = new Design(
            "Bathtub, 30 units, modes named", "age-replacement", BATHTUB, FitOptions.DEFAULT, Coverage::byMode);
    static final Design IMPERFECT_REPAIR = new Design(
            "Imperfect repair, 8 systems", "imperfect-repair", WEIBULL, FitOptions.DEFAULT, Coverage::halfRenewed);

    private static final List<Design> DESIGNS = List.of(
            SIX_FAILURES,
            Design.of("Weibull, 300 units, 98 % suspended", WEIBULL, 300, 3.5),
            Design.of("Weibull, 40 units, half suspended", WEIBULL, 40, 18),
            Design.of("Weibull of shape 1.3, 20 units", new WeibullLaw(1.3, 10), 20, 1e12),
            Design.of("Weibull, 500 units, half suspended", WEIBULL, 500, 18),
            Design.of("Lognormal, 15 units, a third suspended", new LognormalLaw(2, 0.4), 15, 24),
            Design.of("Gamma, 8 units, all failed", new GammaLaw(5, 2), 8, 1e12),
            Design.of("Weibull, 40 units, entering late", WEIBULL, Coverage::enteringLate),
            Design.of("Weibull, 12 units, inspected", WEIBULL, random -> inspected(12, random)),
            Design.of("Weibull, 50 units, inspected", WEIBULL, random -> inspected(50, random)),
            Design.of("Bathtub, 30 units", BATHTUB, 30, 30),
            Design.of("Bathtub, 100 units", BATHTUB, 100, 30),
            AMPLE_BATHTUB,
            Design.of("Weak batch, 60 units", MixtureLaw.of(0.15, new WeibullLaw(1.5, 1), WEAR), 60, 30),
            NAMED_MODES,
            Design.of("Power law, 3 systems, periodic replacement", WEIBULL, Coverage::repaired)
                    .with("periodic-replacement", FitOptions.DEFAULT),
            IMPERFECT_REPAIR,
            Design.of("Empirical law of 30 Weibull lives", WEIBULL, 30, 1e12)
                    .with("age-replacement", FitOptions.DEFAULT.only(LawFamily.EMPIRICAL)));

    private Coverage() {}

    public static void main(String[] arguments) {
        int sets = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
        int resamples = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 199;
        System.out.println(
                "| Records | Mean failures | Decision covered | Cost covered | Resamples not fitted |\n|---|---|---|---|---|");
        for (Design design : DESIGNS) {
            if (arguments.length > 2 && !design.name().matches(arguments[2])) {
                continue;
            }
            Result result = measure(design, sets, resamples);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.1f %% | %.1f %% | %.2f %% |%n",
                    design.name(),
                    result.failures(),
                    100 * result.decision(),
                    100 * result.cost(),
                    100 * result.failedResamples());
        }
    }

    static Result measure(Design design, int sets, int resamples) {
        Inputs example = Inputs.exampleOf(Catalogue.byId(design.model()));
        Optimum truth = Overrides.set(example, "life", design.truth()).optimise();
        Decision decision = example.model().decisions().get(0);
        UniformRandomProvider random = new SplittableRandom(2026L)::nextLong;
        double[] sums = new double[4];
        int fitted = 0;
        for (int set = 0; set < sets; set++) {
            Evidence evidence = design.evidence().apply(random);
            LifeAnalysis analysis = LifeAnalysis.of(
                    evidence,
                    design.options().into(Variables.laws(example).get("life").parameter()));
            if (analysis.recommendation().isEmpty()) {
                continue;
            }
            Uncertainty found = Bootstrap.run(
                    Advice.fitted(
                            Scenario.of("", example),
                            "life",
                            analysis,
                            analysis.recommended().law()),
                    Units.NONE,
                    resamples,
                    set,
                    Progress.NONE,
                    1);
            fitted++;
            sums[0] += analysis.tally().failures();
            sums[1] += found.interval(decision).contains(truth.policy().get(decision)) ? 1 : 0;
            sums[2] += found.costRate().contains(truth.costRate()) ? 1 : 0;
            sums[3] += (double) found.failed() / resamples;
        }
        return new Result(fitted, sums[0] / fitted, sums[1] / fitted, sums[2] / fitted, sums[3] / fitted);
    }

    private static Records enteringLate(UniformRandomProvider random) {
        Rows rows = new Rows();
        for (int kept = 0; kept < 40; ) {
            double entry = 10 * random.nextDouble();
            double life = WEIBULL.sample(random);
            if (life > entry) {
                rows.watched(life, entry, entry + 3);
                kept++;
            }
        }
        return rows.build();
    }

    /** Inspections every 3 up to 12. */
    private static Records inspected(int units, UniformRandomProvider random) {
        Rows rows = new Rows();
        for (int unit = 0; unit < units; unit++) {
            double lower = Math.min(12, 3 * Math.floor(WEIBULL.sample(random) / 3));
            rows.row(lower, lower == 12 ? POSITIVE_INFINITY : lower + 3, 0, 1);
        }
        return rows.build();
    }

    private static Evidence byMode(UniformRandomProvider random) {
        Rows rows = new Rows();
        int[] modes = new int[30];
        for (int unit = 0; unit < modes.length; unit++) {
            double early = EARLY.sample(random);
            double life = Math.min(early, WEAR.sample(random));
            double end = 30 * (1 - random.nextDouble());
            rows.watched(life, 0, end);
            modes[unit] = life > end ? Labels.NONE : life == early ? 0 : 1;
        }
        Labels labels = new Labels(List.of("Early", "Wear"), modes);
        return new Evidence("", rows.build(), OptionalDouble.empty(), Optional.of(labels), false);
    }

    /** A repair at time t leaves the age t/2, as in the model's example. */
    private static Evidence halfRenewed(UniformRandomProvider random) {
        HazardLaw life = (HazardLaw) WEIBULL;
        DoubleUnaryOperator next =
                t -> t / 2 + life.timeAtCumulativeHazard(life.cumulativeHazard(t / 2) + Draws.exponential(random));
        List<History> systems = Stream.generate(() -> new History(
                        "",
                        DoubleStream.iterate(next.applyAsDouble(0), t -> t < 30, next)
                                .toArray(),
                        30))
                .limit(8)
                .toList();
        return new Evidence("", new Histories(systems), OptionalDouble.empty(), Optional.empty(), true);
    }

    private static Records repaired(UniformRandomProvider random) {
        return Rows.repaired((HazardLaw) WEIBULL, random, 12, 15, 18);
    }
}
