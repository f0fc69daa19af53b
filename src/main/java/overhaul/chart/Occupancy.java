package overhaul.chart;

import static java.lang.Double.POSITIVE_INFINITY;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A coarse record of where a panel has ink, so that labels can keep clear of it. */
final class Occupancy {
    private static final double CELL = 3;

    private final Rectangle2D area;
    private final int columns;
    private final int rows;
    private final BitSet inked = new BitSet();
    private final List<Rectangle2D> labels = new ArrayList<>();

    private final List<Line2D> leaders = new ArrayList<>();

    Occupancy(Rectangle2D area) {
        this.area = area;
        columns = (int) (area.getWidth() / CELL) + 1;
        rows = (int) (area.getHeight() / CELL) + 1;
    }

    /** Takes a {@link Trace}. */
    void addLine(double[][] trace) {
        for (int i = 1; i < trace[0].length; i++) {
            double across = trace[0][i] - trace[0][i - 1];
            double up = trace[1][i] - trace[1][i - 1];
            double steps = Math.ceil(Math.max(Math.abs(across) * columns, Math.abs(up) * rows));
            for (int step = 0; step <= steps; step++) {
                double along = step / Math.max(1, steps);
                mark(trace[0][i - 1] + along * across, trace[1][i - 1] + along * up);
            }
        }
    }

    void addPoints(double[][] trace) {
        for (int i = 0; i < trace[0].length; i++) {
            addBox(new Rectangle2D.Double(
                    area.getX() + trace[0][i] * area.getWidth() - 3,
                    area.getMaxY() - trace[1][i] * area.getHeight() - 3,
                    6,
                    6));
        }
    }

    void addBox(Rectangle2D box) {
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            inked.set(row * columns + column(box.getMinX()), row * columns + column(box.getMaxX()) + 1);
        }
    }

    /** Keeps every later label off this place. */
    void reserve(Rectangle2D place) {
        labels.add(place);
    }

    void reserve(Line2D leader) {
        leaders.add(leader);
    }

    /** Whether a line from a marker would run through a label or another marker. */
    boolean crossesLabel(Line2D leader) {
        return labels.stream().anyMatch(label -> !label.contains(leader.getP1()) && label.intersectsLine(leader));
    }

    /** Whether a place is inside the panel and off every label. */
    boolean allows(Rectangle2D place) {
        return area.contains(place)
                && labels.stream().noneMatch(place::intersects)
                && leaders.stream().noneMatch(place::intersectsLine);
    }

    /** How many inked cells a place would cover. */
    int inkUnder(Rectangle2D place) {
        int count = 0;
        for (int row = row(place.getMinY()); row <= row(place.getMaxY()); row++) {
            count += inked.get(row * columns + column(place.getMinX()), row * columns + column(place.getMaxX()) + 1)
                    .cardinality();
        }
        return count;
    }

    /** The allowed place that covers least ink; earlier ones are preferred. */
    Optional<Rectangle2D> best(List<Rectangle2D> places) {
        Rectangle2D best = null;
        double least = POSITIVE_INFINITY;
        for (int i = 0; i < places.size() && least > 0.25 * i; i++) {
            if (allows(places.get(i))) {
                double cost = inkUnder(places.get(i)) + 0.25 * i;
                if (cost < least) {
                    least = cost;
                    best = places.get(i);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private void mark(double across, double up) {
        inked.set(
                row(area.getMaxY() - up * area.getHeight()) * columns + column(area.getX() + across * area.getWidth()));
    }

    private int column(double left) {
        return Math.max(0, Math.min(columns - 1, (int) ((left - area.getX()) / CELL)));
    }

    private int row(double down) {
        return Math.max(0, Math.min(rows - 1, (int) ((down - area.getY()) / CELL)));
    }
}
