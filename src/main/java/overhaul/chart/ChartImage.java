package overhaul.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import overhaul.base.InputException;
import overhaul.io.AtomicFile;
import overhaul.io.PngStudy;
import overhaul.plot.Figure;
import overhaul.study.Study;

/** Figures as pixels. */
public final class ChartImage {
    private ChartImage() {}

    /** Draws over a whole image, with {@code scale} pixels to each unit of {@link FigurePainter}. */
    public static List<Panel> paint(
            BufferedImage image, Figure figure, ChartTheme theme, double scale, double cornerWidth) {
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_SPEED);
            graphics.scale(scale, scale);
            return FigurePainter.paint(
                    graphics, figure, theme, image.getWidth() / scale, image.getHeight() / scale, cornerWidth);
        } finally {
            graphics.dispose();
        }
    }

    /** Buffers in memory, where ImageIO would otherwise use a temporary file. */
    static void writePng(RenderedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", buffered);
        }
    }

    public static BufferedImage of(Figure figure, ExportOptions options) {
        BufferedImage image = blank(options);
        paint(image, figure, options.theme(), options.scale(), 0);
        return image;
    }

    /** Writes a PNG that carries a study, whole or not at all. */
    public static void writeCarrying(Figure figure, Study study, Path file, ExportOptions options) {
        AtomicFile.write(file, out -> {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            writePng(of(figure, options), png);
            PngStudy.write(png.toByteArray(), study, out);
        });
    }

    static BufferedImage blank(ExportOptions options) {
        try {
            return new BufferedImage(options.width(), options.height(), BufferedImage.TYPE_INT_RGB);
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException("there is not enough memory for a picture of " + options.width() + "×"
                    + options.height() + " pixels; choose a smaller size, or SVG or PDF");
        }
    }
}
