package overhaul.papers;

import java.util.List;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Vary;

/** Figures 3 to 10 of Hsu, Yu, Chiu and Yeh. */
final class HsuPaper {
    private static final String ERRATUM =
            "The paper's selection rules divide by a term that is negative in its own example, so they can pick the dearer policy. This chart compares the two costs themselves.";
    private static final String SETUP = "setupCost";
    private static final String REPAIR_DOWNTIME = "components.*.repairDowntimeCost";
    private static final String REPLACEMENT_DOWNTIME = "components.*.replacementDowntimeCost";
    private static final Vary SETUPS = new Vary(SETUP, 0, 600);

    private HsuPaper() {}

    static Paper paper() {
        Vary repairDowntimes = new Vary(REPAIR_DOWNTIME, 0, 2000);
        Vary replacementDowntimes = new Vary(REPLACEMENT_DOWNTIME, 0, 1000);
        return new Paper(
                "Hsu, Yu, Chiu and Yeh",
                List.of(
                        figure(
                                3,
                                "series",
                                repairDowntimes,
                                1000,
                                "The paper finds no breakeven: group replacement wins throughout."),
                        figure(4, "series", replacementDowntimes, 50, "The paper prints a breakeven of 132."),
                        figure(5, "series", SETUPS, 50, "The paper prints a breakeven of 214."),
                        figure(
                                6,
                                "parallel",
                                repairDowntimes,
                                1000,
                                "The paper finds no breakeven: individual replacement wins throughout."),
                        figure(
                                7,
                                "parallel",
                                replacementDowntimes,
                                50,
                                "The paper finds no breakeven: individual replacement wins throughout."),
                        figure(8, "parallel", SETUPS, 50, "The paper prints a breakeven of 318."),
                        new Replay(
                                "Figures 9 and 10: series beside parallel",
                                () -> Exhibit.Chart.of(
                                        "Hsu et al., Figures 9 and 10",
                                        inputs("series", 50),
                                        "series-parallel",
                                        SETUPS,
                                        "In series, every replacement stops both components, so grouping starts to pay at a lower setup cost."))));
    }

    private static Replay figure(int number, String structure, Vary vary, double replacementDowntime, String printed) {
        String varied = vary.path().equals(SETUP)
                ? "setup cost"
                : vary.path().equals(REPAIR_DOWNTIME) ? "repair downtime" : "replacement downtime";
        return new Replay(
                "Figure " + number + ": " + structure + ", against " + varied,
                () -> Exhibit.Chart.of(
                        "Hsu et al., Figure " + number,
                        inputs(structure, replacementDowntime),
                        "breakeven",
                        vary,
                        printed,
                        ERRATUM));
    }

    private static Inputs inputs(String structure, double replacementDowntime) {
        return Overrides.set(
                Overrides.set(Paper.example("hsu", 0), "structure", structure),
                List.of(SETUP, REPLACEMENT_DOWNTIME),
                50,
                replacementDowntime);
    }
}
