package overhaul.analysis.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.advice.Advice;
import overhaul.base.Caution;
import overhaul.base.InputException;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.fit.Evidence;
import overhaul.fit.FitOptions;
import overhaul.fit.LifeAnalysis;
import overhaul.law.Law;
import overhaul.policy.Inputs;
import overhaul.policy.PartModel;
import overhaul.policy.Policy;
import overhaul.policy.Repair;
import overhaul.schema.Units;
import overhaul.study.Catalogue;
import overhaul.study.Scenario;

/** One part of a log: its law, its pattern and what to do. A part that cannot be fitted has a reason instead. */
public final class PartPlan {
    private static final int LONGEST_NAME = 36;

    private final PartEvents events;
    private final Units units;
    private final PartCosts costs;
    private final RepairChoice repair;
    private final PartModel model;
    private final int failures;
    private final int suspensions;
    private final int oldest;
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable LifeAnalysis analysis;
    private @Nullable FailurePattern pattern;
    private @Nullable PartAdvice advice;
    private OptionalDouble breakeven = OptionalDouble.empty();
    private String reason = "";

    PartPlan(String source, PartEvents events, ObservedAssets assets, LogRules rules) {
        this.events = events;
        units = rules.units();
        PartCosts booked = PartCosts.booked(events);
        costs = booked.under(rules);
        repair = RepairChoice.of(booked, rules);
        model = Catalogue.forRepair(repair.kind());
        ServiceSpells spells = new ServiceSpells(events, assets, repair.kind() == Repair.RENEWS);
        failures = spells.failures();
        suspensions = spells.suspensions();
        oldest = spells.longest();
        try {
            analyse(source, spells, rules);
        } catch (InputException refused) {
            reason = Words.capitalised(refused.getMessage().replaceFirst("\\.?$", "."));
        }
        if (analysis != null) {
            repair.doubt(events, booked).ifPresent(warnings::add);
            booked.doubtOfServicing(events.spend()).ifPresent(warnings::add);
        }
    }

    public String name() {
        return events.name();
    }

    /** On one line, and cut to fit in a sentence or a column. */
    public String shortName() {
        return Words.oneLine(name().length() > LONGEST_NAME ? name().substring(0, LONGEST_NAME - 1) + "…" : name());
    }

    public PartEvents events() {
        return events;
    }

    /** Those whose age is known, and so are fitted. */
    public int failures() {
        return failures;
    }

    public int suspensions() {
        return suspensions;
    }

    public PartCosts costs() {
        return costs;
    }

    public RepairChoice repair() {
        return repair;
    }

    public Optional<LifeAnalysis> analysis() {
        return Optional.ofNullable(analysis);
    }

    public Optional<Law> law() {
        return analysis().map(fitted -> fitted.recommended().law());
    }

    /** The oldest age seen, where the mean life is so far past it that the figure would only mislead. */
    public OptionalDouble meanLifeBeyond() {
        return law().filter(life -> life.mean() > 10.0 * oldest).isPresent()
                ? OptionalDouble.of(oldest)
                : OptionalDouble.empty();
    }

    public Optional<FailurePattern> pattern() {
        return Optional.ofNullable(pattern);
    }

    /** Empty without a law, or without both costs. */
    public Optional<PartAdvice> advice() {
        return Optional.ofNullable(advice);
    }

    /** Present where there is a law, but a cost is unknown. */
    public OptionalDouble breakevenCostRatio() {
        return breakeven;
    }

    /** A sentence on why there is no law or no advice; empty where nothing went wrong. */
    public String reason() {
        return reason;
    }

    public List<Warning> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** Where replacing on plan is worth while. */
    public OptionalDouble replacementAge() {
        return advice().filter(PartAdvice::replaces).stream()
                .mapToDouble(PartAdvice::age)
                .findFirst();
    }

    /** For all the part's assets, against what the log shows was done. */
    public OptionalDouble savingPerYear() {
        return advice().stream()
                .mapToDouble(best ->
                        best.saving() * events.assets() * units.perYear().orElseThrow())
                .findFirst();
    }

    /** Whether the pattern is clear, no caution doubts the law, and the advice gives up no planned job. */
    public boolean isFirm() {
        return pattern != null
                && pattern.isClear()
                && (advice == null || !advice.drops())
                && warnings.stream()
                        .allMatch(
                                warning -> warning.caution() == null || warning.caution() == Caution.NEGLIGIBLE_SAVING);
    }

    /** Whether it has failed often enough to show a pattern. */
    public boolean isJudged() {
        return pattern != null && pattern != FailurePattern.UNCLEAR;
    }

    /** A few words for a table. */
    public String action() {
        return new PartWording(this, units).action();
    }

    /** The grounds for the action, in whole sentences. */
    public List<String> explanation() {
        return new PartWording(this, units).explanation();
    }

    /** With its records, and with the usual age of replacement as today's practice. An unknown cost is assumed, and named so. */
    public Optional<Scenario> scenario() {
        return analysis().map(fitted -> {
            double known = costs.failure().orElse(costs.planned().orElse(1));
            Inputs inputs = inputs(costs.planned().orElse(known), known);
            Scenario scenario = Scenario.of(name() + (costs.areKnown() ? "" : " (cost assumed)"), inputs)
                    .withNote(new PartWording(this, units).note());
            if (advice != null && Double.isFinite(advice.usualAge())) {
                Policy current = Policy.of(model.decisions().get(0), Math.rint(advice.usualAge()));
                scenario = scenario.with(inputs.with(inputs.planning().withCurrent(current)));
            }
            return withLaw(scenario, fitted);
        });
    }

    /** The saving in a year where it is firm and worth a change; otherwise 0. */
    public double firmSaving() {
        return advice != null && advice.changes() && isFirm() ? savingPerYear().orElse(0) : 0;
    }

    private void analyse(String source, ServiceSpells spells, LogRules rules) {
        if (failures == 0) {
            throw new InputException(
                    events.spend().failures() == 0
                            ? "it has no failure to fit a law to"
                            : "no failure follows " + (repair.kind() == Repair.RENEWS ? "an earlier" : "a planned")
                                    + " job on the same asset, so no age at failure is known");
        }
        LifeAnalysis fitted = LifeAnalysis.of(
                new Evidence(
                        source + ", " + name(),
                        spells.records(),
                        OptionalDouble.empty(),
                        Optional.empty(),
                        repair.kind() == Repair.IMPERFECT),
                new FitOptions(rules.law(), Optional.of(model.life()), FitOptions.DEFAULT.confidence()));
        Law life = fitted.recommended().law();
        analysis = fitted;
        warnings.addAll(fitted.warnings());
        boolean pays;
        if (costs.areKnown()) {
            Scenario priced = Scenario.of(
                    name(),
                    inputs(costs.planned().orElseThrow(), costs.failure().orElseThrow()));
            advice = new PartAdvice(
                    Advice.of(priced, model.life().key(), fitted, units).solution(), life, repair.kind(), spells);
            warnings.addAll(advice.solution().warnings());
            warnings.addAll(advice.doubts());
            pays = advice.replaces();
        } else {
            breakeven = OptionalDouble.of(BreakevenRatio.of(ratio ->
                    withLaw(Scenario.of(name(), inputs(1, ratio)), fitted).inputs()));
            pays = breakeven.getAsDouble() < BreakevenRatio.PLAUSIBLE;
        }
        pattern = FailurePattern.of(fitted, pays);
    }

    private Scenario withLaw(Scenario scenario, LifeAnalysis fitted) {
        return Advice.fitted(
                scenario, model.life().key(), fitted, fitted.recommended().law());
    }

    private Inputs inputs(double planned, double failure) {
        return new Inputs(model, model.costing(planned, failure), Policy.NONE);
    }
}
