package overhaul.chart.theory;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import overhaul.chart.ChartTheme;

/** A formula typeset by JLaTeXMath and kept as outlines, so that no surface needs its fonts. */
final class TypesetFormula implements Drawing {
    /** JLaTeXMath keeps its state in static fields. */
    private static final Object TYPESETTER = new Object();
    /** Computer Modern looks smaller than the sans-serif text beside it. */
    private static final float SIZE = 1.38f * TYPE_SIZE;

    private final List<Shape> outlines = new ArrayList<>();
    private final Rectangle2D bounds;

    TypesetFormula(String latex) {
        synchronized (TYPESETTER) {
            TeXFormula.registerFonts(false);
            new TeXFormula(latex)
                    .createTeXIcon(TeXConstants.STYLE_DISPLAY, SIZE)
                    .paintIcon(null, new Tracer(), 0, 0);
        }
        bounds = Route.grown(
                outlines.stream()
                        .map(Shape::getBounds2D)
                        .filter(box -> !box.isEmpty())
                        .reduce(Rectangle2D::createUnion)
                        .orElseThrow(),
                1);
    }

    @Override
    public Rectangle2D bounds() {
        return bounds;
    }

    @Override
    public void paint(Graphics2D graphics, ChartTheme theme) {
        AffineTransform toOrigin = AffineTransform.getTranslateInstance(-bounds.getX(), -bounds.getY());
        graphics.setPaint(theme.text());
        outlines.forEach(outline -> graphics.fill(toOrigin.createTransformedShape(outline)));
    }

    /** A surface that only collects shapes. */
    private final class Tracer extends DefaultGraphics2D {
        Tracer() {
            super(true);
            gc = new GraphicContext();
        }
        /** The inherited method prints a line. */
        @Override
        public void dispose() {}

        @Override
        public void fill(Shape shape) {
            outlines.add(getTransform().createTransformedShape(shape));
        }

        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public void drawString(String text, float x, float y) {
            fill(getFont().createGlyphVector(DiagramDrawing.EXACT, text).getOutline(x, y));
        }
    }
}
