package overhaul.model.hybrid;

import java.util.ArrayList;
import java.util.List;
import overhaul.base.Words;
import overhaul.policy.MinimalRepairCost;
import overhaul.schema.ListParameter;
import overhaul.schema.Values;

/** The machines with the costs that they share. */
record Line(
        List<Machine> machines,
        double minimalRepairCost,
        double groupPreventiveCost,
        double minimalDowntimeCost,
        double perfectDowntimeCost,
        double preventiveDowntimeCost) {
    static Line of(Values values) {
        List<Values> items = values.get(HybridRepair.MACHINES);
        // Sums from both ends, since subtracting one cost from the total would lose the small ones beside a great one.
        double[] after = new double[items.size() + 1];
        for (int i = items.size() - 1; i >= 0; i--) {
            after[i] = after[i + 1] + items.get(i).get(HybridRepair.PREVENTIVE_COST);
        }
        double before = 0;
        List<Machine> machines = new ArrayList<>();
        for (Values item : items) {
            double preventiveCost = item.get(HybridRepair.PREVENTIVE_COST);
            machines.add(new Machine(
                    item.get(ListParameter.NAME),
                    item.hazardLaw(HybridRepair.LIFE),
                    item.get(HybridRepair.PERFECT_REPAIR_COST),
                    preventiveCost,
                    before + after[machines.size() + 1]));
            before += preventiveCost;
        }
        return new Line(
                machines,
                values.get(HybridRepair.MINIMAL_REPAIR_COST),
                values.get(HybridRepair.GROUP_PREVENTIVE_COST),
                values.get(HybridRepair.MINIMAL_DOWNTIME_COST),
                values.get(HybridRepair.PERFECT_DOWNTIME_COST),
                values.get(HybridRepair.PREVENTIVE_DOWNTIME_COST));
    }

    /** cm + d₁. */
    double repairPrice() {
        return minimalRepairCost + minimalDowntimeCost;
    }

    /** cg + d₃. */
    double plannedPrice() {
        return groupPreventiveCost + preventiveDowntimeCost;
    }

    /** The whole cost of the overhaul that a machine's failure brings. */
    double failurePrice(Machine failed) {
        return failed.perfectRepairCost() + failed.othersCost() + perfectDowntimeCost;
    }

    /** The machines whose repairs cost something but die out with age. */
    List<String> fading() {
        return machines.stream()
                .filter(machine -> new MinimalRepairCost.Item(machine.life(), repairPrice()).fades())
                .map(Machine::name)
                .toList();
    }

    String describe() {
        return Words.counted(machines.size(), "machine") + (machines.size() > 1 ? " in series" : "");
    }
}
