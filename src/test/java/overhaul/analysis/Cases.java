package overhaul.analysis;

import java.util.List;
import overhaul.law.Law;
import overhaul.law.WeibullLaw;
import overhaul.model.age.AgeReplacement;
import overhaul.plot.Layer;
import overhaul.plot.Plot;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Catalogue;

/** Questions whose answers are known in closed form. */
public final class Cases {
    public static final Units UNITS = new Units("year", "EUR");

    private Cases() {}

    public static Solution solved(Inputs inputs) {
        return Solution.of(inputs, UNITS);
    }

    public static List<String> modelIds() {
        return Catalogue.models().stream().map(Model::id).toList();
    }

    public static Solution example(String id) {
        return solved(Inputs.exampleOf(Catalogue.byId(id)));
    }

    /** Weibull shape 2 and scale 10, so that T* = 10 √(cr/cm) and C* = √(cr·cm) / 5. */
    public static Inputs periodic(double replacementCost, double repairCost) {
        Inputs inputs =
                Overrides.set(Inputs.exampleOf(Catalogue.byId("periodic-replacement")), "life", new WeibullLaw(2, 10));
        return Overrides.set(inputs, List.of("replacementCost", "repairCost"), replacementCost, repairCost);
    }

    public static Inputs age(Law life, double preventiveCost, double failureCost) {
        Inputs inputs = Overrides.set(Inputs.exampleOf(new AgeReplacement()), "life", life);
        return Overrides.set(inputs, List.of("preventiveCost", "failureCost"), preventiveCost, failureCost);
    }

    public static <T extends Layer> List<T> layers(Plot plot, Class<T> kind) {
        return plot.layers().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static Layer.Line line(Plot plot, String name) {
        return layers(plot, Layer.Line.class).stream()
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
