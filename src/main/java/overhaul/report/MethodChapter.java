package overhaul.report;

import java.util.List;
import overhaul.base.Resources;
import overhaul.chart.theory.Drawing;
import overhaul.policy.Model;
import overhaul.policy.Theory;

/** How the answers were found, and each model that the study uses, once. */
final class MethodChapter {
    static final String TITLE = "Method";

    private MethodChapter() {}

    static void write(Prose prose, List<Model> models) {
        prose.chapter(TITLE, Style.CHAPTER, new PageFlow.Anchor());
        prose.paragraph(
                "Each cost is the long-run mean per unit of time that the model gives for the stated inputs; any one period may cost more or less. "
                        + "Decisions that are not pinned are chosen to make that cost least. The answers hold as far as the assumptions below do. "
                        + "Computed by Overhaul " + Resources.version() + ".",
                Style.BODY);
        for (Model model : models) {
            Theory theory = model.theory();
            prose.heading(model.title());
            theory.story().forEach(paragraph -> prose.paragraph(paragraph, Style.BODY));
            prose.drawing(Drawing.of(theory.diagram()), "");
            theory.formulas().forEach(formula -> prose.drawing(Drawing.of(formula), formula.caption()));
            prose.subheading("Assumptions");
            theory.assumptions().forEach(prose::bullet);
            prose.subheading("Source");
            prose.paragraph(theory.source(), Style.BODY);
        }
    }
}
