package overhaul.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * One palette of 256 colours for all the frames of a GIF. ImageIO would build another for each, which is slow and
 * makes flat tints flicker. Each next colour is the one whose pixel count times its squared distance from the palette
 * so far is greatest, so large areas keep their exact colour and thin lines still get theirs.
 */
final class GifPalette {
    private static final int SIZE = 256;
    private static final int CACHE_BITS = 16;

    private final int[] colours = new int[SIZE];
    private final int[] cachedColours = new int[1 << CACHE_BITS];
    private final byte[] cachedPlaces = new byte[1 << CACHE_BITS];

    /** Counts the colours of sample frames. */
    static final class Census {
        private final Map<Integer, Long> counts = new HashMap<>();

        void add(BufferedImage image) {
            int[] pixels = pixels(image);
            int start = 0;
            for (int i = 1; i <= pixels.length; i++) {
                if (i == pixels.length || pixels[i] != pixels[start]) {
                    counts.merge(pixels[start] & 0xffffff, (long) i - start, Long::sum);
                    start = i;
                }
            }
        }
    }

    GifPalette(Census census) {
        int[] seen =
                census.counts.keySet().stream().mapToInt(rgb -> rgb).sorted().toArray();
        long[] counts = Arrays.stream(seen)
                .mapToLong(rgb -> census.counts.getOrDefault(rgb, 0L))
                .toArray();
        int[] gaps = new int[seen.length];
        Arrays.fill(gaps, distance(0, 0xffffff));
        for (int place = 0; place < SIZE; place++) {
            int best = 0;
            for (int i = 1; i < seen.length; i++) {
                best = counts[i] * gaps[i] > counts[best] * gaps[best] ? i : best;
            }
            colours[place] = seen[best];
            for (int i = 0; i < seen.length; i++) {
                gaps[i] = Math.min(gaps[i], distance(seen[i], colours[place]));
            }
        }
        Arrays.fill(cachedColours, -1);
    }

    BufferedImage blank(int width, int height) {
        return new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, SIZE, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
    }

    /** Copies a frame into a {@link #blank} of its size, each pixel as the nearest colour. */
    void copy(BufferedImage frame, BufferedImage indexed) {
        int[] pixels = pixels(frame);
        byte[] places = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) {
            int rgb = pixels[i] & 0xffffff;
            int slot = (rgb * 0x9e3779b1) >>> (Integer.SIZE - CACHE_BITS);
            if (cachedColours[slot] != rgb) {
                cachedColours[slot] = rgb;
                cachedPlaces[slot] = nearest(rgb);
            }
            places[i] = cachedPlaces[slot];
        }
    }

    private byte nearest(int rgb) {
        int best = 0;
        for (int place = 1; place < SIZE; place++) {
            best = distance(rgb, colours[place]) < distance(rgb, colours[best]) ? place : best;
        }
        return (byte) best;
    }

    private static int distance(int first, int second) {
        int red = (first >> 16) - (second >> 16);
        int green = ((first >> 8) & 0xff) - ((second >> 8) & 0xff);
        int blue = (first & 0xff) - (second & 0xff);
        return red * red + green * green + blue * blue;
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
