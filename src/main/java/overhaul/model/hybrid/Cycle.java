package overhaul.model.hybrid;
/**
 * The mean cycle of a plan, and the chances of its endings.
 *
 * @param repairs the mean number of minimal repairs
 * @param failureChances for each machine, the chance that its failure ends the cycle
 */
record Cycle(double length, double repairs, double plannedChance, double[] failureChances) {
    static Cycle of(HybridCost cost, Plan plan) {
        Hazards.Age opening = cost.hazards.at(plan.z());
        Hazards.Age closing = cost.hazards.at(plan.u());
        Window window = cost.windows.between(opening, closing);
        return new Cycle(
                plan.z() + window.time(),
                opening.level(),
                plan.isEndless() ? 0 : window.survival(),
                cost.windows.failureChances(opening, closing));
    }
}
