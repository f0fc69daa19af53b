package overhaul.ui.form;

import java.util.List;
import java.util.function.UnaryOperator;
import overhaul.law.CompoundLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.LawPaths;
import overhaul.schema.LawParameter;
import overhaul.schema.Values;

/**
 * Where a law lives: in a slot, or inside the compound law there.
 *
 * @param inner its path within the slot's law, such as {@code modes.2.life}, or empty
 * @param depth how many compound laws enclose it
 */
record LawPlace(Place place, LawParameter slot, String inner, int depth) {
    static LawPlace of(Place place, LawParameter slot) {
        return new LawPlace(place, slot, "", 0);
    }

    LawPlace inside(CompoundLaw law, int index) {
        return new LawPlace(
                place,
                slot,
                (depth == 0 ? "" : inner + ".") + LawPaths.itemPath(law, index) + LawPaths.LIFE,
                depth + 1);
    }

    String path() {
        return place.path(slot.key()) + (depth == 0 ? "" : "." + inner);
    }

    /** The families that may stand here. */
    List<LawFamily> families() {
        return (depth == 0 ? slot.families() : LawFamily.WITH_HAZARD)
                .stream()
                        .filter(family -> !family.isCompound() || depth < CompoundLaw.GREATEST_DEPTH)
                        .toList();
    }

    Law in(Values values) {
        return LawPaths.at(values.get(slot), inner).orElseThrow();
    }

    /** One law, or each item's where all are edited at once. */
    List<Law> laws() {
        return place.values().stream().map(this::in).toList();
    }

    boolean isShared() {
        List<Law> laws = laws();
        return laws.stream().allMatch(laws.get(0)::equals);
    }

    void edit(UnaryOperator<Law> change) {
        place.edit(
                "change of " + slot.term().label(),
                values -> LawPaths.at(values.get(slot), inner)
                        .flatMap(law -> LawPaths.with(values.get(slot), inner, change.apply(law)))
                        .map(whole -> values.with(slot, whole))
                        .orElse(values));
    }
}
