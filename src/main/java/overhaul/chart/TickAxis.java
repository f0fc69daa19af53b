package overhaul.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import overhaul.plot.Axis;

/** A JFreeChart axis over the shares of a {@link Scale}, so that no range is too vast or too narrow for it. */
final class TickAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient List<Axis.Tick> ticks;
    private final transient Scale scale;

    TickAxis(List<Axis.Tick> ticks, Scale scale, Pen pen) {
        this.ticks = ticks;
        this.scale = scale;
        setRange(0, 1);
        setTickLabelFont(pen.small().font(ticks.stream().map(Axis.Tick::label).collect(Collectors.joining())));
        setTickLabelPaint(pen.theme().mutedText());
        setTickLabelInsets(new RectangleInsets(5, 5, 5, 5));
        setAxisLinePaint(pen.theme().axis());
        setAxisLineStroke(Strokes.HAIRLINE);
        setTickMarkPaint(pen.theme().axis());
        setTickMarkStroke(Strokes.HAIRLINE);
        setTickMarkOutsideLength(4);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks.stream()
                .map(tick -> new NumberTick(
                        Math.max(0, Math.min(1, scale.share(tick.at()))), tick.label(), anchor, anchor, 0))
                .toList();
    }
}
