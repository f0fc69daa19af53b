package overhaul.chart;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Writes glyph outlines as a CID-keyed font in the Compact Font Format (Adobe Technical Notes 5176 and 5177). PDFBox
 * can subset only TrueType outlines, which neither Inter nor a system's CJK font need have.
 */
final class CompactFont {
    /** The size of the em, in which outlines and widths are given. */
    static final int EM = 1000;

    private static final int FIRST_OWN_STRING = 391;

    private CompactFont() {}

    /** Glyph 0 is the one for a missing letter, and each glyph's CID is its index. */
    static byte[] of(String name, List<byte[]> glyphs) {
        byte[] head = join(bytes(1, 0, 4, 4), index(List.of(ascii(name))));
        byte[] strings = join(index(List.of(ascii("Adobe"), ascii("Identity"))), index(List.of()));
        int last = glyphs.size() - 1;
        byte[] charset = last == 0 ? bytes(0) : bytes(2, 0, 1, (last - 1) >> 8, last - 1);
        byte[] selector = bytes(3, 0, 1, 0, 0, 0, glyphs.size() >> 8, glyphs.size());
        byte[] outlines = index(glyphs);
        byte[] privateDict = join(number(0), bytes(20));
        int charsetAt = head.length + topDict(0, 0, 0, 0, 0).length + strings.length;
        int selectorAt = charsetAt + charset.length;
        int outlinesAt = selectorAt + selector.length;
        int privateAt = outlinesAt + outlines.length;
        byte[] fontDicts = index(List.of(join(number(privateDict.length), number(privateAt), bytes(18))));
        return join(
                head,
                topDict(glyphs.size(), charsetAt, selectorAt, outlinesAt, privateAt + privateDict.length),
                strings,
                charset,
                selector,
                outlines,
                privateDict,
                fontDicts);
    }

    /** The Type 2 charstring of an outline whose y runs downwards, as Java's does. */
    static byte[] glyph(Shape outline, int width) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(bytes(28, width >> 8, width));
        long[] pen = new long[2];
        double[] at = new double[6];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> step(out, pen, 21, at[0], at[1]);
                case PathIterator.SEG_LINETO -> step(out, pen, 5, at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> step(out, pen, 8, at);
                case PathIterator.SEG_QUADTO ->
                    step(
                            out,
                            pen,
                            8,
                            (pen[0] + 2 * at[0]) / 3,
                            (2 * at[1] - pen[1]) / 3,
                            (at[2] + 2 * at[0]) / 3,
                            (at[3] + 2 * at[1]) / 3,
                            at[2],
                            at[3]);
                default -> {
                    /* Contours close by themselves. */
                }
            }
        }
        out.write(14);
        return out.toByteArray();
    }

    private static void step(ByteArrayOutputStream out, long[] pen, int operator, double... points) {
        for (int i = 0; i < points.length; i++) {
            long to = Math.round(i % 2 == 0 ? points[i] : -points[i]);
            int move = (int) (to - pen[i % 2]);
            out.writeBytes(bytes(28, move >> 8, move));
            pen[i % 2] = to;
        }
        out.write(operator);
    }

    private static byte[] topDict(int count, int charset, int selector, int outlines, int fontDicts) {
        return index(List.of(join(
                number(FIRST_OWN_STRING),
                number(FIRST_OWN_STRING + 1),
                number(0),
                bytes(12, 30),
                number(count),
                bytes(12, 34),
                number(charset),
                bytes(15),
                number(selector),
                bytes(12, 37),
                number(outlines),
                bytes(17),
                number(fontDicts),
                bytes(12, 36))));
    }

    private static byte[] index(List<byte[]> items) {
        if (items.isEmpty()) {
            return bytes(0, 0);
        }
        ByteBuffer offsets = ByteBuffer.allocate(7 + 4 * items.size())
                .putShort((short) items.size())
                .put((byte) 4)
                .putInt(1);
        int end = 1;
        for (byte[] item : items) {
            end += item.length;
            offsets.putInt(end);
        }
        return join(offsets.array(), join(items.toArray(byte[][]::new)));
    }

    /** Always five bytes, so that offsets can be worked out before they are written. */
    private static byte[] number(int value) {
        return ByteBuffer.allocate(5).put((byte) 29).putInt(value).array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }
}
