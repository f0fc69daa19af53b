package overhaul.numeric;
/**
 * Functions known at the same even nodes over [0, end].
 *
 * @param values one array for each function
 * @param error an estimate of the relative error; infinite where none could be made
 */
public record NodeCurves(double end, double[][] values, double error) {
    private static final int STENCIL = 6;

    public int cells() {
        return values[0].length - 1;
    }

    /** One function between nodes, from the polynomial through the six nearest. */
    public double at(int curve, double t) {
        double position = t / end * cells();
        int start = Math.max(0, Math.min(cells() + 1 - STENCIL, (int) position + 1 - STENCIL / 2));
        double sum = 0;
        for (int i = start; i < start + STENCIL; i++) {
            double numerator = 1;
            double denominator = 1;
            for (int j = start; j < start + STENCIL; j++) {
                if (j != i) {
                    numerator *= position - j;
                    denominator *= i - j;
                }
            }
            sum += values[curve][i] * (numerator / denominator);
        }
        return sum;
    }

    /** Richardson's extrapolation from a solution with half the step, where the error goes as step^order: fine + (fine − coarse) / (2^order − 1). */
    public NodeCurves extrapolated(NodeCurves finer, double order) {
        double gain = 1 / (Math.pow(2, order) - 1);
        double[][] better = new double[values.length][cells() + 1];
        for (int curve = 0; curve < values.length; curve++) {
            for (int i = 0; i <= cells(); i++) {
                double fine = finer.values[curve][2 * i];
                better[curve][i] = fine + gain * (fine - values[curve][i]);
            }
        }
        return new NodeCurves(end, better, error);
    }

    public NodeCurves withError(double estimate) {
        return new NodeCurves(end, values, estimate);
    }
}
