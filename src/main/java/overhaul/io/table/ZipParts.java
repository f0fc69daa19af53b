package overhaul.io.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import overhaul.io.TemporaryFile;

/** The files inside an XLSX or ODS workbook. */
final class ZipParts implements Closeable {
    private final ZipFile zip;

    private ZipParts(ZipFile zip) {
        this.zip = zip;
    }

    static ZipParts open(TableSource source) throws IOException {
        ZipFile zip = zip(source);
        if (zip.stream()
                        .mapToDouble(entry -> (double) Math.max(0, entry.getSize()))
                        .sum()
                > (double) Limits.BYTES) {
            zip.close();
            throw Limits.tooLarge();
        }
        return new ZipParts(zip);
    }

    boolean has(String name) {
        return entry(name).isPresent();
    }

    XmlPart xml(String name) throws IOException {
        return new XmlPart(bytes(name), size(name));
    }

    InputStream bytes(String name) throws IOException {
        return zip.getInputStream(entry(name).orElseThrow(Book::damaged));
    }

    /** Unpacked, as the archive declares it. */
    long size(String name) {
        return entry(name).orElseThrow(Book::damaged).getSize();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static ZipFile zip(TableSource source) throws IOException {
        try {
            if (source.file().isPresent()) {
                return new ZipFile(source.file().get().toFile(), StandardCharsets.ISO_8859_1);
            }
            try (TemporaryFile copy = TemporaryFile.inSystemFolder()) {
                Path path = copy.path();
                try (InputStream in = source.stream();
                        OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE)) {
                    in.transferTo(out);
                }
                return new ZipFile(path.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
            }
        } catch (ZipException | EOFException unsound) {
            throw Book.damaged();
        }
    }

    private Optional<ZipEntry> entry(String name) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(name))
                .findFirst()
                .map(ZipEntry.class::cast);
    }
}
