package overhaul.analysis.simulation;

/** A simulated cost rate after so many cycles of each process. */
public record CostEstimate(long cycles, double costRate, double standardError) {
    /** Standard errors either side that make a 95 % interval. */
    static final double Z95 = 1.959963984540054;

    public double low() {
        return costRate - Z95 * standardError;
    }

    public double high() {
        return costRate + Z95 * standardError;
    }
}
