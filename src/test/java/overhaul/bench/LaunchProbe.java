package overhaul.bench;

import overhaul.numeric.Grids;
import overhaul.Main;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.xy.DefaultXYDataset;
import overhaul.ui.charts.ChartPane;

/** Opens a window, prints the wall-clock milliseconds at which its chart is on screen, and exits. */
public final class LaunchProbe {
    private LaunchProbe() {}

    /** The argument is {@code overhaul} for the product, or {@code empty} for a bare window with one chart. */
    public static void main(String[] arguments) throws InterruptedException {
        if (arguments[0].equals("empty")) {
            Platform.startup(LaunchProbe::showBareChart);
            return;
        }
        new Thread(() -> Main.main(new String[0])).start();
        while (true) {
            Thread.sleep(15);
            try {
                Platform.runLater(() -> Window.getWindows().stream().filter(window -> window.getScene().lookup(".chart-pane") instanceof ChartPane pane && pane.drawing().isPresent())
                        .findFirst().ifPresent(window -> finishAfterPulse(window.getScene())));
            } catch (IllegalStateException toolkitNotStarted) {
                Thread.onSpinWait();
            }
        }
    }

    private static void showBareChart() {
        DefaultXYDataset data = new DefaultXYDataset();
        double[] x = Grids.linear(0, 1, 240);
        data.addSeries("y", new double[][] {x, x});
        Stage stage = new Stage();
        stage.setScene(new Scene(new ChartViewer(ChartFactory.createXYLineChart("Chart", "x", "y", data)), 1280, 720));
        stage.show();
        finishAfterPulse(stage.getScene());
    }

    private static void finishAfterPulse(Scene scene) {
        scene.addPostLayoutPulseListener(() -> Platform.runLater(() -> {
            System.out.println(System.currentTimeMillis());
            System.exit(0);
        }));
        Platform.requestNextPulse();
    }
}
