package overhaul.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.Advice;
import overhaul.analysis.uncertainty.Bootstrap;
import overhaul.analysis.uncertainty.Uncertainty;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul solve}. */
@Command(description = "Find the best policy of each scenario.")
final class SolveCommand implements Subcommand {
    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Option(names = "--json", description = "Print JSON at full precision.")
    boolean json;

    @Option(
            names = "--uncertainty",
            description = "Bootstrap the records behind fitted laws, and say how sure each answer is.")
    boolean uncertainty;

    @Option(
            names = "--resamples",
            paramLabel = "N",
            description = "Resamples for --uncertainty (default: " + Bootstrap.DEFAULT_RESAMPLES + ").")
    @Nullable
    Long resamples;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Seed for --uncertainty (default: " + Bootstrap.DEFAULT_SEED + ").")
    @Nullable
    Long seed;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        if (!uncertainty && (resamples != null || seed != null)) {
            throw new InputException("--resamples and --seed apply only with --uncertainty");
        }
        if (resamples != null) {
            Bootstrap.checkResamples("--resamples", resamples.doubleValue());
        }
        OpenStudy study = scenarios.all(file);
        if (json) {
            JsonWriter.write(
                    new JsonObject().put("results", study.each(scenario -> json(scenario, study.units()))), out);
        } else {
            out.print(String.join("\n", study.each(scenario -> text(scenario, study.units()))));
        }
        return Cli.DONE;
    }

    private JsonObject json(Scenario scenario, Units units) {
        JsonObject result = SolutionOutput.json(scenario.name(), Advice.solve(scenario, units));
        return uncertainty
                ? result.put(
                        "uncertainty",
                        bootstrap(scenario, units, UncertaintyOutput::json, UncertaintyOutput::unavailable))
                : result;
    }

    private String text(Scenario scenario, Units units) {
        String answer = SolutionOutput.text(scenario.name(), Advice.solve(scenario, units));
        return uncertainty
                ? answer
                        + SolutionOutput.block(
                                "Uncertainty", bootstrap(scenario, units, UncertaintyOutput::lines, List::of))
                : answer;
    }

    /** An answer stands even where its uncertainty cannot be measured, so a refusal is reported beside it. */
    private <T> T bootstrap(
            Scenario scenario, Units units, Function<Uncertainty, T> measured, Function<String, T> refused) {
        try {
            return measured.apply(Bootstrap.run(
                    scenario,
                    units,
                    resamples == null ? Bootstrap.DEFAULT_RESAMPLES : resamples.intValue(),
                    seed == null ? Bootstrap.DEFAULT_SEED : seed,
                    Progress.NONE));
        } catch (InputException refusal) {
            return refused.apply(refusal.getMessage());
        }
    }
}
