package overhaul.model.hybrid;

import static java.lang.Double.POSITIVE_INFINITY;
import static overhaul.model.hybrid.HybridRepair.OVERHAUL_AGE;
import static overhaul.model.hybrid.HybridRepair.REPAIR_AGE;

import java.util.function.DoubleUnaryOperator;
import overhaul.base.Numbers;
import overhaul.policy.NearOptimal;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.Rounding;
import overhaul.schema.Units;

/** A plan as a work order would put it. On an edge, it names the simpler policy that the plan then is. */
final class HybridSentence {
    private final HybridCost cost;
    private final Line line;
    private final Plan plan;
    private final boolean freeZ;
    private final boolean freeU;
    private final Planning planning;
    private final Units units;
    private final String machines;

    HybridSentence(HybridCost cost, Plan plan, Policy pins, Planning planning, Units units) {
        this.cost = cost;
        this.plan = plan;
        this.planning = planning;
        this.units = units;
        line = cost.line;
        freeZ = !pins.has(REPAIR_AGE);
        freeU = !pins.has(OVERHAUL_AGE);
        machines = line.machines().size() == 1 ? "the machine" : "all machines";
    }

    String text() {
        if (plan.isEndless()) {
            return "Never overhaul" + (freeZ ? ": " + whyNeverOverhaul() : "") + ". Repair each failure minimally.";
        } else if (plan.u() == 0) {
            return "Overhaul " + machines + " as often as you can"
                    + (line.plannedPrice() == 0 ? ": a planned overhaul costs nothing." : ".");
        } else if (plan.z() == plan.u()) {
            return periodic();
        }
        double u = rounded(plan.u(), freeU, age -> age > plan.z() ? cost.at(plan.z(), age) : POSITIVE_INFINITY);
        String deadline = u == POSITIVE_INFINITY
                ? ""
                : ", or at an age of " + Rounding.duration(plan.u(), u, units) + " if that comes first";
        String noDeadline = freeU && deadline.isEmpty() ? " Set no age limit: " + whyNoDeadline() + "." : "";
        if (plan.z() == 0) {
            return deadline.isEmpty()
                    ? "Overhaul " + machines + " at every failure, and at no other time"
                            + (freeU ? ": " + whyNoDeadline() : "") + "."
                    : "Overhaul " + machines + " at the first failure" + deadline + ". "
                            + (freeZ ? "Minimal repair does not pay, so this" : "This") + " is age replacement.";
        }
        double z = rounded(plan.z(), freeZ, age -> age < u ? cost.at(age, u) : POSITIVE_INFINITY);
        return "Repair minimally up to an age of " + Rounding.duration(plan.z(), z, units) + ". After that, overhaul "
                + machines + " at the first failure" + deadline + "." + noDeadline;
    }

    private String periodic() {
        double interval = rounded(plan.u(), freeZ && freeU, age -> cost.at(age, age));
        String about = Numbers.brief(interval).equals(Numbers.brief(plan.u())) ? "" : " about";
        String order = "Overhaul " + machines + about + " every " + units.duration(interval);
        if (cost.hazards.at(plan.u()).level() == 0) {
            return order + ", before failures can begin.";
        }
        String reason = freeZ
                ? "Bringing the overhaul forward to a failure does not pay, so this"
                : freeU ? "Running on past that age does not pay, so this" : "This";
        return order + ", and repair failures minimally in between. " + reason + " is periodic replacement.";
    }

    /** An age that the planner chose, or a multiple of the step, is round enough; so is the end of a failure-free time. */
    private double rounded(double age, boolean free, DoubleUnaryOperator costAt) {
        double ceiling = NearOptimal.ceiling(plan.costRate());
        return free && !planning.hasStep() && cost.hazards.nextKink(Math.nextDown(age)) != age
                ? Rounding.roundest(age, round -> costAt.applyAsDouble(round) <= ceiling)
                : age;
    }

    private boolean neverAges() {
        return line.machines().stream().allMatch(machine -> machine.life().hazardNeverRises());
    }

    private String whyNeverOverhaul() {
        if (line.repairPrice() == 0) {
            return "minimal repairs cost nothing";
        } else if (neverAges()) {
            return "failures do not become more frequent with age";
        }
        return plan.costRate() == 0
                ? "in the long run an old machine fails less often than a new one"
                : "the repairs that an overhaul avoids never repay it";
    }

    private String whyNoDeadline() {
        if (line.machines().stream().allMatch(machine -> line.failurePrice(machine) <= line.plannedPrice())) {
            return "an overhaul after a failure costs no more than a planned one";
        } else if (neverAges()) {
            return "failures do not become more frequent with age";
        }
        return planning.hasStep()
                ? "a planned overhaul at a multiple of " + units.duration(planning.step()) + " would not pay"
                : "a planned overhaul would save too little to repay the running time thrown away";
    }
}
