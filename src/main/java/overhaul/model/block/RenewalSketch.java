package overhaul.model.block;

import overhaul.base.Lazy;
import overhaul.law.DiscreteLaw;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.renewal.RenewalFunction;
import overhaul.law.renewal.RenewalGrid;
import overhaul.policy.Intervals;
import overhaul.policy.Terrain;

/** What is cheaply known of a renewal function M: how far its waves reach, and its rough height. */
final class RenewalSketch {
    /** The waves are followed over this many mean lives at least, and at most. */
    private static final double FEWEST_WAVES = 3;

    private static final double MOST_WAVES = 24;
    /** The sums of this many listed lives are cheap, and may keep their waves for ever. */
    private static final int FEW_VALUES = 12;

    private final Law life;
    private final double calm;
    private final Terrain terrain;
    private final RenewalFunction coarse;
    private final Lazy<RenewalFloor> floor;

    RenewalSketch(Law life) {
        this.life = life;
        double mean = Double.isFinite(life.mean()) ? life.mean() : Intervals.typical(life);
        // The n-th wave lies at n mean lives, and shrinks as exp(−2π² n v²) for a relative deviation v.
        double deviation = life.quantile(0.5) > 0 ? Terrain.spread(life) / 2 : 0;
        double waves = 0.5 / deviation / deviation;
        // A mode that strikes late makes a wave of its own.
        double late = life instanceof HazardLaw law
                ? Math.min(law.endOfLastRise(), law.quantile(1 - 1e-4))
                : life.quantile(1);
        double lastWave = Math.max(mean * Math.max(FEWEST_WAVES, Math.min(MOST_WAVES, waves)), 1.2 * late);
        calm = Math.max(lastWave, waves * mean);
        Terrain span = Terrain.of(life).closedAt(lastWave);
        terrain = life instanceof DiscreteLaw ? span.grained(1.02) : span.rippling(life);
        coarse = new RenewalFunction(life, new RenewalGrid.Effort(RenewalGrid.ACCURACY, 32, 1_024));
        floor = new Lazy<>(() -> new RenewalFloor((DiscreteLaw) life, lastWave));
    }

    Terrain terrain() {
        return terrain;
    }

    /** For a discrete life. */
    RenewalFloor floor() {
        return floor.get();
    }

    /** M(t)/t to about a thousandth. Past the waves and the tail, M is its asymptote t/μ + (v² − 1)/2. */
    double failureRate(double t) {
        double mean = life.mean();
        if (Double.isInfinite(t)) {
            return 1 / mean;
        }
        boolean fewValues = life instanceof DiscreteLaw && life.landmarks().length <= FEW_VALUES;
        if (!fewValues && t >= calm && life.survival(t) < 1e-5 && Double.isFinite(life.secondMoment())) {
            return 1 / mean + (life.secondMoment() / mean / mean / 2 - 1) / t;
        }
        if (!fewValues && life instanceof DiscreteLaw && t < terrain.to()) {
            // Rounding has added less than a cell to each life.
            return Math.max(t / mean - 1, floor().at(t + floor().step() * (floor().at(t) + 2))) / t;
        }
        return coarse.at(t) / t;
    }
}
