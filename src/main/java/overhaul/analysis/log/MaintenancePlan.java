package overhaul.analysis.log;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import overhaul.base.InputException;
import overhaul.base.Parallel;
import overhaul.base.Progress;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;

/**
 * What a log says to do about each of its parts.
 *
 * @param source the log's name
 * @param parts by falling spend
 */
public record MaintenancePlan(String source, LogRules rules, PlantHistory history, List<PartPlan> parts) {
    public static MaintenancePlan of(String source, WorkOrders orders, LogRules rules, Progress progress) {
        PlantHistory history = new PlantHistory(orders, rules);
        List<PartEvents> parts = history.parts();
        AtomicInteger done = new AtomicInteger();
        return new MaintenancePlan(source, rules, history, Parallel.map(parts.size(), i -> {
            PartPlan part = new PartPlan(source, parts.get(i), history.observed(), rules);
            progress.report(done.incrementAndGet() / (double) parts.size());
            return part;
        }));
    }

    public Units units() {
        return rules.units();
    }

    /** The firm savings first, the largest first; then the rest by falling spend. */
    public List<PartPlan> ranked() {
        return parts.stream()
                .sorted(Comparator.comparingDouble(part -> -part.firmSaving()))
                .toList();
    }

    /** A scenario for each part that has a law, as far as a study holds them. */
    public Study study() {
        List<Scenario> scenarios = ranked().stream()
                .flatMap(part -> part.scenario().stream())
                .limit(Study.MOST_SCENARIOS)
                .toList();
        if (scenarios.isEmpty()) {
            throw new InputException("no part has a fitted law, so there is no scenario to put in a study");
        }
        return study(scenarios);
    }

    public Study study(List<Scenario> scenarios) {
        return new Study("Plan from " + source, units(), scenarios);
    }
}
