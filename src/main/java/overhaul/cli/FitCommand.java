package overhaul.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import overhaul.base.Bounds;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.Fitting;
import overhaul.fit.Ranking;
import overhaul.fit.Records;
import overhaul.fit.UnitCounts;
import overhaul.io.FileFaults;
import overhaul.io.json.JsonWriter;
import overhaul.io.records.FittedScenario;
import overhaul.io.records.Reading;
import overhaul.io.records.RecordsTable;
import overhaul.io.table.TableSource;
import overhaul.law.LawFamily;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul fit}. */
@Command(
        description = "Fit laws to a table of failure records, best first.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Columns are found by their headers. A COLUMN is a header, a number from 1, or none."})
final class FitCommand implements Subcommand {
    @Parameters(paramLabel = "TABLE", description = "A CSV, TSV or XLSX file.")
    String file = "";

    @Option(
            names = "--law",
            paramLabel = "NAME",
            description = "Fit only this law: exponential, weibull, gamma, lognormal, loglogistic or empirical.")
    @Nullable
    String law;

    @Option(
            names = "--shape",
            paramLabel = "VALUE",
            description = "Hold the shape fixed (sigma, for the lognormal). The law is Weibull unless --law says.")
    @Nullable
    String shape;

    @Option(names = "--json", description = "Print JSON at full precision.")
    boolean json;

    @Mixin
    ColumnArguments columns = new ColumnArguments();

    @Mixin
    TableArguments layout = new TableArguments();

    @Mixin
    FitDestination destination = new FitDestination();

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Optional<LawFamily> family = Optional.ofNullable(law).map(FitCommand::family);
        OptionalDouble fixedShape = fixedShape(family.orElse(LawFamily.WEIBULL));
        Optional<FitDestination.Target> target = destination.target();
        Path table = OpenStudy.path(file);
        if (target.isPresent()
                && target.get()
                        .file()
                        .toAbsolutePath()
                        .normalize()
                        .equals(table.toAbsolutePath().normalize())) {
            throw new InputException("--out names the table itself; give the study a file of its own");
        }
        TableSource source = TableSource.of(table);
        Reading read = RecordsTable.read(source, columns.addedTo(layout.settings()));
        Reading reading = target.map(to ->
                        FittedScenario.inUnitsOf(read, to.slot(), to.study().units()))
                .orElse(read);
        FitOutput output;
        try {
            output = fit(reading, family, fixedShape);
        } catch (InputException refused) {
            throw refused.in(
                    source.name() + ": " + UnitCounts.of(reading.records()).describe());
        }
        target.ifPresent(to -> {
            to.save(output.best(), new Evidence(reading.source(), reading.records(), fixedShape));
            err.println("Saved " + FileFaults.name(to.file()) + ", with " + to.path() + " set to "
                    + output.best().describe() + ".");
        });
        if (json) {
            JsonWriter.write(output.json(), out);
            output.warnings().forEach(warning -> err.println("Warning: " + warning));
        } else {
            out.print(output.text());
        }
        return Cli.DONE;
    }

    private static FitOutput fit(Reading reading, Optional<LawFamily> family, OptionalDouble fixedShape) {
        Records records = reading.records();
        if (family.equals(Optional.of(LawFamily.EMPIRICAL))) {
            return new FitOutput(reading, Fitting.rank(records, List.of(), fixedShape), Fitting.empirical(records));
        }
        Ranking ranking = family.map(only -> Fitting.rank(records, List.of(only), fixedShape))
                .orElseGet(() -> Fitting.rank(records, fixedShape));
        return new FitOutput(reading, ranking, ranking.best().law());
    }

    private static LawFamily family(String name) {
        String key = name.toLowerCase(Locale.ROOT).replace("-", "");
        List<LawFamily> allowed = Stream.concat(Fitting.FAMILIES.stream(), Stream.of(LawFamily.EMPIRICAL))
                .toList();
        return allowed.stream()
                .filter(family -> family.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException("--law: "
                        + Words.unknown(
                                "law",
                                name,
                                allowed.stream().map(LawFamily::key).toList())));
    }

    private OptionalDouble fixedShape(LawFamily family) {
        if (shape == null) {
            return OptionalDouble.empty();
        }
        if (family.fields().size() < 2) {
            throw new InputException("--shape: the " + family.key() + " law has no shape");
        }
        try {
            return OptionalDouble.of(Bounds.POSITIVE.check("", Numbers.parse(shape)));
        } catch (InputException refused) {
            throw refused.in("--shape");
        }
    }
}
