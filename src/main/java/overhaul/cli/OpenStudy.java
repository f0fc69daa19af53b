package overhaul.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.io.StudyFiles;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** The scenarios that a command works on, and the file to name when one is refused. */
record OpenStudy(String file, Study study) {
    static final String HELP = "A study file, or the name of a bundled example.";

    static Study read(String file) {
        Path path = path(file);
        return Files.exists(path)
                ? StudyFiles.read(path)
                : Example.find(file).map(Example::study).orElseGet(() -> StudyFiles.read(path));
    }

    /** A file named on the command line. */
    static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException invalid) {
            throw new InputException(Words.quoted(file) + " is not a file name that this system and locale allow");
        }
    }

    Units units() {
        return study.units();
    }

    Scenario first() {
        return study.scenarios().get(0);
    }

    /** Does a job for every scenario, on all cores, in the file's order. */
    <T> List<T> each(Function<Scenario, T> job) {
        return Parallel.map(
                study.scenarios().size(), index -> on(study.scenarios().get(index), job));
    }

    /** Does a job, naming the file and the scenario in any refusal. */
    <T> T on(Scenario scenario, Function<Scenario, T> job) {
        try {
            return job.apply(scenario);
        } catch (InputException refused) {
            throw refused.in(Words.oneLine(file) + ": scenario " + Words.quoted(scenario.name()));
        }
    }
}
