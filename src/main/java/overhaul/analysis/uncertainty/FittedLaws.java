package overhaul.analysis.uncertainty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.analysis.advice.Advice;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.ImperfectRepairFit;
import overhaul.fit.LifeAnalysis;
import overhaul.fit.Records;
import overhaul.fit.Resampler;
import overhaul.fit.UnitCounts;
import overhaul.law.ExponentialLaw;
import overhaul.law.Law;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.study.Scenario;

/** The laws of a scenario that have records, fitted afresh and ready to resample. */
final class FittedLaws {
    private record Key(Records records, boolean imperfectRepair, Law law) {}

    final List<Uncertainty.Source> sources = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    /** Laws fitted to the same records err together, so they share each draw. */
    private final Map<Resampler, List<String>> paths = new LinkedHashMap<>();

    private Inputs inputs;

    FittedLaws(Scenario scenario) {
        inputs = scenario.inputs();
        Map<String, LawSlot> slots = Variables.laws(inputs);
        Map<Key, Resampler> shared = new HashMap<>();
        slots.forEach((path, slot) -> {
            Evidence evidence = scenario.evidence().get(path);
            if (evidence != null) {
                add(path, slot, evidence, shared);
            }
        });
        new TreeSet<>(scenario.evidence().keySet())
                .stream()
                        .filter(path -> !slots.containsKey(path))
                        .forEach(path -> warnings.add("The records kept under " + Words.quoted(path)
                                + " belong to no law of this scenario, and are not used."));
    }

    /** The scenario's inputs, with the fitted law wherever its own no longer matches. */
    Inputs inputs() {
        return inputs;
    }

    Inputs draw(UniformRandomProvider random) {
        Inputs drawn = inputs;
        for (Map.Entry<Resampler, List<String>> entry : paths.entrySet()) {
            Resampler.Draw draw = entry.getKey().draw(random);
            for (String path : entry.getValue()) {
                drawn = with(drawn, path, draw);
            }
        }
        return drawn;
    }

    static Inputs with(Inputs inputs, String path, Resampler.Draw draw) {
        Inputs changed = Overrides.set(inputs, path, draw.law());
        return draw.ageRetained().isPresent() && Advice.takesImperfectRepair(inputs)
                ? Overrides.set(
                        changed,
                        ImperfectRepairFit.AGE_RETAINED,
                        draw.ageRetained().getAsDouble())
                : changed;
    }

    /** The analysis that gives the slot's law, or else one of its family. */
    private static LifeAnalysis origin(LawSlot slot, Evidence evidence) {
        List<LifeAnalysis> origins = LifeAnalysis.origins(slot, evidence);
        Law law = slot.law();
        return Stream.<Predicate<Law>>of(own -> LifeAnalysis.isSame(law, own), own -> own.family() == law.family())
                .flatMap(like -> origins.stream()
                        .filter(analysis -> like.test(analysis.recommended().law())))
                .findFirst()
                .orElseGet(() -> LifeAnalysis.of(
                        evidence,
                        FitOptions.DEFAULT.into(slot.parameter()).only(LifeAnalysis.familyOf(law, evidence))));
    }

    /** Says what the scenario has in place of what the records give, if anything. */
    private Optional<String> departure(LawSlot slot, Resampler.Draw fitted) {
        if (!LifeAnalysis.isSame(slot.law(), fitted.law())) {
            return Optional.of(
                    slot.law().describe() + "; the records give " + fitted.law().describe());
        }
        if (fitted.ageRetained().isEmpty() || !Advice.takesImperfectRepair(inputs)) {
            return Optional.empty();
        }
        double given = Variables.find(inputs, ImperfectRepairFit.AGE_RETAINED).value();
        double own = fitted.ageRetained().getAsDouble();
        return Optional.of("a share of age retained of " + Numbers.brief(given) + "; the records give "
                        + Numbers.brief(own))
                .filter(words -> Math.abs(given - own) > 5e-3);
    }

    private void add(String path, LawSlot slot, Evidence evidence, Map<Key, Resampler> shared) {
        if (UnitCounts.of(evidence.records()).failures() == 0) {
            warnings.add(slot.caption() + " has no failure behind it to resample, and is taken as certain.");
            return;
        }
        try {
            LifeAnalysis analysis = origin(slot, evidence);
            Resampler resampler = shared.computeIfAbsent(
                    new Key(
                            evidence.records(),
                            evidence.imperfectRepair(),
                            analysis.recommended().law()),
                    key -> Resampler.of(analysis));
            Optional<String> departure = departure(slot, resampler.estimate());
            if (departure.isPresent()) {
                inputs = with(inputs, path, resampler.estimate());
                warnings.add(slot.caption() + " no longer matches its records. The scenario has " + departure.get()
                        + ". The uncertainty is that of the records.");
            }
            if (slot.law() instanceof ExponentialLaw && slot.parameter().wears()) {
                warnings.add(
                        slot.caption()
                                + " is exponential, which rules out wear in every resample. Fit a Weibull law to see whether prevention could pay.");
            }
            paths.computeIfAbsent(resampler, unused -> new ArrayList<>()).add(path);
            sources.add(new Uncertainty.Source(
                    path,
                    slot.caption(),
                    evidence.source(),
                    UnitCounts.of(evidence.records()),
                    resampler.method(),
                    resampler.families(),
                    resampler.estimate(),
                    departure.isEmpty()));
        } catch (InputException refused) {
            String reason = refused.reason();
            warnings.add(slot.caption() + " no longer matches its records, and is taken as certain. "
                    + Words.capitalised(reason) + (reason.endsWith(".") ? "" : "."));
        }
    }
}
