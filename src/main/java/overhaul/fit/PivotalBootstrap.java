package overhaul.fit;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.law.Draws;
import overhaul.law.HazardLaw;

/**
 * A parametric bootstrap that stays honest with few failures.
 *
 * <p>A resample keeps the order of all failures, suspensions and entries, and draws the time between failures afresh
 * from the fitted law: the hazard that the units under observation run up between two failures is exponential with mean 1.
 * The error of the resample's fit is then undone on the real records, which are fitted again. So a fit that tends to
 * overstate the shape yields laws with smaller shapes, where plain refitting would double the bias. For complete samples
 * from a law whose log has a location and a scale, the result is an exact generalised pivot.
 */
final class PivotalBootstrap {
    /** In the order in which they happen at one age. A repair is a failure that leaves the number at risk unchanged. */
    private enum Kind {
        REPAIR,
        FAILURE,
        SUSPENSION,
        ENTRY;

        boolean fails() {
            return this == REPAIR || this == FAILURE;
        }
    }

    private record Mark(double age, Kind kind, double units) {
        double riskChange() {
            return kind == Kind.REPAIR ? 0 : kind == Kind.ENTRY ? units : -units;
        }
    }

    private final Estimator estimator;
    private final HazardLaw fitted;
    private final List<Mark> marks;
    /** The cumulative hazard from the mark before: a part while nobody was watched, and a part per unit of exposure. */
    private final double[] unwatched;

    private final double[] perExposure;
    private final double exposureAfterLastFailure;
    private final int lastFailure;

    PivotalBootstrap(Lifetimes lives, Estimator estimator, HazardLaw fitted) {
        this.estimator = estimator;
        this.fitted = fitted;
        marks = marks(lives);
        unwatched = new double[marks.size()];
        perExposure = new double[marks.size()];
        double atRisk = 0;
        double level = 0;
        double exposure = 0;
        int first = 0;
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            double rise = Math.max(0, fitted.cumulativeHazard(mark.age()) - level);
            level += rise;
            if (atRisk > 1e-6) {
                perExposure[i] = rise;
                exposure += atRisk * rise;
            } else {
                unwatched[i] = rise;
            }
            if (mark.kind().fails()) {
                if (exposure > 0) {
                    divide(first, i + 1, exposure);
                } else {
                    perExposure[i] = 1 / Math.max(1, atRisk);
                }
                exposure = 0;
                first = i + 1;
            }
            atRisk += mark.riskChange();
        }
        if (exposure > 0) {
            divide(first, marks.size(), exposure);
        }
        exposureAfterLastFailure = exposure;
        lastFailure = first - 1;
    }

    private void divide(int from, int to, double exposure) {
        for (int i = from; i < to; i++) {
            perExposure[i] /= exposure;
        }
    }

    HazardLaw draw(UniformRandomProvider random) {
        double[] levels = new double[marks.size()];
        double exposure = Draws.exponential(random);
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (i == 0 ? 0 : levels[i - 1]) + unwatched[i] + exposure * perExposure[i];
            if (marks.get(i).kind().fails()) {
                // Observation ended before the next failure came.
                exposure = Math.min(
                        Draws.exponential(random), i == lastFailure ? exposureAfterLastFailure : POSITIVE_INFINITY);
            }
        }
        HazardLaw resampled = fitAt(levels);
        Arrays.setAll(levels, i -> resampled.cumulativeHazard(marks.get(i).age()));
        return fitAt(levels);
    }

    /** The fit with each mark moved to the age at which the fitted law reaches the given cumulative hazard. */
    private HazardLaw fitAt(double[] levels) {
        LogSample sample = LogSample.empty(levels.length, levels.length);
        for (int i = 0; i < levels.length; i++) {
            Mark mark = marks.get(i);
            double x = Math.log(fitted.timeAtCumulativeHazard(levels[i]));
            if (mark.kind().fails()) {
                sample.failures.add(x, mark.units());
            }
            if (x == Double.NEGATIVE_INFINITY) {
                continue; // surviving to where no hazard has built up says nothing
            }
            if (mark.kind() == Kind.SUSPENSION) {
                sample.survivors.add(x, mark.units());
            } else if (mark.kind() != Kind.FAILURE) {
                sample.entries.add(x, mark.units());
            }
        }
        return estimator.refit(sample, fitted);
    }

    private static List<Mark> marks(Lifetimes lives) {
        List<Mark> marks = new ArrayList<>();
        Map<Double, Double> entries = new HashMap<>();
        for (int row = 0; row < lives.rows(); row++) {
            double age = lives.lower()[row];
            double count = lives.count()[row];
            Kind kind = Double.isInfinite(lives.upper()[row])
                    ? Kind.SUSPENSION
                    : lives.entry()[row] >= age ? Kind.REPAIR : Kind.FAILURE;
            int pieces = kind.fails() ? (int) Math.ceil(count) : 1;
            marks.addAll(Collections.nCopies(pieces, new Mark(age, kind, count / pieces)));
            if (kind != Kind.REPAIR) {
                entries.merge(lives.entry()[row], count, Double::sum);
            }
        }
        entries.forEach((age, count) -> marks.add(new Mark(age, Kind.ENTRY, count)));
        marks.sort(Comparator.comparingDouble(Mark::age).thenComparing(Mark::kind));
        return marks;
    }
}
