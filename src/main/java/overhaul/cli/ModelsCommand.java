package overhaul.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.Figures;
import overhaul.base.Words;
import overhaul.io.ValuesJson;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.law.LawFamily;
import overhaul.policy.ChartKind;
import overhaul.policy.MeasureKind;
import overhaul.policy.Model;
import overhaul.schema.ChoiceParameter;
import overhaul.schema.FlagParameter;
import overhaul.schema.LawParameter;
import overhaul.schema.ListParameter;
import overhaul.schema.NumberParameter;
import overhaul.schema.Parameter;
import overhaul.schema.Term;
import overhaul.study.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul models}. */
@Command(description = "List each model's parameters, decisions and chart ids.")
final class ModelsCommand implements Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "List only this model.")
    @Nullable
    String id;

    @Option(names = "--json", description = "Print JSON, with example values.")
    boolean json;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        List<Model> models = id == null ? Catalogue.models() : List.of(Catalogue.byId(id));
        if (json) {
            JsonWriter.write(
                    new JsonObject()
                            .put(
                                    "models",
                                    models.stream().map(ModelsCommand::json).toList()),
                    out);
        } else {
            out.print(models.stream().map(ModelsCommand::text).collect(Collectors.joining("\n")));
        }
        return Cli.DONE;
    }

    private static JsonObject json(Model model) {
        List<JsonObject> decisions = new ArrayList<>();
        model.decisions()
                .forEach(decision -> decisions.add(
                        json(decision.term()).put("allowed", decision.bounds().describe())));
        model.structuredDecisions().forEach(decision -> decisions.add(json(decision.term())));
        return new JsonObject()
                .put("id", model.id())
                .put("title", model.title())
                .put("summary", model.summary())
                .put(
                        "parameters",
                        model.parameters().stream().map(ModelsCommand::json).toList())
                .put("decisions", decisions)
                .put("limits", limitable(model))
                .put("charts", Figures.all(model).stream().map(ChartKind::id).toList())
                .put("example", ValuesJson.write(model.parameters(), model.example()));
    }

    private static JsonObject json(Term term) {
        return new JsonObject()
                .put("key", term.key())
                .put("label", term.label())
                .put("symbol", term.symbol())
                .put("help", term.help());
    }

    private static JsonObject json(Parameter<?> parameter) {
        JsonObject json =
                json(parameter.term()).put("allowed", allowed(parameter)).put("required", parameter.required());
        parameter.fallback().ifPresent(fallback -> json.put("default", fallback));
        return parameter instanceof ListParameter list
                ? json.put(
                        "fields",
                        list.fields().stream().map(ModelsCommand::json).toList())
                : json;
    }

    private static String text(Model model) {
        List<String> lines = new ArrayList<>();
        for (Parameter<?> parameter : model.parameters()) {
            lines.add(line("", parameter));
            if (parameter instanceof ListParameter list) {
                list.fields().forEach(field -> lines.add(line("  ", field)));
            }
        }
        model.decisions()
                .forEach(decision -> lines.add(
                        line("decision ", decision.term(), decision.bounds().describe())));
        model.structuredDecisions()
                .forEach(decision -> lines.add(line("decision ", decision.term(), decision.allowed())));
        if (!model.limitable().isEmpty()) {
            lines.add("limits: " + String.join(", ", limitable(model)));
        }
        lines.add("charts: " + Figures.all(model).stream().map(ChartKind::id).collect(Collectors.joining(", ")));
        return SolutionOutput.block(model.id() + ": " + model.summary(), lines);
    }

    private static List<String> limitable(Model model) {
        return model.limitable().stream().map(MeasureKind::key).toList();
    }

    private static String line(String prefix, Parameter<?> parameter) {
        return line(prefix, parameter.term(), allowed(parameter) + (parameter.required() ? "" : " (optional)"));
    }

    private static String line(String prefix, Term term, String allowed) {
        return String.format("%-27s %s: %s", prefix + term.key(), term.caption(), allowed);
    }

    private static String allowed(Parameter<?> parameter) {
        if (parameter instanceof NumberParameter number) {
            return number.bounds().describe();
        } else if (parameter instanceof LawParameter law) {
            return law.families().size() == LawFamily.values().length
                    ? "any law"
                    : "a law, " + Words.joined(LawFamily.fileKeys(law.families()), "or");
        } else if (parameter instanceof ChoiceParameter choice) {
            return Words.joined(choice.options().stream().map(Term::key).toList(), "or");
        } else if (parameter instanceof ListParameter list) {
            return "a list of 1 to " + ListParameter.MOST_ITEMS + " " + list.noun() + "s";
        }
        return parameter instanceof FlagParameter ? "true or false" : "text";
    }
}
