package overhaul.model.group;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import overhaul.base.Bounds;
import overhaul.numeric.Roots;
import overhaul.policy.Inputs;
import overhaul.policy.RivalCosts;
import overhaul.policy.RivalPolicies;

/** Replacing each component on its own (IRP) against replacing all together (GRP). */
enum GroupRivals implements RivalPolicies {
    INSTANCE;

    @Override
    public Contestant first() {
        return new Contestant("individual", "IRP", "replacing", "each on its own");
    }

    @Override
    public Contestant second() {
        return new Contestant("group", "GRP", "replacing", "all together");
    }

    @Override
    public String question() {
        return "Replace separately or together?";
    }

    @Override
    public RivalCosts costs(Inputs inputs) {
        return costs(ComponentSystem.of(inputs));
    }

    @Override
    public DoubleFunction<RivalCosts> along(Inputs inputs, String path, Bounds bounds) {
        if (path.equals(GroupReplacement.SETUP_COST.key())) {
            ComponentSystem plant = ComponentSystem.of(inputs);
            return cost -> costs(plant.withSetupCost(cost));
        }
        return RivalPolicies.super.along(inputs, path, bounds);
    }

    static RivalCosts costs(ComponentSystem plant) {
        double individual = 0;
        for (Component component : plant.components()) {
            individual += plant.least(List.of(component)).value();
        }
        return new RivalCosts(individual, plant.least(plant.components()).value());
    }

    /** The setup cost at which GRP overtakes IRP, where IRP is the cheaper with none. */
    static OptionalDouble setupCost(ComponentSystem plant) {
        DoubleUnaryOperator advantage = cost -> costs(plant.withSetupCost(cost)).clearAdvantage();
        if (advantage.applyAsDouble(0) >= 0) {
            return OptionalDouble.empty();
        }
        double low = 0;
        double high = moneyScale(plant) / 4;
        for (int step = 0; step < 20; step++) {
            double side = advantage.applyAsDouble(high);
            if (side > 0) {
                return OptionalDouble.of(Roots.between(advantage, low, high));
            }
            low = side < 0 ? high : low;
            high *= 4;
        }
        return OptionalDouble.empty();
    }

    /** A sum of money on the scale of one replacement, above 0. */
    static double moneyScale(ComponentSystem plant) {
        double replacement = plant.withSetupCost(0).renewalCost(plant.components())
                / plant.components().size();
        double repair = plant.components().stream()
                .mapToDouble(component -> component.repairs().price())
                .max()
                .orElseThrow();
        return replacement > 0 ? replacement : repair > 0 ? repair : 1;
    }
}
