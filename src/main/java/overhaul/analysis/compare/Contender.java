package overhaul.analysis.compare;

import overhaul.policy.Solution;

/** A solved scenario in a comparison. */
public record Contender(String name, Solution solution) {}
