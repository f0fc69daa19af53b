package overhaul.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.analysis.log.MaintenancePlan;
import overhaul.analysis.log.PartPlan;
import overhaul.analysis.log.PlanFindings;
import overhaul.analysis.log.Spend;
import overhaul.base.Parallel;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.FitJson;
import overhaul.io.json.JsonObject;
import overhaul.io.log.LogReading;
import overhaul.io.log.LogRole;
import overhaul.io.log.LogSetting;
import overhaul.io.log.PlanColumn;
import overhaul.io.log.SetAsideCause;
import overhaul.io.table.Settings;

/** What {@code log} prints. */
record LogOutput(LogReading reading, MaintenancePlan plan) {
    private static final int MOST_ROWS = 20;

    /** Parts are written a few at a time, so that their bounds are found in parallel and yet memory stays flat. */
    private static final int BATCH = 64;

    JsonObject json() {
        JsonObject setAside = new JsonObject();
        reading.setAside().forEach((cause, count) -> setAside.put(cause.words(), count));
        PlanFindings findings = new PlanFindings(plan);
        Iterable<JsonObject> assets = () -> plan.history().assets().stream()
                .map(asset -> new JsonObject()
                        .put("name", asset.name())
                        .put("failures", asset.spend().failures())
                        .put("spend", asset.spend().total()))
                .iterator();
        List<PartPlan> all = plan.parts();
        Iterable<JsonObject> parts = () -> IntStream.iterate(0, from -> from < all.size(), from -> from + BATCH)
                .mapToObj(from -> Parallel.map(Math.min(BATCH, all.size() - from), i -> json(all.get(from + i))))
                .flatMap(List::stream)
                .iterator();
        return new JsonObject()
                .put("orders", reading.rows())
                .put("used", reading.orders().count())
                .put("setAside", setAside)
                .put("understood", reading.account().understood())
                .put("timeUnit", plan.units().time())
                .put("currency", plan.units().currency())
                .put("summary", findings.headline())
                .put("savingPerYear", findings.firmSaving())
                .put("findings", findings.points())
                .put("notes", reading.account().notes())
                .put("warnings", Warning.sentences(reading.warnings(plan)))
                .put(
                        "cautions",
                        Warning.codes(all.stream()
                                .flatMap(part -> part.warnings().stream())
                                .toList()))
                .put("assets", assets)
                .put("parts", parts);
    }

    List<String> lines() {
        PlanFindings findings = new PlanFindings(plan);
        List<String> lines = new ArrayList<>();
        lines.add(reading.source().name() + ", " + plan.history().period() + ". "
                + reading.account().tally());
        lines.addAll(reading.account().understood());
        lines.addAll(List.of("", findings.headline(), ""));
        lines.addAll(table());
        if (plan.ranked().stream().limit(MOST_ROWS).anyMatch(PlanColumn::needsFootnote)) {
            lines.add(PlanColumn.FOOTNOTE);
        }
        lines.add("");
        findings.points().forEach(point -> lines.add("- " + point));
        lines.add("");
        reading.account().notes().forEach(note -> lines.add("Note: " + note));
        Warning.sentences(reading.warnings(plan)).forEach(warning -> lines.add("Warning: " + warning));
        hints().forEach(hint -> lines.add("Try: " + hint));
        return lines;
    }

    private static JsonObject json(PartPlan part) {
        Spend spend = part.events().spend();
        JsonObject json = new JsonObject()
                .put("name", part.name())
                .put("assets", part.events().assets())
                .put("events", spend.events())
                .put("failureEvents", spend.failures())
                .put("failures", part.failures())
                .put("suspensions", part.suspensions())
                .put("spend", spend.total());
        part.costs().failure().ifPresent(cost -> json.put("failureCost", cost));
        part.costs().planned().ifPresent(cost -> json.put("preventiveCost", cost));
        json.put("repair", part.repair().kind().key())
                .put("repairWhy", part.repair().why());
        part.pattern().ifPresent(pattern -> json.put("pattern", pattern.words()));
        json.put("action", part.action()).putIf(!part.reason().isEmpty(), "reason", part.reason());
        part.breakevenCostRatio().ifPresent(ratio -> json.put("breakevenCostRatio", ratio));
        part.savingPerYear()
                .ifPresent(saving -> json.put("savingPerYear", saving).put("firm", part.isFirm()));
        part.advice()
                .ifPresent(advice -> json.put("pastCostRate", advice.pastCostRate())
                        .put("advice", SolutionOutput.json(part.name(), advice.solution())));
        part.analysis().ifPresent(analysis -> FitJson.addTo(json, analysis, OptionalDouble.empty(), part.warnings()));
        return json;
    }

    private List<String> table() {
        List<PlanColumn> columns = PlanColumn.CHIEF;
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(column -> column.heading(plan.units())).toList());
        plan.ranked().stream()
                .limit(MOST_ROWS)
                .forEach(part -> rows.add(columns.stream()
                        .map(column -> column == PlanColumn.PART ? part.shortName() : column.text(part))
                        .toList()));
        int[] widths = IntStream.range(0, columns.size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        Stream<String> lines = rows.stream()
                .map(row -> String.join(
                                "  ",
                                IntStream.range(0, widths.length)
                                        .mapToObj(i -> {
                                            String padding = " "
                                                    .repeat(widths[i]
                                                            - row.get(i).length());
                                            return columns.get(i).isNumeric()
                                                    ? padding + row.get(i)
                                                    : row.get(i) + padding;
                                        })
                                        .toList())
                        .stripTrailing());
        int more = plan.parts().size() - MOST_ROWS;
        return Stream.concat(
                        lines,
                        more > 0
                                ? Stream.of("… and " + Words.counted(more, "more part") + "; --table writes them all.")
                                : Stream.empty())
                .toList();
    }

    /** The options that answer the warnings. */
    private List<String> hints() {
        List<String> hints = new ArrayList<>();
        Settings settings = reading.settled();
        if (plan.history().silence().isPresent()) {
            hints.add("--until last-order, if those assets were retired.");
        }
        if (plan.rules().omitsLostProduction()) {
            hints.add(
                    reading.columns().has(LogRole.DOWNTIME)
                            ? "--downtime-cost RATE, to price each hour of downtime in the log."
                            : "--lost-production X, to add a cost to every failure.");
        }
        boolean partsLacking = reading.columns().has(LogRole.PART)
                ? reading.setAside().getOrDefault(SetAsideCause.NO_PART, 0)
                        > reading.orders().count() / 2
                : settings.get(LogSetting.MATCH).isEmpty();
        if (partsLacking && reading.columns().has(LogRole.TEXT)) {
            hints.add("--match 'Pump=pump,impeller', to find parts in the free text.");
        }
        return hints;
    }
}
