package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import overhaul.model.hybrid.Hazards.Age;
import overhaul.policy.Baseline;
import overhaul.policy.Intervals;
import overhaul.policy.MinimalRepairCost;

/** C(Z, U) = ((cm + d₁) Λ(Z) + Σ kᵢ pᵢ + (cg + d₃) S(U)) / (Z + ∫ S), after Nursanti and others, with its limits. */
final class HybridCost {
    final Line line;
    final Hazards hazards;
    final WindowIntegrals windows;
    /** The minimal repairs, which with the planned overhaul make the edge Z = U. */
    final MinimalRepairCost repairs;

    HybridCost(Line line) {
        this.line = line;
        hazards = new Hazards(line);
        windows = new WindowIntegrals(hazards);
        repairs = hazards.bill(pool -> line.repairPrice());
    }

    /** A Z beyond U is taken at U. */
    double at(double z, double u) {
        if (u == 0) {
            return Math.min(repairs.costRate(line.plannedPrice(), 0), ageReplacementAtZero());
        }
        if (z >= u) {
            return repairs.costRate(line.plannedPrice(), u);
        }
        Age opening = hazards.at(z);
        return of(opening, windows.between(opening, hazards.at(u)));
    }

    /** The limit of C(0, U) as U shrinks. */
    double ageReplacementAtZero() {
        return hazards.bill(Hazards.Pool::price).costRate(line.plannedPrice(), 0);
    }

    double of(Age opening, Window window) {
        return (Intervals.priced(line.repairPrice(), opening.level())
                        + window.failureCost()
                        + line.plannedPrice() * window.survival())
                / (opening.time() + window.time());
    }

    Optional<Baseline> atEveryFailure() {
        return Baseline.of("overhauling at every failure", at(0, POSITIVE_INFINITY));
    }

    /** A time on the scale of the line's first failure. */
    double typicalLife() {
        return hazards.timeAt(1.5);
    }
}
