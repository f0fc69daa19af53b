package overhaul.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.simulation.Simulation;
import overhaul.analysis.simulation.SimulationPlan;
import overhaul.analysis.simulation.SimulationResult;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.io.PolicyJson;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.study.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul simulate}. */
@Command(description = "Check each scenario's cost by playing its policy out at random.")
final class SimulateCommand implements Subcommand {
    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Option(
            names = "--cycles",
            paramLabel = "N",
            description =
                    "Cycles to play, for each group where there are groups. Default: 200000, or fewer where cycles are long.")
    @Nullable
    String cycles;

    @Option(names = "--seed", paramLabel = "S", description = "A whole number; one seed gives one result. Default: 1.")
    String seed = Long.toString(SimulationPlan.DEFAULT_SEED);

    @Option(names = "--json", description = "Print JSON at full precision.")
    boolean json;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        SimulationPlan plan = plan();
        OpenStudy study = scenarios.all(file);
        List<JsonObject> results = new ArrayList<>();
        List<String> blocks = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        // One at a time, since a simulation fills the cores by itself.
        for (Scenario scenario : study.study().scenarios()) {
            JsonObject entry = new JsonObject()
                    .put("name", scenario.name())
                    .put("model", scenario.model().id());
            try {
                SimulationResult result =
                        study.on(scenario, same -> Simulation.run(Solution.of(same.inputs(), study.units()), plan));
                results.add(filled(entry, result));
                blocks.add(text(scenario, result));
            } catch (InputException refused) {
                results.add(entry.put("costRate", Double.NaN)
                        .put("standardError", Double.NaN)
                        .put("error", refused.getMessage()));
                refusals.add(refused.getMessage());
            }
        }
        if (json && !blocks.isEmpty()) {
            JsonWriter.write(new JsonObject().put("results", results), out);
        } else {
            out.print(String.join("\n", blocks));
        }
        refusals.forEach(refusal -> err.println("overhaul: " + refusal));
        return refusals.isEmpty() ? Cli.DONE : Cli.BAD_INPUT;
    }

    private SimulationPlan plan() {
        long start = SimulationPlan.seedFrom(seed);
        if (cycles == null) {
            return SimulationPlan.automatic(start);
        }
        double count;
        try {
            count = Numbers.parse(cycles);
        } catch (InputException refused) {
            throw refused.under("cycles");
        }
        return SimulationPlan.of(count, start);
    }

    private static JsonObject filled(JsonObject entry, SimulationResult result) {
        return entry.put("costRate", result.estimate().costRate())
                .put("standardError", result.estimate().standardError())
                .put("analyticCostRate", result.solution().costRate())
                .put("decision", PolicyJson.write(result.solution().policy()))
                .put("cycles", result.estimate().cycles())
                .put("seed", result.plan().seed())
                .putIf(!result.note().isEmpty(), "note", result.note())
                .put("warnings", Warning.sentences(result.solution().warnings()));
    }

    private static String text(Scenario scenario, SimulationResult result) {
        Solution solution = result.solution();
        List<String> lines = new ArrayList<>(List.of(
                solution.explanation().sentence(),
                "Simulated: " + result.figure() + " (one standard error; " + result.extent() + ", seed "
                        + result.plan().seed() + ")",
                "Analytic:  " + solution.units().amount(solution.costRate(), Unit.MONEY_PER_TIME),
                result.verdict()));
        if (!result.note().isEmpty()) {
            lines.add("Note: " + result.note());
        }
        Warning.sentences(solution.warnings()).forEach(warning -> lines.add("Warning: " + warning));
        return SolutionOutput.block(scenario.name() + " (" + scenario.model().id() + ")", lines);
    }
}
