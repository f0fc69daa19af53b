package overhaul.chart;

import java.util.Arrays;
import java.util.Optional;
import overhaul.plot.Layer;

/** The centres of a map's cells, which may be unevenly spaced. */
record MapCells(double[] x, double[] y) {
    static Optional<MapCells> of(Layer layer) {
        if (layer instanceof Layer.Heat heat) {
            return Optional.of(new MapCells(heat.x(), heat.y()));
        }
        return layer instanceof Layer.Regions regions
                ? Optional.of(new MapCells(regions.x(), regions.y()))
                : Optional.empty();
    }

    /** The borders of the cells along one axis, half way between their centres as drawn. */
    static double[] edges(double[] centres, boolean log) {
        int count = centres.length;
        if (count == 0) {
            return centres;
        }
        double[] drawn = log ? Arrays.stream(centres).map(Math::log).toArray() : centres;
        double lone = log || drawn[0] == 0 ? 0.5 : Math.min(0.5, 0.1 * Math.abs(drawn[0]));
        double[] edges = new double[count + 1];
        for (int i = 1; i < count; i++) {
            edges[i] = (drawn[i - 1] + drawn[i]) / 2;
        }
        edges[0] = count == 1 ? drawn[0] - lone : 2 * drawn[0] - edges[1];
        edges[count] = count == 1 ? drawn[0] + lone : 2 * drawn[count - 1] - edges[count - 1];
        return log ? Arrays.stream(edges).map(Math::exp).toArray() : edges;
    }

    /** The cell that holds a value, or −1. */
    static int holding(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        int cell = found >= 0 ? found : -found - 2;
        return cell < edges.length - 1 ? cell : -1;
    }

    /** The index of the cell under a point of the drawing, or −1. */
    int under(Panel panel, double left, double down) {
        int column = holding(edges(x, panel.view().x().log()), panel.xAt(left));
        int row = holding(edges(y, panel.view().y().log()), panel.yAt(down));
        return column < 0 || row < 0 ? -1 : row * x.length + column;
    }
}
