package overhaul.chart;

import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.util.BoundingBox;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * A PDF font that takes each letter from whichever font of a {@link Typeface} has it, and embeds just those letters
 * when the document is saved. A letter that no font has shows as a box, but still searches and copies as itself.
 */
final class OutlineFont extends PDFont {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
    private static final int MOST_GLYPHS = 65_000;

    private final PDDocument document;
    private final Typeface face;
    private final String name;
    private final PDFontDescriptor descriptor = new PDFontDescriptor(new COSDictionary());
    private final Map<String, Integer> codes = new LinkedHashMap<>();
    private final List<byte[]> glyphs = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    OutlineFont(PDDocument document, Typeface face) throws IOException {
        super(new COSDictionary());
        this.document = document;
        this.face = face;
        name = face == Typeface.BOLD ? "OVERHB+Inter-SemiBold" : "OVERHR+Inter-Regular";
        dict.setItem(COSName.TYPE, COSName.FONT);
        dict.setItem(COSName.SUBTYPE, COSName.TYPE0);
        dict.setName(COSName.BASE_FONT, name);
        dict.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        descriptor.getCOSObject().setItem(COSName.TYPE, COSName.FONT_DESC);
        descriptor.setFontName(name);
        descriptor.setSymbolic(true);
        descriptor.setFontBoundingBox(new PDRectangle(-200, -280, 1700, 1300));
        descriptor.setItalicAngle(0);
        descriptor.setAscent(969);
        descriptor.setDescent(-241);
        descriptor.setCapHeight(728);
        descriptor.setStemV(face == Typeface.BOLD ? 130 : 90);
        addGlyph(" ");
    }

    @Override
    protected byte[] encode(int letter) {
        String text = Typeface.printable(Character.toString(letter));
        int code =
                glyphs.size() < MOST_GLYPHS ? codes.computeIfAbsent(text, this::addGlyph) : codes.getOrDefault(text, 0);
        return new byte[] {(byte) (code >> 8), (byte) code};
    }

    private int addGlyph(String letter) {
        GlyphVector glyph = face.fontFor(letter, CompactFont.EM).createGlyphVector(EXACT, letter);
        int width = (int) Math.round(glyph.getLogicalBounds().getWidth());
        widths.add(width);
        glyphs.add(CompactFont.glyph(glyph.getOutline(), width));
        return glyphs.size() - 1;
    }

    @Override
    public void subset() throws IOException {
        COSStream program = stream(CompactFont.of(name, glyphs));
        program.setName(COSName.SUBTYPE, "CIDFontType0C");
        descriptor.getCOSObject().setItem(COSName.FONT_FILE3, program);
        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);
        COSDictionary descendant = new COSDictionary();
        descendant.setItem(COSName.TYPE, COSName.FONT);
        descendant.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE0);
        descendant.setName(COSName.BASE_FONT, name);
        descendant.setItem(COSName.CIDSYSTEMINFO, system);
        descendant.setItem(COSName.FONT_DESC, descriptor);
        descendant.setItem(COSName.W, new COSArray(List.of(COSInteger.ZERO, COSArray.ofCOSIntegers(widths))));
        dict.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(descendant)));
        dict.setItem(COSName.TO_UNICODE, stream(toUnicode().getBytes(StandardCharsets.US_ASCII)));
    }

    /** The map by which readers turn codes back into letters. */
    private String toUnicode() {
        StringBuilder map = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <FFFF> endcodespacerange
                """);
        HexFormat hex = HexFormat.of().withUpperCase();
        codes.forEach((letter, code) -> map.append("1 beginbfchar\n<")
                .append(hex.toHexDigits(code.shortValue()))
                .append("> <")
                .append(hex.formatHex(letter.getBytes(StandardCharsets.UTF_16BE)))
                .append(">\nendbfchar\n"));
        return map.append("endcmap CMapName currentdict /CMap defineresource pop end end\n")
                .toString();
    }

    private COSStream stream(byte[] content) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE).getCOSObject();
    }

    @Override
    public int readCode(InputStream in) throws IOException {
        return in.read() << 8 | in.read();
    }

    @Override
    public float getWidth(int code) {
        return widths.get(code);
    }

    @Override
    public float getWidthFromFont(int code) {
        return getWidth(code);
    }

    @Override
    protected float getStandard14Width(int code) {
        return getWidth(code);
    }

    @Override
    public boolean hasExplicitWidth(int code) {
        return true;
    }

    @Override
    @SuppressWarnings("deprecation")
    public float getHeight(int code) {
        return descriptor.getCapHeight();
    }

    @Override
    public PDFontDescriptor getFontDescriptor() {
        return descriptor;
    }

    @Override
    public BoundingBox getBoundingBox() {
        PDRectangle box = descriptor.getFontBoundingBox();
        return new BoundingBox(box.getLowerLeftX(), box.getLowerLeftY(), box.getUpperRightX(), box.getUpperRightY());
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void addToSubset(int letter) {
        encode(letter);
    }

    @Override
    public boolean willBeSubset() {
        return true;
    }

    @Override
    public boolean isEmbedded() {
        return true;
    }

    @Override
    public boolean isVertical() {
        return false;
    }

    @Override
    public boolean isDamaged() {
        return false;
    }
}
