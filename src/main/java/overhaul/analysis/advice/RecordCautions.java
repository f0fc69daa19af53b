package overhaul.analysis.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.fit.Evidence;
import overhaul.fit.LifeAnalysis;
import overhaul.law.HazardLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.policy.Group;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.policy.Overrides;
import overhaul.policy.Problem;
import overhaul.policy.Variables;
import overhaul.schema.LawParameter;
import overhaul.schema.LawSlot;
import overhaul.schema.Unit;
import overhaul.study.Scenario;

/** The cautions that an answer owes to the records behind its laws. It may be shared between threads. */
public final class RecordCautions {
    public static final RecordCautions NONE = new RecordCautions(List.of());

    private static final double COSTLY = 0.05;

    /** What the records say of one fitted law. It holds no records, so that the memory of it dies with them. */
    private record Support(Law law, List<Warning> cautions, List<HazardLaw> rivals, double oldestAge, boolean isBound) {
        static Support of(LifeAnalysis analysis) {
            return new Support(
                    analysis.recommended().law(),
                    analysis.warnings().stream()
                            .filter(warning -> warning.caution() != null)
                            .toList(),
                    analysis.recommended().rivals(),
                    analysis.evidence().records().asLifetimes().oldestAge(),
                    analysis.weibayes().isPresent());
        }

        /** With no failure the scale is a bound, at a level that the study does not keep. */
        boolean backs(Law given) {
            return LifeAnalysis.isSame(given, isBound ? law.stretched(given.quantile(0.5) / law.quantile(0.5)) : law);
        }
    }

    private record Place(LawParameter parameter, LawFamily family) {}

    private record Placed(String path, Support support) {}

    /** A slider solves the scenario many times over the same records. */
    private static final Map<Evidence, Map<Place, List<Support>>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final List<Placed> laws;

    private RecordCautions(List<Placed> laws) {
        this.laws = laws;
    }

    /** Fits the scenario's records, unless that was done before. A law that no longer follows from them is passed over. */
    public static RecordCautions of(Scenario scenario) {
        List<Placed> laws = new ArrayList<>();
        if (!scenario.evidence().isEmpty()) {
            Variables.laws(scenario.inputs())
                    .forEach((path, slot) -> Optional.ofNullable(
                                    scenario.evidence().get(path))
                            .flatMap(evidence -> support(slot, evidence))
                            .ifPresent(support -> laws.add(new Placed(path, support))));
        }
        return new RecordCautions(laws);
    }

    /** With the recommended law of an analysis at a path, too. */
    RecordCautions and(String path, LifeAnalysis analysis) {
        List<Placed> more = new ArrayList<>(laws);
        more.add(new Placed(path, Support.of(analysis)));
        return new RecordCautions(more);
    }

    /** Whether a slot's law still follows from its records. The first call fits them. */
    public static boolean isFitOf(LawSlot slot, Evidence evidence) {
        return support(slot, evidence).isPresent();
    }

    private static Optional<Support> support(LawSlot slot, Evidence evidence) {
        Map<Place, List<Support>> known = KNOWN.computeIfAbsent(evidence, unseen -> new ConcurrentHashMap<>());
        Place place = new Place(slot.parameter(), LifeAnalysis.familyOf(slot.law(), evidence));
        List<Support> candidates = known.get(place);
        if (candidates == null) {
            candidates = LifeAnalysis.origins(slot, evidence).stream()
                    .map(Support::of)
                    .toList();
            known.put(place, candidates);
        }
        return candidates.stream().filter(support -> support.backs(slot.law())).findFirst();
    }

    /** For an answer to the scenario, or to a variant of it such as a point of a sweep. */
    public List<Warning> about(Inputs inputs, Optimum optimum) {
        if (laws.isEmpty()) {
            return List.of();
        }
        Map<String, LawSlot> slots = Variables.laws(inputs);
        List<Warning> warnings = new ArrayList<>();
        for (Placed placed : laws) {
            LawSlot slot = slots.get(placed.path());
            Support support = placed.support();
            if (slot != null && support.backs(slot.law())) {
                List<Warning> own = new ArrayList<>(support.cautions());
                disagreement(inputs, optimum, placed).ifPresent(own::add);
                if (slot.parameter().unit() == Unit.TIME) {
                    beyond(advisedAge(inputs, optimum, slot), support.oldestAge())
                            .ifPresent(own::add);
                }
                String owner = slots.size() > 1 ? slot.caption() + ": " : "";
                own.forEach(warning -> warnings.add(new Warning(owner + warning.sentence(), warning.caution())));
            }
        }
        return warnings;
    }

    private static Optional<Warning> disagreement(Inputs inputs, Optimum optimum, Placed placed) {
        record Regret(HazardLaw law, double excess) {}
        return placed.support().rivals().stream()
                .map(rival -> new Regret(rival, excess(Overrides.set(inputs, placed.path(), rival), optimum)))
                .filter(regret -> regret.excess() > COSTLY)
                .max(Comparator.comparingDouble(Regret::excess))
                .map(worst -> Caution.LAWS_DISAGREE.saying("Another law fits the records about as well ("
                        + worst.law().describe() + "), and under it this advice costs "
                        + (worst.excess() > 9 ? "many times" : Numbers.percent(worst.excess()) + " more than")
                        + " the best. More failures would settle it."));
    }

    /** What following some advice costs under other inputs, over their own best; 0 where they cannot be solved. */
    private static double excess(Inputs rival, Optimum advice) {
        try {
            Problem problem = rival.problem();
            double best = problem.optimise(rival.pins()).costRate();
            return (problem.cost(advice.policy()) - best) / Math.abs(best);
        } catch (InputException unsolved) {
            return 0;
        }
    }

    /** The longest finite time in the policy that bears on a slot, or 0. */
    private static double advisedAge(Inputs inputs, Optimum optimum, LawSlot slot) {
        DoubleStream times = inputs.decisions().stream()
                .filter(decision -> decision.unit() == Unit.TIME)
                .flatMapToDouble(decision -> optimum.policy().find(decision).stream());
        DoubleStream intervals = optimum.policy().groups().stream()
                .filter(group ->
                        group.members().stream().anyMatch(name -> slot.caption().startsWith(name + ": ")))
                .mapToDouble(Group::interval);
        return DoubleStream.concat(times, intervals)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static Optional<Warning> beyond(double age, double oldest) {
        return age > oldest
                ? Optional.of(Caution.BEYOND_RECORDS.saying("The advised age, " + Numbers.brief(age)
                        + ", is past the oldest in the records, " + Numbers.brief(oldest)
                        + ", so it rests on the law's form rather than on anything seen."))
                : Optional.empty();
    }
}
