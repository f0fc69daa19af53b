package overhaul.io.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import overhaul.base.InputException;
import overhaul.base.Words;

/**
 * An open XLSX workbook. It is read straight from its XML because the spreadsheet libraries hold every text in memory and
 * put no bound on a cell, so that a small file can exhaust the heap.
 */
final class XlsxBook implements Closeable {
    private static final int DAYS_1900_TO_1904 = 1462;

    private final ZipFile zip;
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final List<String> visible = new ArrayList<>();
    private final SharedStrings strings = new SharedStrings();
    private final CellStyles styles = new CellStyles();
    private int serialShift;

    private record Link(String id, String type, String target) {}

    private XlsxBook(ZipFile zip) {
        this.zip = zip;
    }

    static XlsxBook open(TableSource source) throws IOException {
        XlsxBook book = new XlsxBook(zip(source));
        try {
            book.load();
            return book;
        } catch (IOException | RuntimeException fault) {
            book.close();
            throw fault;
        }
    }

    /** The sheets that a spreadsheet shows. */
    List<String> visibleSheets() {
        return visible;
    }

    /** The name of a sheet given by name, in any letter case, or by number. */
    String find(String given) {
        List<String> names = List.copyOf(sheetParts.keySet());
        return names.stream()
                .filter(name -> Cells.folded(name).equals(Cells.folded(given)))
                .findFirst()
                .or(() -> IntStream.range(0, names.size())
                        .filter(i -> given.equals(Integer.toString(i + 1)))
                        .mapToObj(names::get)
                        .findFirst())
                .orElseThrow(() -> new InputException("--sheet: " + Words.unknown("sheet", given, names)));
    }

    Grid sheet(String name) {
        return new Grid() {
            @Override
            public RowStream rows(Notes notes) throws IOException {
                return new SheetRows(
                        part(Objects.requireNonNull(sheetParts.get(name))), strings, styles, serialShift, notes);
            }

            @Override
            public char delimiter() {
                return Delimiters.NONE;
            }
        };
    }

    @Override
    public void close() throws IOException {
        try (zip) {
            strings.close();
        }
    }

    private static ZipFile zip(TableSource source) throws IOException {
        try {
            if (source.file().isPresent()) {
                return new ZipFile(source.file().get().toFile(), StandardCharsets.ISO_8859_1);
            }
            Path copy = Files.createTempFile("overhaul", ".xlsx");
            try (InputStream in = source.stream();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException unsound) {
            throw XmlPart.damaged();
        }
    }

    private void load() throws IOException {
        if (zip.stream()
                        .mapToDouble(entry -> (double) Math.max(0, entry.getSize()))
                        .sum()
                > (double) Limits.BYTES) {
            throw Limits.tooLarge();
        }
        String main = links("").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::target)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!main.endsWith(".xml") || entry(main).isEmpty()) {
            throw new InputException(
                    "it is a zip archive, ODS or XLSB file, not an XLSX workbook; save the table as XLSX or CSV");
        }
        Map<String, String> targets = new HashMap<>();
        Set<String> loaded = new HashSet<>();
        for (Link link : links(main)) {
            String kind = link.type().substring(link.type().lastIndexOf('/') + 1);
            if (kind.equals("worksheet")) {
                targets.put(link.id(), link.target());
            } else if ((kind.equals("sharedStrings") || kind.equals("styles"))
                    && entry(link.target()).isPresent()
                    && loaded.add(kind)) {
                try (XmlPart part = part(link.target())) {
                    if (kind.equals("styles")) {
                        styles.read(part);
                    } else {
                        strings.read(part);
                    }
                }
            }
        }
        try (XmlPart part = part(main)) {
            while (part.nextIn("sheets")) {
                String target = targets.get(part.attribute("id"));
                if (part.is("workbookPr") && Set.of("1", "true").contains(part.attribute("date1904"))) {
                    serialShift = DAYS_1900_TO_1904;
                } else if (part.is("sheet") && target != null) {
                    sheetParts.put(part.attribute("name"), target);
                    if (!part.attribute("state").endsWith("idden")) {
                        visible.add(part.attribute("name"));
                    }
                }
            }
        }
        if (visible.isEmpty()) {
            throw new InputException("the workbook has no visible sheet of cells");
        }
    }

    /** What a part refers to, with each target as a name in the archive. */
    private List<Link> links(String owner) throws IOException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (entry(name).isPresent()) {
            try (XmlPart part = part(name)) {
                while (part.nextIn("Relationships")) {
                    String target = part.attribute("Target");
                    links.add(new Link(
                            part.attribute("Id"),
                            part.attribute("Type"),
                            target.startsWith("/") ? target.substring(1) : folder + target));
                }
            }
        }
        return links;
    }

    private Optional<ZipEntry> entry(String name) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(name))
                .findFirst()
                .map(ZipEntry.class::cast);
    }

    private XmlPart part(String name) throws IOException {
        ZipEntry entry = entry(name).orElseThrow(XmlPart::damaged);
        return new XmlPart(zip.getInputStream(entry), entry.getSize());
    }
}
