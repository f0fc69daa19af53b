package overhaul.chart;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import overhaul.analysis.sweep.Animation;
import overhaul.base.Cancellation;
import overhaul.base.Progress;
import overhaul.plot.Figure;
import overhaul.plot.Ink;

/**
 * Draws the frames of an animation on still axes, above a slider that shows the value. It first goes through every
 * frame to find axes that hold them all, and keeps none, so that memory does not grow with their number.
 */
final class AnimationPainter {
    private static final double MARGIN = 16;
    private static final double SLIDER_HEIGHT = 40;

    private final Animation animation;
    private final ExportOptions options;
    private final BufferedImage image;
    private final double width;
    private final double chartHeight;
    /** By the axes that frames have, which nearly always are the same throughout. */
    private final Map<List<String>, List<Viewport>> views = new HashMap<>();

    private double headingHeight;

    AnimationPainter(Animation animation, ExportOptions options, Progress progress) {
        this.animation = animation;
        this.options = options;
        image = ChartImage.blank(options);
        width = options.width() / options.scale();
        chartHeight = options.height() / options.scale() - SLIDER_HEIGHT;
        for (int frame = 0; frame < animation.frames(); frame++) {
            Cancellation.check();
            Figure figure = animation.figure(frame);
            views.merge(HeldAxes.axes(figure), Viewport.fitted(figure), AnimationPainter::spanning);
            Graphics2D graphics = graphics();
            headingHeight = Math.max(
                    headingHeight, FigurePainter.headingHeight(graphics, figure, options.theme(), width, chartHeight));
            graphics.dispose();
            progress.report((frame + 1.0) / animation.frames());
        }
    }

    private static List<Viewport> spanning(List<Viewport> first, List<Viewport> second) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> new Viewport(
                        first.get(i).x().spanning(second.get(i).x()),
                        first.get(i).y().spanning(second.get(i).y())))
                .toList();
    }

    /** The picture is drawn over by the next call. */
    BufferedImage paint(int frame) {
        Cancellation.check();
        Figure figure = animation.figure(frame);
        Graphics2D graphics = graphics();
        try {
            FigurePainter.paintBelow(
                    graphics,
                    Viewport.applied(figure, Objects.requireNonNull(views.get(HeldAxes.axes(figure)))),
                    options.theme(),
                    new Rectangle2D.Double(0, headingHeight, width, chartHeight - headingHeight),
                    0);
            slider(new Pen(graphics, options.theme()), frame);
        } finally {
            graphics.dispose();
        }
        return image;
    }

    private Graphics2D graphics() {
        Graphics2D graphics = image.createGraphics();
        graphics.scale(options.scale(), options.scale());
        FigurePainter.smooth(graphics);
        return graphics;
    }

    private void slider(Pen pen, int frame) {
        ChartTheme theme = pen.theme();
        int last = animation.frames() - 1;
        double middle = chartHeight + SLIDER_HEIGHT / 2;
        pen.fill(
                new Rectangle2D.Double(-1, chartHeight, width + 2, SLIDER_HEIGHT + 2),
                ChartTheme.mix(theme.background(), theme.grid(), 0.6));
        double valueRoom = IntStream.rangeClosed(0, last)
                .mapToDouble(each -> pen.title().width(animation.value(each)))
                .max()
                .orElse(0);
        String caption = pen.body().shortened(animation.caption(), 0.4 * width);
        double valueLeft = MARGIN + pen.body().width(caption) + 10;
        pen.body().draw(caption, MARGIN, middle, theme.text());
        pen.title().draw(animation.value(frame), valueLeft, middle, theme.lettering(Ink.BLUE));
        double left = valueLeft + valueRoom + 24;
        double length = width - MARGIN - 8 - left;
        if (length > 0) {
            double reached = length * frame / Math.max(1, last);
            pen.fill(new RoundRectangle2D.Double(left, middle - 2, length, 4, 4, 4), theme.axis());
            pen.fill(new RoundRectangle2D.Double(left, middle - 2, reached, 4, 4, 4), theme.of(Ink.BLUE));
            pen.fill(new Ellipse2D.Double(left + reached - 7, middle - 7, 14, 14), theme.of(Ink.BLUE));
        }
    }
}
