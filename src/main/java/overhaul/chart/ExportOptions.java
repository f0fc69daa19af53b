package overhaul.chart;

import overhaul.base.InputException;

/** The size of an exported picture in pixels, and its colours. Text is scaled to suit the size. */
public record ExportOptions(int width, int height, ChartTheme theme, Preset preset) {
    public static final int LONGEST_SIDE = 16_000;
    public static final long MOST_PIXELS = 100_000_000;

    /** What a picture is for, which sets its usual size and how large its text is. */
    public enum Preset {
        STANDARD("Standard", 1600, 1000, 1.75, 240),
        /** A 16:9 slide, 13⅓ inches wide, read from the back of a room. */
        SLIDE("Slide", 1920, 1080, 2.4, 338.667),
        /** The width of a page's text, at 300 dots an inch. */
        PRINT("Print", 2008, 1300, 2.85, 170);

        private final String title;
        private final int width;
        private final int height;
        private final double scale;
        private final double millimetres;

        Preset(String title, int width, int height, double scale, double millimetres) {
            this.title = title;
            this.width = width;
            this.height = height;
            this.scale = scale;
            this.millimetres = millimetres;
        }

        public String title() {
            return title;
        }

        public ExportOptions options(ChartTheme theme) {
            return new ExportOptions(width, height, theme, this);
        }
    }

    public ExportOptions {
        check(width, height);
    }

    /** Refuses a size past the limits. */
    public static void check(double width, double height) {
        if (width < 1 || height < 1) {
            throw new InputException("a chart must be at least 1 pixel a side");
        }
        if (width > LONGEST_SIDE || height > LONGEST_SIDE) {
            throw new InputException("past the limit of 16,000 pixels a side for a chart");
        }
        if (width * height > MOST_PIXELS) {
            throw new InputException("past the limit of 100 megapixels for a chart");
        }
    }

    public static ExportOptions standard() {
        return Preset.STANDARD.options(ChartTheme.LIGHT);
    }

    public ExportOptions sized(int newWidth, int newHeight) {
        return new ExportOptions(newWidth, newHeight, theme, preset);
    }

    /** Pixels to each unit of {@link FigurePainter}. Small pictures keep legible text for as long as the layout fits. */
    public double scale() {
        double byArea = preset.scale * Math.sqrt((double) width * height / (preset.width * preset.height));
        return Math.min(Math.max(1, byArea), Math.min(width / 440.0, height / 280.0));
    }

    /** The size of a pixel on paper, in points. */
    double pointsPerPixel() {
        return preset.millimetres / 25.4 * 72 / preset.width;
    }
}
