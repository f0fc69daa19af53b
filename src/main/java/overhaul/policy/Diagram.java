package overhaul.policy;

import java.util.List;
import overhaul.plot.Ink;

/** Boxes on a small grid, joined by labelled arrows. */
public record Diagram(List<State> states, List<Arrow> arrows) {
    /** A box; columns and rows count from 0 at the top left. */
    public record State(String label, int column, int row, Ink ink) {}

    /** An arrow between states, by their positions in the list. One from a state to itself is a loop. */
    public record Arrow(int from, int to, String label) {}
}
