package overhaul.io.register;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Words;
import overhaul.policy.Decision;
import overhaul.policy.Inputs;
import overhaul.policy.Optimum;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/**
 * A column that solving adds to a register.
 *
 * @param key its heading in a file
 * @param title its heading for a person
 * @param cell an asset's number or text, or empty text where it has none
 */
public record ResultColumn(String key, String title, boolean numeric, Function<Asset, Object> cell) {
    public static final String ERROR = "error";
    public static final String OVERDUE = "overdue";

    /** The cost rate, each decision and the error; then, for assets with ages, whether and when each is due. */
    static List<ResultColumn> of(Inputs inputs, Units units, boolean hasAges) {
        List<ResultColumn> columns = new ArrayList<>();
        columns.add(new ResultColumn(
                "costRate",
                units.titled("Cost rate", Unit.MONEY_PER_TIME),
                true,
                of(Asset::optimum, Optimum::costRate)));
        for (Decision decision : inputs.decisions()) {
            columns.add(new ResultColumn(
                    decision.key(),
                    units.titled(decision.term().symbol() + "*", decision.unit()),
                    true,
                    of(
                            Asset::optimum,
                            optimum -> optimum.policy().find(decision).orElse(Double.NaN))));
        }
        inputs.structuredDecision()
                .ifPresent(decision -> columns.add(new ResultColumn(
                        decision.key(),
                        Words.capitalised(decision.key()),
                        false,
                        of(Asset::optimum, ResultColumn::structure))));
        columns.add(new ResultColumn(ERROR, "Error", false, Asset::error));
        if (hasAges) {
            columns.add(new ResultColumn(
                    OVERDUE, "Overdue", false, of(Asset::outlook, outlook -> outlook.isOverdue() ? "yes" : "no")));
            columns.add(new ResultColumn(
                    "dueIn", units.titled("Due in", Unit.TIME), true, of(Asset::outlook, UnitInService::dueIn)));
        }
        return List.copyOf(columns);
    }

    private static <T> Function<Asset, Object> of(Function<Asset, @Nullable T> part, Function<T, Object> cell) {
        return asset -> {
            T found = part.apply(asset);
            return found == null ? "" : cell.apply(found);
        };
    }

    private static String structure(Optimum optimum) {
        return optimum.policy()
                .structure()
                .map(structure -> structure.inOneLine(" every "))
                .orElse("");
    }
}
