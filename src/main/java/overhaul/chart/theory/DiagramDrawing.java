package overhaul.chart.theory;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import overhaul.chart.ChartTheme;
import overhaul.chart.Typeface;
import overhaul.plot.Ink;
import overhaul.policy.Diagram;

/** A diagram as tinted boxes and labelled arrows. */
final class DiagramDrawing implements Drawing {
    /** Measures text without rounding to any device's pixels. */
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private static final BasicStroke LINE = new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final double CORNER = 16;
    private static final int TINT = 30;

    private final Diagram diagram;
    private final DiagramLayout layout;
    private final Rectangle2D bounds;

    DiagramDrawing(Diagram diagram) {
        this.diagram = diagram;
        layout = DiagramLayout.of(diagram, DiagramDrawing::widthOf);
        bounds = layout.bounds();
    }

    static double widthOf(String line) {
        return font(line).getStringBounds(line, EXACT).getWidth();
    }

    private static Font font(String line) {
        return Typeface.REGULAR.fontFor(line, TYPE_SIZE);
    }

    @Override
    public Rectangle2D bounds() {
        return bounds;
    }

    @Override
    public void paint(Graphics2D graphics, ChartTheme theme) {
        graphics.translate(-bounds.getX(), -bounds.getY());
        graphics.setStroke(LINE);
        graphics.setPaint(theme.of(Ink.MUTED));
        for (Route route : layout.routes) {
            graphics.draw(route.shaft());
            graphics.fill(route.head());
        }
        for (int i = 0; i < layout.boxes.size(); i++) {
            Rectangle2D box = layout.boxes.get(i);
            Shape rounded = new RoundRectangle2D.Double(
                    box.getX(), box.getY(), box.getWidth(), box.getHeight(), CORNER, CORNER);
            Color ink = theme.of(diagram.states().get(i).ink());
            graphics.setPaint(new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), TINT));
            graphics.fill(rounded);
            graphics.setPaint(ink);
            graphics.draw(rounded);
            write(graphics, layout.names.get(i), theme.text());
        }
        layout.labels.forEach(label -> write(graphics, label, theme.mutedText()));
        graphics.translate(bounds.getX(), bounds.getY());
    }

    private static void write(Graphics2D graphics, Caption caption, Color colour) {
        graphics.setPaint(colour);
        double baseline = caption.bounds().getY() + Caption.LINE_HEIGHT / 2 + 0.36 * TYPE_SIZE;
        for (String line : caption.lines()) {
            graphics.setFont(font(line));
            graphics.drawString(line, (float) (caption.bounds().getCenterX() - widthOf(line) / 2), (float) baseline);
            baseline += Caption.LINE_HEIGHT;
        }
    }
}
