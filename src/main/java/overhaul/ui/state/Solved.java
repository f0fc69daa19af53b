package overhaul.ui.state;

import overhaul.policy.Solution;
import overhaul.study.Scenario;

/** An answer with the scenario that it belongs to, which during an edit may lag behind the selected one. */
public record Solved(Scenario scenario, Solution solution) {}
