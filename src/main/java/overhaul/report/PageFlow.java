package overhaul.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import overhaul.base.Cancellation;

/** A column of blocks that flows over A4 pages. Nothing is painted yet, so a block may name a later page. */
final class PageFlow {
    static final PDRectangle PAPER = PDRectangle.A4;
    static final double MARGIN = 52;
    static final double WIDTH = PAPER.getWidth() - 2 * MARGIN;
    static final double TOP = 54;
    static final double BOTTOM = PAPER.getHeight() - 62;
    static final Color RULE = new Color(0xd8dee4);
    static final Color PANEL = new Color(0xf4f6f8);

    /**
     * Something that is never split.
     *
     * @param painter draws from the block's top left corner
     */
    record Block(double height, Consumer<Graphics2D> painter) {
        static Block gap(double height) {
            return new Block(height, graphics -> {});
        }
    }

    /** A block and where its top lies, in points from the top of its page. */
    record Placed(double top, Block block) {}

    /** One page, and the words of its footer. */
    record Sheet(String footer, List<Placed> blocks) {}

    /** A place to jump to. Its page counts from 0, and is known once the block after it has been added. */
    static final class Anchor {
        int page;
        double top;
    }

    /** An entry of the outline; a minor one belongs under the chapter before it. */
    record Bookmark(String title, boolean minor, Anchor anchor) {}

    /** A strip across the page that leads somewhere. */
    record Link(Anchor from, double height, Anchor to) {}

    final Typesetter type;
    final List<Sheet> sheets = new ArrayList<>();
    final List<Bookmark> bookmarks = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    private final List<Block> waiting = new ArrayList<>();
    private final List<Anchor> waitingAnchors = new ArrayList<>();
    private String footer;
    private double y;
    /** The room before the waiting blocks, which a new page drops, and after them. */
    private double gap;

    private double innerGap;

    PageFlow(Typesetter type, String footer) {
        this.type = type;
        this.footer = footer;
        turn();
    }

    static void fill(Graphics2D graphics, Color colour, double x, double y, double width, double height) {
        graphics.setPaint(colour);
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }

    /** Starts a page, with other words in the footer from there on. */
    void turn(String words) {
        footer = words;
        turn();
    }

    void turn() {
        sheets.add(new Sheet(footer, new ArrayList<>()));
        y = TOP;
        gap = 0;
    }

    /** Leaves at least this much room before the next block, unless that starts a page. */
    void space(double points) {
        if (waiting.isEmpty()) {
            gap = Math.max(gap, points);
        } else {
            innerGap = Math.max(innerGap, points);
        }
    }

    /** Adds a block that stays on one page with the next, as a heading does. */
    void lead(Block block) {
        waiting.add(Block.gap(innerGap));
        waiting.add(block);
        innerGap = 0;
    }

    /** Ties an anchor to the top of the next block, or of those that lead it. */
    Anchor mark(Anchor anchor) {
        waitingAnchors.add(anchor);
        return anchor;
    }

    /** The height left for the next block on this page. */
    double room() {
        return BOTTOM
                - y
                - gap
                - innerGap
                - waiting.stream().mapToDouble(Block::height).sum();
    }

    /** Starts a page unless this one has the room, or is empty. */
    void reserve(double height) {
        if (height > room() && y > TOP) {
            turn();
        }
    }

    void add(Block block) {
        Cancellation.check();
        reserve(block.height());
        y += gap;
        gap = 0;
        for (Anchor anchor : waitingAnchors) {
            anchor.page = sheets.size() - 1;
            anchor.top = y;
        }
        lead(block);
        for (Block each : waiting) {
            sheets.get(sheets.size() - 1).blocks().add(new Placed(y, each));
            y += each.height();
        }
        waiting.clear();
        waitingAnchors.clear();
    }
}
