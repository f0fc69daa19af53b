package overhaul.chart;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import overhaul.analysis.sweep.Animation;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.io.AtomicFile;

/** An animation as a looping GIF. Each frame goes to the file as soon as it is drawn. */
public final class ChartGif {
    public static final String ENDING = ".gif";

    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    /** GIF counts time in hundredths of a second. */
    private static final int WHOLE_SWEEP = 500;

    private static final int PAUSE_AT_ENDS = 100;
    private static final int PALETTE_SAMPLES = 4;
    /** The share of the work that finds the axes. */
    private static final double SURVEY = 0.25;

    private ChartGif() {}

    public static boolean names(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** Writes the file whole or not at all. */
    public static void write(Animation animation, Path file, ExportOptions options, Progress progress) {
        try {
            AtomicFile.write(file, out -> write(animation, out, options, progress));
        } catch (OutOfMemoryError tooLarge) {
            throw new InputException("there is not enough memory for frames of " + options.width() + "×"
                    + options.height() + " pixels; choose a smaller size");
        }
    }

    private static void write(Animation animation, OutputStream out, ExportOptions options, Progress progress)
            throws IOException {
        int frames = animation.frames();
        AnimationPainter painter = new AnimationPainter(animation, options, share -> progress.report(SURVEY * share));
        GifPalette.Census census = new GifPalette.Census();
        IntStream.range(0, PALETTE_SAMPLES)
                .map(sample -> sample * (frames - 1) / (PALETTE_SAMPLES - 1))
                .distinct()
                .forEach(frame -> census.add(painter.paint(frame)));
        GifPalette palette = new GifPalette(census);
        BufferedImage indexed = palette.blank(options.width(), options.height());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < frames; frame++) {
                palette.copy(painter.paint(frame), indexed);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(indexed), plain);
                metadata.mergeTree(FORMAT, timing(frame, frames));
                writer.writeToSequence(new IIOImage(indexed, null, metadata), plain);
                stream.flush();
                progress.report(SURVEY + (1 - SURVEY) * (frame + 1) / frames);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode timing(int frame, int frames) {
        int delay = frame == 0 || frame == frames - 1 ? PAUSE_AT_ENDS : Math.max(3, Math.min(60, WHOLE_SWEEP / frames));
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        add(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod", "doNotDispose",
                        "userInputFlag", "FALSE",
                        "transparentColorFlag", "FALSE",
                        "transparentColorIndex", "0",
                        "delayTime", Integer.toString(delay)));
        if (frame == 0) {
            // Netscape's extension, with a count of 0: loop for ever.
            add(
                            add(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(new byte[] {1, 0, 0});
        }
        return root;
    }

    private static IIOMetadataNode add(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        parent.appendChild(node);
        return node;
    }
}
