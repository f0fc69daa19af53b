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
    private final Map<List<String>, List<Reach>> reaches = new HashMap<>();

    private double headingHeight;

    /**
     * What a panel's frames need in view.
     *
     * @param sharedEnd how far right every frame's curves go
     * @param lastLandmark the rightmost optimum or bar of any frame; NaN if a frame has none
     */
    private record Reach(Viewport all, double sharedEnd, double lastLandmark) {
        static List<Reach> of(Figure figure) {
            double last = figure.panels().size() > 1
                    ? Double.NaN
                    : figure.panels().stream()
                            .flatMapToDouble(plot -> HeldAxes.landmarks(plot, true))
                            .max()
                            .orElse(Double.NaN);
            return Viewport.fitted(figure).stream()
                    .map(view -> new Reach(view, view.x().to(), last))
                    .toList();
        }

        static List<Reach> merged(List<Reach> first, List<Reach> second) {
            return IntStream.range(0, first.size())
                    .mapToObj(i -> first.get(i).with(second.get(i)))
                    .toList();
        }

        private Reach with(Reach other) {
            return new Reach(
                    new Viewport(all.x().spanning(other.all.x()), all.y().spanning(other.all.y())),
                    Math.min(sharedEnd, other.sharedEnd),
                    Math.max(lastLandmark, other.lastLandmark));
        }

        /** No wider than the landmarks need, since only some curves can be drawn further. */
        Viewport view() {
            double share = Math.max(all.x().share(sharedEnd), 1.2 * all.x().share(lastLandmark));
            return share < 1 ? new Viewport(all.x().part(0, share), all.y()) : all;
        }
    }

    AnimationPainter(Animation animation, ExportOptions options, Progress progress) {
        this.animation = animation;
        this.options = options;
        image = ChartImage.blank(options);
        width = options.width() / options.scale();
        chartHeight = options.height() / options.scale() - SLIDER_HEIGHT;
        for (int frame = 0; frame < animation.frames(); frame++) {
            Cancellation.check();
            Figure figure = animation.figure(frame, 0);
            reaches.merge(HeldAxes.axes(figure), Reach.of(figure), Reach::merged);
            Graphics2D graphics = graphics();
            headingHeight = Math.max(
                    headingHeight, FigurePainter.headingHeight(graphics, figure, options.theme(), width, chartHeight));
            graphics.dispose();
            progress.report((frame + 1.0) / animation.frames());
        }
    }

    /** The picture is drawn over by the next call. */
    BufferedImage paint(int frame) {
        Cancellation.check();
        Figure figure = animation.figure(frame, 0);
        List<Viewport> views = Objects.requireNonNull(reaches.get(HeldAxes.axes(figure))).stream()
                .map(Reach::view)
                .toList();
        double end = views.get(0).x().to();
        if (Viewport.fitted(figure).get(0).x().to() < end) {
            figure = animation.figure(frame, end);
        }
        Graphics2D graphics = graphics();
        try {
            FigurePainter.paintBelow(
                    graphics,
                    Viewport.applied(figure, views),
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
