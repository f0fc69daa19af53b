package overhaul.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.io.StudyJson;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code overhaul examples}. */
@Command(description = "List the bundled studies, or print one. Any command takes their names in place of a file.")
final class ExamplesCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "Print this study, to save and edit.")
    @Nullable
    String name;

    @Option(names = "--json", description = "Print JSON, with each study whole.")
    boolean json;

    @Override
    public int run(PrintWriter out, PrintWriter err) {
        String sought = name;
        if (sought != null) {
            out.print(Example.find(sought)
                    .orElseThrow(() -> new InputException(Words.unknown(
                            "example",
                            sought,
                            Example.all().stream().map(Example::id).toList())))
                    .text());
        } else if (json) {
            JsonWriter.write(
                    new JsonObject()
                            .put(
                                    "examples",
                                    Example.all().stream()
                                            .map(ExamplesCommand::json)
                                            .toList()),
                    out);
        } else {
            for (Example example : Example.all()) {
                Study study = example.study();
                out.printf(
                        "%-17s %-19s %s%n",
                        example.id(), study.scenarios().get(0).model().id(), study.title());
            }
            out.println("\nSolve one with: overhaul solve NAME\nCopy one with:  overhaul examples NAME > study.json");
        }
        return Cli.DONE;
    }

    private static JsonObject json(Example example) {
        Study study = example.study();
        return new JsonObject()
                .put("name", example.id())
                .put("file", "examples/" + example.id() + ".json")
                .put("title", study.title())
                .put("study", StudyJson.json(study));
    }
}
