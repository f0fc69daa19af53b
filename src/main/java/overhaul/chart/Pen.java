package overhaul.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

/** A surface with a theme, and the few styles of text that a chart uses. */
record Pen(Graphics2D graphics, ChartTheme theme) {
    Lettering title() {
        return new Lettering(graphics, Typeface.BOLD, 17);
    }

    Lettering body() {
        return new Lettering(graphics, Typeface.REGULAR, 13);
    }

    Lettering strong() {
        return new Lettering(graphics, Typeface.BOLD, 13);
    }

    Lettering small() {
        return new Lettering(graphics, Typeface.REGULAR, 12);
    }

    void fill(Shape shape, Color colour) {
        graphics.setPaint(colour);
        graphics.fill(shape);
    }

    void stroke(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setPaint(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }
}
