package overhaul.bench;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.fit.Evidence;
import overhaul.fit.Fitting;
import overhaul.fit.Lifetimes;
import overhaul.io.Example;
import overhaul.law.LawFamily;
import overhaul.numeric.Grids;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;
import overhaul.study.Scenario;

/** The scenarios and records that the benchmarks solve. */
final class Workloads {
    private Workloads() {}

    static Inputs example(String id, int scenario) {
        return Example.find(id).orElseThrow().study().scenarios().get(scenario).inputs();
    }

    static Inputs shocks(int count) {
        return Overrides.set(
                example("lai", 0),
                List.of("failureLevel", "costLimit", "unit1.shape"),
                40.0 * count,
                POSITIVE_INFINITY,
                1.02);
    }

    static Inputs components(int count) {
        Inputs inputs = example("hsu", 1);
        ListParameter list = inputs.model().structuredDecisions().get(0).items();
        Values first = inputs.values().get(list).get(0);
        inputs = inputs.with(inputs.values()
                .with(
                        list,
                        IntStream.range(0, count)
                                .mapToObj(i -> first.with(ListParameter.NAME, "P" + i))
                                .toList()));
        double[] scales = scales(count);
        for (int i = 0; i < count; i++) {
            inputs = Overrides.set(inputs, "components." + (i + 1) + ".life.scale", scales[i]);
        }
        return inputs;
    }

    static double[] scales(int count) {
        Random random = new Random(1);
        return Grids.map(new double[count], unused -> Math.exp(3 * random.nextDouble()));
    }

    /** Weibull lives of shape 2.4, about four in ten of them cut short. */
    static Lifetimes records(int rows) {
        Random random = new Random(1);
        double[] lower = new double[rows];
        double[] upper = new double[rows];
        for (int row = 0; row < rows; row++) {
            double life = 18_000 * Math.pow(random.nextExponential(), 1 / 2.4);
            lower[row] = Math.min(life, 40_000 * random.nextDouble() + 1);
            upper[row] = life == lower[row] ? life : POSITIVE_INFINITY;
        }
        return new Lifetimes(lower, upper, new double[rows], Grids.map(lower, age -> 1));
    }

    static Path recordsTable(Path folder, int rows) throws IOException {
        Lifetimes lives = records(rows);
        Path file = folder.resolve("records.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("hours,status\n");
            for (int row = 0; row < rows; row++) {
                out.write((float) lives.lower()[row] + (lives.upper()[row] == POSITIVE_INFINITY ? ",0\n" : ",1\n"));
            }
        }
        return file;
    }

    static Scenario fitted(int rows) {
        Lifetimes records = records(rows);
        Inputs inputs = Overrides.set(
                example("bearing", 0),
                "life",
                Fitting.fit(records, LawFamily.WEIBULL, OptionalDouble.empty()).law());
        return Scenario.of("Fitted", inputs)
                .withEvidence(Map.of("life", new Evidence("generated", records, OptionalDouble.empty())));
    }

    static Path register(Path folder, int rows) throws IOException {
        Random random = new Random(1);
        Stream<String> assets = IntStream.range(0, rows)
                .mapToObj(row -> "A-" + row + "," + (150 + random.nextInt(250)) / 100.0 + ","
                        + (5_000 + random.nextInt(30_000)) + "," + (2_000 + random.nextInt(9_000)));
        Iterable<String> lines = Stream.concat(Stream.of("asset,life.shape,life.scale,failureCost"), assets)::iterator;
        return Files.write(folder.resolve("register-" + rows + ".csv"), lines);
    }
}
