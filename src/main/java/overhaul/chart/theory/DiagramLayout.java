package overhaul.chart.theory;

import static java.lang.Double.POSITIVE_INFINITY;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import overhaul.policy.Diagram;

/**
 * Places a diagram's boxes on their grid, then gives each arrow and each label the least obstructed of a few candidate
 * places. Where something still collides, the grid is spread and it starts again.
 */
final class DiagramLayout {
    private static final double[] BOWS = {0, 16, -16, 32, -32, 56, -56, 84, -84, 120, -120, 160, -160};
    private static final double[] LABEL_SHARES = {0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76};
    private static final double[] LABEL_WIDTHS = {130, 90, 190};
    private static final double BOX_TEXT_WIDTH = 128;
    private static final double COLLISION = 1000;
    private static final int MOST_SPREADS = 10;

    final List<Rectangle2D> boxes = new ArrayList<>();
    final List<Caption> names = new ArrayList<>();
    final List<Route> routes = new ArrayList<>();
    final List<Caption> labels = new ArrayList<>();

    private final Diagram diagram;
    private final ToDoubleFunction<String> measure;
    private boolean collides;

    /** @param measure the width of a line of text */
    static DiagramLayout of(Diagram diagram, ToDoubleFunction<String> measure) {
        DiagramLayout layout = new DiagramLayout(diagram, measure, 0);
        for (int spread = 1; layout.collides && spread <= MOST_SPREADS; spread++) {
            layout = new DiagramLayout(diagram, measure, spread);
        }
        return layout;
    }

    private DiagramLayout(Diagram diagram, ToDoubleFunction<String> measure, int spread) {
        this.diagram = diagram;
        this.measure = measure;
        placeBoxes(spread);
        diagram.arrows().forEach(arrow -> routes.add(best(candidates(arrow), route -> cost(route, arrow))));
        for (int i = 0; i < routes.size(); i++) {
            String text = diagram.arrows().get(i).label();
            Route route = routes.get(i);
            if (!text.isEmpty()) {
                labels.add(best(candidates(text, route), label -> cost(label, route)));
            }
        }
    }

    Rectangle2D bounds() {
        Rectangle2D all = boxes.get(0).getBounds2D();
        boxes.forEach(all::add);
        labels.forEach(label -> all.add(label.bounds()));
        routes.forEach(route -> route.points().forEach(all::add));
        return Route.grown(all, 4);
    }

    private void placeBoxes(int spread) {
        List<Diagram.State> states = diagram.states();
        List<Caption> texts = states.stream()
                .map(state -> Caption.wrapped(state.label(), measure, BOX_TEXT_WIDTH))
                .toList();
        double height = texts.stream().mapToDouble(Caption::height).max().orElse(0) + 18;
        int columns = states.stream().mapToInt(Diagram.State::column).max().orElse(0) + 1;
        double[] widths = new double[columns];
        for (int i = 0; i < states.size(); i++) {
            int column = states.get(i).column();
            widths[column] = Math.max(widths[column], Math.max(84, texts.get(i).width() + 26));
        }
        double[] lefts = new double[columns];
        for (int column = 1; column < columns; column++) {
            lefts[column] = lefts[column - 1] + widths[column - 1] + gapBefore(column) + 14 * spread;
        }
        double pitch = rowPitch(height) + 8 * spread;
        for (int i = 0; i < states.size(); i++) {
            Diagram.State state = states.get(i);
            Rectangle2D box =
                    new Rectangle2D.Double(lefts[state.column()], state.row() * pitch, widths[state.column()], height);
            boxes.add(box);
            names.add(texts.get(i).centredOn(box.getCenterX(), box.getCenterY()));
        }
    }

    /** Wide enough for the labels of the arrows that cross it. */
    private double gapBefore(int column) {
        double gap = 56;
        for (Diagram.Arrow arrow : diagram.arrows()) {
            int from = diagram.states().get(arrow.from()).column();
            int to = diagram.states().get(arrow.to()).column();
            if (Math.abs(from - to) == 1 && Math.max(from, to) == column) {
                gap = Math.max(
                        gap,
                        Caption.wrapped(arrow.label(), measure, LABEL_WIDTHS[0]).width() + 28);
            }
        }
        return gap;
    }

    /** Rows may interleave where no box stands right above another. */
    private double rowPitch(double height) {
        double pitch = height / 2 + 16;
        for (int i = 0; i < diagram.states().size(); i++) {
            for (int j = 0; j < diagram.states().size(); j++) {
                Diagram.State upper = diagram.states().get(i);
                Diagram.State lower = diagram.states().get(j);
                if (upper.column() == lower.column() && upper.row() < lower.row()) {
                    pitch = Math.max(
                            pitch, (height + (joins(i, j) || joins(j, i) ? 52 : 22)) / (lower.row() - upper.row()));
                }
            }
        }
        return pitch;
    }

    private boolean joins(int from, int to) {
        return diagram.arrows().stream().anyMatch(arrow -> arrow.from() == from && arrow.to() == to);
    }

    private List<Route> candidates(Diagram.Arrow arrow) {
        Rectangle2D from = boxes.get(arrow.from());
        if (arrow.from() == arrow.to()) {
            return List.of(
                    Route.loop(from, 0, -1), Route.loop(from, 0, 1), Route.loop(from, -1, 0), Route.loop(from, 1, 0));
        }
        // An arrow and its return both bow, so that they mirror each other.
        return Arrays.stream(BOWS)
                .skip(joins(arrow.to(), arrow.from()) ? 1 : 0)
                .mapToObj(bow -> Route.between(from, boxes.get(arrow.to()), bow))
                .toList();
    }

    private double cost(Route route, Diagram.Arrow arrow) {
        double cost = 0;
        for (int i = 0; i < boxes.size(); i++) {
            if (i != arrow.from() && i != arrow.to() && route.enters(Route.grown(boxes.get(i), 8))) {
                cost += COLLISION;
            }
        }
        for (Route other : routes) {
            double share = route.shareNear(other);
            cost += share > 0.5 ? COLLISION : 40 * share;
        }
        if (arrow.from() == arrow.to()) {
            // Straight lines stand in for the arrows that are still to come.
            for (Diagram.Arrow later :
                    diagram.arrows().subList(routes.size(), diagram.arrows().size())) {
                if (later.from() != later.to()) {
                    cost += 100 * route.shareNear(Route.between(boxes.get(later.from()), boxes.get(later.to()), 0));
                }
            }
        }
        return cost;
    }

    /** On either side of the route, just clear of it; the upper side comes first. */
    private List<Caption> candidates(String text, Route route) {
        List<Caption> shapes = Arrays.stream(LABEL_WIDTHS)
                .mapToObj(width -> Caption.wrapped(text, measure, width))
                .toList();
        List<Caption> places = new ArrayList<>();
        for (double share : LABEL_SHARES) {
            Point2D point = route.at(share);
            double x = Math.sin(route.heading(share));
            double y = -Math.cos(route.heading(share));
            for (Caption shape : shapes) {
                double reach = (Math.abs(x) * shape.width() + Math.abs(y) * shape.height()) / 2 + 4.5;
                for (double side : y <= 0 ? new double[] {reach, -reach} : new double[] {-reach, reach}) {
                    places.add(shape.centredOn(point.getX() + side * x, point.getY() + side * y));
                }
            }
        }
        return places;
    }

    private double cost(Caption label, Route own) {
        Rectangle2D room = Route.grown(label.bounds(), 2);
        Rectangle2D surroundings = Route.grown(label.bounds(), 6);
        long collisions = boxes.stream().filter(surroundings::intersects).count()
                + labels.stream()
                        .filter(other -> surroundings.intersects(other.bounds()))
                        .count()
                + routes.stream().filter(route -> route.enters(room)).count();
        // Near another arrow, it could be read as that one's label.
        Rectangle2D reach = Route.grown(label.bounds(), 16);
        long rivals = routes.stream()
                .filter(route -> !route.equals(own) && route.enters(reach))
                .count();
        return COLLISION * collisions + 12.0 * rivals;
    }

    /** The cheapest, where each step down the list costs a little. */
    private <T> T best(List<T> candidates, ToDoubleFunction<T> cost) {
        T best = candidates.get(0);
        double least = POSITIVE_INFINITY;
        for (int i = 0; i < candidates.size() && i < least; i++) {
            double total = i + cost.applyAsDouble(candidates.get(i));
            if (total < least) {
                least = total;
                best = candidates.get(i);
            }
        }
        collides |= least >= COLLISION;
        return best;
    }
}
