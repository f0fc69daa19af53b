package overhaul.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Times whole processes. */
final class Processes {
    static final String JAVA = ProcessHandle.current().info().command().orElseThrow();

    /** Seconds until it ended, its peak resident memory (0 where the system does not tell), and its last line of output. */
    record Timing(double seconds, double peakBytes, String lastLine) {}

    private Processes() {}

    /** The median of five runs, after one that warms the disk cache. */
    static Timing median(Supplier<Timing> run) {
        run.get();
        return Stream.generate(run)
                .limit(5)
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(2);
    }

    static Timing run(Map<String, String> environment, String... command) {
        try {
            Path output = Files.createTempFile("overhaul-bench", ".txt");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectOutput(output.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            Process process = builder.start();
            CompletableFuture<Long> end = process.onExit().thenApply(done -> System.nanoTime());
            double peak = 0;
            while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakBytes(process));
            }
            assertThat(process.exitValue()).as(String.join(" ", command)).isZero();
            List<String> lines = Files.readAllLines(output);
            Files.delete(output);
            return new Timing((end.join() - start) / 1e9, peak, lines.isEmpty() ? "" : lines.get(lines.size() - 1));
        } catch (IOException | InterruptedException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private static double peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException unknown) {
            return 0;
        }
    }
}
