package overhaul.cli;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.sweep.Sweep;
import overhaul.analysis.sweep.SweepAxis;
import overhaul.analysis.sweep.SweepPoint;
import overhaul.base.Numbers;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.io.PolicyJson;
import overhaul.io.json.JsonObject;
import overhaul.io.json.JsonWriter;
import overhaul.io.table.TableWriter;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Decision;
import overhaul.policy.Optimum;
import overhaul.policy.Planning;
import overhaul.policy.Policy;
import overhaul.policy.StructuredDecision;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** A sweep's points as rows of a table or of JSON, with a running account of them. */
final class SweepOutput {
    private final Sweep sweep;
    private final List<Decision> decisions;
    private final Optional<StructuredDecision> structured;
    private final boolean hasCurrent;
    private @Nullable SweepPoint cheapest;
    private @Nullable SweepPoint firstRefused;
    private int refused;

    SweepOutput(Sweep sweep) {
        this.sweep = sweep;

        // A varied decision already has its column.
        this.decisions = sweep.inputs().decisions().stream()
                .filter(decision ->
                        sweep.axes().stream().noneMatch(axis -> axis.path().equals(decision.key())))
                .toList();
        this.hasCurrent = !sweep.inputs().planning().current().isEmpty()
                || sweep.axes().stream().anyMatch(axis -> axis.path().startsWith(Planning.CURRENT + "."));
        this.structured = sweep.inputs().structuredDecision();
    }

    List<String> header() {
        List<String> header =
                new ArrayList<>(sweep.axes().stream().map(SweepAxis::path).toList());
        header.add("costRate");
        decisions.forEach(decision -> header.add(decision.key()));
        structured.ifPresent(decision -> header.add(decision.key()));
        if (hasCurrent) {
            header.addAll(List.of("currentCostRate", "saving"));
        }
        header.addAll(List.of("warnings", "error", "cautions"));
        return header;
    }

    /** Solves every point into a table. */
    void table(TableWriter table) {
        sweep.forEach(point -> row(table, counted(point)));
    }

    /** Solves every point into JSON, and lets another output see it on the way. */
    void json(Writer out, Consumer<SweepPoint> also) {
        Iterable<JsonObject> rows = () -> {
            Iterator<SweepPoint> points = sweep.iterator();
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return points.hasNext();
                }

                @Override
                public JsonObject next() {
                    SweepPoint point = counted(points.next());
                    also.accept(point);
                    return object(point);
                }
            };
        };
        JsonWriter.write(new JsonObject().put("rows", rows), out);
    }

    void row(TableWriter table, SweepPoint point) {
        for (double value : point.values()) {
            table.number(value);
        }
        table.number(point.costRate());
        Policy policy = policy(point);
        decisions.forEach(decision -> table.number(policy.find(decision).orElse(Double.NaN)));
        structured.ifPresent(decision -> table.text(
                policy.structure().map(structure -> structure.inOneLine(": ")).orElse("")));
        if (hasCurrent) {
            table.number(point.current().map(CurrentPractice::costRate).orElse(Double.NaN));
            table.number(point.current()
                    .map(today -> today.saving(point.costRate()).orElse(Double.NaN))
                    .orElse(Double.NaN));
        }
        table.text(String.join(" ", warnings(point)))
                .text(point.error())
                .text(String.join(" ", cautions(point)))
                .endRow();
    }

    private JsonObject object(SweepPoint point) {
        JsonObject values = new JsonObject();
        for (int i = 0; i < point.values().length; i++) {
            values.put(sweep.axes().get(i).path(), point.values()[i]);
        }
        JsonObject row = new JsonObject()
                .put("values", values)
                .put("costRate", point.costRate())
                .put("decision", PolicyJson.write(policy(point)))
                .putIf(!warnings(point).isEmpty(), "warnings", warnings(point))
                .putIf(point.optimum().isEmpty(), "error", point.error())
                .put("cautions", cautions(point));
        point.current().ifPresent(today -> row.put("current", SolutionOutput.json(today, point.costRate())));
        return row;
    }

    private static Policy policy(SweepPoint point) {
        return point.optimum().map(Optimum::policy).orElse(Policy.NONE);
    }

    private static List<String> warnings(SweepPoint point) {
        return point.optimum().map(Optimum::warnings).map(Warning::sentences).orElse(List.of());
    }

    private static List<String> cautions(SweepPoint point) {
        return point.optimum().map(Optimum::warnings).map(Warning::codes).orElse(List.of());
    }

    private SweepPoint counted(SweepPoint point) {
        if (point.optimum().isEmpty()) {
            if (refused++ == 0) {
                firstRefused = point;
            }
        } else if (cheapest == null || point.costRate() < cheapest.costRate()) {
            cheapest = point;
        }
        return point;
    }

    Optional<String> cheapest(Units units) {
        return Optional.ofNullable(cheapest)
                .map(point -> "The cheapest costs " + units.amount(point.costRate(), Unit.MONEY_PER_TIME) + ", at "
                        + place(point) + ".");
    }

    Optional<String> refusals() {
        return Optional.ofNullable(firstRefused)
                .map(point -> Numbers.brief(refused) + " of " + Words.counted(sweep.size(), "point")
                        + " had no answer; the first, at " + place(point) + ": " + point.error());
    }

    private String place(SweepPoint point) {
        return IntStream.range(0, point.values().length)
                .mapToObj(i -> sweep.axes().get(i).path() + " = " + Numbers.brief(point.values()[i]))
                .collect(Collectors.joining(", "));
    }
}
