package overhaul.chart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import overhaul.base.Cancellation;
import overhaul.io.table.ByteOrderMark;
import overhaul.io.table.TableWriter;
import overhaul.plot.Axis;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;

/** The numbers behind a figure, one point, box or cell to a row. */
final class ChartTable {
    private final Figure figure;
    private final List<String> header = new ArrayList<>();

    private ChartTable(Figure figure) {
        this.figure = figure;
    }

    static void write(Figure figure, Path file, ByteOrderMark mark) {
        if (figure.table().isPresent()) {
            Figure.Table own = figure.table().get();
            TableWriter.write(file, mark, own.header(), writer -> own.rows().forEach(writer::row));
            return;
        }
        ChartTable table = new ChartTable(figure);
        // The first pass finds the columns, so that a map of a million cells is never held as rows.
        Set<String> columns = new LinkedHashSet<>();
        table.eachRow(row -> columns.addAll(row.keySet()));
        table.header.addAll(columns.isEmpty() ? List.of("Series") : columns);
        table.header.sort(Comparator.comparing(column -> column.equals("Label")));
        TableWriter.write(
                file,
                mark,
                table.header,
                writer -> table.eachRow(row -> writer.row(table.header.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList())));
    }

    private void eachRow(Consumer<Map<String, Object>> sink) {
        for (int i = 0; i < figure.panels().size(); i++) {
            Plot plot = figure.panels().get(i);
            Plot withX = figure.stacked() ? figure.panels().get(figure.panels().size() - 1) : plot;
            String panel =
                    figure.panels().size() == 1 ? "" : plot.title().isBlank() ? Integer.toString(i + 1) : plot.title();
            plot.layers().forEach(new Rows(panel, withX.x(), plot.y(), sink)::add);
        }
    }

    /** The rows of one panel. Columns are headed by the axes' titles, which carry the units. */
    private record Rows(String panel, Axis x, Axis y, Consumer<Map<String, Object>> sink) {
        void add(Layer layer) {
            if (layer instanceof Layer.Line line) {
                points(line.name(), line.x(), line.y());
            } else if (layer instanceof Layer.Points points) {
                points(points.name(), points.x(), points.y());
            } else if (layer instanceof Layer.Band band) {
                points(band.name() + " (low)", band.x(), band.low());
                points(band.name() + " (high)", band.x(), band.high());
            } else if (layer instanceof Layer.Span span) {
                row(span.name(), "", row -> stretch(row, x, xName(), span.from(), span.to()));
            } else if (layer instanceof Layer.Marker marker) {
                row("Marker", marker.label(), row -> point(row, marker.x(), marker.y()));
            } else if (layer instanceof Layer.Rule rule) {
                row(
                        "Reference line",
                        rule.label(),
                        row -> put(row, rule.isVertical() ? x : y, rule.isVertical() ? xName() : yName(), rule.at()));
            } else if (layer instanceof Layer.Note note) {
                row("Note", note.text(), row -> {});
            } else if (layer instanceof Layer.Boxes boxes) {
                boxes.boxes()
                        .forEach(box -> row(boxes.name(), box.label(), row -> {
                            stretch(row, x, xName(), box.left(), box.right());
                            stretch(row, y, yName(), box.bottom(), box.top());
                        }));
            } else if (layer instanceof Layer.Heat heat) {
                cells(heat.x(), heat.y(), heat.name().isBlank() ? "Value" : heat.name(), cell -> heat.values()[cell]);
            } else if (layer instanceof Layer.Regions regions) {
                cells(
                        regions.x(),
                        regions.y(),
                        "Region",
                        cell -> regions.cells()[cell] < 0 ? "" : regions.names().get(regions.cells()[cell]));
            }
        }

        private void points(String series, double[] across, double[] up) {
            IntStream.range(0, across.length).forEach(i -> row(series, "", row -> point(row, across[i], up[i])));
        }

        private void cells(double[] across, double[] up, String name, IntFunction<Object> value) {
            String column = name.equals(xName()) || name.equals(yName()) ? name + " (map)" : name;
            IntStream.range(0, across.length * up.length)
                    .forEach(cell -> row("Map", "", row -> {
                        point(row, across[cell % across.length], up[cell / across.length]);
                        row.put(column, value.apply(cell));
                    }));
        }

        private void point(Map<String, Object> row, double across, double up) {
            put(row, x, xName(), across);
            put(row, y, yName(), up);
        }

        private static void stretch(Map<String, Object> row, Axis axis, String name, double from, double to) {
            if (Ticks.namesRows(axis)) {
                put(row, axis, name, (from + to) / 2);
            } else {
                put(row, axis, name, from);
                put(row, axis, name + ", up to", to);
            }
        }

        /** An axis with ticks of its own measures something else than its title says, so its column says so. */
        private static void put(Map<String, Object> row, Axis axis, String name, double value) {
            if (Ticks.namesRows(axis)) {
                row.put(name, Readout.nearestTick(axis, value));
            } else {
                row.put(axis.ticks().isEmpty() ? name : name + ", as plotted", value);
            }
        }

        private void row(String series, String label, Consumer<Map<String, Object>> values) {
            Cancellation.check();
            Map<String, Object> row = new LinkedHashMap<>();
            if (!panel.isEmpty()) {
                row.put("Panel", panel);
            }
            row.put("Series", series);
            values.accept(row);
            if (!label.isEmpty()) {
                row.put("Label", label);
            }
            sink.accept(row);
        }

        private String xName() {
            return x.label().isBlank() ? "x" : x.label();
        }

        private String yName() {
            String name = !y.label().isBlank() ? y.label() : Ticks.namesRows(y) ? "Name" : "y";
            return name.equals(xName()) ? name + " (vertical)" : name;
        }
    }
}
