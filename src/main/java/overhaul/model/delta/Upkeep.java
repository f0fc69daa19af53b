package overhaul.model.delta;
/** How the system wears and what it costs: α, μ, b, c, r, R and τ. */
record Upkeep(
        double thresholdGrowth,
        double meanRepairTime,
        double repairRatio,
        double repairCostRate,
        double rewardRate,
        double replacementCost,
        double replacementTime) {}
