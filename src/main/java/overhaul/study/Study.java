package overhaul.study;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.schema.Units;

/** What one study file holds: at least one scenario. Immutable, so that an undo step is simply the previous study. */
public record Study(String title, Units units, List<Scenario> scenarios) {
    public static final int MOST_SCENARIOS = 10_000;

    public Study {
        scenarios = List.copyOf(scenarios);
    }

    public Study withScenarios(List<Scenario> changed) {
        return new Study(title, units, changed);
    }

    public Study withScenario(int index, Scenario scenario) {
        List<Scenario> changed = new ArrayList<>(scenarios);
        changed.set(index, scenario);
        return withScenarios(changed);
    }

    public Scenario scenario(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "scenario", name, scenarios.stream().map(Scenario::name).toList())));
    }
}
