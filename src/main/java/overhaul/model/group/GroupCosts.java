package overhaul.model.group;

import java.util.List;
import overhaul.schema.Values;

/**
 * The two plans that a breakeven compares, each at its best intervals.
 *
 * @param individual the cost rate of replacing each component on its own (IRP)
 * @param group the cost rate of replacing all together (GRP)
 */
public record GroupCosts(double individual, double group) {
    /** Costs closer than this share are equal but for rounding. */
    static final double TIE = 1e-12;

    /** Which plan costs less. */
    public enum Cheaper {
        INDIVIDUAL,
        GROUP,
        NEITHER
    }

    /** From the values of a {@link GroupReplacement} scenario. It searches no groupings, so it is cheap. */
    public static GroupCosts of(Values values) {
        return of(ComponentSystem.of(values));
    }

    static GroupCosts of(ComponentSystem plant) {
        double individual = 0;
        for (Component component : plant.components()) {
            individual += plant.least(List.of(component)).value();
        }
        return new GroupCosts(individual, plant.least(plant.components()).value());
    }

    /** (IRP − GRP) over the greater of the two: from −1 to 1, and above 0 where grouping pays. */
    public double groupAdvantage() {
        return individual == group ? 0 : (individual - group) / Math.max(individual, group);
    }

    public Cheaper cheaper() {
        double advantage = groupAdvantage();
        return advantage > TIE ? Cheaper.GROUP : advantage < -TIE ? Cheaper.INDIVIDUAL : Cheaper.NEITHER;
    }
}
