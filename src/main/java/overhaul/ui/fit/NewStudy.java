package overhaul.ui.fit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import overhaul.fit.Histories;
import overhaul.io.records.AgeScale;
import overhaul.io.records.Reading;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Overrides;
import overhaul.policy.Repair;
import overhaul.policy.Variables;
import overhaul.schema.Unit;
import overhaul.schema.Units;
import overhaul.schema.Variable;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** A study for records that the open one does not suit: of one part, in the records' own unit. */
final class NewStudy {
    private NewStudy() {}

    /** Of the selected scenario it takes only the costs, and only if the model is the same: the rest is in another unit. */
    static Study of(String source, Optional<Reading> reading, Scenario selected, String currency) {
        boolean repaired =
                reading.filter(read -> read.records() instanceof Histories).isPresent();
        Model model = Catalogue.forRepair(repaired ? Repair.MINIMAL : Repair.RENEWS);
        Inputs inputs = Inputs.exampleOf(model);
        Set<String> paths = Variables.of(inputs).stream().map(Variable::path).collect(Collectors.toSet());
        for (Variable cost : Variables.of(selected.inputs())) {
            if (selected.model().id().equals(model.id())
                    && cost.unit() == Unit.MONEY
                    && cost.kind() == Variable.Kind.STORED
                    && paths.contains(cost.path())) {
                inputs = Overrides.set(inputs, cost.path(), cost.value());
            }
        }
        String name = source.replaceFirst("(?<=.)\\.\\w{3,4}$", "");
        return new Study(
                name,
                reading.flatMap(Reading::scale)
                        .map(scale -> units(scale, currency))
                        .orElse(new Units("", currency)),
                List.of(Scenario.of(name, inputs).withNote("Put in your own costs: the records hold none.")));
    }

    /** A study names its unit in the singular, where it can make the plural again. */
    private static Units units(AgeScale scale, String currency) {
        Units singular = new Units(scale.plural().replaceFirst("s$", ""), currency);
        return singular.symbol(Unit.TIME).equals(scale.plural()) ? singular : new Units(scale.plural(), currency);
    }
}
