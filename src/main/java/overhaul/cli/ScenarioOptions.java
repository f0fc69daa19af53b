package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.policy.Overrides;
import overhaul.schema.ValueEdits;
import overhaul.study.Scenario;
import overhaul.study.Study;
import picocli.CommandLine.Option;

/** The options that pick scenarios from a study and override their values. */
final class ScenarioOptions {
    @Option(names = "--scenario", paramLabel = "NAME", description = "Use only the scenario of this name.")
    @Nullable
    String name;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Override a value, or pin a decision. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** The study with the scenario named, or else all of them, overridden. */
    OpenStudy all(String file) {
        return open(file, Integer.MAX_VALUE);
    }

    /** The study with the scenario named, or else the first, overridden. */
    OpenStudy first(String file) {
        return open(file, 1);
    }

    private OpenStudy open(String file, int most) {
        Study study = OpenStudy.read(file);
        List<Scenario> chosen;
        try {
            chosen = name == null ? study.scenarios().stream().limit(most).toList() : List.of(study.scenario(name));
        } catch (InputException refused) {
            throw refused.in(Words.oneLine(file));
        }
        return overridden(new OpenStudy(file, study.withScenarios(chosen)));
    }

    /** Applies each --set to every scenario, or to the study's year. */
    OpenStudy overridden(OpenStudy open) {
        Study study = open.study();
        List<String> paths = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new InputException("--set " + Words.quoted(setting)
                        + " is not allowed; write it as PATH=VALUE, such as failureCost=2500");
            }
            String path = setting.substring(0, equals).strip();
            String value = setting.substring(equals + 1);
            if (path.equals("perYear") || path.equals("units.perYear")) {
                study = study.described(study.title(), study.units().withPerYear(ValueEdits.number(path, value)));
            } else {
                paths.add(path);
                values.add(value);
            }
        }
        return new OpenStudy(
                open.file(),
                paths.isEmpty()
                        ? study
                        : study.withScenarios(
                                open.each(scenario -> scenario.with(Overrides.set(scenario.inputs(), paths, values)))));
    }
}
