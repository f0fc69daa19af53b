package overhaul.io.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;

/** A workbook's list of texts: packed in memory while it is small, and in a temporary file beyond that. */
final class SharedStrings implements Closeable {
    private static final int MOST = 1 << 24;
    private static final int LONGEST = 32_767;
    private static final int BUFFER = 16 << 20;

    private int[] starts = new int[1024];
    private int count;
    private byte[] buffer = new byte[1 << 12];
    /** The bytes before this position are in the file, and the rest in the buffer. */
    private int spilled;

    private @Nullable FileChannel file;

    void read(XmlPart part) throws IOException {
        while (part.nextItem("si", "sst")) {
            String text = part.richText("si");
            if (text.length() > LONGEST) {
                throw new InputException("a cell in it is longer than 32,767 characters, which is the limit for XLSX");
            }
            add(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    String get(int index) throws IOException {
        if (index >= count) {
            throw Book.damaged();
        }
        int length = starts[index + 1] - starts[index];
        if (file == null || starts[index] >= spilled) {
            return new String(buffer, starts[index] - spilled, length, StandardCharsets.UTF_8);
        }
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, (long) starts[index] + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return new String(bytes.array(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void add(byte[] text) throws IOException {
        if (count + 1 == MOST) {
            throw new InputException("it holds more than 16 million different texts, which is the limit for XLSX");
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        if (starts[count] - spilled + text.length > BUFFER) {
            spill();
        }
        int used = starts[count] - spilled;
        if (used + text.length > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(BUFFER, 2 * (used + text.length)));
        }
        System.arraycopy(text, 0, buffer, used, text.length);
        starts[count + 1] = starts[count] + text.length;
        count++;
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("overhaul", ".texts"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, starts[count] - spilled);
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
        spilled = starts[count];
    }
}
