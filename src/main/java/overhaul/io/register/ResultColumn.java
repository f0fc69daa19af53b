package overhaul.io.register;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.UnitInService;
import overhaul.base.Warning;
import overhaul.base.Words;
import overhaul.policy.CurrentPractice;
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
    public static final String SAVING = "saving";

    private static final String ERROR = "error";
    public static final String CAUTIONS = "cautions";

    /** The cost rate, each decision and the error; then, for assets with ages, whether and when each is due; where today's practice is known, its cost and the saving; and the cautions. */
    static List<ResultColumn> of(Inputs inputs, Units units, boolean hasAges, boolean hasCurrent) {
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
                    "overdue", "Overdue", false, of(Asset::outlook, outlook -> outlook.isOverdue() ? "yes" : "no")));
            columns.add(new ResultColumn(
                    "dueIn", units.titled("Due in", Unit.TIME), true, of(Asset::outlook, UnitInService::dueIn)));
        }
        if (hasCurrent) {
            columns.add(new ResultColumn(
                    "currentCostRate",
                    units.titled("Today", Unit.MONEY_PER_TIME),
                    true,
                    of(Asset::today, CurrentPractice::costRate)));
            columns.add(new ResultColumn(SAVING, "Saving", true, ResultColumn::saving));
        }
        columns.add(new ResultColumn(
                CAUTIONS,
                "Cautions",
                false,
                of(
                        Asset::optimum,
                        optimum -> optimum.warnings().isEmpty()
                                ? ""
                                : String.join(" ", Warning.codes(optimum.warnings())))));
        return List.copyOf(columns);
    }

    /** Whether it is empty for a sound row. */
    public boolean isRemark() {
        return key.equals(ERROR) || key.equals(CAUTIONS);
    }

    private static <T> Function<Asset, Object> of(Function<Asset, @Nullable T> part, Function<T, Object> cell) {
        return asset -> {
            T found = part.apply(asset);
            return found == null ? "" : cell.apply(found);
        };
    }

    private static Object saving(Asset asset) {
        CurrentPractice today = asset.today();
        Optimum optimum = asset.optimum();
        OptionalDouble saving =
                today == null || optimum == null ? OptionalDouble.empty() : today.saving(optimum.costRate());
        return saving.isPresent() ? saving.getAsDouble() : "";
    }

    private static String structure(Optimum optimum) {
        return optimum.policy()
                .structure()
                .map(structure -> structure.inOneLine(" every "))
                .orElse("");
    }
}
