package overhaul.ui;

import java.awt.image.BufferedImage;
import overhaul.analysis.Figures;
import overhaul.base.InputException;
import overhaul.chart.ChartImage;
import overhaul.chart.ChartTheme;
import overhaul.io.Example;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.study.Study;

/** Uses a spare core while the toolkit starts, so that the first answer and chart find their classes and fonts loaded. */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        Thread thread = new Thread(WarmUp::drawAnExample, "overhaul-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void drawAnExample() {
        Study study = Example.first().study();
        Figure figure = Figures.of(Solution.of(study.scenarios().get(0).inputs(), study.units()), ChartKind.COST, null);
        try {
            ChartImage.paint(
                    new BufferedImage(480, 320, BufferedImage.TYPE_INT_ARGB_PRE), figure, ChartTheme.LIGHT, 1, 0);
        } catch (InputException | LinkageError | InternalError noFonts) {
            // The real chart meets the same fault, and reports it in its place.
        }
    }
}
