package overhaul.policy;

import java.util.List;

/**
 * A model explained for a class.
 *
 * @param story short paragraphs
 * @param source a citation
 */
public record Theory(
        List<String> story, Diagram diagram, List<Formula> formulas, List<String> assumptions, String source) {
    /** A formula in LaTeX math mode, using commands and ASCII only, with a line of plain text on what it says. */
    public record Formula(String latex, String caption) {}
}
