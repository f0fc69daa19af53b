package overhaul.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.io.StudyFiles;
import overhaul.io.records.FittedScenario;
import overhaul.law.Law;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.study.Scenario;
import overhaul.study.Study;
import picocli.CommandLine.Option;

/** The options that put a fitted law, with its records, into a study. */
final class FitDestination {
    @Option(
            names = "--study",
            paramLabel = "STUDY",
            description = "Put the best law, with its records, into this study. Needs --out.")
    @Nullable
    String study;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario to change; the first by default.")
    @Nullable
    String scenario;

    @Option(
            names = "--into",
            paramLabel = "PATH",
            description = "The law to replace, such as components.2.life, where the scenario has several.")
    @Nullable
    String into;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to save the changed study.")
    @Nullable
    String out;

    /** One law of one scenario, and the file that the changed study goes to. */
    record Target(Study study, Scenario scenario, String path, LawSlot slot, Path file) {
        void save(Law law, Evidence evidence) {
            StudyFiles.write(
                    file,
                    study.withScenario(
                            study.scenarios().indexOf(scenario), FittedScenario.of(scenario, path, law, evidence)));
        }
    }

    Optional<Target> target() {
        if (study == null || out == null) {
            if (study != null || out != null || scenario != null || into != null) {
                throw new InputException("to put the law into a study, give both --study STUDY and --out FILE");
            }
            return Optional.empty();
        }
        Study opened = OpenStudy.read(study);
        Scenario chosen = scenario == null ? opened.scenarios().get(0) : opened.scenario(scenario);
        Map<String, LawSlot> slots = Variables.laws(chosen.inputs());
        if (into == null && slots.size() != 1) {
            throw new InputException("scenario " + Words.quoted(chosen.name()) + " has "
                    + Words.counted(slots.size(), "law") + "; name one with --into, such as "
                    + Words.joined(slots.keySet().stream().limit(4).toList(), "or"));
        }
        String path = into == null ? slots.keySet().iterator().next() : into;
        LawSlot slot = slots.get(path);
        if (slot == null) {
            throw new InputException("--into: " + Words.unknown("law", path, slots.keySet()));
        }
        return Optional.of(new Target(opened, chosen, path, slot, OpenStudy.path(out)));
    }
}
