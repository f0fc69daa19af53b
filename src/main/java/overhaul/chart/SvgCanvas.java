package overhaul.chart;

import java.awt.font.FontRenderContext;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import overhaul.plot.Figure;

/** Writes a figure as SVG with real text. */
final class SvgCanvas {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String FAMILIES = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

    private SvgCanvas() {}

    static void write(Figure figure, ExportOptions options, OutputStream out) throws IOException {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(SVG, "svg", null);
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(4);
            context.setImageHandler(new EmbeddedPng());
            double width = options.width() / options.scale();
            double height = options.height() / options.scale();
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            FigurePainter.paint(graphics, figure, options.theme(), width, height);
            Element root = graphics.getRoot(document.getDocumentElement());
            root.setAttribute("width", Integer.toString(options.width()));
            root.setAttribute("height", Integer.toString(options.height()));
            root.setAttribute("viewBox", "0 0 " + context.doubleString(width) + " " + context.doubleString(height));
            root.insertBefore(document.createElementNS(SVG, "title"), root.getFirstChild())
                    .setTextContent(Typeface.printable(figure.title()));
            nameFonts(root);
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException fault) {
            throw new IOException(
                    fault.getCause() == null
                            ? fault.getMessage()
                            : fault.getCause().getMessage(),
                    fault);
        }
    }

    /** The reader may lack Inter, so each text names stand-ins, and states its length to keep the layout. */
    private static void nameFonts(Element root) {
        NodeList live = root.getElementsByTagName("text");
        List<Element> texts = IntStream.range(0, live.getLength())
                .mapToObj(i -> (Element) live.item(i))
                .toList();
        for (Element text : texts) {
            boolean bold = inherited(text, "font-family").contains("Semi")
                    || inherited(text, "font-weight").equals("bold");
            double size = Double.parseDouble(inherited(text, "font-size").replace("px", ""));
            String words = text.getTextContent();
            double length = (bold ? Typeface.BOLD : Typeface.REGULAR)
                    .fontFor(words, size)
                    .getStringBounds(words, new FontRenderContext(null, true, true))
                    .getWidth();
            text.setAttribute("font-family", FAMILIES);
            text.setAttribute("font-weight", bold ? "600" : "400");
            text.setAttribute("textLength", String.format(Locale.ROOT, "%.2f", length));
            text.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
    }

    private static String inherited(Element element, String name) {
        return element.hasAttribute(name) || !(element.getParentNode() instanceof Element parent)
                ? element.getAttribute(name)
                : inherited(parent, name);
    }

    /** Batik's own encoder needs a module that is otherwise of no use here. */
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) {
            try {
                ChartImage.writePng(image, out);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
    }
}
