package overhaul.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.policy.Breakeven;
import overhaul.policy.Model;
import overhaul.policy.RivalCosts;
import overhaul.policy.RivalPolicies;
import overhaul.policy.Vary;
import overhaul.schema.Names;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;
import overhaul.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul breakeven}. */
@Command(description = "Find where two rival policies, such as individual and group replacement, cost the same.")
final class BreakevenCommand implements Subcommand {
    @Parameters(paramLabel = "STUDY", description = OpenStudy.HELP)
    String file = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=FROM:TO",
            description = "The number to vary and its range, such as setupCost=0:500.")
    String range = "";

    @Mixin
    ScenarioOptions scenarios = new ScenarioOptions();

    @Option(names = "--json", description = "Print JSON at full precision.")
    boolean json;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        Vary vary = VaryArgument.range(range);
        OpenStudy study = open(err);
        if (json) {
            JsonWriter.write(new JsonObject().put("results", study.each(scenario -> json(scenario, vary))), out);
        } else {
            out.print(String.join("\n", study.each(scenario -> text(scenario, vary, study.units()))));
        }
        return Cli.DONE;
    }

    /** Drops the other models before any --set is applied, since they would refuse its paths. */
    private OpenStudy open(PrintWriter err) {
        ScenarioOptions picker = new ScenarioOptions();
        picker.name = scenarios.name;
        Study picked = picker.all(file).study();
        return scenarios.overridden(new OpenStudy(file, picked.withScenarios(withRivals(picked.scenarios(), err))));
    }

    private List<Scenario> withRivals(List<Scenario> all, PrintWriter err) {
        Map<Boolean, List<Scenario>> byFit = all.stream()
                .collect(Collectors.partitioningBy(
                        scenario -> scenario.model().rivals().isPresent()));
        String able = Words.joined(
                Catalogue.models().stream()
                        .filter(model -> model.rivals().isPresent())
                        .map(Model::id)
                        .toList(),
                "or");
        List<Scenario> kept = byFit.getOrDefault(true, List.of());
        List<String> skipped = byFit.getOrDefault(false, List.of()).stream()
                .map(Scenario::name)
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(Words.oneLine(file) + ": a breakeven needs a " + able
                    + " scenario, but " + Words.quoted(all.get(0).name()) + " is "
                    + all.get(0).model().id() + (all.size() > 1 ? ", and no other scenario is one" : ""));
        }
        if (!skipped.isEmpty()) {
            err.println("Skipped " + Words.counted(skipped.size(), "scenario") + " whose model is not " + able + ": "
                    + Names.brief(skipped));
        }
        return kept;
    }

    private static JsonObject json(Scenario scenario, Vary vary) {
        Breakeven breakeven = Breakeven.along(scenario.inputs(), vary);
        return new JsonObject()
                .put("name", scenario.name())
                .put(
                        "crossings",
                        breakeven.crossings().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                .put(
                        "stretches",
                        breakeven.stretches().stream()
                                .map(stretch -> new JsonObject()
                                        .put("from", stretch.from())
                                        .put("to", stretch.to())
                                        .put(
                                                "cheaper",
                                                cheaper(scenario, stretch)
                                                        .map(RivalPolicies.Contestant::key)
                                                        .orElse("neither")))
                                .toList());
    }

    private static String text(Scenario scenario, Vary vary, Units units) {
        Breakeven breakeven = Breakeven.along(scenario.inputs(), vary);
        String unit = units.symbol(vary.checkedAgainst(scenario.inputs()).unit());
        List<String> lines = new ArrayList<>();
        lines.add(
                breakeven.crossings().isEmpty()
                        ? "No breakeven along " + vary.path() + " in this range."
                        : ("Breakeven at " + vary.path() + " = "
                                                + Words.joined(
                                                        breakeven.crossings().stream()
                                                                .map(BreakevenCommand::number)
                                                                .toList(),
                                                        "and")
                                                + " " + unit)
                                        .strip()
                                + ".");
        breakeven
                .jumps()
                .forEach(jump ->
                        lines.add("At " + number(jump) + " the cheaper plan changes with a jump in cost, not a tie."));
        for (Breakeven.Stretch stretch : breakeven.stretches()) {
            lines.add("From " + number(stretch.from()) + " to " + number(stretch.to()) + ": "
                    + cheaper(scenario, stretch)
                            .map(policy -> policy.phrase() + " is cheaper.")
                            .orElse("the two cost the same."));
        }
        return SolutionOutput.block(scenario.name(), lines);
    }

    private static Optional<RivalPolicies.Contestant> cheaper(Scenario scenario, Breakeven.Stretch stretch) {
        return scenario.model()
                .rivals()
                .filter(rivals -> stretch.cheaper() != RivalCosts.Cheaper.NEITHER)
                .map(rivals -> stretch.cheaper() == RivalCosts.Cheaper.FIRST ? rivals.first() : rivals.second());
    }

    private static String number(double value) {
        return Numbers.significant(value, 6);
    }
}
