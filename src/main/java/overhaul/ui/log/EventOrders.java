package overhaul.ui.log;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import overhaul.analysis.log.EventTimeline;
import overhaul.analysis.log.EventTimeline.Point;
import overhaul.base.Words;
import overhaul.io.log.LogColumns;
import overhaul.io.log.LogReading;
import overhaul.io.table.ColumnNames;
import overhaul.io.table.Row;
import overhaul.plot.Figure;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.task.Lane;
import overhaul.ui.charts.ChartPane;
import overhaul.ui.charts.DrawnFigure;
import overhaul.ui.state.Controls;

/** The rows of the log behind the point of a timeline that was clicked, or stepped to. */
final class EventOrders extends VBox {
    private static final double REACH = 14;
    private static final int MOST_COLUMNS = 40;

    private record Followed(EventTimeline timeline, Figure figure, LogReading reading) {}

    private final ChartPane chart;
    private final Lane lane;
    private final Label caption = Controls.label("", "section-title");
    private final TableView<Row> table = new TableView<>();
    private @Nullable Followed followed;
    private int chosen = -1;

    EventOrders(ChartPane chart, Lane lane) {
        super(2);
        this.chart = chart;
        this.lane = lane;
        table.setId("log-orders");
        table.setAccessibleText("The orders of the chosen job");
        table.getStyleClass().add(Styles.DENSE);
        table.setPlaceholder(Controls.label("Click a point to see its orders.", "aside"));
        getChildren()
                .addAll(
                        Controls.row(
                                4,
                                Controls.iconButton(
                                        "log-previous-job",
                                        Feather.CHEVRON_LEFT,
                                        "The previous job",
                                        () -> choose(chosen - 1)),
                                Controls.iconButton(
                                        "log-next-job",
                                        Feather.CHEVRON_RIGHT,
                                        "The next job",
                                        () -> choose(chosen + 1)),
                                caption),
                        table);
        chart.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.isStillSincePress()) {
                chart.drawing().ifPresent(drawing -> pick(drawing, new Point2D(click.getX(), click.getY())));
            }
        });
    }

    void follow(EventTimeline timeline, Figure figure, LogReading reading) {
        followed = new Followed(timeline, figure, reading);
    }

    void forget() {
        followed = null;
        chosen = -1;
        lane.cancel();
        caption.setText("");
        table.getItems().clear();
        table.getColumns().clear();
    }

    private void pick(DrawnFigure drawing, Point2D click) {
        List<Point> points = followed == null ? List.of() : followed.timeline().points();
        double least = REACH;
        int nearest = -1;
        for (int i = 0; i < points.size(); i++) {
            double distance =
                    drawing.locate(0, points.get(i).x(), points.get(i).y()).distance(click);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        choose(nearest);
    }

    private void choose(int index) {
        Followed from = followed;
        if (from == null || index < 0 || index >= from.timeline().points().size()) {
            return;
        }
        chosen = index;
        Point point = from.timeline().points().get(index);
        caption.setText(Words.oneLine(from.timeline().describe(point)));
        Figure plain = from.figure();
        Plot marked = plain.panels().get(0).plus(List.of(new Layer.Marker("", point.x(), point.y())));
        chart.setFigure(new Figure(plain.title(), plain.subtitle(), List.of(marked), false, plain.table()));

        table.getItems().clear();
        lane.submit(
                job -> from.reading().rows(from.timeline().rows(point)),
                rows -> show(rows, from.reading().columns()));
    }

    private void show(List<Row> rows, LogColumns columns) {
        table.getColumns().setAll(List.of(column("Row", rows, row -> Integer.toString(row.number()))));
        IntStream.range(0, columns.header().size())
                .boxed()
                .sorted(Comparator.comparing(index -> columns.role(index).isEmpty()))
                .limit(MOST_COLUMNS)
                .forEach(index -> table.getColumns()
                        .add(column(
                                ColumnNames.name(columns.header(), index),
                                rows,
                                row -> Words.oneLine(row.cell(index)))));
        table.getItems().setAll(rows);
    }

    private static TableColumn<Row, String> column(String name, List<Row> rows, Function<Row, String> text) {
        TableColumn<Row, String> column = new TableColumn<>(name);
        column.setSortable(false);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        int longest = rows.stream().map(text).mapToInt(String::length).reduce(name.length(), Math::max);
        column.setPrefWidth(Math.min(380, 30 + 7.6 * longest));
        return column;
    }
}
