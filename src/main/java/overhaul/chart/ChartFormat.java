package overhaul.chart;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.AtomicFile;
import overhaul.io.FileFaults;
import overhaul.io.table.ByteOrderMark;
import overhaul.plot.Figure;

/** The kinds of file that a figure can be written to. Each loads its library only when it is used. */
public enum ChartFormat {
    PNG("PNG picture"),
    SVG("SVG drawing"),
    PDF("PDF document"),
    CSV("CSV table"),
    XLSX("Excel workbook");

    private final String title;

    ChartFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** With its dot. */
    public String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    public boolean isPicture() {
        return this != CSV && this != XLSX;
    }

    public static Optional<ChartFormat> find(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.ending()))
                .findFirst();
    }

    /** By the file's ending; refuses any other. */
    public static ChartFormat of(Path file) {
        return find(file)
                .orElseThrow(() -> new InputException(FileFaults.name(file) + ": a chart's name must end in "
                        + Words.joined(
                                Arrays.stream(values()).map(ChartFormat::ending).toList(), "or")));
    }

    /** Writes the file whole or not at all, in the format of its ending. */
    public static void write(Figure figure, Path file, ExportOptions options, ByteOrderMark mark) {
        switch (of(file)) {
            case PNG -> AtomicFile.write(file, out -> ChartImage.writePng(ChartImage.of(figure, options), out));
            case SVG -> AtomicFile.write(file, out -> SvgCanvas.write(figure, options, out));
            case PDF -> AtomicFile.write(file, out -> PdfCanvas.write(figure, options, out));
            case CSV, XLSX -> ChartTable.write(figure, file, mark);
        }
    }
}
