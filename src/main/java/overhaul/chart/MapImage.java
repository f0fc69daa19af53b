package overhaul.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;
import overhaul.plot.Layer;

/** A map painted as one image at the resolution of the surface, so that its cells are crisp however many there are. */
final class MapImage extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final int MOST_PIXELS_A_SIDE = 3000;
    private static final int CLEAR = 0;

    private final transient MapCells cells;
    private final transient Panel panel;
    private final transient IntUnaryOperator colourOfCell;

    private MapImage(MapCells cells, Panel panel, IntUnaryOperator colourOfCell) {
        this.cells = cells;
        this.panel = panel;
        this.colourOfCell = colourOfCell;
    }

    /** A cell that is NaN stays clear, and an infinite one is grey. */
    static MapImage of(Layer.Heat heat, Panel panel, ChartTheme theme) {
        ColourScale colours = new ColourScale(heat);
        int infinite = theme.axis().getRGB();
        return new MapImage(new MapCells(heat.x(), heat.y()), panel, cell -> {
            double value = heat.values()[cell];
            return Double.isFinite(value)
                    ? ColourScale.rgb(colours.share(value))
                    : Double.isNaN(value) ? CLEAR : infinite;
        });
    }

    static MapImage of(Layer.Regions regions, Panel panel, ChartTheme theme) {
        int[] colours = IntStream.range(0, regions.names().size())
                .map(i -> RegionOutlines.colour(i, theme).getRGB())
                .toArray();
        return new MapImage(
                new MapCells(regions.x(), regions.y()),
                panel,
                cell -> regions.cells()[cell] < 0 ? CLEAR : colours[regions.cells()[cell]]);
    }

    static void stretch(Graphics2D graphics, BufferedImage image, Rectangle2D area) {
        graphics.drawImage(
                image,
                new AffineTransform(
                        area.getWidth() / image.getWidth(),
                        0,
                        0,
                        area.getHeight() / image.getHeight(),
                        area.getX(),
                        area.getY()),
                null);
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis xAxis,
            ValueAxis yAxis,
            int index,
            @Nullable PlotRenderingInfo info) {
        double density = graphics.getRenderingHint(java.awt.RenderingHints.KEY_RENDERING)
                        == java.awt.RenderingHints.VALUE_RENDER_SPEED
                ? Math.sqrt(Math.abs(graphics.getTransform().getDeterminant()))
                : 2;
        int[] columns = lookUp(cells.x(), panel.view().x(), area.getWidth() * density);
        int[] rows = lookUp(cells.y(), panel.view().y(), area.getHeight() * density);
        BufferedImage image = new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_ARGB);
        int[] line = new int[columns.length];
        for (int j = 0; j < rows.length; j++) {
            if (j == 0 || rows[j] != rows[j - 1]) {
                paint(line, columns, rows[j]);
            }
            image.getRaster().setDataElements(0, rows.length - 1 - j, line.length, 1, line);
        }
        stretch(graphics, image, area);
    }

    private void paint(int[] line, int[] columns, int row) {
        for (int i = 0; i < line.length; i++) {
            if (row < 0 || columns[i] < 0) {
                line[i] = CLEAR;
            } else {
                line[i] = i > 0 && columns[i] == columns[i - 1]
                        ? line[i - 1]
                        : colourOfCell.applyAsInt(row * cells.x().length + columns[i]);
            }
        }
    }

    /** The cell under each pixel along one axis. */
    private static int[] lookUp(double[] centres, Scale scale, double length) {
        int pixels = (int) Math.max(1, Math.min(MOST_PIXELS_A_SIDE, Math.round(length)));
        double[] edges = MapCells.edges(centres, scale.log());
        return IntStream.range(0, pixels)
                .map(i -> MapCells.holding(edges, scale.value((i + 0.5) / pixels)))
                .toArray();
    }
}
