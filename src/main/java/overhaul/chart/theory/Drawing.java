package overhaul.chart.theory;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import overhaul.chart.ChartTheme;
import overhaul.chart.FigurePainter;
import overhaul.policy.Diagram;
import overhaul.policy.Theory;

/** A picture of fixed size, to stand beside type of size {@link #TYPE_SIZE}. Any thread may make and paint one. */
public interface Drawing {
    float TYPE_SIZE = 13;

    static Drawing of(Theory.Formula formula) {
        return new TypesetFormula(formula.latex());
    }

    static Drawing of(Diagram diagram) {
        return new DiagramDrawing(diagram);
    }

    /** What it covers, in its own coordinates. */
    Rectangle2D bounds();

    default double width() {
        return bounds().getWidth();
    }

    default double height() {
        return bounds().getHeight();
    }

    /** Draws from the origin, on a background that is already there. */
    void paint(Graphics2D graphics, ChartTheme theme);

    /** The scale at which it fits a width, and is no larger than wanted. */
    default double scaleFor(double width, double wanted) {
        return Math.min(wanted, width / width());
    }

    /** On a clear background, with {@code scale} pixels to the unit. */
    default BufferedImage image(ChartTheme theme, double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * width()), (int) Math.ceil(scale * height()), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = image.createGraphics();
        FigurePainter.smooth(graphics);
        graphics.scale(scale, scale);
        paint(graphics, theme);
        graphics.dispose();
        return image;
    }
}
