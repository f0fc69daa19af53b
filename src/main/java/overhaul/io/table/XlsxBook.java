package overhaul.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import overhaul.base.InputException;

/**
 * An open XLSX workbook. It is read straight from its XML because the spreadsheet libraries hold every text in memory and
 * put no bound on a cell, so that a small file can exhaust the heap.
 */
final class XlsxBook implements Book {
    private static final int MOST_STYLES = 1 << 17;

    private final ZipParts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final SharedStrings strings = new SharedStrings();
    private final List<CellFormat> styles = new ArrayList<>();
    private int serialShift;
    private boolean awaitsCalculation;

    private record Link(String id, String type, String target) {}

    private XlsxBook(ZipParts parts) {
        this.parts = parts;
    }

    static XlsxBook open(ZipParts parts) throws IOException {
        XlsxBook book = new XlsxBook(parts);
        try {
            book.load();
            return book;
        } catch (IOException | RuntimeException fault) {
            book.close();
            throw fault;
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        try (parts) {
            strings.close();
        }
    }

    String sharedText(int index) throws IOException {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    int serialShift() {
        return serialShift;
    }

    /** Whether the program that wrote it left its formulas for a spreadsheet to calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    private void load() throws IOException {
        String main = links("").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::target)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!main.endsWith(".xml") || !parts.has(main)) {
            throw new InputException(
                    "it is a zip archive or an XLSB file, not an XLSX or ODS workbook; save the table as XLSX or CSV");
        }
        Map<String, String> targets = new HashMap<>();
        Set<String> loaded = new HashSet<>();
        for (Link link : links(main)) {
            String kind = link.type().substring(link.type().lastIndexOf('/') + 1);
            if (kind.equals("worksheet")) {
                targets.put(link.id(), link.target());
            } else if ((kind.equals("sharedStrings") || kind.equals("styles"))
                    && parts.has(link.target())
                    && loaded.add(kind)) {
                try (XmlPart part = parts.xml(link.target())) {
                    if (kind.equals("styles")) {
                        readStyles(part);
                    } else {
                        strings.read(part);
                    }
                }
            }
        }
        try (XmlPart part = parts.xml(main)) {
            readSheets(part, targets);
        }
    }

    private void readSheets(XmlPart part, Map<String, String> targets) {
        while (part.nextIn("workbook")) {
            part.startItem();
            String target = targets.get(part.attribute("id"));
            if (part.is("workbookPr") && part.flag("date1904")) {
                serialShift = CellFormat.DAYS_1900_TO_1904;
            } else if (part.is("calcPr")) {
                awaitsCalculation = part.flag("fullCalcOnLoad");
            } else if (part.is("sheet") && target != null) {
                XlsxTail tail = new XlsxTail(parts, target);
                sheets.add(new Sheet(
                        part.attribute("name"),
                        !part.attribute("state").endsWith("idden"),
                        notes -> new XlsxRows(parts.xml(target), this, tail, notes)));
            }
        }
    }

    private void readStyles(XmlPart part) {
        Map<Integer, CellFormat> formats = new HashMap<>();
        while (part.nextIn("styleSheet")) {
            if (part.is("numFmts")) {
                for (int i = 0; i < MOST_STYLES && part.nextItem("numFmt", "numFmts"); i++) {
                    formats.put(part.index("numFmtId", 0), CellFormat.of(part.attribute("formatCode")));
                }
            } else if (part.is("cellXfs")) {
                while (styles.size() < MOST_STYLES && part.nextItem("xf", "cellXfs")) {
                    styles.add(formats.computeIfAbsent(part.index("numFmtId", 0), CellFormat::builtIn));
                }
                return;
            }
        }
    }

    /** What a part refers to, with each target as a name in the archive. */
    private List<Link> links(String owner) throws IOException {
        String folder = owner.substring(0, owner.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + owner.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (parts.has(name)) {
            try (XmlPart part = parts.xml(name)) {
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
}
