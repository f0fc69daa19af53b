package overhaul.analysis.uncertainty;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.Progress;
import overhaul.fit.Fitting;
import overhaul.fit.Records;
import overhaul.fit.Rows;
import overhaul.fit.UnitCounts;
import overhaul.law.GammaLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LognormalLaw;
import overhaul.law.WeibullLaw;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

/** Measures how often the intervals hold the truth on generated records, and prints a table. Arguments: data sets, resamples, a pattern for the designs. */
public final class Coverage {
    private static final Law WEIBULL = new WeibullLaw(2.5, 10);

    /** A way to generate records from a true law, and the family then fitted. */
    record Design(
            String name, String model, Law truth, LawFamily family, Function<UniformRandomProvider, Records> records) {
        static Design of(String name, Law truth, int units, double horizon) {
            return new Design(
                    name,
                    "age-replacement",
                    truth,
                    truth.family(),
                    random -> Rows.drawn(truth, units, horizon, random));
        }
    }

    /** Shares of the data sets that could be fitted. */
    record Result(int sets, double failures, double decision, double cost, double failedResamples) {}

    static final Design SIX_FAILURES = Design.of("Weibull, 6 units, all failed", WEIBULL, 6, 1e12);

    private static final List<Design> DESIGNS = List.of(
            SIX_FAILURES,
            Design.of("Weibull, 300 units, 98 % suspended", WEIBULL, 300, 3.5),
            Design.of("Weibull, 40 units, half suspended", WEIBULL, 40, 18),
            Design.of("Weibull of shape 1.3, 20 units", new WeibullLaw(1.3, 10), 20, 1e12),
            Design.of("Weibull, 500 units, half suspended", WEIBULL, 500, 18),
            Design.of("Lognormal, 15 units, a third suspended", new LognormalLaw(2, 0.4), 15, 24),
            Design.of("Gamma, 8 units, all failed", new GammaLaw(5, 2), 8, 1e12),
            new Design(
                    "Weibull, 40 units, entering late",
                    "age-replacement",
                    WEIBULL,
                    LawFamily.WEIBULL,
                    Coverage::enteringLate),
            new Design(
                    "Weibull, 12 units, inspected",
                    "age-replacement",
                    WEIBULL,
                    LawFamily.WEIBULL,
                    random -> inspected(12, random)),
            new Design(
                    "Weibull, 50 units, inspected",
                    "age-replacement",
                    WEIBULL,
                    LawFamily.WEIBULL,
                    random -> inspected(50, random)),
            new Design(
                    "Power law, 3 systems, periodic replacement",
                    "periodic-replacement",
                    WEIBULL,
                    LawFamily.WEIBULL,
                    Coverage::repaired),
            new Design(
                    "Empirical law of 30 Weibull lives",
                    "age-replacement",
                    WEIBULL,
                    LawFamily.EMPIRICAL,
                    random -> Rows.drawn(WEIBULL, 30, 1e12, random)));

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
            Records records = design.records().apply(random);
            if (design.family() != LawFamily.EMPIRICAL
                    && Fitting.rank(records, List.of(design.family()), OptionalDouble.empty())
                            .fits()
                            .isEmpty()) {
                continue;
            }
            Uncertainty found = Bootstrap.run(
                    Fitted.with(Scenario.of("", example), "life", records, design.family()),
                    Units.NONE,
                    resamples,
                    set,
                    Progress.NONE,
                    1);
            fitted++;
            sums[0] += UnitCounts.of(records).failures();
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

    private static Records repaired(UniformRandomProvider random) {
        return Rows.repaired((HazardLaw) WEIBULL, random, 12, 15, 18);
    }
}
