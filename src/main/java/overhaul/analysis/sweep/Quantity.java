package overhaul.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.schema.Unit;

/** What a map shows in each cell. */
public record Quantity(Kind kind, String caption, Unit unit, Optional<Decision> decision) {
    /** WINNER is whether IRP or GRP is cheaper. */
    public enum Kind {
        WINNER,
        COST,
        DECISION,
        GROUP_COUNT
    }

    public static final Quantity COST = new Quantity(Kind.COST, "Cost rate", Unit.MONEY_PER_TIME, Optional.empty());
    public static final Quantity WINNER = new Quantity(Kind.WINNER, "IRP or GRP", Unit.NONE, Optional.empty());
    private static final Quantity GROUP_COUNT =
            new Quantity(Kind.GROUP_COUNT, "Number of groups", Unit.NONE, Optional.empty());

    public static Quantity of(Decision decision) {
        return new Quantity(Kind.DECISION, decision.term().caption(), decision.unit(), Optional.of(decision));
    }

    /** Those of a model, the most telling first. */
    public static List<Quantity> of(Model model) {
        List<Quantity> all =
                new ArrayList<>(Rivals.existIn(model) ? List.of(WINNER, COST, GROUP_COUNT) : List.of(COST));
        model.decisions().forEach(decision -> all.add(of(decision)));
        return all;
    }

    double read(Inputs inputs) {
        return switch (kind) {
            case WINNER -> Rivals.advantage(inputs);
            case COST -> inputs.optimise().costRate();
            case DECISION -> inputs.optimise().policy().get(decision.orElseThrow());
            case GROUP_COUNT -> inputs.optimise().policy().groups().size();
        };
    }
}
