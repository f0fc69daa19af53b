package overhaul.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.schema.Units;

/** What one study file holds: at least one scenario, and perhaps a lesson. Immutable, so that an undo step is simply the previous study. */
public record Study(String title, Units units, List<Scenario> scenarios, List<LessonStep> lesson) {
    public static final int MOST_SCENARIOS = 10_000;
    public static final int MOST_STEPS = 200;

    public Study {
        scenarios = List.copyOf(scenarios);
        lesson = List.copyOf(lesson);
    }

    public Study(String title, Units units, List<Scenario> scenarios) {
        this(title, units, scenarios, List.of());
    }

    public Study described(String newTitle, Units newUnits) {
        return new Study(newTitle, newUnits, scenarios, lesson);
    }

    public Study withLesson(List<LessonStep> steps) {
        return new Study(title, units, scenarios, steps);
    }

    /** A study of one scenario that opens on a chart: what a picture of that chart carries. */
    public Study picturing(Scenario scenario, ChartChoice view) {
        return new Study(title, units, List.of(scenario.withView(view)));
    }

    /** Whether the two are equal but for the charts that their scenarios open on. */
    public boolean holdsSameWorkAs(Study other) {
        return title.equals(other.title)
                && units.equals(other.units)
                && lesson.equals(other.lesson)
                && scenarios.size() == other.scenarios.size()
                && IntStream.range(0, scenarios.size())
                        .allMatch(i -> other.scenarios
                                .get(i)
                                .equals(scenarios
                                        .get(i)
                                        .withView(other.scenarios.get(i).view())));
    }

    public Study withScenarios(List<Scenario> changed) {
        return new Study(title, units, changed, lesson);
    }

    public Study withScenario(int index, Scenario scenario) {
        List<Scenario> changed = new ArrayList<>(scenarios);
        changed.set(index, scenario);
        return withScenarios(changed);
    }

    /** The name itself, or "Pump (2)" where it is taken. */
    public String unusedName(String wanted) {
        Set<String> taken = scenarios.stream().map(Scenario::name).collect(Collectors.toSet());
        String name = wanted;
        for (int copy = 2; taken.contains(name); copy++) {
            name = wanted.replaceFirst(" \\(\\d+\\)$", "") + " (" + copy + ")";
        }
        return name;
    }

    public Scenario scenario(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(Words.unknown(
                        "scenario", name, scenarios.stream().map(Scenario::name).toList())));
    }
}
