package overhaul.analysis.simulation;

/** Running means and co-moments of the cycles' costs and durations, for the ratio of their means. */
final class CycleMoments {
    private long count;
    private double meanCost;
    private double meanTime;
    private double costSquares;
    private double timeSquares;
    private double products;

    void add(double cost, double time) {
        double share = 1.0 / ++count;
        double costStep = cost - meanCost;
        double timeStep = time - meanTime;
        meanCost += costStep * share;
        meanTime += timeStep * share;
        costSquares += costStep * (cost - meanCost);
        timeSquares += timeStep * (time - meanTime);
        products += costStep * (time - meanTime);
    }

    void add(CycleMoments other) {
        double share = (double) other.count / (count + other.count);
        double costStep = other.meanCost - meanCost;
        double timeStep = other.meanTime - meanTime;
        costSquares += other.costSquares + costStep * costStep * count * share;
        timeSquares += other.timeSquares + timeStep * timeStep * count * share;
        products += other.products + costStep * timeStep * count * share;
        meanCost += costStep * share;
        meanTime += timeStep * share;
        count += other.count;
    }

    double rate() {
        return meanCost / meanTime;
    }

    /** The delta method: sd(cost − rate · time) / (√n · mean time). */
    double standardError() {
        double rate = rate();
        double residuals = costSquares - 2 * rate * products + rate * (rate * timeSquares);
        return Math.sqrt(Math.max(0, residuals) / (count - 1) / count) / meanTime;
    }
}
