package overhaul.io.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import overhaul.base.Cancellation;
import overhaul.base.InputException;

/** One XML file of a workbook, streamed. It may unpack to no more than it declared, and no item in it may be huge. */
final class XmlPart implements Closeable {
    private static final int LARGEST_ITEM = 8 << 20;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final long declared;
    private final XMLStreamReader2 xml;
    private long read;
    private long itemStart;

    XmlPart(InputStream in, long declared) {
        this.in = in;
        this.declared = declared;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            xml = (XMLStreamReader2) factory.createXMLStreamReader(new Metered());
        } catch (XMLStreamException fault) {
            throw Book.damaged();
        }
    }

    /** Moves to the next element that starts before {@code parent} or the file ends, and says whether there is one. */
    boolean nextIn(String parent) {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                    return false;
                }
            }
            return false;
        } catch (XMLStreamException fault) {
            throw Book.damaged();
        }
    }

    /** Moves to the next element of a name inside {@code parent}, which starts a new item. */
    boolean nextItem(String name, String parent) {
        while (nextIn(parent)) {
            if (is(name)) {
                startItem();
                return true;
            }
        }
        return false;
    }

    /** Moves past the start of the element of a name that has {@code position} others before it. */
    XmlPart at(String name, int position) {
        for (int passed = 0; passed <= position && nextIn(""); passed += is(name) ? 1 : 0) {
            startItem();
        }
        return this;
    }

    /** Starts counting anew towards the limit for one item. */
    void startItem() {
        itemStart = read;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if absent. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    int index(String name, int otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : index(value);
    }

    String text() {
        try {
            return xml.getElementText();
        } catch (XMLStreamException fault) {
            throw Book.damaged();
        }
    }

    /** The runs of text up to the end of {@code parent}, without phonetic guides. */
    String richText(String parent) {
        StringBuilder text = new StringBuilder();
        while (nextIn(parent)) {
            if (is("t")) {
                text.append(text());
            } else if (is("rPh")) {
                richGuide();
            }
        }
        return unescaped(text.toString());
    }

    /** XLSX spells a character that XML cannot hold as _x000D_, and an underscore that would look so as _x005F_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    /** All text up to the end of this element, with OpenDocument's lines and spaces, but without its comments or drawings. */
    String paragraphs() {
        StringBuilder text = new StringBuilder();
        boolean plain = is("Data");
        int paragraphs = 0;
        try {
            for (int depth = 1; depth > 0 && xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.START_ELEMENT && depth == 1 && !plain && !is("p")) {
                    xml.skipElement();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    text.append(is("line-break") || (is("p") && paragraphs++ > 0) ? "\n" : is("tab") ? "\t" : "");
                    text.append(is("s") ? " ".repeat(Math.min(100, index("c", 1))) : "");
                } else if ((plain || depth > 1) && xml.hasText() && event != XMLStreamConstants.COMMENT) {
                    text.append(xml.getText());
                }
            }
        } catch (XMLStreamException fault) {
            throw Book.damaged();
        }
        return text.toString();
    }

    long size() {
        return declared;
    }

    double fraction() {
        return read / (declared + 1.0);
    }

    /** A whole number that the file's structure needs. */
    static int index(String text) {
        try {
            return Math.toIntExact(Long.parseUnsignedLong(text.strip()) & Long.MAX_VALUE);
        } catch (NumberFormatException | ArithmeticException unsound) {
            throw Book.damaged();
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void richGuide() {
        while (nextIn("rPh")) {
            text();
        }
    }

    private final class Metered extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            Cancellation.check();
            int count = in.read(target, offset, length);
            read += Math.max(count, 0);
            if (read > declared) {
                throw new InputException(
                        "it unpacks to more than it declares, so it may pass 1 GB unpacked, which is the limit for a table");
            }
            if (read - itemStart > LARGEST_ITEM) {
                throw new InputException("a row or a text in it unpacks to more than 8 MB, which is the limit for one");
            }
            return count;
        }
    }
}
