package overhaul.ui.form;

import java.util.OptionalDouble;
import javafx.scene.Node;
import overhaul.policy.Intervals;
import overhaul.schema.NumberParameter;
import overhaul.schema.Term;
import overhaul.schema.Units;
import overhaul.schema.Values;
import overhaul.study.Study;
import overhaul.ui.state.Workbench;

/** The discount rate: in per cent a year where the study knows its year, as ρ = ln(1 + i) / perYear. */
final class DiscountEditor implements Editor {
    private static final NumberParameter RATE = Intervals.DISCOUNT_RATE;

    private final Place place;
    private final NumberRow row;

    DiscountEditor(Place place) {
        this.place = place;
        Workbench workbench = place.workbench();
        Term term = new Term(
                RATE.key(),
                RATE.term().label(),
                "",
                "How much less a later cost counts: in per cent a year where the study knows its year, and otherwise as a continuous rate. 0 means no discounting.");
        row = new NumberRow(
                workbench.edits(),
                workbench.answers(),
                workbench.windows(),
                RATE.key(),
                term,
                RATE.unit(),
                RATE.bounds(),
                this::set);
        row.whenEmptied(() -> set(0));
    }

    /** States a study's year, or with 0 withdraws the statement, and keeps each discount rate the same by the year. */
    static Study withYear(Study study, double perYear) {
        Units units = new Units(study.units().time(), study.units().currency(), perYear);
        double factor = study.units().perYear().isPresent() && units.perYear().isPresent()
                ? study.units().perYear().getAsDouble() / units.perYear().getAsDouble()
                : 1;
        return study.described(study.title(), units)
                .withScenarios(study.scenarios().stream()
                        .map(scenario -> {
                            Values values = scenario.inputs().values();
                            return values.get(RATE) == 0
                                    ? scenario
                                    : scenario.with(
                                            scenario.inputs().with(values.with(RATE, factor * values.get(RATE))));
                        })
                        .toList());
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void refresh() {
        double rate = place.values().get(0).get(RATE);
        if (year().isPresent()) {
            row.show(100 * Math.expm1(rate * year().getAsDouble()), "% a year", () -> 8);
        } else {
            row.show(rate, () -> place.typical(RATE.unit(), values -> values.get(RATE)));
        }
    }

    @Override
    public void blame(String path, String reason) {
        row.blame(path.equals(RATE.key()) ? reason : "");
    }

    private void set(double typed) {
        double rate = year().isPresent() ? Math.log1p(typed / 100) / year().getAsDouble() : typed;
        place.edit("change of the discount rate", values -> values.with(RATE, rate));
    }

    private OptionalDouble year() {
        return place.workbench().edits().study().units().perYear();
    }
}
