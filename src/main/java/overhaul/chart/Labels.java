package overhaul.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import overhaul.plot.Layer;

/** Writes the words inside a panel, the most important first. One that finds no free place is left to the read-out. */
final class Labels {
    private static final double PAD = 4;
    private static final int[][] SIDES = {{0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}};

    private final Panel panel;
    private final Rectangle2D area;
    private final Pen pen;
    private final ChartTheme theme;
    private final Occupancy occupancy;

    /** Fitted lines, with the size of the plate behind them. */
    private record Text(Lettering lettering, List<String> lines, double width, double height) {
        static Text of(Lettering lettering, String words, double room, int mostLines) {
            List<String> lines = lettering.wrapped(words, room - 2 * PAD, mostLines);
            return new Text(lettering, lines, lettering.widest(lines) + 2 * PAD, lines.size() * lettering.height());
        }

        Rectangle2D centredOn(double x, double y) {
            return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
        }
    }

    Labels(Panel panel, Pen pen, Occupancy occupancy) {
        this.panel = panel;
        this.pen = pen;
        this.occupancy = occupancy;
        area = panel.area();
        theme = pen.theme();
    }

    void draw() {
        List<Layer.Marker> markers = panel.layers(Layer.Marker.class).stream()
                .filter(marker -> panel.shows(marker.x(), marker.y()))
                .toList();
        markers.forEach(marker -> occupancy.reserve(
                new Rectangle2D.Double(panel.left(marker.x()) - 6, panel.down(marker.y()) - 6, 12, 12)));
        // On screen, the decision's handle sits on the axis under its marker.
        markers.stream()
                .limit(1)
                .forEach(marker -> occupancy.addBox(
                        new Rectangle2D.Double(panel.left(marker.x()) - 14, area.getMaxY() - 11, 28, 11)));
        markers.forEach(this::label);
        for (Layer.Marker marker : markers) {
            pen.fill(Strokes.disc(panel.left(marker.x()), panel.down(marker.y()), 6.5), theme.background());
            pen.fill(Strokes.disc(panel.left(marker.x()), panel.down(marker.y()), 4.6), theme.text());
        }
        panel.layers(Layer.Note.class).forEach(this::label);
        labelBoxes();
        panel.layers(Layer.Rule.class).forEach(this::label);
        panel.layers(Layer.Regions.class).forEach(this::label);
    }

    private void label(Layer.Marker marker) {
        Text text = Text.of(pen.strong(), marker.label(), Math.min(340, area.getWidth() - 8), 2);
        double x = panel.left(marker.x());
        double y = panel.down(marker.y());
        List<Rectangle2D> places = new ArrayList<>();
        for (double reach : new double[] {11, 26, 46, 72}) {
            for (int[] side : SIDES) {
                double gap = side[0] * side[1] == 0 ? reach : 0.75 * reach;
                places.add(nudged(
                        text.centredOn(x + side[0] * (gap + text.width / 2), y + side[1] * (gap + text.height / 2))));
            }
        }
        places.removeIf(place -> text.lines.isEmpty() || occupancy.crossesLabel(leader(x, y, place)));
        occupancy.best(places).ifPresent(place -> {
            Line2D leader = leader(x, y, place);
            if (leader.getP1().distance(leader.getP2()) > 15) {
                pen.stroke(leader, theme.mutedText(), Strokes.HAIRLINE);
                occupancy.reserve(leader);
            }
            writeOnPlate(text, place, theme.text());
        });
    }

    private static Line2D leader(double x, double y, Rectangle2D place) {
        return new Line2D.Double(
                x,
                y,
                Math.max(place.getMinX(), Math.min(place.getMaxX(), x)),
                Math.max(place.getMinY(), Math.min(place.getMaxY(), y)));
    }

    private void label(Layer.Note note) {
        boolean middle = Double.isNaN(note.x()) && Double.isNaN(note.y());
        double x = Double.isNaN(note.x()) ? area.getCenterX() : panel.left(note.x());
        double y = Double.isNaN(note.y()) ? area.getCenterY() : panel.down(note.y());
        if (area.intersects(x - 1, y - 1, 2, 2)) {
            Text text = Text.of(pen.body(), note.text(), Math.min(middle ? 460 : 280, area.getWidth() - 8), 4);
            List<Rectangle2D> places = DoubleStream.of(0, -1, 1, -2, 2)
                    .mapToObj(shift -> nudged(text.centredOn(x, y + shift * (text.height + 2))))
                    .toList();
            occupancy
                    .best(places)
                    .ifPresent(place -> writeOnPlate(text, place, middle ? theme.mutedText() : theme.text()));
        }
    }

    private void label(Layer.Rule rule) {
        if (!(rule.isVertical() ? panel.view().x() : panel.view().y()).shows(rule.at())) {
            return;
        }
        Text text = Text.of(
                pen.small(),
                rule.label(),
                rule.isVertical() ? Math.max(110, area.getWidth() / 2 - 8) : area.getWidth() - 8,
                2);
        List<Rectangle2D> places = new ArrayList<>();
        for (int step = 0; step <= 10; step++) {
            for (int side : new int[] {1, -1}) {
                places.add(
                        rule.isVertical()
                                ? text.centredOn(
                                        panel.left(rule.at()) + side * (text.width / 2 + 3.5),
                                        area.getY()
                                                + 2
                                                + text.height / 2
                                                + step * (area.getHeight() - 4 - text.height) / 10)
                                : text.centredOn(
                                        area.getMaxX()
                                                - 2
                                                - text.width / 2
                                                - step * (area.getWidth() - 4 - text.width) / 10,
                                        panel.down(rule.at()) - side * (text.height / 2 + 3.5)));
            }
        }
        occupancy.best(places).ifPresent(place -> writeOnPlate(text, place, theme.lettering(rule.ink())));
    }

    private void label(Layer.Regions regions) {
        for (int i = 0; i < regions.names().size(); i++) {
            Text text = Text.of(pen.strong(), regions.names().get(i), Math.min(200, area.getWidth() / 2), 2);
            RegionOutlines.seat(regions, i, panel, text.width, text.height)
                    .map(seat -> text.centredOn(seat.getX(), seat.getY()))
                    .filter(occupancy::allows)
                    .ifPresent(place -> write(text, place, theme.text()));
        }
    }

    private void labelBoxes() {
        List<Layer.Boxes> layers = panel.layers(Layer.Boxes.class);
        List<Layer.Box> all = layers.stream()
                .flatMap(boxes -> boxes.boxes().stream())
                .filter(box -> !box.label().isEmpty())
                .toList();
        if (all.isEmpty()) {
            return;
        }
        // Bars that grow from one value are labelled at their free end.
        OptionalDouble base = DoubleStream.of(all.get(0).left(), all.get(0).right())
                .filter(edge -> all.stream().allMatch(box -> box.left() == edge || box.right() == edge))
                .findFirst();
        for (Layer.Boxes boxes : layers) {
            for (Layer.Box box : boxes.boxes()) {
                if (!box.label().isEmpty()) {
                    panel.place(box).ifPresent(place -> label(box, place, boxes, base));
                }
            }
        }
    }

    private void label(Layer.Box box, Rectangle2D bar, Layer.Boxes layer, OptionalDouble base) {
        if (bar.getHeight() < 6 && Ticks.namesRows(panel.plot().y())) {
            return;
        }
        Text full = Text.of(pen.small(), box.label(), area.getWidth() / 2, 1);
        Text text = new Text(full.lettering, full.lines, full.width, pen.small().size());
        double side = base.isPresent() && box.left() < base.getAsDouble() ? -1 : 1;
        Rectangle2D beside =
                text.centredOn(bar.getCenterX() + side * (bar.getWidth() / 2 + text.width / 2 + 3.5), bar.getCenterY());
        Rectangle2D inside = text.centredOn(
                bar.getCenterX() + (base.isPresent() ? side * (bar.getWidth() - text.width - 4) / 2 : 0),
                bar.getCenterY());
        Rectangle2D above = text.centredOn(bar.getCenterX(), bar.getMinY() - text.height / 2 - 4);
        for (Rectangle2D place : base.isPresent()
                ? List.of(beside, inside)
                : Ticks.namesRows(panel.plot().y()) ? List.of(inside, beside) : List.of(inside, above, beside)) {
            boolean within = place.equals(inside);
            if (occupancy.allows(place) && (within ? bar.contains(place) : occupancy.inkUnder(place) == 0)) {
                write(
                        text,
                        place,
                        within && !layer.tinted() ? ChartTheme.against(theme.of(layer.ink())) : theme.text());
                return;
            }
        }
    }

    private Rectangle2D nudged(Rectangle2D place) {
        return new Rectangle2D.Double(
                Math.max(area.getX() + 2, Math.min(area.getMaxX() - 2 - place.getWidth(), place.getX())),
                Math.max(area.getY() + 1, Math.min(area.getMaxY() - 1 - place.getHeight(), place.getY())),
                place.getWidth(),
                place.getHeight());
    }

    /** The plate is needed only where the text would lie on ink. */
    private void writeOnPlate(Text text, Rectangle2D place, Color colour) {
        if (occupancy.inkUnder(place) > 0 || !panel.layers(Layer.Heat.class).isEmpty()) {
            pen.fill(
                    new RoundRectangle2D.Double(
                            place.getX(), place.getY() - 1, place.getWidth(), place.getHeight() + 2, 6, 6),
                    ChartTheme.translucent(theme.background(), 0.88));
        }
        write(text, place, colour);
    }

    private void write(Text text, Rectangle2D place, Color colour) {
        occupancy.reserve(place);
        text.lettering.draw(
                text.lines,
                place.getCenterX(),
                0.5,
                place.getCenterY() - text.lines.size() * text.lettering.height() / 2,
                colour);
    }
}
