package overhaul.law.sums;

import overhaul.base.Cancellation;
import overhaul.law.Law;

/** W₀ and W₁ of a continuous law, from the law itself, since a pole or a corner in its density defeats a lattice. */
final class FirstSums implements PartialSums {
    private final Law law;
    private final Weight weight;
    private final double step;
    /** E[φ(X); X ≤ x] at each node; empty where φ(w) = w, since the law knows that. */
    private final double[] weighted;

    /** The means of φ are over steps of this length. */
    FirstSums(Law law, Weight weight, double step, double[] means) {
        this.law = law;
        this.weight = weight;
        this.step = step;
        weighted = new double[weight instanceof Weight.Size ? 0 : means.length + 1];
        Edge from = edge(0);
        for (int i = 1; i < weighted.length; i++) {
            Cancellation.check();
            Edge to = from.cdf() == 1 ? from : edge(i * step);
            weighted[i] = weighted[i - 1] + between(from, to, means[i - 1]);
            from = to;
        }
    }

    private record Edge(double x, double cdf, double moment, double weight) {}

    private Edge edge(double x) {
        return new Edge(x, law.cdf(x), law.partialMean(x), weight.at(x));
    }

    /** ∫ φ dF for a straight φ: its mean times the mass, plus its slope times the mass's moment about the middle. */
    private static double between(Edge from, Edge to, double meanWeight) {
        if (to.x() <= from.x()) {
            return 0;
        }
        double mass = to.cdf() - from.cdf();
        double lean = (to.moment() - from.moment() - mass * (from.x() + to.x()) / 2) / (to.x() - from.x());
        return mass * meanWeight + Math.max(-mass / 2, Math.min(mass / 2, lean)) * (to.weight() - from.weight());
    }

    @Override
    public int count() {
        return 2;
    }

    @Override
    public void at(double x, double[] cdf, double[] means) {
        cdf[0] = 1;
        means[0] = weight.at(0);
        if (cdf.length == 1) {
            return;
        }
        Edge end = edge(x);
        cdf[1] = end.cdf();
        if (weighted.length == 0) {
            means[1] = end.moment();
            return;
        }
        int node = (int) Math.min(x / step, weighted.length - 1);
        means[1] =
                weighted[node] + (x > node * step ? between(edge(node * step), end, weight.over(node * step, x)) : 0);
    }
}
