package overhaul.ui.log;

import java.util.List;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PartPlan;
import overhaul.analysis.log.PlanFindings;
import overhaul.base.Warning;
import overhaul.io.log.LogReading;
import overhaul.io.log.PlanColumn;

/** A plan with its words and figures worked out, so that showing and sorting it ask nothing of a law. */
record ShownPlan(
        LogReading reading,
        MaintenancePlan plan,
        String headline,
        List<String> points,
        List<String> warnings,
        List<Line> lines) {

    /** A part's cells, in the order of {@link PlanColumn#CHIEF}. */
    record Line(PartPlan part, List<String> texts, List<Double> numbers) {}

    static ShownPlan of(LogReading reading, MaintenancePlan plan) {
        PlanFindings findings = new PlanFindings(plan);
        return new ShownPlan(
                reading,
                plan,
                findings.headline(),
                findings.points(),
                Warning.sentences(reading.warnings(plan)).stream()
                        .filter(warning -> !findings.omissions().contains(warning))
                        .toList(),
                plan.ranked().stream()
                        .map(part -> new Line(
                                part,
                                PlanColumn.CHIEF.stream()
                                        .map(column -> column.text(part))
                                        .toList(),
                                PlanColumn.CHIEF.stream()
                                        .map(column -> column.number(part))
                                        .toList()))
                        .toList());
    }
}
