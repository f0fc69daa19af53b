package overhaul.analysis.log;

import java.util.Comparator;

/** The events of a part, an asset or a whole log, counted and priced. */
public final class Spend {
    /** The dearest first; in a log without costs, the most frequent. */
    static final Comparator<Spend> FALLING = Comparator.comparingDouble(Spend::total)
            .thenComparingInt(Spend::events)
            .reversed();

    private int failures;
    private int planned;
    private double onFailures;
    private double onPlanned;

    Spend() {}

    void add(PartEvent event) {
        if (event.failure()) {
            failures++;
            onFailures += event.cost();
        } else {
            planned++;
            onPlanned += event.cost();
        }
    }

    public int failures() {
        return failures;
    }

    public int planned() {
        return planned;
    }

    public int events() {
        return failures + planned;
    }

    public double onFailures() {
        return onFailures;
    }

    public double onPlanned() {
        return onPlanned;
    }

    public double total() {
        return onFailures + onPlanned;
    }
}
