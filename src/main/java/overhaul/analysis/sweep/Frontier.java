package overhaul.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import overhaul.plot.Ink;
import overhaul.plot.Layer;

/** The line along which a grid of values changes sign, by marching squares. */
final class Frontier {
    private Frontier() {}

    /** Segments with gaps between them, through every {@code stride}-th column and row. */
    static Layer.Line of(String name, double[] x, double[] y, double[] values, int stride) {
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        for (int row = 0; row + stride < y.length; row += stride) {
            for (int column = 0; column + stride < x.length; column += stride) {
                int[] columns = {column, column + stride, column + stride, column, column};
                int[] rows = {row, row, row + stride, row + stride, row};
                List<double[]> crossings = new ArrayList<>();
                for (int side = 0; side < 4; side++) {
                    double from = values[rows[side] * x.length + columns[side]];
                    double to = values[rows[side + 1] * x.length + columns[side + 1]];
                    if (Double.isFinite(from) && Double.isFinite(to) && (from > 0) != (to > 0)) {
                        double share = from / (from - to);
                        crossings.add(new double[] {
                            x[columns[side]] + share * (x[columns[side + 1]] - x[columns[side]]),
                            y[rows[side]] + share * (y[rows[side + 1]] - y[rows[side]])
                        });
                    }
                }
                for (int i = 1; i < crossings.size(); i += 2) {
                    across.add(crossings.get(i - 1)[0]).add(crossings.get(i)[0]).add(Double.NaN);
                    up.add(crossings.get(i - 1)[1]).add(crossings.get(i)[1]).add(Double.NaN);
                }
            }
        }
        return Layer.Line.of(name, across.build().toArray(), up.build().toArray(), Ink.STRONG);
    }
}
