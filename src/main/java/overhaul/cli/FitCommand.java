package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Parallel;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.Fitting;
import overhaul.fit.GroupComparison;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.MemoryNeed;
import overhaul.fit.UnitCounts;
import overhaul.io.json.JsonWriter;
import overhaul.io.log.LogColumns;
import overhaul.io.records.AgeScale;
import overhaul.io.records.AgeUnit;
import overhaul.io.records.FitWords;
import overhaul.io.records.FittedScenario;
import overhaul.io.records.Reading;
import overhaul.io.records.RecordsTable;
import overhaul.io.table.Settings;
import overhaul.io.table.TableSource;
import overhaul.law.LawFamily;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul fit}. */
@Command(
        description = "Fit laws to a table of failure records, and recommend one.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Columns are found by their headers. A COLUMN is a header, a number from 1, or none."})
final class FitCommand implements Subcommand {
    private static final Bounds LEVELS = Bounds.between(0.01, 0.999999);

    @Parameters(paramLabel = "TABLE", description = "A CSV, TSV or XLSX file.")
    String file = "";

    @Option(
            names = "--law",
            paramLabel = "NAME",
            description =
                    "Fit only this law: exponential, weibull, gamma, lognormal, loglogistic, normal, weibull3 (with a location), competing or mixture (of two Weibull laws), or empirical.")
    @Nullable
    String law;

    @Option(
            names = "--shape",
            paramLabel = "VALUE",
            description =
                    "Hold the shape fixed (sigma, for the lognormal). The law is Weibull unless --law says. With no failure, it gives the least scale (Weibayes).")
    @Nullable
    String shape;

    @Option(names = "--at", paramLabel = "AGE", description = "Also give the reliability at this age.")
    @Nullable
    String at;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "The level of the bounds (default: 0.95).")
    @Nullable
    String confidence;

    @Option(names = "--json", description = "Print JSON at full precision.")
    boolean json;

    @Mixin
    ColumnArguments columns = new ColumnArguments();

    @Mixin
    TableArguments layout = new TableArguments();

    @Mixin
    FitDestination destination = new FitDestination();

    @Mixin
    FitChartOptions picture = new FitChartOptions();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Optional<LawFamily> family = Optional.ofNullable(law).map(FitOptions::familyNamed);
        OptionalDouble fixedShape = fixedShape(family.orElse(LawFamily.WEIBULL));
        Optional<FitDestination.Target> target = destination.target();
        FitOptions options = new FitOptions(
                family,
                target.map(to -> to.slot().parameter()),
                number("--confidence", confidence, LEVELS).orElse(FitOptions.DEFAULT.confidence()));
        OptionalDouble age = number("--at", at, Bounds.POSITIVE);
        Path table = OpenStudy.path(file);
        if (target.flatMap(FitDestination.Target::file)
                .filter(to -> to.toAbsolutePath()
                        .normalize()
                        .equals(table.toAbsolutePath().normalize()))
                .isPresent()) {
            throw new InputException("--out names the table itself; give the study a file of its own");
        }
        TableSource source = TableSource.of(table);
        picture.check(destination);
        Reading read = read(source, target);
        Reading reading = target.map(to ->
                        FittedScenario.inUnitsOf(read, to.slot(), to.study().units()))
                .orElse(read);
        if (target.flatMap(FitDestination.Target::file).isPresent()) {
            MemoryNeed.SAVING.check(reading.records().asLifetimes().rows(), 1);
        }
        boolean imperfect = "imperfect".equalsIgnoreCase(columns.repair);
        Evidence evidence = new Evidence(
                reading.source(), reading.records(), fixedShape, reading.modes(), imperfect, reading.groups());
        FitOutput output = output(reading, analyse(evidence, options), target, age);
        picture.write(output, target).ifPresent(err::println);
        target.flatMap(to -> to.save(output.whole().analysis())).ifPresent(err::println);
        if (json) {
            JsonWriter.write(output.json(), out);
            output.whole().warnings().forEach(warning -> err.println("Warning: " + warning));
        } else {
            out.print(new FitText(output).text());
        }
        return Cli.DONE;
    }

    /** A job's start and finish could pass for a life, so ages in days are checked as a refusal is. */
    private Reading read(TableSource source, Optional<FitDestination.Target> target) {
        Settings given = columns.addedTo(layout.settings());
        String pointer = "a work-order log, with a row for each job rather than for each life; use: overhaul log";
        Reading read;
        try {
            read = RecordsTable.read(
                    source,
                    target.map(to -> FittedScenario.aimedAt(given, to.slot())).orElse(given));
        } catch (InputException refused) {
            throw LogColumns.isLog(source)
                    ? new InputException(source.name() + ": it looks like " + pointer + ". Read as lives"
                            + refused.getMessage()
                                    .substring(
                                            refused.getMessage().startsWith(source.name() + ": ")
                                                    ? source.name().length()
                                                    : 0))
                    : refused;
        }
        if (columns.time == null
                && columns.start == null
                && read.ageUnit().equals(Optional.of(AgeUnit.DAY))
                && LogColumns.isLog(source)) {
            throw new InputException(source.name() + ": it looks like " + pointer
                    + ". If it does hold lives, name their columns with --time, or --start and --end");
        }
        return read;
    }

    private static LifeAnalysis analyse(Evidence evidence, FitOptions options) {
        try {
            LifeAnalysis analysis = LifeAnalysis.of(evidence, options);
            analysis.recommended();
            return analysis;
        } catch (InputException refused) {
            UnitCounts tally = UnitCounts.of(evidence.records());
            boolean weibayesWouldServe = tally.failures() == 0
                    && tally.suspensions() > 0
                    && evidence.fixedShape().isEmpty();
            throw (weibayesWouldServe
                            ? new InputException(
                                    refused.getMessage()
                                            + " With a shape known from similar parts, --shape B gives the shortest life that they allow (Weibayes).")
                            : refused)
                    .in(evidence.source() + ": " + tally.describe());
        }
    }

    private static FitOutput output(
            Reading reading, LifeAnalysis analysis, Optional<FitDestination.Target> target, OptionalDouble age) {
        target.ifPresent(to -> to.fitted(analysis)); // refuses a scenario that cannot take the law
        Optional<GroupComparison> comparison = analysis.compareGroups();
        List<GroupComparison.Member> groups =
                comparison.map(GroupComparison::groups).orElse(List.of());
        return new FitOutput(
                reading,
                FitResult.of(analysis, target, reading.warnings()),
                comparison,
                Parallel.map(
                        groups.size(), i -> groups.get(i).analysis().map(own -> FitResult.of(own, target, List.of()))),
                age,
                target.map(to -> FitWords.unit(reading, to.slot(), to.study().units()))
                        .orElseGet(() -> reading.scale().map(AgeScale::plural).orElse("")));
    }

    private OptionalDouble fixedShape(LawFamily family) {
        if (shape != null && !Fitting.takesShape(family)) {
            throw new InputException("--shape: the " + family.key() + " law has no shape"
                    + (Fitting.FURTHER_FAMILIES.contains(family) ? " that can be fixed" : ""));
        }
        return number("--shape", shape, Bounds.POSITIVE);
    }

    private static OptionalDouble number(String option, @Nullable String text, Bounds bounds) {
        try {
            return text == null ? OptionalDouble.empty() : OptionalDouble.of(bounds.check("", Numbers.parse(text)));
        } catch (InputException refused) {
            throw refused.in(option);
        }
    }
}
