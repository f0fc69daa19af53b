package overhaul.cli;

import java.io.PrintWriter;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.model.Solution;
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

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        OpenStudy study = scenarios.all(file);
        if (json) {
            JsonWriter.write(
                    new JsonObject()
                            .put(
                                    "results",
                                    study.each(scenario -> SolutionOutput.json(
                                            scenario.name(), Solution.of(scenario.inputs(), study.units())))),
                    out);
        } else {
            out.print(String.join(
                    "\n",
                    study.each(scenario ->
                            SolutionOutput.text(scenario.name(), Solution.of(scenario.inputs(), study.units())))));
        }
        return Cli.DONE;
    }
}
