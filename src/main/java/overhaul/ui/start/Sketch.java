package overhaul.ui.start;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;

/** The small pictures of the start page. They are strokes on a 200 by 110 canvas, coloured by the theme. */
enum Sketch {
    VALLEY(
            "good-area", "M66 8 H104 V100 H66 Z",
            "axis", "M10 8 V100 H192",
            "rule", "M10 30 H192",
            "line", "M26 10 C32 62 54 80 84 80 C124 80 136 40 190 35",
            "spot", dots(5.5, 84, 80)),
    STOPS(
            "area",
            "M44 8 H64 V102 H44 Z M102 8 H122 V102 H102 Z M160 8 H180 V102 H160 Z",
            "axis",
            "M8 26 H194 M8 55 H194 M8 84 H194",
            "good",
            diamonds(54, 26, 112, 26, 170, 26, 54, 55, 112, 55, 170, 55, 112, 84),
            "warm",
            dots(3.5, 28, 26, 140, 26, 86, 55, 34, 84, 148, 84)),
    INSPECTIONS(
            "area", "M82 8 H176 V100 H82 Z",
            "axis", "M10 8 V100 H192",
            "rule", "M48 12 V100 M92 12 V100 M136 12 V100",
            "line", "M10 22 H70 C126 22 158 50 176 92",
            "ring", dots(11, 136, 40) + "M144 48 L153 57",
            "bad", "M170 86 L182 98 M182 86 L170 98"),
    RECORDS(
            "area", "M10 14 C70 12 84 22 112 56 C136 86 160 96 190 98 V100 H10 Z",
            "axis", "M10 8 V100 H192",
            "steps", "M10 14 H52 V22 H78 V33 H96 V46 H110 V60 H124 V74 H144 V87 H170 V96 H188",
            "line", "M10 14 C70 12 84 22 112 56 C136 86 160 96 190 98"),
    WORK_ORDERS(
            "axis",
                    "M14 12 H52 L66 26 V98 H14 Z M52 12 V26 H66 M24 40 H56 M24 53 H50 M24 66 H56 M24 79 H44 M76 55 H92 M86 49 L92 55 L86 61",
            "warm", "M104 16 H192 V31 H104 Z",
            "bar", "M104 38 H164 V53 H104 Z M104 60 H142 V75 H104 Z M104 82 H124 V97 H104 Z");

    private static final double WIDTH = 200;
    private static final double HEIGHT = 110;

    /** A style class and a path, then the next pair. */
    private final String strokes;

    Sketch(String... stylesAndPaths) {
        strokes = String.join("\n", stylesAndPaths);
    }

    private static String dots(double radius, double... points) {
        return marks(
                points,
                "m" + -radius + " 0 a" + radius + " " + radius + " 0 1 0 " + 2 * radius + " 0 a" + radius + " " + radius
                        + " 0 1 0 " + -2 * radius + " 0 Z ");
    }

    private static String diamonds(double... points) {
        return marks(points, "m0 -7 l7 7 l-7 7 l-7 -7 Z ");
    }

    private static String marks(double[] points, String outline) {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < points.length; i += 2) {
            path.append("M" + points[i] + " " + points[i + 1] + " " + outline);
        }
        return path.toString();
    }

    Node draw() {
        Pane canvas = new Pane();
        List<String> parts = strokes.lines().toList();
        for (int i = 0; i < parts.size(); i += 2) {
            SVGPath path = new SVGPath();
            path.getStyleClass().add(parts.get(i));
            path.setContent(parts.get(i + 1));
            canvas.getChildren().add(path);
        }
        canvas.setMinSize(0, HEIGHT);
        canvas.setPrefSize(WIDTH, HEIGHT);
        canvas.setMaxSize(WIDTH, HEIGHT);
        StackPane frame = new StackPane(canvas);
        // In a narrow window the picture shrinks rather than spill over its card.
        frame.widthProperty().subscribe(width -> {
            double scale = Math.min(1, width.doubleValue() / (WIDTH + 10));
            canvas.getTransforms().setAll(new Scale(scale, scale, 0, HEIGHT / 2));
        });
        frame.getStyleClass().add("sketch");
        return frame;
    }
}
