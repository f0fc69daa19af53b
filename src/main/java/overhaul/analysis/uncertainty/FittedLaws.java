package overhaul.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.Records;
import overhaul.fit.Resampler;
import overhaul.fit.UnitCounts;
import overhaul.law.DiscreteLaw;
import overhaul.law.ExponentialLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.policy.Variables;
import overhaul.schema.LawSlot;
import overhaul.study.Scenario;

/** The laws of a scenario that have records, fitted afresh and ready to resample. */
final class FittedLaws {
    /** A law typed in from four printed digits still counts as the fitted one. */
    private static final double SAME_LAW = 5e-3;

    private record Key(Records records, OptionalDouble fixedShape, LawFamily family) {}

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
            Law law = entry.getKey().draw(random);
            for (String path : entry.getValue()) {
                drawn = Overrides.set(drawn, path, law);
            }
        }
        return drawn;
    }

    private void add(String path, LawSlot slot, Evidence evidence, Map<Key, Resampler> shared) {
        try {
            Resampler resampler = shared.computeIfAbsent(
                    new Key(
                            evidence.records(),
                            evidence.fixedShape(),
                            slot.law().family()),
                    key -> Resampler.of(evidence, key.family()));
            boolean matches = isSame(slot.law(), resampler.estimate());
            if (!matches) {
                inputs = Overrides.set(inputs, path, resampler.estimate());
                warnings.add(slot.caption() + " no longer matches its records. The scenario has "
                        + slot.law().describe() + "; the records give "
                        + resampler.estimate().describe() + ". The uncertainty is that of the records.");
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
                    resampler.estimate(),
                    matches));
        } catch (InputException refused) {
            String reason = refused.reason();
            warnings.add(slot.caption() + " no longer matches its records, and is taken as certain. "
                    + Words.capitalised(reason) + (reason.endsWith(".") ? "" : "."));
        }
    }

    private static boolean isSame(Law given, Law fitted) {
        if (given instanceof DiscreteLaw values && fitted instanceof DiscreteLaw recorded) {
            return Arrays.equals(values.atoms(), recorded.atoms());
        }
        return DoubleStream.of(0.1, 0.5, 0.9)
                .allMatch(p -> Math.abs(given.quantile(p) - fitted.quantile(p)) <= SAME_LAW * fitted.quantile(p));
    }
}
