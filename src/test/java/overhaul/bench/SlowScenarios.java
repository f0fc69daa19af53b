package overhaul.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import overhaul.io.StudyFiles;
import overhaul.policy.Solution;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** Ordinary scenarios whose laws have no closed form: measured values, lognormal sums, long horizons. */
final class SlowScenarios {
    static final String FILE = "src/test/resources/reference/slow.json";

    private SlowScenarios() {}

    static Study study() {
        return StudyFiles.read(Path.of(FILE));
    }

    static List<String> names() {
        return study().scenarios().stream().map(Scenario::name).toList();
    }

    /** The median of 11 whole answers after 20 to warm up, each from a study just read. */
    static double seconds(int scenario) {
        double[] seconds = new double[31];
        for (int run = 0; run < seconds.length; run++) {
            Study study = study();
            long start = System.nanoTime();
            Solution.of(study.scenarios().get(scenario).inputs(), study.units());
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        return Arrays.stream(seconds).skip(20).sorted().toArray()[5];
    }
}
