package overhaul.ui.form;

import javafx.scene.Node;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LawField;
import overhaul.schema.LawParameter;
import overhaul.schema.Term;
import overhaul.schema.Unit;
import overhaul.schema.Values;
import overhaul.schema.WeibullSpelling;

/** One number of a law. A Weibull scale may be spelled as in a paper; a change of shape then holds that spelling. */
final class LawFieldEditor implements Editor {
    private final Place place;
    private final LawPlace at;
    private final int index;
    private final WeibullSpelling spelling;
    private final String path;
    private final Unit unit;
    private final NumberRow row;

    /** @param spelling plain shape and scale for any law but a Weibull */
    LawFieldEditor(LawPlace at, LawField field, int index, WeibullSpelling spelling) {
        this.at = at;
        place = at.place();
        LawParameter slot = at.slot();
        this.index = index;
        this.spelling = spelling;
        boolean respelled = spelling != WeibullSpelling.SHAPE_SCALE && index == 1;
        Term term = respelled
                ? spelling.term()
                : new Term(
                        field.key(), field.label(), field.symbol(), slot.term().help());
        path = at.path() + "." + field.key();
        unit = respelled ? spelling.unit() : field.sized() ? slot.unit() : Unit.NONE;
        row = new NumberRow(
                place.workbench().edits(),
                place.workbench().answers(),
                place.workbench().windows(),
                at.path() + "." + term.key(),
                term,
                unit,
                field.bounds(),
                value -> at.edit(law -> changed(law, value)));
        row.setPrompt(place.isSingle() ? "" : "various");
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void refresh() {
        row.show(place.shared(this::number), () -> place.typical(unit, this::number));
    }

    @Override
    public void blame(String blamed, String reason) {
        row.blame(blamed.equals(path) ? reason : "");
    }

    private double number(Values values) {
        return spelled(at.in(values))[index];
    }

    private double[] spelled(Law law) {
        double[] numbers = law.fieldValues();
        if (law.family() == LawFamily.WEIBULL) {
            numbers[1] = spelling.fromScale(numbers[0], numbers[1]);
        }
        return numbers;
    }

    private Law changed(Law law, double value) {
        double[] numbers = spelled(law);
        numbers[index] = value;
        if (law.family() == LawFamily.WEIBULL) {
            numbers[1] = spelling.toScale(numbers[0], numbers[1]);
        }
        return law.family().of(numbers);
    }
}
