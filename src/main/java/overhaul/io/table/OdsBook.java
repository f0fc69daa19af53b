package overhaul.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An open OpenDocument workbook. It is streamed from its XML, since the libraries for it load a whole document. */
final class OdsBook implements Book {
    static final String CONTENT = "content.xml";

    private final ZipParts parts;
    private final List<Sheet> sheets = new ArrayList<>();

    OdsBook(ZipParts parts) throws IOException {
        this.parts = parts;
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        try (XmlPart part = parts.xml(CONTENT)) {
            while (part.nextIn("spreadsheet")) {
                part.startItem();
                if (part.is("style")) {
                    style = part.attribute("name");
                } else if (part.is("table-properties")
                        && part.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (part.is("table")) {
                    int position = sheets.size();
                    Limits.requireSheets(position + hiddenStyles.size());
                    sheets.add(new Sheet(
                            part.attribute("name"),
                            !hiddenStyles.contains(part.attribute("style-name")),
                            notes -> new OdsRows(parts.xml(CONTENT).at("table", position), notes)));
                }
            }
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
