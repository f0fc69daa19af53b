package overhaul.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.Advice;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.LifeAnalysis;
import overhaul.io.FileFaults;
import overhaul.io.StudyFiles;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.study.Scenario;
import overhaul.study.Study;
import picocli.CommandLine.Option;

/** The options that put a fitted law, with its records, into a scenario. */
final class FitDestination {
    @Option(
            names = "--study",
            paramLabel = "STUDY",
            description = "Solve a scenario of this study under the recommended law.")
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

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the study here, with the recommended law and its records.")
    @Nullable
    String out;

    /** One law of one scenario, and the file that the changed study goes to. */
    record Target(Study study, Scenario scenario, String path, LawSlot slot, Optional<Path> file) {
        Scenario fitted(LifeAnalysis analysis) {
            return Advice.fitted(
                    scenario, path, analysis, analysis.recommended().law());
        }

        Advice advice(LifeAnalysis analysis) {
            return Advice.of(scenario, path, analysis, study.units());
        }

        /** Says what was saved, if a file was named. */
        Optional<String> save(LifeAnalysis analysis) {
            return file.map(to -> {
                StudyFiles.write(to, study.withScenario(study.scenarios().indexOf(scenario), fitted(analysis)));
                return "Saved " + FileFaults.name(to) + ", with " + path + " set to "
                        + Words.oneLine(analysis.recommended().law().describe()) + ".";
            });
        }
    }

    Optional<Target> target() {
        if (study == null) {
            if (out != null || scenario != null || into != null) {
                throw new InputException(
                        "--out, --scenario and --into need --study STUDY, the study to put the law into");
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
        return Optional.of(
                new Target(opened, chosen, path, slot, Optional.ofNullable(out).map(OpenStudy::path)));
    }
}
