package overhaul.ui.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;
import overhaul.law.EmpiricalLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;

/** A thumbnail of a law's density, from the chance in each of a few bins: quick, and right for poles and atoms too. */
final class DensityPreview extends Pane {
    private final Polygon area = new Polygon();
    private final Polyline outline = new Polyline();
    private double[] heights = {};
    private boolean bars;
    private @Nullable Law shown;

    DensityPreview() {
        getStyleClass().add("density");
        area.getStyleClass().add("area");
        outline.getStyleClass().add("outline");
        area.setManaged(false);
        outline.setManaged(false);
        getChildren().addAll(area, outline);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    void show(Law law) {
        if (law.equals(shown)) {
            return;
        }
        shown = law;
        bars = !(law instanceof HazardLaw);
        int bins = law instanceof EmpiricalLaw ? 20 : 60;
        double reach = 1.15 * Math.min(law.quantile(0.995), 4 * law.quantile(0.8));
        double width = (reach > 0 && Double.isFinite(reach) ? reach : 1) / bins;
        heights = new double[bins];
        double below = 0;
        for (int i = 0; i < bins; i++) {
            double upTo = law.cdf((i + 1) * width);
            heights[i] = upTo - below;
            below = upTo;
        }
        setAccessibleText("Density of " + law.describe());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double tallest =
                Math.max(Double.MIN_NORMAL, DoubleStream.of(heights).max().orElse(1));
        double floor = getHeight() - 1;
        double step = getWidth() / heights.length;
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            double y = floor - (floor - 2) * heights[i] / tallest;
            Collections.addAll(points, (bars ? i : i + 0.5) * step, y);
            if (bars) {
                Collections.addAll(points, (i + 1) * step, y);
            }
        }
        outline.getPoints().setAll(points);
        Collections.addAll(points, getWidth(), floor, 0.0, floor);
        area.getPoints().setAll(points);
    }
}
