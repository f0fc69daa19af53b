package overhaul.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.plot.Ink;
import overhaul.plot.Layer;

/** The shapes of a map of regions: where they meet, and where each has room for its name. */
final class RegionOutlines {
    private RegionOutlines() {}

    static Color colour(int region, ChartTheme theme) {
        return ChartTheme.mix(theme.background(), theme.of(Ink.series(region)), 0.34 + 0.22 * (region / 6 % 3));
    }

    /** The borders between cells of different regions, in shares of the panel. */
    static Shape frontier(Layer.Regions regions, Panel panel) {
        double[] x = shares(regions.x(), panel.view().x());
        double[] y = shares(regions.y(), panel.view().y());
        int columns = regions.x().length;
        int[] cells = regions.cells();
        Path2D path = new Path2D.Double();
        for (int cell = 0; cell < cells.length; cell++) {
            int i = cell % columns;
            int j = cell / columns;
            if (i > 0 && differ(cells[cell], cells[cell - 1])) {
                path.moveTo(x[i], y[j]);
                path.lineTo(x[i], y[j + 1]);
            }
            if (j > 0 && differ(cells[cell], cells[cell - columns])) {
                path.moveTo(x[i], y[j]);
                path.lineTo(x[i + 1], y[j]);
            }
        }
        return path;
    }

    /** The centre of what shows of a region, if a label of this size lies wholly inside the region there. */
    static Optional<Point2D> seat(Layer.Regions regions, int region, Panel panel, double width, double height) {
        int columns = regions.x().length;
        double[] x = shares(regions.x(), panel.view().x());
        double[] y = shares(regions.y(), panel.view().y());
        double across = 0;
        double up = 0;
        double total = 0;
        for (int cell = 0; cell < regions.cells().length; cell++) {
            if (regions.cells()[cell] == region) {
                int i = cell % columns;
                int j = cell / columns;
                double size = (x[i + 1] - x[i]) * (y[j + 1] - y[j]);
                across += size * (x[i] + x[i + 1]) / 2;
                up += size * (y[j] + y[j + 1]) / 2;
                total += size;
            }
        }
        double left = panel.area().getX() + across / total * panel.area().getWidth();
        double down = panel.area().getMaxY() - up / total * panel.area().getHeight();
        MapCells cells = new MapCells(regions.x(), regions.y());
        boolean inside = total > 0
                && IntStream.range(0, 9)
                        .map(i -> cells.under(
                                panel, left + (i % 3 - 1) * width / 2, down + (Math.floorDiv(i, 3) - 1) * height / 2))
                        .allMatch(cell -> cell >= 0 && regions.cells()[cell] == region);
        return inside ? Optional.of(new Point2D.Double(left, down)) : Optional.empty();
    }

    private static boolean differ(int first, int second) {
        return first != second && first >= 0 && second >= 0;
    }

    private static double[] shares(double[] centres, Scale scale) {
        return Arrays.stream(MapCells.edges(centres, scale.log()))
                .map(edge -> Math.max(-0.01, Math.min(1.01, scale.share(edge))))
                .toArray();
    }
}
