package overhaul.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.schema.Parameter;
import overhaul.schema.Section;
import overhaul.schema.Values;

/** A maintenance model, declared once. Implementations hold no state. */
public interface Model {
    /** Its name in study files. */
    String id();

    String title();

    /** One line on when to use it. */
    String summary();

    /** The answers, in the order asked, that lead a newcomer to this model and no other. */
    default List<Situation> suits() {
        return List.of();
    }

    List<Section> sections();

    /** Parameters that the planner chooses too, and that a form therefore shows beside the decisions. */
    default List<Parameter<?>> besideDecisions() {
        return List.of();
    }

    /** The decisions that are single numbers. */
    List<Decision> decisions();

    /** Those that apply to these values. */
    default List<Decision> decisions(Values values) {
        return decisions();
    }

    /** The decisions that are more than a number. A policy holds at most one. */
    default List<StructuredDecision> structuredDecisions() {
        return List.of();
    }

    /** The one that applies to these values. */
    default Optional<StructuredDecision> structuredDecision(Values values) {
        return structuredDecisions().stream().findFirst();
    }

    /** Two simple policies to set against each other, for breakevens and maps. */
    default Optional<RivalPolicies> rivals() {
        return Optional.empty();
    }

    /** How to forecast replacements from the present ages of units. */
    default Optional<AgePolicy.Source> agePolicy() {
        return Optional.empty();
    }

    /** The paths of the numbers that are most worth sweeping, where the model knows better than a guess. */
    default List<String> sweepFirst() {
        return List.of();
    }

    /** The measures that a {@link Limit} may bound. */
    default List<MeasureKind> limitable() {
        return List.of();
    }

    /** The values that a new scenario starts from. */
    Values example();

    /** The charts that {@link Problem#figure} draws, {@link ChartKind#COST} first. */
    List<ChartKind> charts();

    Theory theory();

    /** Turns values into the model's own types. It is cheap; it may refuse a combination of values. */
    Problem problem(Values values, Planning planning);

    default List<Parameter<?>> parameters() {
        List<Parameter<?>> all = new ArrayList<>();
        sections().forEach(section -> all.addAll(section.parameters()));
        return all;
    }
}
