package overhaul.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.RivalPolicies;
import overhaul.schema.Unit;

/** What a map shows in each cell. */
public record Quantity(Kind kind, String caption, Unit unit, Optional<Decision> decision) {
    /** WINNER is which of two rival policies is cheaper. */
    public enum Kind {
        WINNER,
        COST,
        DECISION,
        GROUP_COUNT
    }

    public static final Quantity COST = new Quantity(Kind.COST, "Cost rate", Unit.MONEY_PER_TIME, Optional.empty());

    private static final Quantity GROUP_COUNT =
            new Quantity(Kind.GROUP_COUNT, "Number of groups", Unit.NONE, Optional.empty());

    public static Quantity of(Decision decision) {
        return new Quantity(Kind.DECISION, decision.term().caption(), decision.unit(), Optional.of(decision));
    }

    public static Quantity winner(RivalPolicies rivals) {
        return new Quantity(
                Kind.WINNER,
                rivals.first().abbreviation() + " or " + rivals.second().abbreviation(),
                Unit.NONE,
                Optional.empty());
    }

    /** Those of a scenario, the most telling first. */
    public static List<Quantity> of(Inputs inputs) {
        List<Quantity> all = new ArrayList<>();
        inputs.model().rivals().ifPresent(rivals -> all.add(winner(rivals)));
        all.add(COST);
        inputs.structuredDecision().ifPresent(decision -> all.add(GROUP_COUNT));
        inputs.decisions().forEach(decision -> all.add(of(decision)));
        return all;
    }

    double read(Inputs inputs) {
        return switch (kind) {
            case WINNER -> inputs.model().rivals().orElseThrow().costs(inputs).clearAdvantage();
            case COST -> inputs.optimise().costRate();
            case DECISION -> inputs.optimise().policy().get(decision.orElseThrow());
            case GROUP_COUNT -> inputs.optimise().policy().groups().size();
        };
    }
}
