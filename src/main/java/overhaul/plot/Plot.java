package overhaul.plot;

import java.util.List;
import java.util.stream.Stream;

/** One panel: two axes and layers, drawn in order. The title may be empty. */
public record Plot(String title, Axis x, Axis y, List<Layer> layers) {
    public Plot titled(String text) {
        return new Plot(text, x, y, layers);
    }

    public Plot on(Axis horizontal, Axis vertical) {
        return new Plot(title, horizontal, vertical, layers);
    }

    public Plot plus(List<? extends Layer> more) {
        return new Plot(
                title,
                x,
                y,
                Stream.<Layer>concat(layers.stream(), more.stream()).toList());
    }
}
