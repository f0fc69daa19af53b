package overhaul.analysis.uncertainty;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import overhaul.fit.Evidence;
import overhaul.fit.Fitting;
import overhaul.fit.Records;
import overhaul.fit.Rows;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.law.WeibullLaw;
import overhaul.model.age.AgeReplacement;
import overhaul.policy.Inputs;
import overhaul.policy.Overrides;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;

/** Scenarios whose laws were fitted to records. */
public final class Fitted {
    private Fitted() {}

    public static Scenario with(Scenario scenario, String path, Records records, LawFamily family) {
        Law law = family == LawFamily.EMPIRICAL
                ? Fitting.empirical(records)
                : Fitting.fit(records, family, OptionalDouble.empty()).law();
        Map<String, Evidence> evidence = new HashMap<>(scenario.evidence());
        evidence.put(path, new Evidence("generated.csv", records, OptionalDouble.empty()));
        return scenario.with(Overrides.set(scenario.inputs(), path, law)).withEvidence(evidence);
    }

    /** The age-replacement example, fitted to that many failures drawn from its own law. */
    public static Scenario ageReplacement(int failures) {
        return with(
                Scenario.of("Pump", Inputs.exampleOf(new AgeReplacement())),
                "life",
                Rows.drawn(new WeibullLaw(2.5, 10), failures, 1e12, 7),
                LawFamily.WEIBULL);
    }

    public static Study study(Scenario... scenarios) {
        return new Study("", new Units("year", "EUR"), List.of(scenarios));
    }
}
