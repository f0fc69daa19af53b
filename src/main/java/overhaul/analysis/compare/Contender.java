package overhaul.analysis.compare;

import overhaul.model.Solution;

/** A solved scenario in a comparison. */
public record Contender(String name, Solution solution) {}
