package overhaul.io.register;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.register.UnitInService;
import overhaul.io.table.Row;
import overhaul.policy.CurrentPractice;
import overhaul.policy.Optimum;

/** One row of a register, with either its optimum or the reason why it has none. */
public record Asset(
        Row row,
        @Nullable Optimum optimum,
        @Nullable UnitInService outlook,
        @Nullable CurrentPractice today,
        String error) {
    public static List<UnitInService> outlooks(List<Asset> assets) {
        return assets.stream().map(Asset::outlook).filter(Objects::nonNull).toList();
    }
}
