package overhaul.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Slider;
import javafx.stage.Stage;
import overhaul.io.Example;
import overhaul.plot.Figure;
import overhaul.policy.Overrides;
import overhaul.study.Scenario;
import overhaul.ui.FakeDialogs;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.shell.MainWindow;
import overhaul.ui.state.Page;
import overhaul.ui.state.UserPreferences;
import overhaul.ui.state.Workbench;

/** Drives the real window, and prints on one line: slider latency, the longest stall during a map, and three heap sizes. */
public final class WindowProbe {
    /** With this argument it prints only the worst slider latency among the {@link SlowScenarios}. */
    static final String SLOW = "slow";
    /** With this one, only the seconds of a {@link LongJob}. */
    static final String LONG = "long";

    private final Stage stage = new Stage();
    private final Workbench workbench;

    private WindowProbe(Path home, List<Scenario> scenarios) {
        MainWindow window = new MainWindow(
                stage,
                new FakeDialogs(),
                new UserPreferences(home),
                Example.first().study().withScenarios(scenarios));
        workbench = window.workbench();
        window.show();
    }

    public static void main(String[] arguments) {
        Platform.startup(() -> {});
        boolean slow = arguments[0].equals(SLOW);
        List<Scenario> scenarios = slow
                ? SlowScenarios.study().scenarios()
                : Example.all().stream()
                        .map(example -> example.study().scenarios().get(0))
                        .toList();
        WindowProbe probe = onFx(() -> new WindowProbe(Path.of(System.getProperty("overhaul.home")), scenarios));
        probe.settle();
        if (arguments[0].equals(LONG)) {
            System.out.println(LongJob.seconds());
            System.exit(0);
        }
        if (slow) {
            System.out.println(IntStream.range(0, scenarios.size())
                    .mapToDouble(probe::sliderLatencyIn)
                    .max()
                    .orElseThrow());
            System.exit(0);
        }
        double latency = probe.sliderLatency(200, 300);
        double stall = probe.longestStallDuringMaps();
        double[] heaps = {probe.heapAfterUse(1_000, 10), probe.heapAfterUse(4_000, 40), probe.heapAfterUse(5_000, 50)};
        System.out.println(latency + " " + stall + " " + heaps[0] + " " + heaps[1] + " " + heaps[2]);
        System.exit(0);
    }

    private static <T> T onFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }

    private void settle() {
        while (!onFx(
                () -> workbench.jobs().busyLanes().isEmpty() && stage.getScene().lookup(".form") != null)) {
            LockSupport.parkNanos(5_000_000);
        }
    }

    private Slider slider() {
        Node slider = stage.getScene().lookup("#slider-failureCost");
        return (Slider) (slider != null ? slider : stage.getScene().lookup("#slider-replacementCost"));
    }

    private double sliderLatencyIn(int scenario) {
        onFx(() -> workbench.edits().select(scenario));
        settle();
        double latency = sliderLatency(20, 60);
        System.out.println(latency);
        return latency;
    }

    private void moveSlider(int step) {
        Slider slider = slider();
        slider.setValue(slider.getMin() + (slider.getMax() - slider.getMin()) * (0.25 + 0.01 * (step % 50)));
    }

    /** The 95th percentile of some moves after others to warm up, each until the frame that holds the new chart has been rendered. */
    private double sliderLatency(int warming, int moves) {
        ChartPane pane = onFx(() -> (ChartPane) stage.getScene().lookup(".chart-pane"));
        onFx(workbench.edits()::beginDrag);
        double[] seconds = new double[warming + moves];
        for (int step = 0; step < seconds.length; step++) {
            seconds[step] = timeOneMove(pane, step);
        }
        onFx(workbench.edits()::endDrag);
        return Arrays.stream(seconds).skip(warming).sorted().toArray()[moves * 95 / 100 - 1];
    }

    private double timeOneMove(ChartPane pane, int step) {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        Figure before = onFx(() -> pane.figure().orElse(null));
        Runnable afterLayout = () -> {
            if (pane.drawing().filter(drawing -> drawing.figure() != before).isPresent()) {
                Frames.whenRendered(() -> shown.complete(System.nanoTime()));
            }
        };
        long start = System.nanoTime();
        onFx(() -> {
            stage.getScene().addPostLayoutPulseListener(afterLayout);
            moveSlider(step);
        });
        long end = shown.orTimeout(1, TimeUnit.MINUTES).join();
        onFx(() -> stage.getScene().removePostLayoutPulseListener(afterLayout));
        LockSupport.parkNanos(1_000_000L * (10 + step % 17));
        return (end - start) / 1e9;
    }

    /** Five two-input maps, after one to warm up, while another thread keeps asking the JavaFX thread for its attention. */
    private double longestStallDuringMaps() {
        onFx(() -> workbench.windows().pageProperty().set(Page.EXPLORE));
        settle();
        onFx(() -> ((ButtonBase) stage.getScene().lookup("#explore-map")).fire());
        settle();
        long longest = 0;
        for (int map = 0; map < 5; map++) {
            int step = map;
            Platform.runLater(() -> workbench
                    .edits()
                    .editInputs("edit", inputs -> Overrides.set(inputs, "unit1.scale", 3.1 + 0.1 * step)));
            for (boolean busy = true; busy; ) {
                long asked = System.nanoTime();
                busy = onFx(() -> !workbench.jobs().busyLanes().isEmpty());
                longest = Math.max(longest, System.nanoTime() - asked);
                LockSupport.parkNanos(2_000_000);
            }
        }
        onFx(() -> workbench.windows().pageProperty().set(Page.CHARTS));
        return longest / 1e9;
    }

    private double heapAfterUse(int edits, int switches) {
        for (int step = 0; step < edits; step++) {
            int at = step;
            onFx(() -> moveSlider(at));
            if (step % 20 == 0) {
                settle();
            }
        }
        for (int step = 1; step <= switches; step++) {
            int index = step == switches ? 0 : step % Example.all().size();
            onFx(() -> workbench.edits().select(index));
            settle();
        }
        // The serial collector leaves some dead space in three full collections out of four.
        return IntStream.range(0, 4)
                .mapToDouble(round -> usedAfterCollecting())
                .min()
                .orElseThrow();
    }

    private static double usedAfterCollecting() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
