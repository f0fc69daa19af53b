package overhaul.chart.theory;

import java.awt.geom.CubicCurve2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The course of an arrow, as closely spaced points from the edge of one box to the edge of another. */
record Route(List<Point2D> points) {
    private static final int STEPS = 400;
    private static final double CLEARANCE = 3;
    private static final double HEAD = 9;

    /** From centre to centre; a positive bow swings to the traveller's left by about that distance. */
    static Route between(Rectangle2D from, Rectangle2D to, double bow) {
        double dx = to.getCenterX() - from.getCenterX();
        double dy = to.getCenterY() - from.getCenterY();
        double swing = 4 * bow / 3 / Math.hypot(dx, dy);
        return outside(
                from,
                to,
                new CubicCurve2D.Double(
                        from.getCenterX(),
                        from.getCenterY(),
                        from.getCenterX() + dx / 4 + swing * dy,
                        from.getCenterY() + dy / 4 - swing * dx,
                        to.getCenterX() - dx / 4 + swing * dy,
                        to.getCenterY() - dy / 4 - swing * dx,
                        to.getCenterX(),
                        to.getCenterY()));
    }

    /** A loop on the side of a box that the unit vector (x, y) points to. */
    static Route loop(Rectangle2D box, int x, int y) {
        double edgeX = box.getCenterX() + x * box.getWidth() / 2;
        double edgeY = box.getCenterY() + y * box.getHeight() / 2;
        double foot = 10;
        double spread = 34;
        double reach = 44;
        return outside(
                box,
                box,
                new CubicCurve2D.Double(
                        edgeX + foot * y,
                        edgeY - foot * x,
                        edgeX + reach * x + spread * y,
                        edgeY + reach * y - spread * x,
                        edgeX + reach * x - spread * y,
                        edgeY + reach * y + spread * x,
                        edgeX - foot * y,
                        edgeY + foot * x));
    }

    private static Route outside(Rectangle2D from, Rectangle2D to, CubicCurve2D curve) {
        Rectangle2D start = grown(from, CLEARANCE / 3);
        Rectangle2D end = grown(to, CLEARANCE);
        List<Point2D> points = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            double t = i / (double) STEPS;
            Point2D point = new Point2D.Double(
                    bezier(curve.getX1(), curve.getCtrlX1(), curve.getCtrlX2(), curve.getX2(), t),
                    bezier(curve.getY1(), curve.getCtrlY1(), curve.getCtrlY2(), curve.getY2(), t));
            if (!start.contains(point) && !end.contains(point)) {
                points.add(point);
            }
        }
        return new Route(points);
    }

    private static double bezier(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return s * s * s * a + 3 * s * t * (s * b + t * c) + t * t * t * d;
    }

    static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    Point2D at(double share) {
        return points.get((int) Math.round(share * (points.size() - 1)));
    }

    /** The direction of travel, in radians. */
    double heading(double share) {
        Point2D before = at(Math.max(0, share - 0.03));
        Point2D after = at(Math.min(1, share + 0.03));
        return Math.atan2(after.getY() - before.getY(), after.getX() - before.getX());
    }

    boolean enters(Rectangle2D box) {
        return points.stream().anyMatch(box::contains);
    }

    /** The share of this route that runs close to another: a little for a crossing, much for a shared stretch. */
    double shareNear(Route other) {
        int samples = 40;
        long near = IntStream.rangeClosed(0, samples)
                .mapToObj(i -> at(i / (double) samples))
                .filter(point -> other.points.stream().anyMatch(theirs -> theirs.distanceSq(point) < 64))
                .count();
        return near / (double) samples;
    }

    /** The line, up to the back of the head. */
    Path2D shaft() {
        Path2D shaft = new Path2D.Double();
        shaft.moveTo(at(0).getX(), at(0).getY());
        points.subList(1, neck() + 1).forEach(point -> shaft.lineTo(point.getX(), point.getY()));
        return shaft;
    }

    Path2D head() {
        Point2D tip = at(1);
        Point2D neck = points.get(neck());
        double dx = HEAD * (tip.getX() - neck.getX()) / tip.distance(neck);
        double dy = HEAD * (tip.getY() - neck.getY()) / tip.distance(neck);
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        head.lineTo(tip.getX() - dx + 0.42 * dy, tip.getY() - dy - 0.42 * dx);
        head.lineTo(tip.getX() - dx - 0.42 * dy, tip.getY() - dy + 0.42 * dx);
        head.closePath();
        return head;
    }

    private int neck() {
        int index = points.size() - 1;
        while (index > 0 && points.get(index).distance(at(1)) < 0.7 * HEAD) {
            index--;
        }
        return index;
    }
}
