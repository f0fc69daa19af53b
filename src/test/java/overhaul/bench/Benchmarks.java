package overhaul.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import overhaul.base.Numbers;
import overhaul.bench.Processes.Timing;
import overhaul.io.log.GeneratedLog;

/** Runs the benchmarks and prints the tables of docs/performance.md. The argument picks solvers, commands, window or all. */
public final class Benchmarks {
    private static final String JAR = "target/overhaul.jar";
    private static final String COMMAND_OPTION = "-XX:InlineSmallCode=600";
    private static final String WINDOW_OPTION = "@packaging/linux/window-options";

    private final List<String> speed =
            new ArrayList<>(List.of("| Work | Time | Aim | Baseline | Ratio |", "|---|---|---|---|---|"));
    private final List<String> growth = new ArrayList<>(List.of("| Ten times the | Time | Memory |", "|---|---|---|"));
    private final Map<String, RunResult> results = new HashMap<>();
    private final Path folder = Files.createDirectories(Path.of("target", "bench"));

    private Benchmarks() throws IOException {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        Benchmarks run = new Benchmarks();
        String part = arguments.length == 0 ? "all" : arguments[0];
        if (part.matches("all|solvers")) {
            run.solvers();
        }
        if (part.matches("all|commands")) {
            run.commands();
        }
        if (part.matches("all|window")) {
            run.window();
        }
        String tables = String.join("\n", run.speed) + "\n\n" + String.join("\n", run.growth) + "\n";
        Files.writeString(run.folder.resolve("results.md"), tables);
        System.out.println(tables);
    }

    private void solvers() throws RunnerException {
        new SolverBenchmarks().checkAgreement();
        new Runner(new OptionsBuilder()
                        .include("SolverBenchmarks")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .jvmArgs("-XX:+UseSerialGC", "-Xms1g")
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run()
                .forEach(result -> results.put(result.getPrimaryResult().getLabel(), result));
        solver("Shock-damage optimum, the paper's laws", "shockDamage", "100 µs, 100×");
        solver("The same with lognormal damage, on a lattice", "lattice", "30 ms");
        solver("Age replacement, Weibull", "age", "10 µs, 20×");
        solver("Hybrid repair, Z and U free", "hybrid", "2 ms, 10×");
        solver("δ-shock N*, the paper's laws", "delta", "2 ms, 10×");
        solver("δ-shock N*, Weibull gaps and a gamma threshold", "deltaRenewal", "2 ms, 10×");
        solver("Delay time", "delayTime", "2 ms, 10×");
        solver("Failure finding", "failureFinding", "0.2 ms, 10×");
        solver("Imperfect repair", "imperfectRepair", "20 ms, 10×");
        solver("Best grouping of 200 components of one shape", "grouping", "50 ms");
        solver("Best shutdown cycle of the same 200", "cycle", "50 ms, 10×");
        solver("Weibull fit, 1,000,000 censored rows", "fit", "60 ms, 10×");
        solver("300 records of a bathtub life to the recommended law, with bounds", "recommended", "50 ms");
        solver("1,000,000 records to the recommended law", "recommendedOfMillion", "2 s");
        solver("1,000 bootstrap decisions from 100 records", "bootstrap", "300 ms");
        solver("1,000,000 simulated shock-damage cycles", "simulation", "200 ms");
        List<String> slow = SlowScenarios.names();
        for (int i = 0; i < slow.size(); i++) {
            row("Whole answer: " + slow.get(i), SlowScenarios.seconds(i), "100 ms", Double.NaN);
        }
        List<RealisticScenarios.Timed> realistic = RealisticScenarios.run("");
        row(
                "1,000 realistic scenarios of every model and law: 99th percentile",
                RealisticScenarios.percentile(realistic, 99),
                "50 ms",
                Double.NaN);
        row("The slowest of them", RealisticScenarios.percentile(realistic, 100), "300 ms", Double.NaN);
        solverGrowth("rows fitted, from 100,000", "fit");
        solverGrowth("components, from 20", "grouping");
        solverGrowth("shocks in a cycle, from 10,000", "manyShocks");
    }

    private double seconds(String name) {
        return results.get(name).getPrimaryResult().getScore();
    }

    private double allocated(String name) {
        return results.get(name).getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    }

    private void solver(String work, String name, String aim) {
        row(work, seconds(name), aim, results.containsKey(name + "Baseline") ? seconds(name + "Baseline") : Double.NaN);
    }

    private void solverGrowth(String what, String name) {
        grew(what, seconds(name + "Tenth"), seconds(name), allocated(name + "Tenth"), allocated(name), "allocated");
    }

    private void commands() throws IOException {
        Timing sweep = sweep(200, 200);
        row("`sweep`, 200×200 shock-damage optima, whole process", sweep.seconds(), "3 s", Double.NaN);
        Timing batch = batch(300_000);
        row("`batch`, 300,000 assets in a 256 MB heap, whole process", batch.seconds(), "4 s", Double.NaN);
        row(
                "`solve`, one scenario, by `./overhaul`",
                overhaul(Map.of(), "solve", "examples/bearing.json").seconds(),
                "500 ms",
                Double.NaN);
        row(
                "`solve`, one scenario, by `java -jar`",
                Processes.median(() ->
                                Processes.run(Map.of(), Processes.JAVA, "-jar", JAR, "solve", "examples/bearing.json"))
                        .seconds(),
                "500 ms",
                Double.NaN);
        double bearing = overhaul(Map.of(), "solve", "bearing").seconds();
        for (String name : SlowScenarios.names()) {
            comparedRow(
                    "`solve`, whole process: " + name,
                    overhaul(Map.of(), "solve", SlowScenarios.FILE, "--scenario", name)
                            .seconds(),
                    "2× `solve bearing`",
                    bearing);
        }
        Timing fit = overhaul(
                Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"),
                "fit",
                Workloads.recordsTable(folder, 4_999_999).toString());
        row("`fit`, 5,000,000 rows in a 256 MB heap, whole process", fit.seconds(), "completes", Double.NaN);
        Timing largerSweep = sweep(2_000, 200);
        grew(
                "sweep points, from 40,000",
                sweep.seconds(),
                largerSweep.seconds(),
                sweep.peakBytes(),
                largerSweep.peakBytes(),
                "resident");
        Timing smallerBatch = batch(30_000);
        grew(
                "assets, from 30,000",
                smallerBatch.seconds(),
                batch.seconds(),
                smallerBatch.peakBytes(),
                batch.peakBytes(),
                "resident");
        Timing log = log(1_000_000);
        row(
                "`log`, 1,000,000 orders of 200 parts to advice in a 512 MB heap, whole process",
                log.seconds(),
                "5 s",
                Double.NaN);
        Timing smallerLog = log(100_000);
        grew(
                "orders, from 100,000",
                smallerLog.seconds(),
                log.seconds(),
                smallerLog.peakBytes(),
                log.peakBytes(),
                "resident");
    }

    private Timing log(int orders) throws IOException {
        Path table = Files.writeString(folder.resolve("orders.csv"), GeneratedLog.plant(orders));
        return overhaul(Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m"), "log", table.toString());
    }

    private Timing sweep(int levels, int costs) {
        return overhaul(
                Map.of(),
                "sweep",
                "lai",
                "--vary",
                "failureLevel=600:1000:" + levels,
                "--vary",
                "preventiveCost=600:1200:" + costs,
                "--out",
                folder.resolve("sweep.csv").toString());
    }

    private Timing batch(int rows) throws IOException {
        return overhaul(
                Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m"),
                "batch",
                Workloads.register(folder, rows).toString(),
                "--study",
                "bearing",
                "--out",
                folder.resolve("batch.csv").toString());
    }

    private static Timing overhaul(Map<String, String> environment, String... arguments) {
        return Processes.median(() -> Processes.run(
                environment,
                Stream.concat(Stream.of("./overhaul"), Stream.of(arguments)).toArray(String[]::new)));
    }

    private void window() throws IOException {
        String home = Files.createTempDirectory(folder, "home").toString();
        double[] figures = Stream.of(probe(WindowProbe.class, "-Xshare:auto", home, home)
                        .lastLine()
                        .split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        row("Slider move to rendered chart, 95th percentile", figures[0], "50 ms", Double.NaN);
        row(
                "The same in the slowest of the scenarios with no closed form",
                Double.parseDouble(probe(WindowProbe.class, "-Xshare:auto", home, WindowProbe.SLOW)
                        .lastLine()),
                "100 ms",
                Double.NaN);
        row("Longest stall of the JavaFX thread during a map", figures[1], "100 ms", Double.NaN);
        growth.add("| edits and scenario switches: after 1,000 and 10, 5,000 and 50, 10,000 and 100 | | "
                + size(figures[2]) + ", " + size(figures[3]) + ", " + size(figures[4]) + " of live heap |");
        comparedRow(
                "10,000,000 simulated cycles in the window, from cold",
                printedSeconds(() -> probe(WindowProbe.class, "-Xshare:auto", home, WindowProbe.LONG)),
                "1.2× a command",
                printedSeconds(() -> java(List.of(COMMAND_OPTION), LongJob.class, "")));
        double bare = launch("empty", true);
        comparedRow("Launch to a solved chart", launch("chart", true), "1.5× a bare window", bare);
        comparedRow("Launch to the chart and the whole form", launch("form", true), "2× a bare window", bare);
        comparedRow(
                "Launch to a solved chart, with no class archive", launch("chart", false), "", launch("empty", false));
    }

    private static double printedSeconds(Supplier<Timing> run) {
        return Processes.median(() -> new Timing(Double.parseDouble(run.get().lastLine()), 0, ""))
                .seconds();
    }

    private void comparedRow(String work, double ours, String aim, double bare) {
        speed.add("| " + work + " | " + time(ours) + " | " + aim + " | " + time(bare) + " | "
                + Numbers.significant(ours / bare, 2) + "× as long |");
    }

    private double launch(String which, boolean archived) throws IOException {
        String home = Files.createTempDirectory(folder, "home").toString();
        Path archive = folder.resolve(which + ".jsa");
        if (archived) {
            probe(LaunchProbe.class, "-XX:ArchiveClassesAtExit=" + archive, home, which);
        }
        return Processes.median(() -> {
                    long start = System.currentTimeMillis();
                    Timing timing = probe(
                            LaunchProbe.class,
                            archived ? "-XX:SharedArchiveFile=" + archive : "-Xshare:auto",
                            home,
                            which);
                    return new Timing((Long.parseLong(timing.lastLine()) - start) / 1e3, 0, "");
                })
                .seconds();
    }

    private static Timing probe(Class<?> main, String sharing, String home, String argument) {
        return java(List.of(sharing, WINDOW_OPTION, "-Dprism.order=sw", "-Doverhaul.home=" + home), main, argument);
    }

    /** With the launcher's options. Class archives take jars only, so the probes come from the test jar. */
    private static Timing java(List<String> options, Class<?> main, String argument) {
        Stream<String> bareChart = Stream.of(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(library -> library.matches(".*(chart\\.fx|fxgraphics2d)[^/]*\\.jar"));
        List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-Xlog:disable", "-XX:+UseSerialGC"));
        command.addAll(options);
        command.addAll(List.of(
                "-cp",
                Stream.concat(Stream.of(JAR, "target/overhaul-tests.jar"), bareChart)
                        .collect(Collectors.joining(File.pathSeparator)),
                main.getName(),
                argument));
        return Processes.run(Map.of(), command.toArray(String[]::new));
    }

    private void row(String work, double seconds, String aim, double baseline) {
        speed.add("| " + work + " | " + time(seconds) + " | " + aim + " | "
                + (Double.isNaN(baseline)
                        ? "|"
                        : time(baseline) + " | " + Numbers.significant(baseline / seconds, 2) + "×")
                + " |");
    }

    private void grew(String what, double before, double after, double bytesBefore, double bytesAfter, String kind) {
        growth.add("| " + what + " | " + time(before) + " → " + time(after) + " | " + size(bytesBefore) + " → "
                + size(bytesAfter) + " " + kind + " |");
    }

    private static String time(double seconds) {
        return seconds < 1e-3
                ? Numbers.significant(seconds * 1e6, 2) + " µs"
                : seconds < 1 ? Numbers.significant(seconds * 1e3, 2) + " ms" : Numbers.significant(seconds, 2) + " s";
    }

    private static String size(double bytes) {
        return Numbers.significant(bytes / 1e6, 2) + " MB";
    }
}
