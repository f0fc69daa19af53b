package overhaul.bench;

import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.xy.DefaultXYDataset;
import overhaul.Main;
import overhaul.io.Example;
import overhaul.numeric.Grids;
import overhaul.ui.charts.ChartPane;

/** Opens a window, prints the wall-clock milliseconds at which its chart is on screen, and exits. */
public final class LaunchProbe {
    private LaunchProbe() {}

    /** The argument is {@code chart} or {@code form} for the product up to that part, or {@code empty} for a bare window with one chart. */
    public static void main(String[] arguments) throws InterruptedException {
        if (arguments[0].equals("empty")) {
            Platform.startup(LaunchProbe::showBareChart);
            return;
        }
        new Thread(() -> Main.main(new String[] {Example.first().id()})).start();
        while (true) {
            Thread.sleep(50);
            try {
                Platform.runLater(() -> watch(arguments[0]));
                return;
            } catch (IllegalStateException toolkitNotStarted) {
                Thread.onSpinWait();
            }
        }
    }

    private static void watch(String part) {
        if (Window.getWindows().isEmpty()) {
            Window.getWindows().addListener((InvalidationListener) windows -> watch(part));
            return;
        }
        Scene scene = Window.getWindows().get(0).getScene();
        scene.addPostLayoutPulseListener(() -> {
            if (scene.lookup(".chart-pane") instanceof ChartPane pane
                    && pane.drawing().isPresent()
                    && (part.equals("chart") || scene.lookup(".form") != null)) {
                finishOnceRendered();
            }
        });
    }

    private static void showBareChart() {
        DefaultXYDataset data = new DefaultXYDataset();
        double[] x = Grids.linear(0, 1, 240);
        data.addSeries("y", new double[][] {x, x});
        Stage stage = new Stage();
        stage.setScene(new Scene(new ChartViewer(ChartFactory.createXYLineChart("Chart", "x", "y", data)), 1280, 720));
        stage.show();
        stage.getScene().addPostLayoutPulseListener(LaunchProbe::finishOnceRendered);
        Platform.requestNextPulse();
    }

    private static void finishOnceRendered() {
        Frames.whenRendered(() -> {
            System.out.println(System.currentTimeMillis());
            new Thread(() -> System.exit(0)).start();
        });
    }
}
