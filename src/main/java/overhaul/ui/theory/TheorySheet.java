package overhaul.ui.theory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import overhaul.chart.ChartTheme;
import overhaul.chart.theory.Drawing;
import overhaul.policy.Diagram;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.policy.Theory;
import overhaul.ui.state.Controls;

/** One model's theory, in one column or two. */
final class TheorySheet extends GridPane {
    /** Widths in em: the most that reads well in a column, and the least that two need. */
    private static final double WIDEST_COLUMN = 58;

    private static final double TWO_COLUMNS = 84;

    /** A theory with its pictures laid out, which is too slow for the JavaFX thread. */
    record Typeset(Theory theory, Drawing diagram, List<Drawing> formulas) {
        static Typeset of(Model model) {
            Theory theory = model.theory();
            return new Typeset(
                    theory,
                    Drawing.of(theory.diagram()),
                    theory.formulas().stream().map(Drawing::of).toList());
        }
    }

    final Model model;
    final SymbolTable symbols;
    final List<Picture> pictures = new ArrayList<>();

    private final Runnable askForImages;
    private final VBox story;
    private final VBox formulas;
    private final VBox glossary;
    private final VBox smallPrint;
    private int columns;

    TheorySheet(Solution solution, Typeset typeset, Runnable askForImages) {
        this.askForImages = askForImages;
        model = solution.model();
        symbols = new SymbolTable(solution);
        Theory theory = typeset.theory();
        Picture diagram = picture(typeset.diagram(), inWords(theory.diagram()));
        diagram.getStyleClass().add("diagram");
        story = box("part", Controls.paragraph(model.title(), "model-title"), diagram);
        theory.story().forEach(paragraph -> story.getChildren().add(Controls.paragraph(paragraph, "prose")));
        formulas = part("Formulas");
        for (int i = 0; i < theory.formulas().size(); i++) {
            Theory.Formula formula = theory.formulas().get(i);
            formulas.getChildren()
                    .add(box(
                            "formula-card",
                            picture(typeset.formulas().get(i), "Formula, in LaTeX: " + formula.latex()),
                            Controls.paragraph(formula.caption(), "aside")));
        }
        glossary = part("Symbols and their present values", symbols);
        smallPrint = box(
                "column",
                part(
                        "Assumptions",
                        theory.assumptions().stream().map(TheorySheet::point).toArray(Node[]::new)),
                part("Source", Controls.paragraph(theory.source())));
        getStyleClass().add("sheet");
        setAlignment(Pos.TOP_CENTER);
    }

    /** Suits the sheet to the room, the size of its type and the theme. */
    void fit(double width, double em, ChartTheme theme) {
        int wanted = width >= TWO_COLUMNS * em ? 2 : 1;
        if (wanted != columns) {
            columns = wanted;
            getChildren().clear();
            if (columns == 1) {
                addRow(0, box("column", story, formulas, glossary, smallPrint));
            } else {
                addRow(0, box("column", story, glossary), box("column", formulas, smallPrint));
            }
        }
        getColumnConstraints()
                .setAll(Collections.nCopies(
                        columns, new ColumnConstraints(0, 0, WIDEST_COLUMN * em, Priority.ALWAYS, HPos.LEFT, true)));
        pictures.forEach(picture -> picture.style(theme, em / Drawing.TYPE_SIZE));
    }

    private Picture picture(Drawing drawing, String description) {
        Picture picture = new Picture(drawing, description, askForImages);
        pictures.add(picture);
        return picture;
    }

    private static String inWords(Diagram diagram) {
        return diagram.arrows().stream()
                .map(arrow -> "From " + diagram.states().get(arrow.from()).label() + " to "
                        + diagram.states().get(arrow.to()).label()
                        + (arrow.label().isEmpty() ? "." : ": " + arrow.label() + "."))
                .collect(Collectors.joining(" ", "Diagram. ", ""));
    }

    private static Node point(String text) {
        Label bullet = Controls.label("•");
        bullet.setMinWidth(USE_PREF_SIZE);
        HBox point = new HBox(bullet, Controls.paragraph(text));
        point.getStyleClass().add("point");
        return point;
    }

    private static VBox part(String title, Node... content) {
        VBox part = box("part", Controls.paragraph(title, "part-title"));
        part.getChildren().addAll(content);
        return part;
    }

    private static VBox box(String style, Node... content) {
        VBox box = new VBox(content);
        box.getStyleClass().add(style);
        return box;
    }
}
